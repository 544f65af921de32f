import { ChartError } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import { cellText, textColumn } from '../columns/column.js';
import type { ColumnReader } from '../columns/lazy-table.js';
import type {
  Column,
  NumberColumn,
  ReadOptions,
  TimeColumn,
} from '../types.js';
import { textOfCell, type Cells, type CellReading } from './cells.js';
import { isMissingMark } from './missing-words.js';

/** A value would lose what 3.10 and 1E5 say as labels. */
const TELLING = /^\d+\.\d+0$|^\d+E\d/;
const ROWS_SEARCHED = 1000;

/** A column of values, which warns of its guesses when they are used. As `text` it holds codes such as 007. */
export function readingReader(
  cells: Cells,
  type: Column['type'],
  reading: CellReading,
  { warnOfColumn }: ReadOptions,
): ColumnReader {
  const { name } = cells;
  const { values, odd, doubt } = reading;
  const notes = [
    ...(odd.length ? [oddNote(cells, type, reading)] : []),
    ...reading.notes,
  ];
  const report = (): void => notes.forEach((note) => warnOfColumn?.(note));
  const noted = reading.notes.length ? reading.noted : [];
  const rows = noted && new Set([...odd, ...noted]);
  const column: NumberColumn | TimeColumn = {
    type: type === 'time' ? type : 'number',
    name,
    values,
    ...(notes.length && { report: Object.assign(report, { rows }) }),
  };
  const unit =
    reading.known.unit ??
    (cells.unit
      ? { text: cells.unit, leads: /^\p{Sc}$/u.test(cells.unit) }
      : undefined);
  return {
    type,
    known: { ...reading.known, unit: type === 'number' ? unit : undefined },
    peek: () => (doubt || type === 'text' ? undefined : values),
    numbers() {
      if (doubt) throw new ChartError('ambiguous-data', doubt);
      return column;
    },
    categories() {
      const keepsText =
        reading.keepsText || !!doubt || type === 'text' || isTelling(cells);
      function keyAt(row: number): string | number | undefined {
        if (!Number.isNaN(values[row]))
          return keepsText ? textOfCell(cells.at(row)) : values[row];
        const text = textOfCell(cells.at(row));
        // "None" is an answer beside 1 and 2, and X is a name beside Y.
        const isName =
          !isMissingMark(text) ||
          text === 'None' ||
          (odd.length > 0 && /^x$/i.test(text));
        return isName ? text : undefined;
      }
      return textColumn(name, values.length, keyAt, (row, key) =>
        typeof key === 'string' ? key : cellText(column, row),
      );
    },
  };
}

function isTelling({ length, at }: Cells): boolean {
  for (let row = 0; row < Math.min(length, ROWS_SEARCHED); row++) {
    const cell = at(row);
    if (typeof cell === 'string' && TELLING.test(cell)) return true;
  }
  return false;
}

function oddNote(
  cells: Cells,
  type: Column['type'],
  { odd, known }: CellReading,
): string {
  const [row] = odd;
  const what = type === 'time' ? 'date' : (known.type ?? 'number');
  const others = odd.length > 1 ? `, and so were ${odd.length - 1} more` : '';
  return `${quoted(cells.at(row))} in row ${row + 1} of column ${quoted(cells.name)} is no ${what}, so it was read as missing${others}. List it in missing, or set column_types to read the column as a category.`;
}

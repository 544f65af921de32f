import { fits, isValue, type CellShape } from './cell-shapes.js';
import { isRunOfNumbers } from './first-row.js';
import { isTitle, isUnitsRow } from './row-kinds.js';
import { columnShapes, type Row } from './rows.js';
import { describesColumn, isUnit, opensNote } from './vocabulary.js';

/** The rows to look through for the first that has values, under a header of several. */
export const HEADER_DEPTH = 5;

/** What stands above a row that may open a table. */
export interface Above {
  readonly previous: Row;
  /** The most cells that a row has filled. */
  readonly widest: number;
  /** Of the last row that is no title, with its empty cells. */
  readonly width: number;
}

/** Whether a row is the header of a table of its own, rather than more of what stands above it. */
export function opensTable(
  row: Row,
  above: Above,
  rowsBelow: () => readonly Row[],
): boolean {
  const isApart = row.isAfterGap || isTitle(above.previous);
  const isWider = row.cells.length > above.widest;
  if (!isApart && !isWider && row.width >= above.width) return false;
  if (isTitle(row) || continuesHeader(row, above.previous, isApart, isWider))
    return false;

  const below = rowsBelow();
  const body = below.filter((other) => other.hasValues && !isTitle(other));
  const columns = columnShapes(body);
  const values = columns.filter(isValue).length;
  if (!values)
    return !row.hasValues && opensWords(row, above, below[0], isApart);
  const words = row.wordsOver(columns);
  if (!row.hasValues) return words * 2 >= values;
  return (
    words * 2 > values ||
    ((isApart || isWider) && namesPeriods(row, body, columns))
  );
}

/** Units, a description of the columns, or the names under a heading that spans them. */
function continuesHeader(
  row: Row,
  previous: Row,
  isApart: boolean,
  isWider: boolean,
): boolean {
  const [key, ...others] = row.cells;
  const describes =
    describesColumn(key) && (!row.isAfterGap || others.every(isUnit));
  const isSpanned =
    !previous.hasAmounts && (previous.cells.includes('') || !key);
  return isUnitsRow(row) || (describes && !isWider) || (isSpanned && !isApart);
}

/** Years or dates across a table of other numbers. */
function namesPeriods(
  row: Row,
  body: readonly Row[],
  columns: readonly CellShape[],
): boolean {
  const across = row.shapes.slice(1).filter(isValue);
  if (across.length < 2) return false;
  if (across.every((shape) => shape === 'date'))
    return !columns.some((column, at) => fits(row.shapes[at], column));
  return !row.hasAmounts && isRunOfNumbers(row) && !body.some(isRunOfNumbers);
}

/** Nothing but its width tells a table of words from the rows or the notes of another. */
function opensWords(
  row: Row,
  { previous, widest, width }: Above,
  next: Row | undefined,
  isApart: boolean,
): boolean {
  if (!next || isTitle(next) || next.width !== row.width) return false;
  if (row.cells.length > widest) return isApart || row.width !== width;
  const [heading] = previous.cells;
  const isUnderNote =
    previous.isLone && (opensNote(heading) || heading.endsWith(':'));
  return isApart && !isUnderNote && row.width !== width;
}

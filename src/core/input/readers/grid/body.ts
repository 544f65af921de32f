import { isValue, type CellShape } from './cell-shapes.js';
import { HEADER_DEPTH, isTitle, opensTable } from './preamble.js';
import type { FilledRows, Row } from './rows.js';

/** What the rows of a table are told from others by. */
export interface Head {
  /** The header as written, if there is one. */
  readonly header?: Row;
  /** The rows that follow it wherever it is repeated. */
  readonly extras: readonly Row[];
  readonly firstRow: number;
  readonly width: number;
  readonly columns: readonly CellShape[];
}

export interface Body {
  readonly rows: Int32Array;
  /** Where another table starts. */
  readonly next?: number;
}

const RULE_OR_COMMENT = /^([-_=*~+─═—]{3}|#)/;

/** A table's rows, without empty ones, comments and repeats of the header. With `mayEnd`, up to the next table. */
export function findBody(
  filled: FilledRows,
  head: Head,
  mayEnd: boolean,
): Body {
  const { grid, isSkipped } = filled;
  const { header, firstRow, width } = head;
  const repeats =
    header && (width > 1 || isValue(head.columns[0]))
      ? [header, ...head.extras]
      : [];
  const firstCells = repeats.map(({ cells }) => cells[0]);
  const usualWidth = firstRow < grid.length ? grid.width(firstRow) : 0;
  const rows = new Int32Array(Math.max(0, grid.length - firstRow));
  let count = 0;
  /** The last filled row, while it or a gap after it may announce a table. */
  let previous: Row | undefined;
  let isAfterBreak = false;
  let titles = 0;

  for (let index = firstRow; index < grid.length; index++) {
    if (isSkipped(index)) continue;
    const first = grid.cell(index, 0);
    const isOrdinary =
      !isAfterBreak &&
      first &&
      grid.width(index) === usualWidth &&
      !firstCells.includes(first) &&
      ((first[0] > '*' && first[0] < '=' && first[1] !== '-') ||
        !RULE_OR_COMMENT.test(first));
    if (isOrdinary) {
      rows[count++] = index;
      previous = undefined;
      continue;
    }

    const row = filled.at(index);
    isAfterBreak =
      !row || (width > 1 && isTitle(row) && !(row.hasValues && !row.isLone));
    if (!row) continue;
    if (count && mayEnd) {
      previous ??= filled.at(rows[count - 1]);
      const isRepeat = header && isSameRow(row, header);
      const isNew = isRepeat
        ? startsAgain(filled, row, rows.subarray(0, count), previous!)
        : opensTable(
            row,
            { previous: previous!, widest: width, width: usualWidth },
            () => filled.from(index + 1, HEADER_DEPTH),
          );
      if (isNew) return { rows: rows.subarray(0, count - titles), next: index };
    }
    previous = row;
    if (repeats.some((repeat) => isSameRow(row, repeat))) continue;
    if (isAfterBreak && first[0] === '#' && row.width !== usualWidth) continue;
    titles =
      isAfterBreak && (titles || row.isAfterGap || row.width !== usualWidth)
        ? titles + 1
        : 0;
    rows[count++] = index;
  }
  return { rows: rows.subarray(0, count) };
}

function isSameRow({ cells }: Row, other: Row): boolean {
  return (
    cells.length === other.cells.length &&
    cells.every((cell, at) => cell === other.cells[at])
  );
}

/** A repeated header only turns a page, unless it stands apart and has a title of its own or the same rows again. */
function startsAgain(
  filled: FilledRows,
  header: Row,
  rows: Int32Array,
  previous: Row,
): boolean {
  if (isTitle(previous)) return true;
  const [first] = filled.from(header.index + 1, 1);
  return (
    header.isAfterGap &&
    rows
      .subarray(0, 100)
      .some((row) => filled.grid.cell(row, 0) === first?.cells[0])
  );
}

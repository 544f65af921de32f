import { isValue, type CellShape } from './cell-shapes.js';
import { HEADER_DEPTH, opensTable } from './opening.js';
import { isTitle } from './row-kinds.js';
import type { FilledRows, Row } from './rows.js';

/** What the rows of a table are told from others by. */
export interface Head {
  /** The header as written, if there is one. */
  readonly header?: Row;
  /** The rows that come with it wherever it is repeated. */
  readonly extras: readonly Row[];
  readonly firstRow: number;
  readonly width: number;
  readonly columns: readonly CellShape[];
}

export interface GridBody {
  readonly rows: Int32Array;
  /** Where another table starts. */
  readonly next?: number;
}

const RULE_OR_COMMENT = /^([-_=*~+─═—]{3}|#)/;
/** 1 at the code of each. */
const LETTERS_AND_DIGITS = /* @__PURE__ */ Uint8Array.from(
  { length: 128 },
  (_, code) => Number(/[a-z\d]/i.test(String.fromCharCode(code))),
);

/** A table's rows, without empty ones, comments and repeats of the header. With `mayEnd`, up to the next table. */
export function findBody(
  filled: FilledRows,
  head: Head,
  mayEnd: boolean,
): GridBody {
  const { grid, isSkipped } = filled;
  const { header, firstRow, width } = head;
  const repeats =
    header && (width > 1 || isValue(head.columns[0]))
      ? [header, ...head.extras]
      : [];
  const firstCells = repeats.map(({ cells }) => cells[0]);
  // The letters and digits that open no repeat.
  const plain = LETTERS_AND_DIGITS.slice();
  for (const cell of firstCells) plain[cell.charCodeAt(0)] = 0;
  const usualWidth = firstRow < grid.length ? grid.width(firstRow) : 0;
  const rows = new Int32Array(Math.max(0, grid.length - firstRow));
  let count = 0;
  /** Whether the last row was a gap or a title, after which another table may open. */
  let isAfterBreak = false;
  /** How many of the last rows would be that table's titles. */
  let titles = 0;
  let comment: Row | undefined;

  /** Nearly every row is, and is passed without a look at its other cells. */
  function isOrdinary(index: number): boolean {
    const cells = grid.width(index);
    const isAsWide = cells === usualWidth || (cells > 1 && cells <= width);
    if (isAfterBreak || !isAsWide) return false;
    const initial = grid.initial?.(index) ?? 0;
    if (initial < plain.length && plain[initial]) return true;
    const first = grid.cell(index, 0);
    return (
      !!first && !firstCells.includes(first) && !RULE_OR_COMMENT.test(first)
    );
  }

  function opensAnother(row: Row): boolean {
    const previous = comment ?? filled.at(rows[count - 1]);
    if (!previous) return false;
    if (header && isSameRow(row, header))
      return startsAgain(filled, row, rows.subarray(0, count), previous);
    const above = { previous, widest: width, width: usualWidth };
    return opensTable(row, above, () =>
      filled.from(row.index + 1, HEADER_DEPTH),
    );
  }

  for (let index = firstRow; index < grid.length; index++) {
    if (isSkipped(index)) continue;
    if (isOrdinary(index)) {
      rows[count++] = index;
      continue;
    }
    const row = filled.at(index);
    isAfterBreak =
      !row || (width > 1 && isTitle(row) && (row.isLone || !row.hasValues));
    if (!row || repeats.slice(1).some((extra) => isSameRow(row, extra)))
      continue;
    if (count && mayEnd && opensAnother(row))
      return { rows: rows.subarray(0, count - titles), next: index };

    comment =
      isAfterBreak && row.cells[0][0] === '#' && row.width !== usualWidth
        ? row
        : undefined;
    if (comment || (repeats.length && isSameRow(row, repeats[0]))) continue;
    const standsOut = titles > 0 || row.isAfterGap || row.width !== usualWidth;
    titles = isAfterBreak && standsOut ? titles + 1 : 0;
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

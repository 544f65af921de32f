import { isValue, shapeOf, type CellShape } from './cell-shapes.js';
import { commonest, rowText, type TextGrid } from './text-grid.js';

/** How far down a file the table's start is looked for. */
export const SAMPLE_ROWS = 500;
const SAMPLE_CELLS = 5000;
const LEAST_SAMPLE = 30;
/** Rows enough to tell what each column holds. */
const TELLING_ROWS = 20;

/** A filled row, for telling what part of a file it is. */
export class Row {
  /** In the grid, from 0. */
  readonly index: number;
  readonly cells: readonly string[];
  /** With the empty cells at its end. */
  readonly width: number;
  /** Whether an empty row or a rule stands above it. */
  readonly isAfterGap: boolean;
  #shapes?: CellShape[];

  constructor(
    cells: readonly string[],
    { index = 0, width = cells.length, isAfterGap = false } = {},
  ) {
    this.cells = cells;
    this.index = index;
    this.width = width;
    this.isAfterGap = isAfterGap;
  }

  get shapes(): readonly CellShape[] {
    return (this.#shapes ??= this.cells.map(shapeOf));
  }

  get hasValues(): boolean {
    return this.shapes.some(isValue);
  }

  /** Values other than years, which may be names. */
  get hasAmounts(): boolean {
    return this.shapes.some(
      (shape, at) => isValue(shape) && !/^(19|20)\d\d$/.test(this.cells[at]),
    );
  }

  get isLone(): boolean {
    return this.cells.length === 1;
  }

  /** In how many of a table's columns of values it has a word. */
  wordsOver(columns: readonly CellShape[]): number {
    return columns.filter(
      (shape, at) => isValue(shape) && this.shapes[at] === 'word',
    ).length;
  }
}

/** The rows of a grid that are neither empty, nor rules, nor in `skip_rows`. */
export class FilledRows {
  readonly grid: TextGrid;
  readonly isSkipped: (row: number) => boolean;
  /** Where every row has an empty one above it, a gap says nothing. */
  readonly #isDoubleSpaced: boolean = false;

  constructor(grid: TextGrid, isSkipped: (row: number) => boolean) {
    this.grid = grid;
    this.isSkipped = isSkipped;
    const rows = this.from(0, LEAST_SAMPLE).slice(1);
    this.#isDoubleSpaced =
      rows.length > 1 && rows.every(({ isAfterGap }) => isAfterGap);
  }

  at(index: number): Row | undefined {
    const { grid } = this;
    const cells = this.isSkipped(index) ? [] : rowText(grid, index);
    if (isGap(cells)) return undefined;
    const isAfterGap =
      index > 0 &&
      !this.#isDoubleSpaced &&
      !this.isSkipped(index - 1) &&
      isGap(rowText(grid, index - 1));
    return new Row(cells, { index, width: grid.width(index), isAfterGap });
  }

  /** The first rows from an index on; fewer of a wide table. */
  from(start: number, count = SAMPLE_ROWS): Row[] {
    const rows: Row[] = [];
    let cells = 0;
    for (let index = start; index < this.grid.length; index++) {
      const row = this.at(index);
      if (!row) continue;
      cells += row.cells.length;
      if (rows.push(row) >= count) break;
      if (cells > SAMPLE_CELLS && rows.length >= LEAST_SAMPLE) break;
    }
    return rows;
  }
}

/** Empty, or a rule such as `-----` or `____`. */
function isGap(cells: readonly string[]): boolean {
  return (
    !cells.length ||
    (/^[-_=*~+#─═—]{3}|^$/.test(cells[0]) &&
      cells.every((cell) => /^[-_=*~+#─═—\s]*$/.test(cell)) &&
      cells.some((cell) => cell.length > 3 || /^[_=]{3}/.test(cell)))
  );
}

/** What each column mostly holds. */
export function columnShapes(rows: readonly Row[]): CellShape[] {
  const telling = rows.filter((row) => !row.isLone).slice(0, TELLING_ROWS);
  const sample = telling.length ? telling : rows.slice(0, TELLING_ROWS);
  const length = Math.max(0, ...sample.map(({ cells }) => cells.length));
  return Array.from({ length }, (_, column) => {
    const shapes = sample
      .map((row) => row.shapes[column] ?? 'blank')
      .filter((shape) => shape !== 'blank' && shape !== 'missing');
    const values = shapes.filter(isValue);
    if (!shapes.length) return 'blank';
    return values.length * 2 > shapes.length ? commonest(values)[0]! : 'word';
  });
}

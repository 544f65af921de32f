import { ChartError } from '../../chart-error.js';
import type { AxisPlan, Panel } from '../../charts/plot/kind.js';
import { rowsBehind } from '../../input/columns/rows-behind.js';
import { allRows } from '../../input/columns/table.js';
import type { TextColumn } from '../../input/types.js';
import { warnOfLeftOut } from '../../left-out.js';
import { quoted } from '../../suggest.js';
import { checkGridSize } from './limits.js';
import { isMatrix } from './matrix-table.js';
import type { Sequence } from '../samples/sequence.js';

/** The columns or the rows of a grid. */
export interface Lanes extends Sequence {
  /** The first label, if the labels count up by one. Lane i then lies at `first + i` on an axis of numbers. */
  readonly first?: number;
}

/** Arrays run row by row from the top. */
export interface PivotedCells {
  readonly columns: Lanes;
  readonly rows: Lanes;
  /** NaN where blank. */
  readonly values: Float64Array;
  /** How many table rows each value is the mean of, and the first of them. */
  readonly counts: Int32Array;
  readonly firstRows: Int32Array;
}

/** Up to this many numbered lanes each get a label; more get round ticks. */
const MOST_LABELLED = 24;

/** The mean z of each pair of x and y. `spaced` may put empty lanes among an axis's labels. */
export function pivot(
  panel: Panel,
  spaced = (_axis: 'x' | 'y', labels: readonly string[]): Sequence => ({
    labels,
  }),
): PivotedCells {
  checkOneColumnEach(panel);
  const { table, context } = panel;
  const x = table.categories(panel.x[0]);
  const y = table.categories(panel.y[0]);
  // Before the labels are sorted, so that the refusal is quick.
  checkGridSize(
    panel.options.x_range?.length ?? x.labels.length,
    panel.options.y_range?.length ?? y.labels.length,
  );
  const columns = lanesOf(spaced('x', orderedLabels(panel, 'x', x)));
  const rows = lanesOf(spaced('y', orderedLabels(panel, 'y', y)));
  const [width, height] = [columns.labels.length, rows.labels.length];
  checkGridSize(width, height, panel.sharing('x').length);

  const z = table.numbers(panel.z as string).values;
  const cells: PivotedCells = {
    columns,
    rows,
    values: new Float64Array(width * height).fill(NaN),
    counts: new Int32Array(width * height),
    firstRows: new Int32Array(width * height),
  };
  const lacking = addRows(cells, x, y, z);
  if (!cells.values.length) {
    throw new ChartError(
      'no-rows',
      `No row has both ${quoted(x.name)} and ${quoted(y.name)}, so there is nothing to draw. Choose other columns for x and y.`,
    );
  }
  if (!isMatrix(panel)) warnOfLacking(panel, lacking);
  if (lacking < z.length && !cells.counts.some(Boolean)) {
    context.warn('x_range and y_range leave no cell with a value.');
  }
  return cells;
}

/** Numbers that already ascend, as those of a large grid do, need no pass over the rows to sort them. */
function orderedLabels(
  panel: Panel,
  axis: 'x' | 'y',
  { name, labels }: TextColumn,
): readonly string[] {
  const isInOrder =
    panel.sharing(axis).length === 1 &&
    !panel.options[`${axis}_range`]?.length &&
    labels.every((label, at) => +label > +(labels[at - 1] ?? -Infinity));
  return isInOrder ? labels : panel.categories(axis, name);
}

/** Averages each row into its cell, and returns how many rows lack an x, a y or a z. */
function addRows(
  { columns, rows, values, counts, firstRows }: PivotedCells,
  { codes: xCodes, labels: xLabels }: TextColumn,
  { codes: yCodes, labels: yLabels }: TextColumn,
  z: Float64Array,
): number {
  const columnOf = placesOf(xLabels, columns.labels);
  const rowOf = placesOf(yLabels, rows.labels);
  const width = columns.labels.length;
  let lacking = 0;
  for (let at = 0; at < z.length; at++) {
    const value = z[at];
    if (xCodes[at] < 0 || yCodes[at] < 0 || !Number.isFinite(value)) {
      lacking++;
      continue;
    }
    const column = columnOf[xCodes[at]];
    const row = rowOf[yCodes[at]];
    if (column < 0 || row < 0) continue;
    const cell = row * width + column;
    const count = ++counts[cell];
    // A running mean, since a sum of large values loses digits.
    if (count > 1) values[cell] += (value - values[cell]) / count;
    else {
      values[cell] = value;
      firstRows[cell] = at;
    }
  }
  return lacking;
}

/** The rows whose mean a cell is, as indices in the table as given. */
export function rowsOfCell(
  { table, x, y, z }: Panel,
  first: number,
): Int32Array {
  const [xs, ys] = [x[0], y[0]].map((name) => table.categories(name).codes);
  const { values } = table.numbers(z as string);
  const rows = allRows(table.length).filter(
    (row) =>
      xs[row] === xs[first] &&
      ys[row] === ys[first] &&
      Number.isFinite(values[row]),
  );
  return rowsBehind(table, rows);
}

export function checkOneColumnEach({ x, y }: Panel): void {
  if (x.length === 1 && y.length === 1) return;
  throw new ChartError(
    'bad-keyword',
    `This kind takes one column for x and one for y, not ${x.length} and ${y.length}.`,
  );
}

export function warnOfLacking(panel: Panel, count: number): void {
  const [x, y, z] = [panel.x[0], panel.y[0], panel.z].map(quoted);
  warnOfLeftOut(panel.context.warn, count, `for lack of ${x}, ${y} or ${z}`);
}

function lanesOf({ labels, values }: Sequence): Lanes {
  const first = Number(labels[0]);
  const countsUp =
    Number.isInteger(first) &&
    Math.abs(first) < 1e9 &&
    labels.every((label, at) => label === `${first + at}`);
  return { labels, values, first: countsUp ? first : undefined };
}

/** Where each of a column's labels is among those shown; -1 if it isn't. */
function placesOf(
  labels: readonly string[],
  shown: readonly string[],
): Int32Array {
  const places = new Map(shown.map((label, place) => [label, place]));
  return Int32Array.from(labels, (label) => places.get(label) ?? -1);
}

/** An axis for the lanes, and the value on it of the first lane. */
export function laneAxis(
  { labels, first }: Lanes,
  mostLabelled = MOST_LABELLED,
): { plan: AxisPlan; origin: number } {
  const isNumbered = first !== undefined && labels.length > mostLabelled;
  if (!isNumbered) return { plan: { categories: labels }, origin: 0 };
  const domain = [first - 0.5, first + labels.length - 0.5] as const;
  return { plan: { domain, whole: true }, origin: first };
}

import { ChartError } from '../../../../chart-error.js';
import { quoted } from '../../../../suggest.js';
import type { AxisPlan, Panel } from '../../kind.js';
import { checkGridSize } from './limits.js';
import { isMatrix } from './matrix-table.js';

/** The columns or the rows of a grid. */
export interface Lanes {
  readonly labels: readonly string[];
  /** The first label, if the labels count up by one. Lane i then lies at `first + i` on an axis of numbers. */
  readonly first?: number;
}

/** Arrays run row by row from the top. */
export interface Cells {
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

/** The mean z of each pair of x and y. */
export function pivot(panel: Panel): Cells {
  checkOneColumnEach(panel);
  const { table, context } = panel;
  const x = table.categories(panel.x[0]);
  const y = table.categories(panel.y[0]);
  // Before the labels are sorted, so that the refusal is quick.
  checkGridSize(
    panel.options.x_range?.length ?? x.labels.length,
    panel.options.y_range?.length ?? y.labels.length,
  );
  const columns = lanesOf(panel.categories('x', panel.x[0]));
  const rows = lanesOf(panel.categories('y', panel.y[0]));
  const width = columns.labels.length;
  checkGridSize(width, rows.labels.length, panel.sharing('x').length);

  const z = table.numbers(panel.z as string).values;
  const columnOf = placesOf(x.labels, columns.labels);
  const rowOf = placesOf(y.labels, rows.labels);
  const values = new Float64Array(width * rows.labels.length).fill(NaN);
  const counts = new Int32Array(values.length);
  const firstRows = new Int32Array(values.length);
  let lacking = 0;
  for (let at = 0; at < z.length; at++) {
    if (x.codes[at] < 0 || y.codes[at] < 0 || !Number.isFinite(z[at])) {
      lacking++;
      continue;
    }
    const column = columnOf[x.codes[at]];
    const row = rowOf[y.codes[at]];
    if (column < 0 || row < 0) continue;
    const cell = row * width + column;
    const count = ++counts[cell];
    // A running mean, since a sum of large values loses digits.
    if (count > 1) values[cell] += (z[at] - values[cell]) / count;
    else {
      values[cell] = z[at];
      firstRows[cell] = at;
    }
  }
  if (!values.length) {
    throw new ChartError(
      'no-rows',
      `No row has both ${quoted(x.name)} and ${quoted(y.name)}, so there is nothing to draw. Choose other columns for x and y.`,
    );
  }
  if (!isMatrix(panel)) warnOfLacking(panel, lacking);
  if (lacking < z.length && !counts.some(Boolean)) {
    context.warn('x_range and y_range leave no cell with a value.');
  }
  return { columns, rows, values, counts, firstRows };
}

export function checkOneColumnEach({ x, y }: Panel): void {
  if (x.length === 1 && y.length === 1) return;
  throw new ChartError(
    'bad-keyword',
    `This kind takes one column for x and one for y, not ${x.length} and ${y.length}.`,
  );
}

export function warnOfLacking(panel: Panel, count: number): void {
  if (!count) return;
  const [x, y, z] = [panel.x[0], panel.y[0], panel.z].map(quoted);
  const rows = count === 1 ? '1 row is' : `${count} rows are`;
  panel.context.warn(`${rows} left out for lack of ${x}, ${y} or ${z}.`);
}

function lanesOf(labels: readonly string[]): Lanes {
  const first = Number(labels[0]);
  const countsUp =
    Number.isInteger(first) &&
    Math.abs(first) < 1e9 &&
    labels.every((label, at) => label === `${first + at}`);
  return { labels, first: countsUp ? first : undefined };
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

import { ChartError } from '../../chart-error.js';
import type { Panel } from '../../charts/plot/kind.js';
import { extent } from '../../stats/moments.js';
import { resample, type SampledSurface } from '../../stats/resample.js';
import { quoted } from '../../suggest.js';
import { isMatrix } from '../grid/matrix-table.js';
import { checkOneColumnEach, warnOfLacking } from '../grid/pivot.js';
import { finiteValues } from '../samples/samples.js';
import type { contourKeywords } from './keywords.js';

/** Triangulating more would stall the page, for a grid of 50 by 50. */
export const MAX_SCATTERED_POINTS = 500_000;

/** Four steps for each of the usual grid's, so that the edge of the points' hull shows no stairs. */
const FINE_SIDE = 197;
/** With more points than this, a fine grid would show noise. */
const MAX_FINE_POINTS = 2000;

export interface ContourSurface extends SampledSurface {
  /** The same surface on a finer grid, for tracing. */
  readonly fine?: SampledSurface;
  /** The table's row at each node, if the table is the grid as it is. */
  readonly rows?: Int32Array;
}

/** The heights of a panel's rows on a grid: their own if they fill one, or else an even one. */
export function surfaceOf(
  panel: Panel<typeof contourKeywords>,
): ContourSurface {
  checkOneColumnEach(panel);
  const [x, y, z] = [panel.x[0], panel.y[0], panel.z as string].map((name) =>
    finiteValues(panel.table, name),
  );
  let lacking = 0;
  for (let row = 0; row < z.length; row++) {
    if (Number.isNaN(x[row]) || Number.isNaN(y[row]) || Number.isNaN(z[row]))
      lacking++;
  }
  if (!isMatrix(panel)) warnOfLacking(panel, lacking);
  const full = fullGrid(x, y, z);
  if (full) return full;

  if (z.length - lacking > MAX_SCATTERED_POINTS) {
    throw new ChartError(
      'limit',
      `A contour plot takes up to ${MAX_SCATTERED_POINTS.toLocaleString('en')} scattered points. Take a sample, or give a full grid of ${quoted(panel.x[0])} and ${quoted(panel.y[0])}.`,
    );
  }
  // A cubic surface overshoots between points that are close and unlike.
  const [low, high] = extent(z);
  const gridOf = (side?: number): SampledSurface => {
    const grid = resampled(panel, x, y, z, side);
    const heights = grid.z.map((at) => Math.max(low, Math.min(high, at)));
    return { ...grid, z: heights };
  };
  const grid = gridOf();
  const isRefined = grid.z.length > 0 && z.length <= MAX_FINE_POINTS;
  return { ...grid, fine: isRefined ? gridOf(FINE_SIDE) : undefined };
}

/** One panel of several may have too few points, and is then left empty. */
function resampled(
  { options, context }: Panel<typeof contourKeywords>,
  x: Float64Array,
  y: Float64Array,
  z: Float64Array,
  side?: number,
): SampledSurface {
  try {
    return resample(x, y, z, {
      method: options.interp,
      columns: side,
      rows: side,
    });
  } catch (error) {
    const { row, col, wrap, fig_groups } = options;
    const isOneOfMany = row || col || wrap || fig_groups;
    if (!isOneOfMany || !(error instanceof ChartError)) throw error;
    context.warn(`A panel is left empty. ${error.message}`);
    const none = new Float64Array();
    return { x: none, y: none, z: none };
  }
}

/** Undefined unless every pair of an x and a y has a row. Rows at one place are averaged. */
function fullGrid(
  x: Float64Array,
  y: Float64Array,
  z: Float64Array,
): ContourSurface | undefined {
  const [columns, lines] = [x, y].map((values) => placesOf(values));
  const size = columns.size * lines.size;
  if (columns.size < 2 || lines.size < 2 || size > z.length) return undefined;

  const heights = new Float64Array(size).fill(NaN);
  const counts = new Int32Array(size);
  const rows = new Int32Array(size).fill(-1);
  for (let row = 0; row < z.length; row++) {
    const [column, line] = [columns.get(x[row]), lines.get(y[row])];
    if (column === undefined || line === undefined) continue;
    const node = line * columns.size + column;
    if (rows[node] < 0) rows[node] = row;
    if (Number.isNaN(z[row])) continue;
    const before = counts[node]++ ? heights[node] : 0;
    heights[node] = before + (z[row] - before) / counts[node];
  }
  if (rows.includes(-1)) return undefined;
  return {
    x: Float64Array.from(columns.keys()),
    y: Float64Array.from(lines.keys()),
    z: heights,
    rows,
  };
}

/** The distinct values, ascending, each with its place. */
function placesOf(values: Float64Array): Map<number, number> {
  const distinct = new Set(values);
  distinct.delete(NaN);
  const sorted = Float64Array.from(distinct).sort();
  return new Map(Array.from(sorted, (value, place) => [value, place]));
}

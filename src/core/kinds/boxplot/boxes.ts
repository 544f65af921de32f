import { valuesAt } from '../../input/columns/column.js';
import { rowsBehind } from '../../input/columns/rows-behind.js';
import { allRows } from '../../input/columns/table.js';
import { isGiven } from '../../keywords/options.js';
import { boxSummary, type BoxSummary } from '../../stats/box-summary.js';
import { seededNormal } from '../../stats/jitter.js';
import { pooled } from '../../stats/selections.js';
import { withGetters } from '../../with-getters.js';
import { finiteValues, groupsOf, reportUngrouped } from '../samples/samples.js';
import type { BoxPanel, Slot } from './slots.js';

/** Up to this many points in each box, and in all, are few. */
const FEW = { each: 160, all: 600 };
/** Jitter repeats after this many points, to save drawing a random number for each. */
const JITTER_PERIOD = 4093;

export interface GroupBox extends BoxSummary, Slot {
  /** Its place on the x axis, from 1. */
  readonly at: number;
  readonly values: Float64Array;
}

/** The points of one series, row by row. */
export interface BoxPoints {
  readonly y: Float64Array;
  /** The rows in each slot, by its place on the x axis. Without groups, all rows are in one. */
  readonly rowsAt: ReadonlyMap<number, Int32Array | undefined>;
}

export interface Boxes {
  /** Those that have a value, from the left. */
  readonly boxes: readonly GroupBox[];
  /** One for each slot. */
  readonly all: readonly GroupBox[];
  /** In the order of `panel.series`. */
  readonly points: readonly BoxPoints[];
}

/** A box holds the rows of every series that is shown: `legend` styles the points alone. */
export function summarizeBoxes(panel: BoxPanel, slots: readonly Slot[]): Boxes {
  reportUngrouped(panel, panel.groups);
  const places = new Map(
    slots.map(({ group, column }, index) => [
      JSON.stringify([column, group]),
      index + 1,
    ]),
  );
  const points = panel.series.map(({ table, y = '' }): BoxPoints => {
    const groups = panel.groups.length
      ? groupsOf(table, panel.groups)
      : [{ labels: [], rows: undefined }];
    const placeOf = (labels: readonly string[]): number =>
      places.get(JSON.stringify([panel.y.indexOf(y), labels])) ?? NaN;
    return {
      y: finiteValues(table, y),
      rowsAt: new Map(
        groups.map(({ labels, rows }) => [placeOf(labels), rows]),
      ),
    };
  });
  const all = slots.map((slot, index): GroupBox => {
    const values = valuesIn(points, index + 1);
    return withGetters({ ...slot, at: index + 1, values }, boxSummary(values));
  });
  return { all, boxes: all.filter(({ count }) => count), points };
}

/** The rows whose values are in a box, as indices in the table as given. */
export function rowsOfBox(
  panel: BoxPanel,
  points: readonly BoxPoints[],
  at: number,
): number[] {
  return points.flatMap(({ y, rowsAt }, series) => {
    if (!rowsAt.has(at)) return [];
    const rows = rowsAt.get(at) ?? allRows(y.length);
    const valued = rows.filter((row) => !Number.isNaN(y[row]));
    return [...rowsBehind(panel.series[series].table, valued)];
  });
}

function valuesIn(points: readonly BoxPoints[], at: number): Float64Array {
  const parts = points.filter(({ rowsAt }) => rowsAt.has(at));
  return pooled(
    parts.map(({ y, rowsAt }) => {
      const rows = rowsAt.get(at);
      return rows ? valuesAt(y, rows) : y;
    }),
  );
}

/** Whether every point is drawn, and not just the outliers. Points that a keyword asks for or colours are. */
export function showsAllPoints(panel: BoxPanel): boolean {
  const { options, legend, groups } = panel;
  if (options.box_points !== 'auto') return options.box_points === 'all';
  const isAsked =
    isGiven(options, 'markers') ||
    options.violin_on ||
    !options.box_on ||
    options.color_by ||
    options.color_data ||
    legend.some((column) => !groups.includes(column));
  if (isAsked) return true;
  return panel.sharing('x').every(({ table, y }) => {
    if (table.length * y.length > FEW.all) return false;
    return groupsOf(table, groups).every(({ rows }) => rows.length <= FEW.each);
  });
}

/** The x of each of a series' points; NaN for a row with no group, and for one within the whiskers of `hiding`. */
export function pointPlaces(
  { y, rowsAt }: BoxPoints,
  jitter: number,
  seed: number,
  hiding?: readonly GroupBox[],
): Float64Array {
  const normal = seededNormal(seed);
  const offsets = Float64Array.from(
    { length: Math.min(y.length, JITTER_PERIOD) },
    () => jitter * normal(),
  );
  const x = new Float64Array(y.length).fill(NaN);
  for (const [at, rows] of rowsAt) {
    const { length } = rows ?? y;
    const { low = NaN, high = NaN } = hiding?.[at - 1] ?? {};
    for (let index = 0; index < length; index++) {
      const row = rows ? rows[index] : index;
      if (y[row] >= low && y[row] <= high) continue;
      x[row] = at + offsets[row % JITTER_PERIOD];
    }
  }
  return x;
}

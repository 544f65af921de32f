import { boxSummary, type BoxSummary } from '../../stats/box-summary.js';
import { seededNormal } from '../../stats/jitter.js';
import { pooled, valuesAt } from '../../stats/selections.js';
import { finiteValues, groupsOf, reportUngrouped } from '../samples/samples.js';
import type { BoxPanel, Slot } from './slots.js';

const JITTER = 0.03;
/** Offsets repeat after this many points, which no eye can tell and which spares a million draws. */
const JITTER_PERIOD = 4093;

export interface GroupBox extends BoxSummary, Slot {
  /** Its place on the x axis, from 1. */
  readonly at: number;
  readonly values: Float64Array;
}

/** The points of one series, row by row. */
export interface Points {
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
  readonly points: readonly Points[];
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
  const points = panel.series.map(({ table, y = '' }): Points => {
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
    return { ...slot, ...boxSummary(values), at: index + 1, values };
  });
  return { all, boxes: all.filter(({ count }) => count), points };
}

function valuesIn(points: readonly Points[], at: number): Float64Array {
  const parts = points.filter(({ rowsAt }) => rowsAt.has(at));
  return pooled(
    parts.map(({ y, rowsAt }) => {
      const rows = rowsAt.get(at);
      return rows ? valuesAt(y, rows) : y;
    }),
  );
}

/** The x of each of a series' points; NaN for a row with no group. */
export function pointPlaces(
  { y, rowsAt }: Points,
  jitter: boolean,
  seed: number,
): Float64Array {
  const normal = seededNormal(seed);
  const offsets = Float64Array.from(
    { length: Math.min(y.length, JITTER_PERIOD) },
    () => (jitter ? JITTER * normal() : 0),
  );
  const x = new Float64Array(y.length).fill(NaN);
  for (const [at, rows] of rowsAt) {
    const { length } = rows ?? y;
    for (let index = 0; index < length; index++) {
      const row = rows ? rows[index] : index;
      x[row] = at + offsets[row % JITTER_PERIOD];
    }
  }
  return x;
}

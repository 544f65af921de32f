import { median } from '../../stats/quantiles.js';
import { pooled } from '../../stats/selections.js';

/** Values at rising, distinct places. NaN is a gap. */
export interface Profile {
  readonly places: Float64Array;
  readonly values: Float64Array;
}

export interface Edges {
  readonly bases: Float64Array;
  readonly tops: Float64Array;
}

export interface Stack {
  /** Where all bands have corners. A place repeats where a series starts or stops, so that those on it drop straight down. */
  readonly places: Float64Array;
  readonly series: readonly {
    /** Its gains above zero and its losses below, for those that it has. */
    readonly bands: readonly Edges[];
    /** Its edges at each of its own points. */
    readonly stand: Edges;
  }[];
  /** The outer edge of the gains and of the losses. */
  readonly reach: readonly Float64Array[];
}

/** A place on the grid, or between two. At a `side` of it, only the series that go on to that side count. */
interface Corner {
  readonly at: number;
  readonly side: -1 | 0 | 1;
}

/** A step between a series' points that is this many times its usual one is a gap. */
const LONGEST_STEP = 1.5;

/** Stands each series on those before it, gains and losses apart. With `asShares`, the sizes at each place add up to 1. */
export function stacked(
  profiles: readonly Profile[],
  { asShares, isStepped }: Record<'asShares' | 'isStepped', boolean>,
): Stack {
  const grid = commonPlaces(profiles);
  const onGrid = profiles.map((profile) => resampled(profile, grid, isStepped));
  const corners = cornersOf(onGrid, isStepped);
  const places = corners ? atCorners(grid, corners) : grid;
  const heights = corners
    ? onGrid.map((values) => atCorners(values, corners))
    : onGrid;

  const sizes = new Float64Array(asShares ? places.length : 0);
  for (const values of asShares ? heights : [])
    values.forEach((value, at) => (sizes[at] += Math.abs(value) || 0));
  const totals = [1, -1].map(() => new Float64Array(places.length));
  const used = new Set<Float64Array>();
  const series = heights.map((values, index) => {
    const hasLosses = values.some((value) => value < 0);
    const hasGains = !hasLosses || values.some((value) => value > 0);
    const [gains, losses] = [hasGains, hasLosses].map((has, side) => {
      if (!has) return undefined;
      used.add(totals[side]);
      return bandOn(totals[side], values, side ? -1 : 1, sizes);
    });
    const bands = [gains, losses].filter((band) => band !== undefined);
    const own = profiles[index];
    const isAsDrawn =
      !corners && own.places.length === grid.length && bands.length === 1;
    if (isAsDrawn) return { bands, stand: bands[0] };
    const stand = { bases: own.values.slice(), tops: own.values.slice() };
    let at = 0;
    own.places.forEach((place, row) => {
      while (
        at + 1 < places.length &&
        (places[at] < place || corners?.[at].side)
      )
        at++;
      const band = (own.values[row] < 0 ? losses : gains) ?? bands[0];
      stand.bases[row] = band.bases[at];
      stand.tops[row] = band.tops[at];
    });
    return { bands, stand };
  });
  return { places, series, reach: [...used] };
}

/** Adds the values of one sign to the running totals, and gives the edges before and after. */
function bandOn(
  totals: Float64Array,
  values: Float64Array,
  sign: 1 | -1,
  sizes: Float64Array,
): Edges {
  const bases = new Float64Array(values.length).fill(NaN);
  const tops = bases.slice();
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (Number.isNaN(value)) continue;
    bases[at] = totals[at];
    if (value * sign > 0)
      totals[at] += sizes.length ? value / sizes[at] : value;
    tops[at] = totals[at];
  }
  return { bases, tops };
}

function commonPlaces(profiles: readonly Profile[]): Float64Array {
  const [{ places: first }] = profiles;
  const isAlike = ({ places }: Profile): boolean =>
    places === first ||
    (places.length === first.length &&
      places.every((place, at) => place === first[at]));
  if (profiles.every(isAlike)) return first;
  const all = Float64Array.from(
    pooled(profiles.map(({ places }) => places)),
  ).sort();
  return all.filter((place, at) => place !== all[at - 1]);
}

/** A series at the places of all. It is followed across places that only others have, unless it skips one of its own steps there. */
function resampled(
  { places, values }: Profile,
  grid: Float64Array,
  isStepped: boolean,
): Float64Array {
  if (places.length === grid.length) return values;
  const steps = places.subarray(1).map((place, at) => place - places[at]);
  const longest = LONGEST_STEP * median(steps);
  let next = 0;
  return grid.map((place) => {
    while (places[next] < place) next++;
    if (places[next] === place) return values[next];
    const step = steps[next - 1];
    if (!(step <= longest)) return NaN;
    const share = isStepped ? 0 : (place - places[next - 1]) / step;
    return values[next - 1] + (values[next] - values[next - 1]) * share;
  });
}

/** The grid with its edges of gaps, and the places where a series crosses zero. Undefined if there are none. */
function cornersOf(
  series: readonly Float64Array[],
  isStepped: boolean,
): Corner[] | undefined {
  const isPlain = (values: Float64Array): boolean =>
    values.every((value) => value >= 0) || values.every((value) => value <= 0);
  if (series.every(isPlain)) return undefined;
  const corners: Corner[] = [];
  const [{ length }] = series;
  for (let at = 0; at < length; at++) {
    const stops = (side: number): boolean =>
      series.some(
        (values) =>
          !Number.isNaN(values[at]) && Number.isNaN(values[at + side]),
      );
    if (stops(-1)) corners.push({ at, side: -1 });
    corners.push({ at, side: 0 });
    if (stops(1)) corners.push({ at, side: 1 });
    const crossings: number[] = [];
    for (const values of isStepped ? [] : series) {
      const [from, to] = [values[at], values[at + 1]];
      if (from * to < 0) crossings.push(at + from / (from - to));
    }
    for (const place of crossings.sort((a, b) => a - b))
      corners.push({ at: place, side: 0 });
  }
  return corners;
}

function atCorners(
  values: Float64Array,
  corners: readonly Corner[],
): Float64Array {
  return Float64Array.from(corners, ({ at, side }) => {
    const whole = Math.floor(at);
    if (at > whole)
      return values[whole] + (values[whole + 1] - values[whole]) * (at - whole);
    return Number.isNaN(values[at + side]) ? NaN : values[at];
  });
}

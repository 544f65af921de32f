import { median } from './quantiles.js';

/** Passes that take weight from outliers, after the first fit. */
const ROBUST_PASSES = 3;
/** With more points than this, lines are fitted at some and the rest interpolated. */
const MOST_FITTED = 1000;
const ANCHORS = 100;
/** A line is fitted to at most about this many of its neighbours, evenly taken. */
const MOST_NEIGHBOURS = 20_000;

/** Cleveland's robust locally weighted regression: the smoothed y at each x. `x` rises, and each line is fitted to the share `span` of the points. */
export function lowess(
  x: Float64Array,
  y: Float64Array,
  span: number,
): Float64Array {
  const { length } = x;
  const size = Math.max(2, Math.min(length, Math.floor(span * length + 1e-10)));
  const anchors = anchorsOf(x);
  const smooth = new Float64Array(length);
  let trust: Float64Array = new Float64Array(length).fill(1);
  for (let pass = 0; ; pass++) {
    let start = 0;
    anchors.forEach((row, at) => {
      while (start + size < length && x[row] > (x[start] + x[start + size]) / 2)
        start++;
      smooth[row] = localLine(x, y, trust, row, start, start + size);
      const last = anchors[at - 1] ?? row;
      const slope = (smooth[row] - smooth[last]) / (x[row] - x[last]);
      for (let between = last + 1; between < row; between++)
        smooth[between] = smooth[last] + slope * (x[between] - x[last]);
    });
    smooth.fill(smooth[anchors[anchors.length - 1]], anchors.at(-1));
    if (pass === ROBUST_PASSES) return smooth;
    const misses = y.map((value, row) => Math.abs(value - smooth[row]));
    const reach = 6 * median(misses);
    // Most points are met exactly, and the rest have nothing to be measured against.
    if (reach <= 1e-12 * median(y.map(Math.abs))) return smooth;
    trust = misses.map((miss) =>
      miss < reach ? (1 - (miss / reach) ** 2) ** 2 : 0,
    );
  }
}

/** The first row of each distinct x; of many, those a step apart in x or in rows. */
function anchorsOf(x: Float64Array): number[] {
  const last = x.length - 1;
  const isAll = x.length <= MOST_FITTED;
  const [gap, stride] = [(x[last] - x[0]) / ANCHORS, x.length / ANCHORS];
  const anchors = [0];
  for (let row = 1, taken = 0; row <= last; row++) {
    if (x[row] === x[row - 1]) continue;
    const isDue =
      x[row] === x[last] || x[row] - x[taken] >= gap || row - taken >= stride;
    if (isAll || isDue) anchors.push((taken = row));
  }
  return anchors;
}

/** The value at one row of the line through some neighbours, which count for less the farther they are. */
function localLine(
  x: Float64Array,
  y: Float64Array,
  trust: Float64Array,
  row: number,
  from: number,
  to: number,
): number {
  const radius = Math.max(x[row] - x[from], x[to - 1] - x[row]);
  let end = to;
  // Where all the neighbours are at one x, every point there is as near.
  while (!radius && x[end] === x[row]) end++;
  const stride = Math.ceil((end - from) / MOST_NEIGHBOURS);
  let [total, sumU, sumY, sumUU, sumUY] = [0, 0, 0, 0, 0];
  for (let at = from; at < end; at += stride) {
    const u = radius && (x[at] - x[row]) / radius;
    const nearness = 1 - Math.abs(u * u * u);
    const weight = nearness * nearness * nearness * trust[at];
    total += weight;
    sumU += weight * u;
    sumY += weight * y[at];
    sumUU += weight * u * u;
    sumUY += weight * u * y[at];
  }
  if (!(total > 1e-12)) return y[row];
  const [meanU, meanY] = [sumU / total, sumY / total];
  const spread = sumUU / total - meanU * meanU;
  const slope = spread > 1e-12 ? (sumUY / total - meanU * meanY) / spread : 0;
  return meanY - slope * meanU;
}

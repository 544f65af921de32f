import { roundedNumber } from '../../../format/number-format.js';
import type { LayoutContext } from '../../../layout/context.js';

/** One series, with the words for its values. */
export interface Course {
  readonly name: string;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  xText(value: number): string;
  yText(value: number): string;
}

/** A weaker correlation is no trend that a reader would see. */
const LEAST_CORRELATION = 0.3;
/** Engines make a loop fast sooner in a small function that is called often. */
const BATCH = 512;

/** The first, last, highest and lowest rows. Undefined unless x only rises or only falls. */
function landmarksOf({
  x,
  y,
}: Course): Record<'first' | 'last' | 'high' | 'low', number> | undefined {
  let [first, last, high, low, way] = [-1, -1, -1, -1, 0];
  for (let row = 0; row < x.length; row++) {
    if (Number.isNaN(x[row] + y[row])) continue;
    if (first < 0) first = high = low = row;
    else {
      way ||= Math.sign(x[row] - x[last]);
      if (!((x[row] - x[last]) * way > 0)) return undefined;
    }
    if (y[row] > y[high]) high = row;
    if (y[row] < y[low]) low = row;
    last = row;
  }
  if (first === last) return undefined;
  return way > 0
    ? { first, last, high, low }
    : { first: last, last: first, high, low };
}

/** Pearson's r, in one pass. NaN with fewer than three points, or no spread. */
function correlationOf(course: Course): number {
  const { x, y } = course;
  let first = 0;
  while (first < x.length && !Number.isFinite(x[first] + y[first])) first++;
  const sums = new Float64Array(6);
  for (let start = first; start < x.length; start += BATCH)
    addRows(sums, course, first, start, Math.min(x.length, start + BATCH));
  const [count, sumX, sumY, xx, yy, xy] = sums;
  const spread = (xx - sumX ** 2 / count) * (yy - sumY ** 2 / count);
  return count < 3 ? NaN : (xy - (sumX * sumY) / count) / Math.sqrt(spread);
}

/** Measured from the row `first`, large values such as dates keep their digits. */
function addRows(
  sums: Float64Array,
  { x, y }: Course,
  first: number,
  start: number,
  end: number,
): void {
  const xFirst = x[first];
  const yFirst = y[first];
  let count = 0;
  let sumX = 0;
  let sumY = 0;
  let xx = 0;
  let yy = 0;
  let xy = 0;
  for (let row = start; row < end; row++) {
    const dx = x[row] - xFirst;
    const dy = y[row] - yFirst;
    if (!Number.isFinite(dx + dy)) continue;
    count++;
    sumX += dx;
    sumY += dy;
    xx += dx * dx;
    yy += dy * dy;
    xy += dx * dy;
  }
  sums.set([count, sumX, sumY, xx, yy, xy].map((sum, at) => sums[at] + sum));
}

/** Where a sequence starts, ends and peaks; or how a cloud of points leans. Empty if there is nothing to say. */
export function trendOf(
  course: Course,
  { say, locale }: Pick<LayoutContext, 'say' | 'locale'>,
): string {
  const { name, x, y } = course;
  const marks = landmarksOf(course);
  if (!marks) {
    const correlation = correlationOf(course);
    if (Number.isNaN(correlation)) return '';
    const fields = { name, r: roundedNumber(correlation, 2, locale) };
    if (Math.abs(correlation) < LEAST_CORRELATION)
      return say('{name}: no linear trend (correlation {r}).', fields);
    return correlation > 0
      ? say('{name}: a rising trend (correlation {r}).', fields)
      : say('{name}: a falling trend (correlation {r}).', fields);
  }

  const { first, last, high, low } = marks;
  const at = (row: number): string =>
    `${course.yText(y[row])} (${course.xText(x[row])})`;
  const ends = { name, from: at(first), to: at(last) };
  const isBeyondEnds = (row: number): boolean =>
    y[row] !== y[first] && y[row] !== y[last];
  return [
    y[last] > y[first]
      ? say('{name} rises from {from} to {to}.', ends)
      : y[last] < y[first]
        ? say('{name} falls from {from} to {to}.', ends)
        : say('{name} ends where it began, at {to}.', ends),
    isBeyondEnds(high) && say('Highest: {value}.', { value: at(high) }),
    isBeyondEnds(low) && say('Lowest: {value}.', { value: at(low) }),
  ]
    .filter(Boolean)
    .join(' ');
}

import { withoutInfinities } from '../../stats/selections.js';
import type { Curve } from '../xy/curves.js';
import { orderOf } from '../xy/order.js';
import { acrossOf } from '../xy/outline.js';

export type Summed = Partial<
  Pick<Curve, 'x' | 'y' | 'markerX' | 'byRow' | 'rowsOf'>
> & {
  /** The rows that lack an x or a y. */
  readonly missing: number;
};

/** What changes in a sorted curve when its rows at one place are added up, and those with no place are dropped. */
export function summed(curve: Curve): Summed {
  const across = acrossOf(curve);
  const places = withoutInfinities(curve[curve.along]);
  const values = withoutInfinities(curve[across]);
  let missing = 0;
  for (let row = 0; row < places.length; row++)
    if (Number.isNaN(places[row] + values[row])) missing++;
  const isWhole = !missing || !places.some(Number.isNaN);
  if (isWhole && !orderOf(places).ties) return { [across]: values, missing };

  const points: { place: number; sum: number; rows: number[] }[] = [];
  places.forEach((place, row) => {
    if (Number.isNaN(place)) return;
    if (points.at(-1)?.place !== place)
      points.push({ place, sum: NaN, rows: [] });
    const point = points[points.length - 1];
    if (Number.isNaN(values[row])) return;
    point.sum = (point.sum || 0) + values[row];
    point.rows.push(row);
  });
  const own = {
    [curve.along]: Float64Array.from(points, ({ place }) => place),
    [across]: Float64Array.from(points, ({ sum }) => sum),
  };
  return {
    ...own,
    markerX: own.x,
    byRow: false,
    rowsOf: (point) => points[point].rows,
    missing,
  };
}

import { pixelOf } from '../rectangles.js';
import type { Stand } from './rolling-means.js';
import type { Bar } from './sums.js';

export function errorPath(
  bars: readonly Bar[],
  { middles, along, across }: Stand,
  horizontal: boolean,
  cap: number,
): string {
  const point = (side: number, end: number): string =>
    horizontal ? `${end} ${side}` : `${side} ${end}`;
  const paths = bars.map(({ base, value, error }, at) => {
    if (Number.isNaN(error)) return '';
    const middle = pixelOf(along, middles[at]);
    const ends = [-error, error].map((reach) =>
      pixelOf(across, base + value + reach),
    );
    const caps = ends.map(
      (end) => `M${point(middle - cap, end)}L${point(middle + cap, end)}`,
    );
    return `M${point(middle, ends[0])}L${point(middle, ends[1])}${caps.join('')}`;
  });
  return paths.join('');
}

import { cycled } from '../../charts/plot/data/series-styles.js';
import type { Series } from '../../charts/plot/kind.js';
import type { FigureOptions } from '../../charts/plot/keywords/figure-keywords.js';
import type { BoxPoints } from './boxes.js';

/** Lists of markers start over after this many boxes at the latest, since each style is a layer as long as the table. */
const MOST_STYLES = 60;

/** With no legend, lists of marker styles go by the box. Splits the one series into a part for each style. */
export function seriesByBox(
  { markers, marker_edge_color, marker_fill_color, marker_size }: FigureOptions,
  series: Series,
  { rowsAt }: BoxPoints,
  places: Float64Array,
): { series: Series; places: Float64Array }[] {
  const lengths = [markers, marker_edge_color, marker_fill_color, marker_size]
    .filter((list) => typeof list === 'object')
    .map((list) => list.length || 1);
  let count = 1;
  while (count < MOST_STYLES && lengths.some((length) => count % length))
    count++;
  if (count === 1 || rowsAt.size < 2) return [{ series, places }];

  const parts: { series: Series; places: Float64Array }[] = [];
  for (const [at, rows] of rowsAt) {
    const index = (at - 1) % count;
    const marker =
      typeof markers === 'object' ? cycled(markers, index) : undefined;
    parts[index] ??= {
      series: { ...series, index, marker: marker ?? series.marker },
      places: new Float64Array(places.length).fill(NaN),
    };
    rows?.forEach((row) => (parts[index].places[row] = places[row]));
  }
  return parts.filter(Boolean);
}

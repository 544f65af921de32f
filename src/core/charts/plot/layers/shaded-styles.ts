import { mix } from '../../../scene/color.js';
import type { Color } from '../../../scene/scene.js';
import type { Plot } from '../data/figures.js';
import type { SeriesStyles } from '../data/series-styles.js';

/** The share of the text's colour in a series that lies on its own colour. */
const SHADE = 0.65;

/** The styles of a layer over the plots `below`. Dots or a line on bars of their own colour would not show, and take a shade of it. */
export function shadedOver(
  below: readonly Plot[],
  styles: SeriesStyles,
  ink: Color,
): SeriesStyles {
  const fills = new Set(
    below
      .filter(({ kind }) => kind.isSolid)
      .flatMap((plot) =>
        plot.split.names.map((name) => styles(plot, name).color),
      ),
  );
  return (plot, name) => {
    const style = styles(plot, name);
    return fills.has(style.color)
      ? { ...style, color: mix(style.color, ink, SHADE) }
      : style;
  };
}

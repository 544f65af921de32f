import { ChartError } from '../chart-error.js';
import { onDemand } from '../on-demand.js';
import type * as Colormaps from '../scene/colormaps-more.js';
import type { Colormap } from '../scene/colormaps.js';
import { didYouMean, quoted } from '../suggest.js';
import { colorList, type ColorInput } from './color-values.js';
import type { ValueType } from './keyword.js';

export const colormap: ValueType<Colormap, string | readonly ColorInput[]> = {
  kind: 'either',
  of: [colorList],
  expects: "a colour map's name in matplotlib, or a list of colours",
  parse(raw, context) {
    if (typeof raw === 'string' && /^\s*\w+\s*$/.test(raw)) {
      return namedColormap(raw.trim());
    }
    const colors = colorList.parse(raw, context);
    return colors && { colors, qualitative: colors.length === 1 };
  },
};

export function demandColormaps(): typeof Colormaps {
  return onDemand(
    'the colour maps',
    () => import('../scene/colormaps-more.js'),
  );
}

function namedColormap(name: string): Colormap {
  const more = demandColormaps();
  const found = more.moreColormap(name);
  if (found) return found;
  throw new ChartError(
    'bad-keyword',
    `There is no colour map ${quoted(name)}; names are matplotlib's, such as "viridis".${didYouMean(name, more.colormapNames)}`,
  );
}

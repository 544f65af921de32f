import { ChartError } from '../chart-error.js';
import type { Colormap } from '../scene/colormaps.js';
import { colormapNames, namedColormap } from '../scene/named-colormaps.js';
import { didYouMean, quoted } from '../suggest.js';
import { colorList, type ColorInput } from './color-values.js';
import type { ValueType } from './keyword.js';

export const colormap: ValueType<Colormap, string | readonly ColorInput[]> = {
  kind: 'either',
  of: [colorList],
  expects: "a colour map's name in matplotlib, or a list of colours",
  parse(raw, context) {
    if (typeof raw === 'string' && /^\s*\w+\s*$/.test(raw)) {
      return existingColormap(raw.trim());
    }
    const colors = colorList.parse(raw, context);
    return colors && { colors, qualitative: colors.length === 1 };
  },
};

function existingColormap(name: string): Colormap {
  const found = namedColormap(name);
  if (found) return found;
  throw new ChartError(
    'bad-keyword',
    `There is no colour map ${quoted(name)}; names are matplotlib's, such as "viridis".${didYouMean(name, colormapNames)}`,
  );
}

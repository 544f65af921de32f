import { ChartError } from '../chart-error.js';
import { groupRows } from '../input/columns/groups.js';
import { colorList, type ColorInput } from '../keywords/color-values.js';
import { PALETTE } from '../scene/palettes.js';
import { colorAt, type Colormap } from '../scene/colormaps.js';
import { colormapNames, namedColormap } from '../scene/named-colormaps.js';
import type { Color } from '../scene/scene.js';
import { didYouMean, quoted } from '../suggest.js';
import { count, extent } from './moments.js';
import {
  tableOf,
  warnOf,
  type TableOptions,
  type TableSource,
} from './observations.js';

export interface CategoricalOptions extends TableOptions {
  /** Colours to cycle through, or fixed colours by category. They are passed on as written. */
  readonly colors?: readonly string[] | Readonly<Record<string, string>>;
}

export interface ContinuousOptions extends TableOptions {
  /** A matplotlib name, or a list of colours. */
  readonly cmap?: string | readonly ColorInput[];
  readonly vmin?: number;
  readonly vmax?: number;
  /** On, a value beyond a limit takes the limit's colour; off, it gets none. */
  readonly clip?: boolean;
  readonly log10?: boolean;
}

export interface CategoricalColors {
  /** One for each row; null where the category is missing. */
  readonly colors: (string | null)[];
  readonly mapping: Record<string, string>;
}

export interface ContinuousColors {
  /** One for each row; null where the value has no place on the scale. */
  readonly colors: (Color | null)[];
  readonly mapping: (value: number) => Color | null;
  /** The limits in use, in the column's own units. */
  readonly vmin: number;
  readonly vmax: number;
}

// With no page to ask, only hexadecimal colours and matplotlib's forms can be resolved.
const WITHOUT_PAGE = {
  cssColor: () => undefined,
  palette: () => PALETTE,
  fontSize: 16,
  rootFontSize: 16,
};

/** A colour for each category, given out in the order of a chart's legend. */
export function columnToColors(
  source: TableSource,
  column: string,
  options: CategoricalOptions = {},
): Record<string, string> {
  const { colors = PALETTE } = options;
  const cycle: readonly string[] = Array.isArray(colors) ? colors : PALETTE;
  if (typeof colors !== 'object' || cycle.length === 0) {
    throw new ChartError(
      'bad-keyword',
      `colors must be a list of colours or an object from category to colour, not ${quoted(colors)}.`,
    );
  }
  const fixed = new Map(cycle === colors ? [] : Object.entries(colors));
  const groups = groupRows(tableOf(source, options), [column], { sort: true });
  return Object.fromEntries(
    groups.map(({ labels: [label] }, i) => [
      label,
      fixed.get(label) ?? cycle[i % cycle.length],
    ]),
  );
}

export function colorCategorical(
  source: TableSource,
  column: string,
  options: CategoricalOptions = {},
): CategoricalColors {
  const table = tableOf(source, options);
  const mapping = columnToColors(table, column, options);
  const { codes, labels } = table.categories(column);
  const colors = Array.from(codes, (code) =>
    code < 0 ? null : mapping[labels[code]],
  );
  return { colors, mapping };
}

export function colorContinuous(
  source: TableSource,
  column: string,
  options: ContinuousOptions = {},
): ContinuousColors {
  const { cmap = 'OrRd', clip = true, log10 = false } = options;
  const map = colormapOf(cmap);
  const { values } = tableOf(source, options).numbers(column);
  const [min, max] = extent(log10 ? values.filter((v) => v > 0) : values);
  const { vmin = min, vmax = max } = options;
  const placeOf = (value: number): number => {
    if (!log10) return value;
    return value > 0 ? Math.log10(value) : NaN;
  };
  const [low, high] = [placeOf(vmin), placeOf(vmax)];
  if (!(low <= high && high - low < Infinity)) {
    throw new ChartError(
      'bad-keyword',
      `"${column}" cannot be coloured from ${vmin} to ${vmax}. Give a vmin below vmax${log10 ? ', both above 0 for log10' : ''}.`,
    );
  }

  const mapping = (value: number): Color | null => {
    const place = placeOf(value);
    if (Number.isNaN(place)) return null;
    if (!clip && (place < low || place > high)) return null;
    return colorAt(map, place === low ? 0 : (place - low) / (high - low));
  };
  const colors = Array.from(values, mapping);
  const uncolored = count(values) - colors.filter(Boolean).length;
  if (uncolored > 0) {
    warnOf(options)(
      `${uncolored} of ${values.length} values of "${column}" are off the scale and have no colour.`,
    );
  }
  return { colors, mapping, vmin, vmax };
}

function colormapOf(cmap: string | readonly ColorInput[]): Colormap {
  const named = typeof cmap === 'string' && namedColormap(cmap);
  if (named) return named;
  const colors = Array.isArray(cmap) && colorList.parse(cmap, WITHOUT_PAGE);
  if (colors) return { colors, qualitative: false };
  throw new ChartError(
    'bad-keyword',
    `cmap must be a matplotlib name such as "viridis" or a list such as ["#ffffff", "#c8433b"], not ${quoted(cmap)}.${didYouMean(String(cmap), colormapNames)}`,
  );
}

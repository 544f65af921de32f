import { withKeywordInError } from '../../../chart-error.js';
import { layoutSizeKey } from '../../../guides/size-key.js';
import type { LayoutContext } from '../../../layout/context.js';
import { extent } from '../../../stats/moments.js';
import { quoted } from '../../../suggest.js';
import type { Plot } from '../data/figures.js';
import type { Footnote, Panel, SizeScale } from '../kind.js';

const LARGEST = 40;
/** Any smaller, and a marker would vanish. */
const SMALLEST = 2.5;
/** A column of `marker_size` is pixels if its largest value lies in this range. */
const PLAUSIBLE = [2, 64] as const;

/** The scale of `size_by`, or of a column of `marker_size` that can't be pixels. It is the same in all of a plot's panels. */
export function sizeScaleOf(
  { id, options, split: { table } }: Plot,
  context: LayoutContext,
): SizeScale | undefined {
  const { size_by, marker_size } = options;
  const name = size_by ?? marker_size;
  if (typeof name !== 'string') return undefined;
  const keyword = size_by ? 'size_by' : 'marker_size';
  return context.remember(
    `sizes ${id}`,
    [table, name, keyword],
    options,
    () => {
      const { values, name: column } = withKeywordInError(keyword, () =>
        table.numbers(name),
      );
      const [least, most] = extent(values.filter(Number.isFinite));
      const isPixels =
        least >= 0 && most >= PLAUSIBLE[0] && most <= PLAUSIBLE[1];
      if (!size_by && isPixels) return undefined;
      const lacking = values.filter((value) => !(value >= 0)).length;
      if (lacking) {
        context.warn(
          `${lacking} of the rows have a missing or negative ${quoted(column)}, and get the smallest marker.`,
        );
      }
      const diameter = (value: number): number =>
        value > 0
          ? Math.max(SMALLEST, LARGEST * Math.sqrt(Math.min(1, value / most)))
          : SMALLEST;
      const known = new WeakMap<Float64Array, Float64Array>();
      return {
        column,
        range: [least, most],
        diameter,
        diameters(own) {
          if (!known.has(own)) known.set(own, own.map(diameter));
          return known.get(own) as Float64Array;
        },
      };
    },
  );
}

/** The key of a panel's marker sizes, if they show a column. */
export function sizeKeys(panel: Panel): Footnote[] {
  const { options, context, table } = panel;
  const scale = [...panel.series, ...panel.hiddenSeries][0]?.sizeScale?.();
  if (!scale || !options.size_key) return [];
  const { column } = scale;
  const key = {
    ...scale,
    title: panel.labelOf(column),
    measure: table.meaning(column),
  };
  return [
    {
      key: `size ${column}`,
      layout: (width) => layoutSizeKey(key, width, options, context),
    },
  ];
}

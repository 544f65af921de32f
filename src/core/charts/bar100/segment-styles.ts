import { registryOf } from '../../drawing/chart.js';
import { orderOfLabels } from '../../input/meaning/level-order.js';
import type { Options, Spec } from '../../keywords/keyword.js';
import {
  isGiven,
  withKeywordInError,
  readValue,
  sourceOf,
} from '../../keywords/options.js';
import { alignment } from '../../keywords/text-values.js';
import { categoryColors } from '../../layout/category-colors.js';
import type { LayoutContext } from '../../layout/context.js';
import { levelColors } from '../../layout/level-colors.js';
import { linePaint } from '../../layout/styles.js';
import { withAlpha } from '../../scene/color.js';
import { divergingColor } from '../../scene/palettes.js';
import type { Color, Paint } from '../../scene/scene.js';
import { didYouMean, quoted } from '../../suggest.js';
import type { Arranged } from './arrange.js';
import {
  labelOf,
  type ShareBar,
  type Segment,
  type SegmentKey,
} from './bars.js';
import { segmentKeywords, withoutAlign, type BarOptions } from './keywords.js';

type SegmentSettings = Options<typeof segmentKeywords> & {
  readonly align?: string;
};

export interface SegmentStyle {
  /** The key of its series' nodes. */
  readonly key: string;
  readonly paint: Paint & { readonly fill: Color };
  readonly labelStyle: SegmentSettings['label_style'];
  /** The legend's alignment, if the style of its label gives one. */
  readonly align?: string;
  readonly height: number;
  readonly hatch?: string;
  /** Undefined where the user set none, so that the default can give way. */
  readonly least?: number;
  readonly pad?: number;
}

export type StyleOf = (bar: ShareBar, segment: Segment) => SegmentStyle;

/** A value's style wins over its bar's, and that over the element's. */
export function segmentStyles(
  arranged: Arranged,
  options: BarOptions,
  context: LayoutContext,
): StyleOf {
  const registry = registryOf({ keywords: segmentKeywords });
  const names = Object.keys(segmentKeywords);
  const general: Record<string, unknown> = {};
  for (const name of names as (keyof Options<typeof segmentKeywords>)[])
    general[name] = options[name];
  for (const name of ['pad', 'min_percentage'] as const) {
    if (!sourceOf(options, name)) general[name] = undefined;
  }
  const colors = seriesColors(arranged, options, context);

  function read(
    style: Spec | undefined,
    bar: ShareBar,
  ): Partial<SegmentSettings> {
    const settings: Record<string, unknown> = {};
    const { legend_align, ...aligned } = withoutAlign(style?.label_style) ?? {};
    const align = readValue(options, alignment, legend_align, 'align');
    if (align) settings.align = align;
    for (const [key, raw] of Object.entries({ ...style, ...aligned })) {
      const name = registry.nameOf(key === 'height' ? 'bar_height' : key);
      const type = name && registry.get(name)?.type;
      if (!type) {
        context.warn(
          `Unknown style ${quoted(key)} is ignored.${didYouMean(key, names)}`,
        );
        continue;
      }
      const value = withKeywordInError(
        `the style of bar ${quoted(bar.name ?? 1)}`,
        () => readValue(options, type, raw, key),
      );
      if (value !== undefined) settings[name] = value;
    }
    return settings;
  }

  function styleOf(
    place: number,
    ...own: Partial<SegmentSettings>[]
  ): SegmentStyle {
    const base = {
      ...general,
      bar_fill_color: colors[place],
    } as SegmentSettings;
    const all: SegmentSettings = Object.assign({}, base, ...own);
    const edge = all.bar_edge_color;
    return {
      key: labelOf(arranged.series[place]) ?? `series-${place}`,
      paint: {
        fill: withAlpha(all.bar_fill_color!, all.bar_fill_alpha),
        ...(edge &&
          linePaint(
            withAlpha(edge, all.bar_edge_alpha),
            all.bar_edge_style,
            all.bar_edge_width,
          )),
      },
      labelStyle: Object.assign(
        {},
        ...[base, ...own].map((settings) => settings.label_style),
      ),
      align: all.align,
      height: all.bar_height,
      hatch: all.hatch,
      least: all.min_percentage,
      pad: all.pad,
    };
  }

  const plain = colors.map((_, place) => styleOf(place));
  return (bar, segment) => {
    const place = arranged.places.get(segment.series)!;
    if (!bar.style && !segment.style) return plain[place];
    return styleOf(place, read(bar.style, bar), read(segment.style, bar));
  };
}

function keyOf(series: SegmentKey): string {
  return labelOf(series) ?? `value ${Number(series) + 1}`;
}

/** `colors` wins over the one `color`, and that over the palette. */
function seriesColors(
  { series, among, center }: Arranged,
  options: BarOptions,
  context: LayoutContext,
): Color[] {
  const keys = series.map(keyOf);
  const single = options.bar_fill_color;
  const isScale = center !== undefined && !isGiven(options, 'palette');
  if (!single && !isScale) {
    return categoryColors(keys, options, context, {
      among: among.map(keyOf),
      isCut: among.length > (options.top ?? Infinity),
    });
  }
  const palette = single
    ? keys.map(() => single)
    : divergingPalette(keys, center!, options, context);
  // On a scale a colour means a place, so none is kept from earlier data.
  const fresh = { ...context, memory: new Map<string, unknown>() };
  return categoryColors(keys, options, fresh, { palette });
}

/** The colours of a scale, about the centre that the chart diverges from. */
function divergingPalette(
  levels: readonly string[],
  center: number,
  { color_scheme }: BarOptions,
  context: LayoutContext,
): Color[] {
  if (color_scheme === 'palette') {
    return levels.map((_, place) =>
      divergingColor(place, levels.length, center, context),
    );
  }
  const apart = orderOfLabels(levels, context.locale)?.apart ?? [];
  const colors = levelColors({ levels, apart, center }, context);
  return levels.map((label) => colors.get(label)!);
}

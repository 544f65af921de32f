import { isRecord } from '../../../input/json.js';
import { colorsByLabel } from '../../../keywords/color-values.js';
import { isGiven, readValue } from '../../../keywords/options.js';
import {
  categoryColors,
  type ColorRequest,
} from '../../../layout/category-colors.js';
import type { LayoutContext } from '../../../layout/context.js';
import { colorAt } from '../../../scene/colormaps.js';
import type { Color } from '../../../scene/scene.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { Series } from '../kind.js';
import { labelOf } from './column-labels.js';
import type { Figure, Plot } from './figures.js';
import type { SeriesName } from './split.js';

export type SeriesStyle = Pick<Series, 'label' | 'index' | 'color' | 'marker'>;
export type SeriesStyles = (plot: Plot, name: SeriesName) => SeriesStyle;

/** An item of a list of styles, which repeats if it is short. */
export function cycled<Item>(items: readonly Item[], index: number): Item {
  return items[index % items.length];
}

/** Colours for labels, before any that are fixed by name. */
export function paletteColors(
  labels: readonly string[],
  options: FigureOptions,
  context: LayoutContext,
  { first = 0, ...request }: ColorRequest & { first?: number },
): Color[] {
  const { palette, color_scheme } = options;
  const cmap = isGiven(options, 'cmap') && !options.colors && options.cmap;
  if (cmap && !cmap.qualitative) {
    const all = [...new Set([...(request.among ?? []), ...labels])];
    const places = new Map(all.map((label, place) => [label, place]));
    return labels.map((label) =>
      colorAt(cmap, (places.get(label)! + 1) / (all.length + 1)),
    );
  }
  // Labels start where they do on every other chart.
  const isTurned = first && (color_scheme === 'palette' || labels.length < 2);
  const turned = isTurned
    ? [...palette.slice(first), ...palette.slice(0, first)]
    : undefined;
  return categoryColors(labels, options, context, {
    ...request,
    palette: cmap ? cmap.colors : turned,
  });
}

/** The colour that a keyword fixes for a column's value. */
export function fixedColor(
  options: FigureOptions,
  value: string,
  column = '',
): Color | undefined {
  const { color_dict, colors } = options;
  const ofColumn =
    color_dict && Object.hasOwn(color_dict, column)
      ? color_dict[column]
      : undefined;
  return (
    options.color_override?.get(value) ??
    readValue(options, colorsByLabel, ofColumn, `color_dict of ${column}`)?.get(
      value,
    ) ??
    (colors instanceof Map ? colors.get(value) : undefined)
  );
}

/** Styles every series at once, so that each looks the same in all panels and figures. */
export function seriesStyles(
  figures: readonly Figure[],
  context: LayoutContext,
): SeriesStyles {
  const plots = figures.flatMap((figure) => figure.plots);
  const keys = [
    ...new Set(
      plots.flatMap((plot) => plot.split.names.map((name) => name.key)),
    ),
  ];
  const places = new Map(keys.map((key, index) => [key, index]));
  const colors = paletteColors(keys, figures[0].options, context, {
    scope: 'series',
    first: plots[0].kind.firstColor,
  });

  return ({ options, split, layer }, name) => {
    const index = places.get(name.key) as number;
    const { markers } = options;
    const listed =
      typeof markers === 'object' && markers.length
        ? markers
        : options.marker_cycle;
    // A plot in a grid may bring colours of its own.
    const own =
      String(options.colors) !== String(figures[0].options.colors) &&
      Array.isArray(options.colors)
        ? cycled<Color>(
            options.colors,
            split.names.findIndex(({ key }) => key === name.key),
          )
        : colors[index];
    return {
      index,
      label:
        layer?.isListed === false
          ? undefined
          : legendText(
              name,
              index,
              split.columns.y[0] ?? split.columns.x[0],
              options,
            ),
      color:
        fixedColor(
          options,
          name.value ?? name.key,
          split.columns.legend.join(' | '),
        ) ?? own,
      marker: cycled(listed, index) ?? 'o',
    };
  };
}

function legendText(
  { value, columns }: SeriesName,
  index: number,
  plotted: string | undefined,
  options: FigureOptions,
): string | undefined {
  const isAsked = isGiven(options, 'legend_on') && options.legend_on;
  // Twin axes are told apart by the colours of their labels.
  const isPlain =
    value === undefined &&
    (!columns.length || options.twin_x || options.twin_y);
  const renamed = options.legend_labels;
  if (isPlain && !isAsked && !renamed) return undefined;

  const named =
    value === undefined && !columns.length && plotted ? [plotted] : columns;
  const pair = named.map((column) => labelOf(options, column)).join(' / ');
  const text = [value, pair].filter(Boolean).join(' | ');
  const given = isRecord(renamed)
    ? Object.hasOwn(renamed, text) && renamed[text]
    : renamed?.[index];
  return given ? String(given) : text || undefined;
}

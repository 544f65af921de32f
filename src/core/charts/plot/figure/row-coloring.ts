import type { LegendEntry } from '../../../guides/legend.js';
import type { Table } from '../../../input/types.js';
import { color } from '../../../keywords/color-values.js';
import { withKeywordInError, readValue } from '../../../keywords/options.js';
import { text } from '../../../keywords/values.js';
import type { LayoutContext } from '../../../layout/context.js';
import { readableOn } from '../../../scene/color.js';
import { colorAt } from '../../../scene/colormaps.js';
import type { Color, PointsLayer } from '../../../scene/scene.js';
import { COLOR_COLUMN } from '../data/row-columns.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { ColorScale } from '../kind.js';
import type { PanelPart } from '../layers/panel-layer.js';

/** Steps of a colour map that the eye can't tell from a smooth one. */
const SHADES = 64;
const NO_VALUE = '#999999';

/** The colour of each of a table's rows, by `color_data` or `color_by`. */
export function rowColors(
  cell: PanelPart,
  table: Table,
  z: ColorScale,
): PointsLayer['colors'] {
  return writtenColors(table, cell.panel.options) ?? colorsBy(cell, table, z);
}

/** Each row's colour, as `color_data` writes it. */
function writtenColors(
  table: Table,
  options: FigureOptions,
): PointsLayer['colors'] {
  const given = options.color_data ?? [];
  if (!given[0] && given.length < 2) return undefined;
  const name =
    given.length > 1
      ? COLOR_COLUMN
      : (readValue(options, text, given[0], 'color_data') ?? '');
  const { labels, codes } = withKeywordInError('color_data', () =>
    table.categories(name),
  );
  const palette = labels.map(
    (label) =>
      readValue(options, color, label, 'A colour of color_data') as Color,
  );
  return { palette, codes };
}

/** Each row's colour on a colour scale. A row with no value is grey. */
function scaledColors(
  values: Float64Array,
  scale: ColorScale,
  { theme, ground }: LayoutContext,
): PointsLayer['colors'] {
  const codes = new Int8Array(values.length);
  for (let row = 0; row < values.length; row++) {
    const share = Math.max(0, Math.min(1, scale.at(values[row])));
    codes[row] = Number.isNaN(share)
      ? SHADES
      : Math.round(share * (SHADES - 1));
  }
  const palette = Array.from({ length: SHADES }, (_, shade) =>
    colorAt(scale.colormap, shade / (SHADES - 1)),
  ).map((shade) =>
    // The dark end of most colour maps is lost on a dark page.
    theme === 'dark' ? readableOn(shade, ground, 2.2) : shade,
  );
  return { palette: [...palette, NO_VALUE], codes };
}

function colorsBy(
  { plot, panel }: PanelPart,
  table: Table,
  z: ColorScale,
): PointsLayer['colors'] {
  const name = plot.split.columns.colorBy;
  if (!name) return undefined;
  const column = table.column(name);
  if (column.type !== 'text')
    return scaledColors(column.values, z, panel.context);
  return { palette: panel.colorsOf(column.labels, name), codes: column.codes };
}

/** The legend entries of a categorical `color_by` beside a `legend` of another column. */
export function colorCategories({
  plot: { split },
  panel,
}: PanelPart): LegendEntry[] {
  const name = split.columns.colorBy;
  if (!name || split.table.typeOf(name) !== 'text') return [];
  const { labels } = split.table.categories(name);
  return panel
    .colorsOf(labels, name)
    .map((color, index) => ({ label: labels[index], color }));
}

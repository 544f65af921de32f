import { isList } from '../../../input/lists.js';
import type { Column, Table } from '../../../input/types.js';
import { color } from '../../../keywords/color-values.js';
import { naming, readValue } from '../../../keywords/options.js';
import { fromJson } from '../../../keywords/values.js';
import { colorAt } from '../../../scene/colormaps.js';
import type { Color, PointsLayer } from '../../../scene/scene.js';
import { extras } from '../demand-extras.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { ColorScale } from '../kind.js';
import { withColumns } from './source-table.js';

/** The columns that hold `color_data` and `ref_line` where they are given as arrays. */
const COLOR_COLUMN = 'color_data';
export const REFERENCE_COLUMN = 'Ref Line';

/** Steps of a colour map that the eye can't tell from a smooth one. */
const SHADES = 64;
const NO_VALUE = '#999999';

/** Adds the keywords that give a value for each row as columns, so that they are grouped with their rows. */
export function withRowColumns(
  table: Table,
  options: FigureOptions & { ref_line?: unknown },
): Table {
  const columns: Column[] = [];
  const colors = options.color_data ?? [];
  if (colors.length > 1)
    columns.push(extras().columnBeside(table, COLOR_COLUMN, colors, options));
  const reference = fromJson(options.ref_line);
  if (
    isList(reference) &&
    reference.length &&
    typeof reference[0] !== 'string'
  ) {
    columns.push(
      extras().columnBeside(table, REFERENCE_COLUMN, reference, options),
    );
  }
  return columns.length ? withColumns(table, columns) : table;
}

/** Each row's colour, as `color_data` writes it. */
export function writtenColors(
  table: Table,
  options: FigureOptions,
): PointsLayer['colors'] {
  const given = options.color_data ?? [];
  if (!given[0] && given.length < 2) return undefined;
  const name = given.length > 1 ? COLOR_COLUMN : String(given[0]);
  const { labels, codes } = naming('color_data', () => table.categories(name));
  const palette = labels.map(
    (label) =>
      readValue(options, color, label, 'A colour of color_data') as Color,
  );
  return { palette, codes };
}

/** Each row's colour on a colour scale. A row with no value is grey. */
export function scaledColors(
  values: Float64Array,
  scale: ColorScale,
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
  );
  return { palette: [...palette, NO_VALUE], codes };
}

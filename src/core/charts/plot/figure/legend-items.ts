import { ChartError } from '../../../chart-error.js';
import type { LegendEntry } from '../../../guides/legend.js';
import { isRecord } from '../../../input/json.js';
import { lineStyle } from '../../../keywords/base-attributes.js';
import { color } from '../../../keywords/color-values.js';
import { readValue } from '../../../keywords/options.js';
import { glyph, pixels, text } from '../../../keywords/values.js';
import { linePaint } from '../../../layout/styles.js';
import { quoted } from '../../../suggest.js';
import { cycled } from '../data/series-styles.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import { lineSwatch, markerSwatch } from '../series-marks.js';

/** An item of `legend_items`. */
export function handWritten(
  item: unknown,
  index: number,
  options: FigureOptions,
): LegendEntry {
  const fields = isRecord(item) ? item : { label: item };
  const unknown = Object.keys(fields).find(
    (field) => !/^(label|color|marker|size|(line_?)?style)$/.test(field),
  );
  if (unknown) {
    throw new ChartError(
      'bad-keyword',
      `legend_items has no field ${quoted(unknown)}. Use label, color, marker, size and style.`,
    );
  }
  const fill =
    readValue(options, color, fields.color, 'A colour of legend_items') ??
    cycled(options.palette, index);
  const style = readValue(
    options,
    lineStyle,
    fields.style ?? fields.linestyle ?? fields.line_style,
    'A style of legend_items',
  );
  const size =
    readValue(options, pixels, fields.size, 'A size of legend_items') ?? 9;
  const symbol =
    readValue(options, glyph, fields.marker, 'A marker of legend_items') ??
    (style ? '' : 'o');
  return {
    label:
      readValue(options, text, fields.label, 'A label of legend_items') ?? '',
    swatch: (box) => [
      ...lineSwatch(box, linePaint(fill, style ?? 'none', 2)),
      ...(symbol
        ? markerSwatch(box, { symbol, size, fill }, options.legend_points)
        : []),
    ],
  };
}

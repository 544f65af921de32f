import { ChartError } from '../../chart-error.js';
import { formatNumber } from '../../format/number-format.js';
import { fillTemplate, type Field } from '../../format/template.js';
import type { FrameLegend, LegendSide } from '../../guides/frame.js';
import { layoutLegend, type LegendEntry } from '../../guides/legend.js';
import type { LayoutContext } from '../../layout/context.js';
import type { WaffleOptions } from './keywords.js';
import { shareOf, tooltipOf } from './reading.js';
import type { Waffle } from './waffle.js';

export function legendOf(
  waffle: Waffle,
  { locale }: LayoutContext,
): FrameLegend {
  const { options, categories, grid } = waffle;
  const { legend_format: format } = options;
  const showsPictures =
    options.icon_legend ??
    categories.some(
      ({ picture }) =>
        picture?.character && /\p{EPres}|\ufe0f/u.test(picture.source),
    );

  const listed =
    waffle.isNamed || showsPictures || format !== '{label}' ? categories : [];
  const entries = listed.map((category, at): LegendEntry => {
    const { key, color, picture } = category;
    const fields = new Map<string, Field>([
      ['label', options.legend_labels?.[at] ?? category.label],
      ['value', category.value],
      ['percent', { share: shareOf(waffle, category) }],
    ]);
    return {
      label: fillTemplate(format, fields, locale, 'legend_format'),
      key,
      color,
      swatch:
        picture && showsPictures
          ? (box) => [picture.draw(box, color)]
          : undefined,
      tooltip: tooltipOf(waffle, category, locale),
    };
  });
  const { picture } = categories[0];
  if (grid.blockValue && grid.blockValue !== 1) {
    const label = `1 ${picture ? 'symbol' : 'block'} = ${formatNumber(grid.blockValue, locale)}`;
    entries.push({ label, style: { alpha: 0.75 } });
  }
  const swatchHeight =
    picture && showsPictures
      ? Math.round(options.legend_font_size * 1.3)
      : undefined;
  return { entries, swatchHeight, layout: layoutLegend, ...placeOf(options) };
}

/** The side that matplotlib's `loc` and `bbox_to_anchor` point to. A legend that would cover blocks goes to the nearest. */
function placeOf(options: WaffleOptions): { side: LegendSide; align?: string } {
  const { legend_location: side, legend_bbox_to_anchor: given } = options;
  const loc = options.legend_loc ?? 'best';
  if (given && given.length !== 2 && given.length !== 4) {
    throw new ChartError(
      'bad-keyword',
      'legend_bbox_to_anchor must be x and y, or x, y, width and height.',
    );
  }
  if (side !== 'auto' || (loc === 'best' && !given)) return { side };

  // The legend's own point that is pinned, from its bottom left.
  const ownX = /left|best/.test(loc) ? 0 : /right/.test(loc) ? 1 : 0.5;
  const ownY = /upper|best/.test(loc) ? 1 : /lower/.test(loc) ? 0 : 0.5;
  const [left, bottom, width = 0, height = 0] = given ?? [0, 0, 1, 1];
  const x = left + ownX * width;
  const y = bottom + ownY * height;
  if (x >= 1 && ownX === 0) return { side: 'right' };
  if (x <= 0 && ownX === 1) return { side: 'left' };
  const isBeside = y >= 0 && y <= 1 && Math.abs(x - 0.5) > Math.abs(y - 0.5);
  if (isBeside) return { side: x > 0.5 ? 'right' : 'left' };
  const align = x < 1 / 3 ? 'left' : x > 2 / 3 ? 'right' : 'center';
  return { side: y > 0.5 ? 'above' : 'below', align };
}

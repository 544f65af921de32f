import { legibleOn, withAlpha } from '../../scene/color.js';
import { ChartError } from '../../chart-error.js';
import { amountField, amountText } from '../../format/amount.js';
import { formatShare, numberFormat } from '../../format/number-format.js';
import { fillTemplate, type Field } from '../../format/template.js';
import type { FrameLegend, LegendSide } from '../../guides/frame.js';
import {
  layoutLegend,
  type LegendEntry,
  switchable,
} from '../../guides/legend.js';
import type { LayoutContext } from '../../layout/context.js';
import type { WaffleOptions } from './keywords.js';
import { shareOf, tooltipOf } from './reading.js';
import type { Category, Waffle } from './waffle.js';

/** `isTotal` says that the waffle is the sum of several, whose blocks differ in value. */
export function legendOf(
  waffle: Waffle,
  context: LayoutContext,
  isTotal = false,
): FrameLegend {
  const { locale, say } = context;
  const { options, categories, quantity } = waffle;
  const { legend_format: format, data_labels: hasNumbers } = options;
  const showsPictures =
    options.icon_legend ??
    categories.some(
      ({ picture }) =>
        picture?.character && /\p{EPres}|\ufe0f/u.test(picture.source),
    );

  const isListed = waffle.isNamed || showsPictures || hasNumbers || format;
  const entries = (isListed ? categories : []).map((category): LegendEntry => {
    const {
      key,
      shownLabel: label,
      legendLabel,
      value,
      color,
      picture,
    } = category;
    const fields = new Map<string, Field>([
      ['label', legendLabel ?? label],
      ['value', amountField(value, quantity, locale)],
      ['percent', { share: shareOf(waffle, category) }],
    ]);
    const entry: LegendEntry = {
      label: format
        ? fillTemplate(format, fields, locale, 'legend_format')
        : (legendLabel ??
          (hasNumbers ? withNumbers(waffle, category, locale) : label)),
      key,
      color,
      swatch:
        picture && showsPictures
          ? (box) => [picture.draw(box, color)]
          : undefined,
      tooltip: tooltipOf(waffle, category, context),
    };
    return switchable(entry, context.view);
  });
  const { picture } = categories[0];
  const amount = blockAmount(waffle, isTotal, locale);
  if (amount) {
    const label = picture
      ? say('1 symbol = {amount}', { amount })
      : say('1 block = {amount}', { amount });
    const ink = options.legend_font_color;
    entries.push({
      label,
      style: { color: legibleOn(context.ground, withAlpha(ink, 0.75), ink) },
    });
  }
  const swatchHeight =
    picture && showsPictures
      ? Math.round(options.legend_font_size * 1.3)
      : undefined;
  const title = isTotal && hasNumbers && !format ? say('Total') : undefined;
  return {
    entries,
    title,
    swatchHeight,
    layout: layoutLegend,
    ...placeOf(options),
  };
}

/** Amounts that are percentages themselves need no share beside them. */
function isInPercent({ grid, quantity }: Waffle): boolean {
  return quantity?.unit
    ? quantity.unit.text === '%'
    : Math.abs(grid.whole - 100) < 1e-9;
}

/** `Gas: 120 (40%)`. */
function withNumbers(
  waffle: Waffle,
  category: Category,
  locale: string,
): string {
  const value = amountText(category.value, waffle.quantity, locale, {
    short: true,
  });
  const share = shareOf(waffle, category);
  const numbers =
    isInPercent(waffle) || category.isHidden
      ? value
      : `${value} (${formatShare(share, locale, share < 0.01 ? 1 : 0)})`;
  return waffle.isNamed ? `${category.shownLabel}: ${numbers}` : numbers;
}

/** What a block stands for: an amount in a grid that grows, and a share of one that is fixed. */
function blockAmount(
  waffle: Waffle,
  isTotal: boolean,
  locale: string,
): string | undefined {
  const { grid, options, quantity, categories } = waffle;
  if (grid.blockValue) {
    return options.data_labels || grid.blockValue !== 1
      ? amountText(grid.blockValue, quantity, locale)
      : undefined;
  }
  if (!options.data_labels || !grid.whole) return undefined;

  const cells = grid.rows * grid.columns;
  const share = numberFormat(locale, {
    style: 'percent',
    maximumSignificantDigits: 3,
  }).format(1 / cells);
  const value = grid.whole / cells;
  // Part of a person or a vote says nothing.
  const isFraction =
    value < 1 && categories.every((one) => Number.isInteger(one.value));
  if (isTotal || isFraction || (isInPercent(waffle) && !quantity?.unit))
    return share;
  const isExact = value < 1e5 && Number.isInteger(value);
  const amount = amountText(value, quantity, locale, { short: true });
  if (isInPercent(waffle)) return amount;
  const about = isExact || +value.toPrecision(3) === value ? '' : '≈';
  return `${share} (${about}${amount})`;
}

/** A point in shares of the grid, and the legend's own point that lies there, both from the bottom left. */
export interface Pin {
  readonly x: number;
  readonly y: number;
  readonly ownX: number;
  readonly ownY: number;
}

/** What matplotlib's `loc` and `bbox_to_anchor` point to, unless `legend_location` overrides them. */
export function pinOf(options: WaffleOptions): Pin | undefined {
  const { legend_location: side, legend_bbox_to_anchor: given } = options;
  const loc = options.legend_loc ?? 'best';
  if (given && given.length !== 2 && given.length !== 4) {
    throw new ChartError(
      'bad-keyword',
      'legend_bbox_to_anchor must be x and y, or x, y, width and height.',
    );
  }
  if (side !== 'auto' || (loc === 'best' && !given)) return undefined;
  const ownX = /left|best/.test(loc) ? 0 : /right/.test(loc) ? 1 : 0.5;
  const ownY = /upper|best/.test(loc) ? 1 : /lower/.test(loc) ? 0 : 0.5;
  const [left, bottom, width = 0, height = 0] = given ?? [0, 0, 1, 1];
  return { x: left + ownX * width, y: bottom + ownY * height, ownX, ownY };
}

/** The side that is nearest to the legend's pin. */
function placeOf(options: WaffleOptions): { side: LegendSide; align?: string } {
  const pin = pinOf(options);
  if (!pin) return { side: options.legend_location };
  const { x, y, ownX } = pin;
  if (x >= 1 && ownX === 0) return { side: 'right' };
  if (x <= 0 && ownX === 1) return { side: 'left' };
  const isBeside = y >= 0 && y <= 1 && Math.abs(x - 0.5) > Math.abs(y - 0.5);
  if (isBeside) return { side: x > 0.5 ? 'right' : 'left' };
  const align = x < 1 / 3 ? 'left' : x > 2 / 3 ? 'right' : 'center';
  return { side: y > 0.5 ? 'above' : 'below', align };
}

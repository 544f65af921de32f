import { amountField } from '../../format/amount.js';
import { fillTemplate, type Field } from '../../format/template.js';
import type { Tick } from '../../guides/scale.js';
import { formatterOf, isBareFormat } from '../../format/value-format.js';
import type { LayoutContext } from '../../layout/context.js';
import { textStyleOf, type TextStyle } from '../../layout/styles.js';
import { lineSpacing } from '../../layout/text-line.js';
import type { ShareBar } from './bars.js';
import type { BarOptions } from './keywords.js';

/** The names or the totals of some bars. */
export interface BarTexts {
  readonly texts: readonly Tick[];
  readonly style: TextStyle;
  readonly lineHeight: number;
  /** 0 if there are none. */
  readonly widest: number;
}

/** The names or totals of every so many bars, so that the work follows the room and not the data. */
export function barTexts(
  kind: 'names' | 'totals',
  bars: readonly ShareBar[],
  every: number,
  options: BarOptions,
  context: LayoutContext,
): BarTexts {
  const style = textStyleOf(options, kind, context);
  const texts = [];
  let widest = 0;
  for (let bar = 0; bar < bars.length; bar += every) {
    const text =
      kind === 'totals'
        ? totalText(bars[bar], options, context)
        : options.names_on && bars[bar].name;
    if (!text) continue;
    texts.push({ value: bar, label: text });
    widest = Math.max(widest, Math.ceil(context.measure(text, style.font)));
  }
  return { texts, style, widest, lineHeight: lineSpacing(style.font) };
}

function totalText(
  { name = '', total, quantity }: ShareBar,
  { totals }: BarOptions,
  { locale }: LayoutContext,
): string {
  if (!totals) return '';
  if (totals !== true && isBareFormat(totals))
    return formatterOf(totals, { locale, keyword: 'totals' })(total);
  const amount = amountField(total, quantity, locale);
  const fields = new Map<string, Field>([
    ['total', amount],
    ['value', amount],
    ['bar', name],
  ]);
  const template = totals === true ? '{total}' : totals;
  return fillTemplate(template, fields, locale, 'totals');
}

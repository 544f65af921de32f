import { needsExponent, tickFormat } from '../../../format/tick-format.js';
import { formatterOf } from '../../../format/value-format.js';
import type { Tick } from '../kind.js';
import type { Axis } from './axes.js';

export function labelled(
  values: readonly number[],
  axis: Axis,
  locale: string,
  even = axis.type === 'linear',
): Tick[] {
  const { options, name, years } = axis;
  const sci = options[`sci_${name}`];
  const exponent =
    sci === 'best' ? needsExponent(values, options.auto_tick_threshold) : sci;
  const format =
    name === 'z' && options.cbar_format
      ? formatterOf(options.cbar_format, {
          locale,
          keyword: 'cbar_format',
          isTime: axis.plan.time,
        })
      : (sci === 'best' && axis.plan.format) ||
        tickFormat(values, locale, { exponent, even, years });
  return values.map((value) => ({ value, label: format(value) }));
}

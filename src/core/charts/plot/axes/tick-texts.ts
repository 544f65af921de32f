import { fillTemplate } from '../../../format/template.js';
import type { Tick } from '../kind.js';
import type { Axis } from './axes.js';
import { needsExponent, tickFormat } from './number-ticks.js';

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
  const template =
    name === 'z' && options.cbar_format && asTemplate(options.cbar_format);
  const format = template
    ? (value: number): string =>
        fillTemplate(
          template,
          new Map([['value', value]]),
          locale,
          'cbar_format',
        )
    : (sci === 'best' && axis.plan.format) ||
      tickFormat(values, locale, { exponent, even, years });
  return values.map((value) => ({ value, label: format(value) }));
}

/** `%d kg` and `%.1f` as templates. */
function asTemplate(format: string): string {
  return format.replace(/%(\.\d)?([df])|%%/g, (_, places = '', form) =>
    form ? `{value:${places}${form}}` : '%',
  );
}

import { ChartError } from '../chart-error.js';
import { didYouMean } from '../suggest.js';
import { formatNumber, formatShare, numberFormat } from './number-format.js';

/** A field of a template. `share`, from 0 to 1, shows as a percentage. */
export type Field = string | number | { readonly share: number };

/**
 * Fills each `{name}` of a template. A number takes a format as in Python: `{value:.2f}`, `{value:,d}`, `{percent:.0%}`.
 * `keyword` names the template in errors.
 */
export function fillTemplate(
  template: string,
  fields: ReadonlyMap<string, Field>,
  locale: string,
  keyword: string,
): string {
  return template.replace(
    /\{([^{}]*?)(?::(,?)(?:\.(\d))?([df%]?))?\}/g,
    (_, name: string, comma?: string, places?: string, form?: string) => {
      const field = fields.get(name);
      if (field === undefined) {
        const names = [...fields.keys()];
        throw new ChartError(
          'bad-keyword',
          `${keyword} has no field {${name}}. Use {${names.join('}, {')}}.${didYouMean(name, names)}`,
        );
      }
      if (typeof field === 'string') return field;
      const isShare = typeof field === 'object';
      const value = isShare ? field.share : field;
      if (!places && !form) {
        return (isShare ? formatShare : formatNumber)(value, locale);
      }
      const digits = Number(places ?? 0);
      return numberFormat(locale, {
        style: form === '%' ? 'percent' : 'decimal',
        useGrouping: comma === ',',
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
      }).format(isShare && form !== '%' ? value * 100 : value);
    },
  );
}

import { ChartError } from '../chart-error.js';
import { didYouMean, quoted } from '../suggest.js';
import { formatTime } from './date-format.js';
import { formatBySpec, isFormatSpec } from './format-spec.js';
import { formatNumber, formatShare } from './number-format.js';
import { strftime } from './strftime.js';

/** A field of a template. `share`, from 0 to 1, shows as a percentage. `text` is what shows where the template gives no format. */
export type Field =
  | string
  | number
  | { readonly share: number }
  | { readonly time: number; readonly text?: string }
  | { readonly value: number; readonly text: string };

/** A doubled brace, or a field, whose format may hold fields of its own. */
const PLACEHOLDER = /\{\{|\}\}|\{((?:[^{}]|\{[^{}]*\})*)\}/g;

/**
 * Fills each `{name}` of a template, as Python's `str.format` does: `{value:,.2f}`, `{percent:.0%}`, `{date:%b %Y}`.
 * `{}` is the field `value`. `keyword` names the template in errors, and `escape` is applied to what each field gives.
 */
export function fillTemplate(
  template: string,
  fields: ReadonlyMap<string, Field>,
  locale: string,
  keyword: string,
  escape: (text: string) => string = String,
): string {
  return template.replace(PLACEHOLDER, (whole, inside?: string) => {
    if (inside === undefined) return whole[0];
    const [field, given] = fieldAndSpec(inside, fields, keyword);
    const spec = fillTemplate(given, fields, 'en', keyword);
    const text = written(field, spec, locale);
    if (text !== undefined) return escape(text);
    throw new ChartError(
      'bad-keyword',
      `${keyword} has the format ${quoted(spec)}, which can't be read. Write it as in Python, such as ",.2f", ".0%" or ".3g".`,
    );
  });
}

/** A name may hold colons, and so may a date's format. The longest name that is a field wins. */
function fieldAndSpec(
  inside: string,
  fields: ReadonlyMap<string, Field>,
  keyword: string,
): [Field, string] {
  const parts = inside.split(':');
  for (let count = parts.length; count > 0; count--) {
    const name = parts.slice(0, count).join(':');
    const bare = name.replace(/![rsa]$/, '').replace(/^0?$/, 'value');
    const field = fields.get(name) ?? fields.get(bare);
    if (field !== undefined) return [field, parts.slice(count).join(':')];
  }
  const names = [...fields.keys()];
  throw new ChartError(
    'bad-keyword',
    `${keyword} has no field {${parts[0]}}. Use {${names.join('}, {')}}.${didYouMean(parts[0], names)}`,
  );
}

/** Undefined if the format makes no sense. */
function written(
  field: Field,
  spec: string,
  locale: string,
): string | undefined {
  if (!spec) return plainText(field, locale);
  const isTime = typeof field === 'object' && 'time' in field;
  if (isTime && /%[-\w]/.test(spec)) return strftime(spec, field.time, locale);
  if (!isFormatSpec(spec)) return undefined;
  if (typeof field !== 'object') return formatBySpec(field, spec, locale);
  if ('value' in field) return formatBySpec(field.value, spec, locale);
  if (isTime || !/\.|[a-z%]$/i.test(spec))
    return formatBySpec(plainText(field, locale), spec, locale);
  const value = spec.endsWith('%') ? field.share : field.share * 100;
  return formatBySpec(value, spec, locale);
}

function plainText(field: Field, locale: string): string {
  if (typeof field === 'string') return field;
  if (typeof field === 'number') return formatNumber(field, locale);
  if ('share' in field) return formatShare(field.share, locale);
  return 'time' in field
    ? (field.text ?? formatTime(field.time, locale))
    : field.text;
}

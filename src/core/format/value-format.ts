import { ChartError } from '../chart-error.js';
import { isRecord } from '../input/json.js';
import type { ValueType } from '../keywords/keyword.js';
import { record, text } from '../keywords/values.js';
import { quoted } from '../suggest.js';
import { dateFormat } from './date-format.js';
import { isFormatSpec } from './format-spec.js';
import { numberFormat } from './number-format.js';
import { isPrintf, printf } from './printf.js';
import { strftime } from './strftime.js';
import { fillTemplate } from './template.js';

/** How an author asks for a number or a date: `${:,.0f}`, `.1%`, `%.1e`, `%b %Y`, or the options of `Intl`. */
export type ValueFormat =
  string | Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;

export const valueFormat: ValueType<ValueFormat> = {
  kind: 'either',
  of: [record, text],
  expects: 'a format such as "${:,.0f}" or "%b %Y", or the options of Intl',
  parse: (raw, context) =>
    isRecord(raw) || (typeof raw === 'string' && /^\s*\{\s*"/.test(raw))
      ? record.parse(raw, context)
      : text.parse(raw, context),
};

interface Use {
  readonly locale: string;
  /** Names the format in errors. */
  readonly keyword: string;
  /** Whether the values are milliseconds since 1970. */
  readonly isTime?: boolean;
}

/** Whether a text is the format of one number, such as `.1f` or `%d kg`, and no template of named fields. */
export function isBareFormat(format: string): boolean {
  return !/[{}]/.test(format) && (isFormatSpec(format) || isPrintf(format));
}

/** The function that writes values as a format says. Throws if the format has no place for the value. */
export function formatterOf(
  format: ValueFormat,
  use: Use,
): (value: number) => string {
  const { locale, keyword, isTime } = use;
  if (typeof format !== 'string') return intlFormatter(format, use);
  const template = isFormatSpec(format) && !isTime ? `{:${format}}` : format;
  if (
    /\{.*\}/.test(template.replace(/\{\{|\}\}/g, '')) ||
    /^\{\{\{/.test(template)
  ) {
    return (value) => {
      const field = isTime ? { time: value } : value;
      // Matplotlib calls a tick's value x.
      const fields = new Map([
        ['value', field],
        ['x', field],
      ]);
      return fillTemplate(template, fields, locale, keyword);
    };
  }
  if (isTime && /%[-\w]/.test(format))
    return (time) => strftime(format, time, locale);
  if (!isTime && isPrintf(format))
    return (value) => printf(format, value, locale);
  throw new ChartError(
    'bad-keyword',
    `${keyword} is ${quoted(format)}, which has no place for ${isTime ? 'a date. Use a format such as "%b %Y"' : 'a number. Use a format such as "{:,.0f} kg" or "%.1f"'}.`,
  );
}

function intlFormatter(
  options: Exclude<ValueFormat, string>,
  { locale, keyword, isTime }: Use,
): (value: number) => string {
  const format = isTime
    ? dateFormat(locale, options as Intl.DateTimeFormatOptions)
    : numberFormat(locale, options as Intl.NumberFormatOptions).format;
  try {
    format(0);
  } catch (cause) {
    throw new ChartError(
      'bad-keyword',
      `${keyword} is not a valid set of Intl options (${(cause as Error).message}).`,
      { cause },
    );
  }
  return format;
}

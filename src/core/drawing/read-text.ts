import { ChartError } from '../chart-error.js';
import type { ParseContext, Spec, ValueType } from '../keywords/keyword.js';
import { richText, tokenStyle, type Token } from '../keywords/text-values.js';
import { restyled, type TextStyle } from '../layout/styles.js';
import { PALETTE } from '../scene/palettes.js';
import { quoted } from '../suggest.js';
import type { Page } from './page.js';
import { plainPage } from './plain-page.js';

/** Tokens from text written as for a title, with colours and sizes in any of their forms. */
export function readTokens(
  text: NonNullable<typeof richText.input>,
  page: Page = plainPage(),
): readonly Token[] {
  return parsed(richText, text, page);
}

/** A general text style: the page's, changed by a style written as for a token. */
export function readTextStyle(
  style: Spec = {},
  page: Page = plainPage(),
): TextStyle {
  const { font: family, fontSize: size, ink: fill } = page;
  const font = { family, size, weight: 400, style: 'normal' };
  return restyled({ font, fill }, parsed(tokenStyle, style, page));
}

function parsed<Value>(
  type: ValueType<Value, unknown>,
  raw: unknown,
  page: Page,
): Value {
  const context: ParseContext = {
    ...page,
    palette: () => PALETTE,
    cssColor: (text) =>
      /^currentcolor$/i.test(text) ? page.ink : page.cssColor(text),
  };
  const value = type.parse(raw, context);
  if (value !== undefined) return value;
  throw new ChartError('bad-keyword', `${quoted(raw)} is not ${type.expects}.`);
}

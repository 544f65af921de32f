import type { Unit } from '../input/types.js';
import { formatShare } from './number-format.js';

/** A short number's last letter, as it is written before B for bytes. */
const BYTE_PREFIXES: Readonly<Record<string, string>> = {
  K: 'k',
  M: 'M',
  B: 'G',
  T: 'T',
};

/** A written number with its column's unit: `−$5`, `12%`, `3 kg`. */
export function withUnit(
  number: string,
  unit: Unit | undefined,
  locale = 'en',
): string {
  if (!unit) return number;
  const { text, leads } = unit;
  if (/^[%‰]/.test(text) && !leads) return number + percentGap(locale) + text;
  const prefix =
    text === 'B' && /\d[KMBT]$/.test(number) && BYTE_PREFIXES[number.slice(-1)];
  if (prefix) return `${number.slice(0, -1)} ${prefix}B`;
  if (!leads) return text[0] === '°' ? number + text : `${number} ${text}`;
  const gap = /\p{L}$/u.test(text) ? ' ' : '';
  return number.replace(/^[-−+]?/, (sign) => sign + text + gap);
}

/** Some languages put a space before a percent sign. */
function percentGap(locale: string): string {
  return /\s/.exec(formatShare(1, locale))?.[0] ?? '';
}

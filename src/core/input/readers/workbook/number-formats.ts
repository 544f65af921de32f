import { DAY, SECOND } from '../../cells/durations.js';
import { clockText } from '../clock-text.js';

/** What a cell's format says of its number. */
export interface NumberFormat {
  readonly kind: 'number' | 'percent' | 'code' | 'date' | 'clock' | 'span';
  readonly unit?: string;
  /** For a code, how many digits it is padded to. */
  readonly digits?: number;
}

export const GENERAL: NumberFormat = { kind: 'number' };

/** The format of one of the ids that need no code in the file (ECMA-376, part 1, 18.8.30). */
export function builtInFormat(id: number): NumberFormat {
  const isIn = (from: number, to: number): boolean => id >= from && id <= to;
  if (isIn(9, 10)) return { kind: 'percent', unit: '%' };
  if (id === 46) return { kind: 'span' };
  if (isIn(18, 21) || isIn(32, 33) || isIn(45, 47)) return { kind: 'clock' };
  return isIn(14, 22) || isIn(27, 36) || isIn(50, 58)
    ? { kind: 'date' }
    : GENERAL;
}

export function formatOf(code: string): NumberFormat {
  const [positive] = code.split(';');
  if (/\[(h+|m+|s+)\]/i.test(positive)) return { kind: 'span' };
  const bare = positive.replace(
    /"[^"]*"|\[[^\]]*\]|[\\_*].|General|AM\/PM|E[+-]/gi,
    '',
  );
  if (/[yd]/i.test(bare) || (/m/i.test(bare) && !/[hs]/i.test(bare)))
    return { kind: 'date' };
  if (/[hs]/i.test(bare)) return { kind: 'clock' };
  if (bare.includes('%')) return { kind: 'percent', unit: '%' };
  if (/^0{2,20}$/.test(positive))
    return { kind: 'code', digits: positive.length };
  const shown = positive
    .replace(/\[\$([^\]-]*)[^\]]*\]/g, '$1')
    .replace(/\[[^\]]*\]|[_*]./g, '');
  return { kind: 'number', unit: /\p{Sc}|%/u.exec(shown)?.[0] };
}

/** The number as it is meant: a date or a time as ISO text, 0.125 in percent as 12.5. */
export function formatted(
  value: number,
  format: NumberFormat,
  countsFrom1904: boolean,
): string | number {
  const { kind, digits = 0 } = format;
  if (kind === 'percent') return +(value * 100).toPrecision(15);
  if (kind === 'code' && Number.isInteger(value) && value >= 0)
    return String(value).padStart(digits, '0');
  // A spreadsheet keeps 15 digits, and writes 17.
  if (kind === 'number' || kind === 'code' || !(value >= 0 && value < 2958466))
    return Number.isInteger(value) ? value : +value.toPrecision(15);
  const isTime =
    kind === 'span' ||
    (value < 1 && !countsFrom1904) ||
    (kind === 'clock' && value < 366);
  return isTime
    ? clockText(Math.round(value * DAY) / SECOND)
    : dateText(value, countsFrom1904);
}

function dateText(serial: number, countsFrom1904: boolean): string {
  // Spreadsheets count a 29 February 1900 that never was.
  const start = countsFrom1904
    ? Date.UTC(1904, 0, 1)
    : Date.UTC(1899, 11, serial < 61 ? 31 : 30);
  return new Date(start + Math.round(serial * DAY))
    .toISOString()
    .replace(/(T00:00:00)?\.000Z$|Z$/, '');
}

import { ChartError } from '../../chart-error.js';
import { quoted } from '../../suggest.js';

const LONGEST_DATE = 100;
const MONTHS =
  'january february march april may june july august september october november december';
const ISO = /^\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\d(\.\d+)?Z?)?$/;
const CLOCK =
  /(?:t|,? +(?:at )?)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(?:z|utc|gmt)?(?:([+-])(\d\d):?(\d\d)?)?(?: \(.*\))?$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;

/** Milliseconds since 1970, UTC unless a zone is written. NaN if it is no date, or could be two. */
export function parseDate(text: string, format?: string): number {
  const trimmed = text.trim();
  if (format) return readDate(trimmed, dateOrder(format));
  const dayFirst = readDate(trimmed, 'dmy');
  const monthFirst = readDate(trimmed, 'mdy');
  if (Number.isNaN(dayFirst)) return monthFirst;
  return Number.isNaN(monthFirst) || monthFirst === dayFirst ? dayFirst : NaN;
}

/** The order of the fields in `%d/%m/%Y`, `DD/MM/YYYY` or `dmy`, as "dmy". */
export function dateOrder(format: string): string {
  const letters = format.toLowerCase().replace(/b/g, 'm').match(/[dmy]/g);
  const order = [...new Set(letters)].join('');
  if (/^(dmy|mdy|ymd|ym|my)$/.test(order)) return order;
  throw new ChartError(
    'bad-keyword',
    `date_format is ${quoted(format)}. Use a form such as "%d/%m/%Y" or "MM/DD/YYYY".`,
  );
}

/** Trimmed text as a time, or NaN. `order` decides only what the text leaves open. */
export function readDate(text: string, order: string): number {
  if (ISO.test(text)) return readIso(text);
  if (text.length > LONGEST_DATE) return NaN;
  const lower = text.toLowerCase().replace(WEEKDAY, '');
  const clock = CLOCK.exec(lower);
  const day = readDay(lower.slice(0, clock?.index), order);
  return clock ? day + readClock(clock) : day;
}

/** A date with no separators, such as 20240131, which only `date_format` tells from a number. */
export function readPackedDate(text: string, order: string): number {
  const fields = [...order].map((field) =>
    field === 'y' ? '(\\d{4})' : '(\\d\\d)',
  );
  const parts = new RegExp(`^${fields.join('')}$`).exec(text);
  return readDate(parts ? parts.slice(1).join('-') : text, order);
}

function readIso(text: string): number {
  const pair = (at: number): number =>
    text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 528;
  const day = startOfDay(pair(0) * 100 + pair(2), pair(5), pair(8));
  if (text.length === 10) return day;
  const seconds = text.length > 20 ? parseFloat(text.slice(17)) : pair(17);
  return day + timeOfDay(pair(11), pair(14), seconds);
}

function readDay(text: string, order: string): number {
  const parts = text
    .replace(/(\d)(st|nd|rd|th)\b( of)?|[日.]$/g, '$1')
    .split(/[-/.,\s年月]+/);
  if (parts.length < 2 || parts.length > 3) return NaN;
  const named = parts.findIndex((part) => /^[a-z]{3,}$/.test(part));
  const fields = fieldOrder(text, parts, named, order);
  if (fields.length !== parts.length) return NaN;
  if (named >= 0) {
    if (fields[named] !== 'm') return NaN;
    const month = MONTHS.split(' ').findIndex((name) =>
      name.startsWith(parts[named]),
    );
    parts[named] = String(month + 1);
  }
  const [year, month, day = '1'] = [...'ymd'].map(
    (field) => parts[fields.indexOf(field)],
  );
  if (!/^(\d\d){1,2} \d\d? \d\d?$/.test(`${year} ${month} ${day}`)) return NaN;
  const century = year.length > 2 ? 0 : +year < 69 ? 2000 : 1900;
  return startOfDay(century + +year, +month, +day);
}

/** Which part is which, or "" for text that only resembles a date. */
function fieldOrder(
  text: string,
  parts: string[],
  named: number,
  order: string,
): string {
  const yearFirst = /^\d{4}$/.test(parts[0]);
  if (parts.length === 2) {
    // Neither a decimal number nor a pair such as "1-10".
    if (named < 0 && !/^(\d{4}[-/]\d\d|\d\d?[-/]\d{4})$/.test(text)) return '';
    if (yearFirst) return 'ym';
    return parts[1].length === 4 ? 'my' : order;
  }
  if (yearFirst) return 'ymd';
  if (named >= 0) return named ? 'dmy' : 'mdy';
  // Neither a version such as 1.2.10 nor a list of numbers.
  if (/^\d\.\d+\.\d\d$|^\d+\.\d\.\d\d$|,|\d \d/.test(text)) return '';
  return order;
}

function startOfDay(year: number, month: number, day: number): number {
  if (year < 100 || month < 1 || month > 12 || day < 1) return NaN;
  const time = Date.UTC(year, month - 1, day);
  return day < 29 || time < Date.UTC(year, month) ? time : NaN;
}

function readClock(clock: RegExpExecArray): number {
  const [
    ,
    hours,
    minutes,
    seconds = '0',
    half,
    sign,
    zoneHours = 0,
    zoneMinutes = 0,
  ] = clock;
  const hour = half ? (+hours % 12) + (half === 'p' ? 12 : 0) : +hours;
  const zone =
    (+zoneHours * 60 + +zoneMinutes) * (sign === '-' ? -60_000 : 60_000);
  return timeOfDay(hour, +minutes, +seconds.replace(',', '.')) - zone;
}

function timeOfDay(hours: number, minutes: number, seconds: number): number {
  if (hours > 24 || minutes > 59 || seconds >= 61) return NaN;
  return (hours * 60 + minutes) * 60_000 + Math.round(seconds * 1000);
}

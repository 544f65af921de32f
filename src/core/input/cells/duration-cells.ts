// Clock times and spans, as seconds.
import { everyValue } from '../meaning/grain.js';
import { wordsOf } from '../meaning/name-words.js';
import { hourOfDay } from './calendar.js';
import {
  readEach,
  type Cells,
  type RawCell,
  type CellReading,
} from './cells.js';
import type { DatePattern } from './date-pattern.js';

const CLOCK =
  /^(-)?(?:(\d+) days?,? )?(\d{1,4}):([0-5]\d)(?::([0-5]\d))?([.,]\d+)?$/;
const HALF_DAY = /^(\d\d?)(?:[:.]([0-5]\d)(?::([0-5]\d))?)?\s*([ap])\.?m\.?$/i;
const SPAN =
  /^(?:P(?=[T\d]))?(?:(\d+) ?d(?:ays?)?,? ?)?T?(?:(\d+) ?h(?:ours?|rs?)?,? ?)?(?:(\d+) ?m(?:in(?:ute)?s?)?,? ?)?(?:(\d+(?:\.\d+)?) ?s(?:ec(?:ond)?s?)?)?$/i;
const NAMES_SPANS =
  /\b(duration|elapsed|length|spent|pace|lap|split|runtime|finish|result|avg|average|total|wait|sleep|hours|minutes|dauer)\b/;
const NAMES_MINUTES = /\b(pace|lap|split|length|min|mins|minutes|mm ss|m ss)\b/;
const SECONDS_IN_DAY = 86_400;

/** Whether a cell can only be a duration. "45m" alone could be metres. */
export function isSurelyDuration(cell: RawCell): boolean {
  if (typeof cell !== 'string' || !/^-?\d+(\.\d+)? ?[:a-z]|^P[T\d]/i.test(cell))
    return false;
  if (CLOCK.test(cell) || HALF_DAY.test(cell)) return true;
  const parts = SPAN.exec(cell)?.slice(1).filter(Boolean).length ?? 0;
  return parts > (cell.startsWith('PT') ? 0 : 1);
}

export function readDurations(
  cells: Cells,
  sample: readonly RawCell[],
  pattern?: DatePattern,
): CellReading {
  const words = wordsOf(cells.name);
  const texts = sample.map(String);
  // 4:30 is minutes and seconds beside 1:02:10 or 3:58.2.
  const countsMinutes =
    NAMES_MINUTES.test(words) ||
    texts.some((text) => /^\d+:\d\d[.,]|^\d+:\d\d:\d\d$/.test(text));
  const parse = (text: string): number => {
    const stamp = pattern?.read(text);
    return stamp ? stamp.clock / 1000 : secondsOf(text.trim(), countsMinutes);
  };
  const { values, odd } = readEach(cells, (cell) =>
    typeof cell === 'number' && !pattern ? cell : parse(String(cell)),
  )!;
  const isClock =
    texts.some((text) => HALF_DAY.test(text)) ||
    (!NAMES_SPANS.test(words) &&
      (!!pattern ||
        texts.some((text) => /^\d\d?:\d\d(:\d\d\S*)?$/.test(text))) &&
      everyValue(
        values,
        (seconds) => seconds >= 0 && seconds <= SECONDS_IN_DAY,
      ));
  return {
    values,
    odd,
    notes: [],
    keepsText: true,
    known: { type: 'duration', role: isClock ? 'period' : 'amount', parse },
  };
}

export function secondsOf(text: string, countsMinutes: boolean): number {
  const clock = CLOCK.exec(text);
  if (clock) {
    const [, minus, days = 0, first, second, third, fraction = ''] = clock;
    const [hours, minutes, seconds] =
      third || !(countsMinutes || fraction)
        ? [first, second, third ?? 0]
        : [0, first, second];
    const whole = sum(+days, +hours, +minutes, +seconds);
    return +`${minus ?? ''}${whole}${fraction.replace(',', '.')}`;
  }
  const [, hour, minute = 0, second = 0, half] = HALF_DAY.exec(text) ?? [];
  if (half)
    return +hour <= 12 ? sum(0, hourOfDay(+hour, half), +minute, +second) : NaN;
  const span = SPAN.exec(text)?.slice(1);
  if (!span?.some(Boolean)) return /^\d+(\.\d+)?$/.test(text) ? +text : NaN;
  const [days, hours, minutes, seconds] = span.map((part = '0') => +part);
  return sum(days, hours, minutes, seconds);
}

function sum(
  days: number,
  hours: number,
  minutes: number,
  seconds: number,
): number {
  return ((days * 24 + hours) * 60 + minutes) * 60 + seconds;
}

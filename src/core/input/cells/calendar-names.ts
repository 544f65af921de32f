// The names of months and weekdays, in English and in the page's language.
import { DAY } from './durations.js';

export type Cycle = 'month' | 'weekday';

const ENGLISH: Record<Cycle, readonly string[]> = {
  month:
    'january february march april may june july august september october november december'.split(
      ' ',
    ),
  weekday: 'monday tuesday wednesday thursday friday saturday sunday'.split(
    ' ',
  ),
};
const SHORTEST: Record<Cycle, number> = { month: 3, weekday: 2 };
const LONGEST_NAME = 20;

const localNames = new Map<string, Map<string, number>>();

/** January and Monday are 0; -1 if it is no such name. The start of a name is enough. */
export function placeInCycle(
  cycle: Cycle,
  written: string,
  locale = 'en',
): number {
  if (written.length > LONGEST_NAME) return -1;
  const word = bare(written);
  const opens = (name: string): boolean =>
    word.length >= SHORTEST[cycle] && name.startsWith(word);
  if (!locale.startsWith('en')) {
    const names = namesIn(cycle, locale);
    const exact = names.get(word);
    if (exact !== undefined) return exact;
    const places = new Set(
      [...names].filter(([name]) => opens(name)).map(([, place]) => place),
    );
    if (places.size === 1) return [...places][0];
  }
  return ENGLISH[cycle].findIndex(opens);
}

/** The names from January or Monday on, as a language writes them alone. */
export function cycleNames(
  cycle: Cycle,
  width: 'long' | 'short',
  locale: string,
): string[] {
  const format = new Intl.DateTimeFormat(locale, {
    [cycle]: width,
    timeZone: 'UTC',
    calendar: 'gregory',
  });
  return ENGLISH[cycle].map((_, place) => format.format(timeAt(cycle, place)));
}

/** 1 January 2024 was a Monday. */
function timeAt(cycle: Cycle, place: number): number {
  return cycle === 'month'
    ? Date.UTC(2024, place)
    : Date.UTC(2024, 0) + place * DAY;
}

function bare(name: string): string {
  const lower = name.toLowerCase().replace(/\.$/, '');
  return /^[a-z]*$/.test(lower)
    ? lower
    : lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
}

function namesIn(cycle: Cycle, locale: string): Map<string, number> {
  const key = `${cycle} ${locale}`;
  let names = localNames.get(key);
  if (names) return names;
  localNames.set(key, (names = new Map()));
  for (const width of ['long', 'short'] as const) {
    // Many languages write a month otherwise within a date than alone.
    for (const day of cycle === 'month'
      ? ([undefined, 'numeric'] as const)
      : [undefined]) {
      const format = new Intl.DateTimeFormat(locale, {
        [cycle]: width,
        day,
        timeZone: 'UTC',
        calendar: 'gregory',
      });
      for (const place of ENGLISH[cycle].keys()) {
        const time = timeAt(cycle, place);
        const name = day
          ? format.formatToParts(time).find(({ type }) => type === cycle)?.value
          : format.format(time);
        if (name && /\p{L}/u.test(name)) names.set(bare(name), place);
      }
    }
  }
  return names;
}

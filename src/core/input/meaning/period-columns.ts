// Time that is not in one column: a column for each year, or a year in one column and its month in the next.
import { startOfDay } from '../cells/calendar.js';
import { placeInCycle } from '../cells/calendar-names.js';
import type { Table } from '../types.js';
import { isYear } from './grain.js';
import { orderOfLabels } from './level-order.js';
import { wordsOf } from './name-words.js';
import { parseDate } from '../cells/dates.js';

export interface PeriodColumns {
  readonly names: readonly string[];
  /** The period of each: "1960" for "1960 [YR1960]". */
  readonly periods: readonly string[];
}

/** The amounts whose names are periods, if most are. */
export function periodColumns(
  amounts: readonly string[],
  locale?: string,
): PeriodColumns | undefined {
  const isMost = (names: readonly string[]): boolean =>
    names.length > 1 && names.length * 2 > amounts.length;
  const yearOf = (name: string): string =>
    /(?<!\d)\d{4}(?!\d)/.exec(name)?.[0] ?? '';
  const stemOf = (name: string): string => name.replaceAll(yearOf(name), '');
  const dated = amounts.filter((name) => isYear(+yearOf(name)));
  const years = dated.filter((name) => stemOf(name) === stemOf(dated[0]));
  if (isMost(years)) return { names: years, periods: years.map(yearOf) };

  const months = amounts.filter(
    (name) => placeInCycle('month', name, locale) >= 0,
  );
  const dates = amounts.filter(
    (name) =>
      /^\d\d?\/\d\d?\/\d+$/.test(name) || parseDate(name, locale) > -Infinity,
  );
  const order = orderOfLabels(amounts, locale);
  const others =
    order?.kind === 'calendar'
      ? amounts.filter((name) => !order.apart.includes(name))
      : [];
  const names = [months, dates, others].find(isMost);
  return names && { names, periods: names };
}

export interface JoinedDate {
  readonly names: readonly string[];
  of(table: Table): Float64Array;
}

/** Columns of years and of months or quarters, and perhaps of days, as one date. */
export function joinedDate(
  table: Table,
  periods: readonly string[],
  locale?: string,
): JoinedDate | undefined {
  const called = (words: RegExp): string | undefined =>
    periods.find(
      (name) => table.typeOf(name) !== 'time' && words.test(wordsOf(name)),
    );
  const year = periods.find(
    (name) =>
      table.typeOf(name) === 'number' && table.meaning(name).grain === 'year',
  );
  const month = called(/^(month|mon|mo|mm|monat|mois|mes)( |$)/);
  const part = month ?? called(/^(quarter|qtr|quartal)$/);
  const day = month && called(/^(day|dd|tag)( of month)?$/);
  if (!year || !part) return undefined;

  const monthOf = (label: string): number => {
    const number = +(/^[QM]?(\d\d?)$/i.exec(label)?.[1] ?? NaN);
    return month
      ? number || placeInCycle('month', label, locale) + 1
      : number * 3 - 2;
  };
  if (
    !table
      .categories(part)
      .labels.every((label) => monthOf(label) >= 1 && monthOf(label) <= 12)
  )
    return undefined;
  const hasDays = !!day && table.typeOf(day) === 'number';
  return {
    names: hasDays ? [year, part, day] : [year, part],
    of(rows) {
      const { codes, labels } = rows.categories(part);
      const months = labels.map(monthOf);
      const days = hasDays ? rows.numbers(day).values : undefined;
      return rows
        .numbers(year)
        .values.map((value, row) =>
          startOfDay(value, months[codes[row]] ?? NaN, days?.[row] ?? 1),
        );
    },
  };
}

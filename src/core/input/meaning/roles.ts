// A table's columns by what they are for, for every chart that has to choose among them.
import type { Warn } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import { mayBeNumber } from '../cells/number-cells.js';
import { groupRows } from '../columns/groups.js';
import type { Role, Table } from '../types.js';
import { wordsOf } from './name-words.js';
import { totalColumns } from './total-columns.js';

const NAMES_LISTED = 5;
const MOST_NUMBERED_ROWS = 30;
const LEAST_ROWS_BESIDE_NOTES = 100;
/** Beside a column of names, such a column says the same again. */
const CODE = /(^| )(code|iso\d?|abbr|abbreviation|fips)( |$)/;

/** Each list is in the table's order. */
export interface ColumnsByRole {
  /** What can label rows: names and periods. */
  readonly keys: readonly string[];
  readonly names: readonly string[];
  readonly periods: readonly string[];
  readonly amounts: readonly string[];
  readonly totals: readonly string[];
}

export interface RoleRequest {
  /** The columns that keywords have named already, in any spelling. */
  readonly taken?: readonly (string | undefined)[];
  readonly keepsTotals?: boolean;
  /** Whether the chart is one that needs names, so that 1, 2, 3 in the first column are taken for them. */
  readonly wantsName?: boolean;
}

/** Each column's role in its table. Unlike a column by itself, a table can tell a total from an amount. */
export function rolesIn(table: Table, keepsTotals = false): Map<string, Role> {
  const roles = new Map(
    table.names.map((name) => [name, table.meaning(name).role]),
  );
  const amounts = table.names.filter((name) => roles.get(name) === 'amount');
  if (!keepsTotals)
    for (const name of totalColumns(table, amounts)) roles.set(name, 'total');
  return roles;
}

/** The columns that are free to be chosen. Empty ones are not. */
export function columnsByRole(
  table: Table,
  { taken = [], keepsTotals, wantsName }: RoleRequest = {},
): ColumnsByRole {
  const roles = rolesIn(table, keepsTotals);
  const used = new Set(taken.map((name) => name && table.find(name)));
  const free = table.names.filter(
    (name) => !used.has(name) && !table.peek(name)?.every(Number.isNaN),
  );
  const having = (role: Role): string[] =>
    free.filter((name) => roles.get(name) === role);

  let amounts = having('amount');
  if (!amounts.length)
    amounts = free.filter((name) => standsForAmounts(table, name)).slice(-1);
  const periods = having('period').filter((name) => !amounts.includes(name));
  let names = having('name').filter(
    (name) => !amounts.includes(name) && !isMarginal(table, name),
  );
  if (names.some((name) => !CODE.test(wordsOf(name))))
    names = names.filter((name) => !CODE.test(wordsOf(name)));
  if (
    !names.length &&
    !periods.length &&
    amounts.length > 1 &&
    namesRows(table, amounts[0], wantsName)
  )
    [names, amounts] = [amounts.slice(0, 1), amounts.slice(1)];
  if (!names.length && !periods.length)
    names = having('id').filter((name) => table.typeOf(name) === 'text');
  const keys = free.filter(
    (name) => names.includes(name) || periods.includes(name),
  );
  return { keys, names, periods, amounts, totals: having('total') };
}

/** Text in a few of the first rows alone is a note beside the table, such as an instrument's settings. */
function isMarginal(table: Table, name: string): boolean {
  if (table.length < LEAST_ROWS_BESIDE_NOTES || table.typeOf(name) !== 'text')
    return false;
  return (
    table.categories(name).codes.findLastIndex((code) => code >= 0) <
    table.length / 10
  );
}

/** A short table's first numbers name its rows if there is a word among them, as in 1, 2, 3, Other. */
function namesRows(table: Table, name: string, wantsName?: boolean): boolean {
  const values = table.peek(name);
  const isShort = table.length > 2 && table.length <= MOST_NUMBERED_ROWS;
  if (
    !values ||
    !isShort ||
    !table.names
      .slice(0, table.names.indexOf(name))
      .every((one) => table.meaning(one).role === 'id')
  )
    return false;
  const { labels } = table.categories(name);
  if (labels.length < table.length || !values.every((value) => !(value % 1)))
    return false;
  const counts = values.every(
    (value, row) => value - values[0] === row * (values[1] - values[0]),
  );
  return values.some(Number.isNaN) || (!!wantsName && name !== '0' && counts);
}

/**
 * Where there is no amount: a runner's 2:03:45 that looked like a clock time, or numbers with too many words among them.
 * Reading those names the word, where counting rows would hide it.
 */
function standsForAmounts(table: Table, name: string): boolean {
  const { type, grain, role } = table.meaning(name);
  if (name === table.names[0]) return false;
  if (type === 'duration') return !repeats(table, [table.names[0]]);
  // Where each name has one row, there is nothing to count, and a "Day" of 30 is an amount.
  if (type === 'number') {
    const [first] = table.names;
    return (
      role === 'period' &&
      grain !== 'year' &&
      table.typeOf(first) === 'text' &&
      !repeats(table, [first])
    );
  }
  return role === 'name' && strayRow(table, name) >= 0;
}

/** In a text column that is half numbers or more, the first row with none. Otherwise -1. */
export function strayRow(table: Table, name: string): number {
  if (table.typeOf(name) !== 'text' || table.meaning(name).order) return -1;
  const { labels, codes } = table.categories(name);
  const sample = labels.slice(0, 100);
  const numbers = sample.filter((label) =>
    /^[^\p{L}]{0,3}\d[\d.,]*(\p{Ll}{0,4}| \p{Ll}+)$/u.test(label),
  );
  const areNames = numbers.every((label) =>
    /^0\d|^\d{16}|\d(st|nd|rd|th)\b/.test(label),
  );
  if (numbers.length * 2 < sample.length || areNames) return -1;
  return codes.indexOf(
    Math.max(
      0,
      sample.findIndex((label) => !mayBeNumber(label)),
    ),
  );
}

export function levelCount(table: Table, name: string): number {
  return table.categories(name).labels.length;
}

/** Those that have more than one value. */
export function varying(table: Table, names: readonly string[]): string[] {
  return names.filter((name) => {
    const values = table.peek(name);
    if (!values) return levelCount(table, name) > 1;
    const first = values.find((value) => !Number.isNaN(value));
    return values.some((value) => value !== first && !Number.isNaN(value));
  });
}

/** Whether some combination of these columns' values is in more than one row. */
export function repeats(table: Table, names: readonly string[]): boolean {
  const values = names.length === 1 ? table.peek(names[0]) : undefined;
  if (values)
    return values.toSorted().some((value, at, all) => value === all[at - 1]);
  return groupRows(table, names, { sort: false }).some(
    ({ rows }) => rows.length > 1,
  );
}

/** The amount that a table most likely is about: one called "value" or the like, or else the first. */
export function mainAmount(amounts: readonly string[]): {
  name?: string;
  isClear: boolean;
} {
  const called = amounts.find((name) =>
    /^(obs_)?value$|^(size|amount)$/i.test(name),
  );
  const counted = amounts.find((name) =>
    /^(count|n|freq|frequency|people|population|pop)$/i.test(name),
  );
  return {
    name: called ?? counted ?? amounts[0],
    isClear: !!called || amounts.length < 2,
  };
}

function listed(names: readonly string[]): string {
  const more = names.length > NAMES_LISTED ? ' and more' : '';
  return names.slice(0, NAMES_LISTED).map(quoted).join(', ') + more;
}

/** Says which of several readings was taken. */
export function warnOfChoice(
  warn: Warn,
  keyword: string,
  chosen: readonly string[],
  among: readonly string[],
): void {
  const others = among.filter((name) => !chosen.includes(name));
  if (chosen.length && others.length)
    warn(
      `The chart takes ${listed(chosen)} as ${keyword}, and not ${listed(others)}. Set ${keyword} to choose.`,
    );
}

export function warnOfTotalColumns(warn: Warn, names: readonly string[]): void {
  if (!names.length) return;
  warn(
    names.length > 1
      ? `${listed(names)} were left out as totals. Set keep_totals to draw them.`
      : `${listed(names)} was left out as a total. Set keep_totals to draw it.`,
  );
}

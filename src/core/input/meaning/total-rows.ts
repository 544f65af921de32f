// Rows that repeat the sum of other rows: totals, subtotals, and the "All" of a statistical cube.
import { parseNumber } from '../cells/numbers.js';
import type { Table, TextColumn } from '../types.js';
import {
  summingLevels,
  type Level,
  type TotalSearch,
} from './summing-levels.js';
import { agreeingDigits, isRoughSum, stepOf } from './sums.js';
import { isTotalWord, mayNameTotal } from './total-words.js';

/** A larger table is searched only if a sample of its cells names a total, or its first or last row may be one, so that its other columns stay unread. */
const MOST_CELLS = 20_000;
const ROWS_SAMPLED = 200;
const COLUMNS_SAMPLED = 12;
const PARTS_SAMPLED = 40;
const AMOUNTS_CHECKED = 12;

export interface TotalRows {
  readonly totals: readonly Level[];
  /** Called a total and greater than each of the others, but not their sum. */
  readonly doubtful: readonly Level[];
}

export function totalRows(table: Table): TotalRows {
  const totals: Level[] = [];
  const { length, names } = table;
  const isSmall = length * names.length <= MOST_CELLS;
  const mayBeUnnamed = isSmall || (length >= 3 && endMayBeTotal(table));
  if (length < 3 || !(mayBeUnnamed || sampleNamesTotal(table)))
    return { totals, doubtful: [] };

  const labelled = names.filter((name) => mayHoldLabels(table, name));
  if (!labelled.length) return { totals, doubtful: [] };

  const amounts = names
    .filter(
      (name) =>
        table.typeOf(name) === 'number' &&
        table.meaning(name).role === 'amount',
    )
    .slice(0, AMOUNTS_CHECKED)
    .flatMap((name) => table.peek(name) ?? []);
  const keys = amounts.length
    ? labelled.map((name) => table.categories(name))
    : [];
  const search = { length, amounts, isTotal: new Uint8Array(length) };
  function accept(levels: readonly Level[]): void {
    for (const level of levels) {
      totals.push(level);
      for (const row of level.rows) search.isTotal[row] = 1;
    }
  }

  const named = keys.flatMap((key) => levelsWhere(key, mayNameTotal));
  accept(summingLevels(named, search));
  accept(summingLevels(keys.flatMap(blankLevel), search));
  const nameKeys = keys.filter(({ name }) => table.typeOf(name) === 'text');
  if (mayBeUnnamed)
    accept(nameKeys.flatMap((key) => unnamedTotal(key, search)).slice(0, 1));
  const doubtful = named.filter(
    (level) =>
      isTotalWord(level.label) &&
      !totals.includes(level) &&
      isLargest(level, table.categories(level.column), search),
  );
  return { totals, doubtful };
}

/** Names, and the years, dates or ids among which "Total" may stand. */
function mayHoldLabels(table: Table, name: string): boolean {
  if (table.typeOf(name) === 'text') return true;
  if (!table.peek(name)?.includes(NaN)) return false;
  return name === table.names[0] || table.meaning(name).role !== 'amount';
}

function sampleNamesTotal(table: Table): boolean {
  const { length } = table;
  const count = Math.min(ROWS_SAMPLED, length);
  return table.names.slice(0, COLUMNS_SAMPLED).some((name) => {
    for (let at = 0; at < count; at++) {
      const rows = [at, length - 1 - at, Math.floor((at * length) / count)];
      const cells = rows.map((row) => table.written(name, row));
      if (cells.some((cell) => !(cell[0] <= '9') && mayNameTotal(cell)))
        return true;
    }
    return false;
  });
}

/** Whether the first or the last row has a number that is as large as a sample of the rows between, together. */
function endMayBeTotal(table: Table): boolean {
  const { length } = table;
  const count = Math.min(PARTS_SAMPLED, length - 2);
  return table.names.slice(0, COLUMNS_SAMPLED).some((name) => {
    const numberAt = (row: number): number =>
      parseNumber(table.written(name, row));
    const end = Math.max(
      ...[0, length - 1].map((row) => Math.abs(numberAt(row)) || 0),
    );
    if (!end) return false;
    let sum = 0;
    for (let at = 0; at < count; at++)
      sum +=
        Math.abs(numberAt(1 + Math.floor((at * (length - 2)) / count))) || 0;
    return sum > 0 && (end > sum || isRoughSum(end, sum));
  });
}

function levelsWhere(
  { name, codes, labels }: TextColumn,
  test: (label: string) => boolean,
): Level[] {
  const levels = labels.map((label) =>
    test(label) ? { column: name, label, rows: [] as number[] } : undefined,
  );
  const found = levels.filter((level) => level !== undefined);
  if (found.length) codes.forEach((code, row) => levels[code]?.rows.push(row));
  return found;
}

/** A column that is mostly blank holds remarks. */
function blankLevel({ name, codes }: TextColumn): Level[] {
  const rows: number[] = [];
  codes.forEach((code, row) => code < 0 && rows.push(row));
  const isFew = rows.length && rows.length <= codes.length / 2;
  return isFew ? [{ column: name, label: '', rows }] : [];
}

/** A label such as "United Kingdom" that holds exactly half of most amounts, in too many digits for an accident. */
function unnamedTotal(
  key: TextColumn,
  { amounts, isTotal }: TotalSearch,
): Level[] {
  const evidence = new Map<
    number,
    { digits: number; columns: number; parts: number }
  >();
  for (const values of amounts) {
    const { sums, count } = sumsByLabel(key, values, isTotal);
    const largest = sums.reduce(
      (best, sum, code) => (sum > sums[best] ? code : best),
      0,
    );
    const rest = sums.reduce((a, b) => a + b, 0) - sums[largest];
    // Among gains and losses, any one of a set that adds up to zero would pass.
    if (
      !(rest > 0) ||
      !isRoughSum(sums[largest], rest) ||
      sums.some((sum) => sum < 0)
    )
      continue;
    // Shares add up to the whole, whatever the largest is.
    if ([1, 100].some((whole) => isRoughSum(whole, rest * 2))) continue;
    const digits = agreeingDigits(sums[largest], rest, stepOf(values), count);
    if (Number.isNaN(digits)) continue;
    const before = evidence.get(largest) ?? { digits: 0, columns: 0 };
    evidence.set(largest, {
      digits: before.digits + digits,
      columns: before.columns + 1,
      parts: sums.filter(Boolean).length - 1,
    });
  }
  const [code] =
    [...evidence].find(
      ([, { digits, columns, parts }]) =>
        columns * 2 >= amounts.length && digits >= digitsNeeded(parts),
    ) ?? [];
  return code === undefined
    ? []
    : levelsWhere(key, (label) => label === key.labels[code]);
}

/** The more parts, the less likely it is that one of them is as large as all the others. */
function digitsNeeded(parts: number): number {
  return parts < 2
    ? Infinity
    : parts === 2
      ? 8
      : Math.max(2.3, 4.1 - 0.3 * parts);
}

/** Whether a level holds more than any other of its column, as the total of overlapping groups does. */
function isLargest(
  { label }: Level,
  key: TextColumn,
  { amounts: [values], isTotal }: TotalSearch,
): boolean {
  const { labels } = key;
  const { sums } = sumsByLabel(key, values, isTotal);
  const own = sums[labels.indexOf(label)];
  const others = sums.filter((_, code) => labels[code] !== label);
  return others.some((sum) => sum > 0) && others.every((sum) => sum < own);
}

/** Each label's sum over the rows that are no totals, and how many of those have a value. */
function sumsByLabel(
  { labels, codes }: TextColumn,
  values: Float64Array,
  isTotal: Uint8Array,
): { sums: Float64Array; count: number } {
  const sums = new Float64Array(labels.length);
  let count = 0;
  codes.forEach((code, row) => {
    if (code < 0 || isTotal[row] || !values[row]) return;
    sums[code] += values[row];
    count++;
  });
  return { sums, count };
}

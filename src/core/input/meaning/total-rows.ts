// Rows that repeat the sum of other rows: totals, subtotals, and the "All" of a statistical cube.
import { parseNumber } from '../cells/numbers.js';
import type { Table, TextColumn } from '../types.js';
import { agreeingDigits, isRoughSum, stepOf } from './sums.js';
import { isTotalWord, mayNameTotal } from './total-words.js';

/** A larger table is searched only if a sample of its cells names a total, or its first or last row may be one, so that its other columns stay unread. */
const MOST_CELLS = 20_000;
const ROWS_SAMPLED = 200;
const COLUMNS_SAMPLED = 12;
const PARTS_SAMPLED = 40;
const AMOUNTS_CHECKED = 12;
/** How many lesser subtotals a subtotal may span. */
const MOST_SPANNED = 100;

/** The rows that have one label in one column. The label may be blank. */
export interface Level {
  readonly column: string;
  readonly label: string;
  readonly rows: readonly number[];
}

export interface TotalRows {
  readonly totals: readonly Level[];
  /** Called a total, and greater than the sum of the others. */
  readonly doubtful: readonly Level[];
}

interface Search {
  readonly length: number;
  readonly amounts: readonly Float64Array[];
  /** The rows found to be totals so far. */
  readonly isTotal: Uint8Array;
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
  accept(summing(named, search));
  accept(summing(keys.flatMap(blankLevel), search));
  const nameKeys = keys.filter(({ name }) => table.typeOf(name) === 'text');
  if (mayBeUnnamed)
    accept(nameKeys.flatMap((key) => unnamedTotal(key, search)).slice(0, 1));
  const doubtful = named.filter(
    (level) =>
      isTotalWord(level.label) &&
      !totals.includes(level) &&
      exceedsTheRest(level, search),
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

/** The candidates whose rows are sums of rows that no candidate has. */
function summing(candidates: readonly Level[], search: Search): Level[] {
  const { length, amounts, isTotal } = search;
  const open = candidates
    .map((level) => ({
      level,
      rows: level.rows.filter((row) => !isTotal[row]),
    }))
    .filter(({ rows }) => rows.length);
  if (!open.length) return [];
  // "All Saints" may be a part like any other, so the surer names are tried alone as well.
  const surer = open.filter(({ level }) => /total|sum/i.test(level.label));
  const found = new Set<Level>();
  for (const tried of new Set([open, surer])) {
    const isMarked = isTotal.slice();
    for (const { rows } of tried) for (const row of rows) isMarked[row] = 1;
    const isPlain = (row: number): boolean => !isMarked[row];
    const breaks = [-1];
    for (let row = 0; row < length; row++) if (isMarked[row]) breaks.push(row);
    breaks.push(length);
    const placeOf = new Map(breaks.map((row, place) => [row, place]));
    const counts = runningSums(length, (row) => +isPlain(row));

    for (const values of tried.length ? amounts : []) {
      const sums = runningSums(
        length,
        (row) => (isPlain(row) && values[row]) || 0,
      );
      const between = (
        total: number,
        from: number,
        to: number,
        level: Level,
      ): boolean => {
        const parts = counts[to] - counts[from + 1];
        const sum = sums[to] - sums[from + 1];
        // One part alone is equal by chance too often, unless the name is sure.
        const fewest = /\S.*total|total.*\S|subtotal/i.test(level.label)
          ? 1
          : 2;
        const isSum = level.label
          ? isRoughSum(total, sum)
          : Math.abs(total - sum) <= Math.abs(total) * 1e-9;
        return parts >= fewest && isSum;
      };
      const sumsBlock = (row: number, level: Level): boolean => {
        const place = placeOf.get(row)!;
        const total = values[row];
        return (
          between(total, -1, length, level) ||
          breaks
            .slice(Math.max(0, place - MOST_SPANNED), place)
            .some((from) => between(total, from, row, level)) ||
          breaks
            .slice(place + 1, place + MOST_SPANNED)
            .some((to) => between(total, row, to, level))
        );
      };
      for (const { level, rows } of tried) {
        const filled = rows.filter((row) => values[row]);
        if (found.has(level) || !filled.length) continue;
        const isSlight =
          filled.length < 2 &&
          Math.abs(values[filled[0]]) < 10 * stepOf(values);
        if (!level.label && isSlight) continue;
        // In a long table, a total's rows together are the sum of all the others.
        const total = filled.reduce((sum, row) => sum + values[row], 0);
        const own = filled.filter((row) => !isInOtherColumn(row, level, tried));
        const ownTotal = own.reduce((sum, row) => sum + values[row], 0);
        const isLevelSum =
          counts[length] >= 2 * own.length &&
          [total, ownTotal].some(
            (sum) => sum && between(sum, -1, length, level),
          );
        if (isLevelSum || filled.every((row) => sumsBlock(row, level)))
          found.add(level);
      }
    }
  }
  return candidates.filter((level) => found.has(level));
}

const rowSets = new WeakMap<Level, Set<number>>();

/** Whether a row is a total by another column too, as the corner of a cube is. */
function isInOtherColumn(
  row: number,
  { column }: Level,
  candidates: readonly { level: Level }[],
): boolean {
  return candidates.some(({ level }) => {
    if (level.column === column) return false;
    if (!rowSets.has(level)) rowSets.set(level, new Set(level.rows));
    return rowSets.get(level)!.has(row);
  });
}

/** `sums[row]` is the sum of the rows before it. */
function runningSums(
  length: number,
  valueAt: (row: number) => number,
): Float64Array {
  const sums = new Float64Array(length + 1);
  for (let row = 0; row < length; row++)
    sums[row + 1] = sums[row] + valueAt(row);
  return sums;
}

/** A label such as "United Kingdom" that holds exactly half of most amounts, in too many digits for an accident. */
function unnamedTotal(key: TextColumn, { amounts, isTotal }: Search): Level[] {
  const evidence = new Map<
    number,
    { digits: number; columns: number; parts: number }
  >();
  for (const values of amounts) {
    const sums = new Float64Array(key.labels.length);
    let count = 0;
    key.codes.forEach((code, row) => {
      if (code < 0 || isTotal[row] || !values[row]) return;
      sums[code] += values[row];
      count++;
    });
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

function exceedsTheRest(
  { rows }: Level,
  { amounts, isTotal }: Search,
): boolean {
  const [values] = amounts;
  const own = rows.reduce((sum, row) => sum + (values[row] || 0), 0);
  const all = values.reduce(
    (sum, value, row) => sum + ((!isTotal[row] && value) || 0),
    0,
  );
  return own > all - own && all > own;
}

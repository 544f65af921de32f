import type { Table, TextColumn } from '../types.js';
import { allRows } from './column.js';
import { compareKeys, sortKey, type SortKey } from './natural-order.js';

export { allRows };

export interface RowGroup {
  /** One label for each column grouped by. */
  labels: string[];
  rows: Int32Array;
}

/**
 * A group for each combination present, sorted or in order of first appearance.
 * Rows keep their order; those with a missing key are left out. No names give one group.
 */
export function groupRows(
  table: Table,
  names: readonly string[],
  options: { sort: boolean; rows?: Int32Array },
): RowGroup[] {
  const columns = names.map((name) => table.categories(name));
  const found =
    columns.length === 1 && !options.rows
      ? rowsOfLabels(columns[0])
      : rowsOfCombinations(columns, options.rows ?? allRows(table.length));
  const groups = found.map((members) => ({
    labels: columns.map(({ labels, codes }) => labels[codes[members[0]]]),
    rows: members,
  }));
  return options.sort ? sortGroups(groups, table, names) : groups;
}

/** A layout groups by the same column for its order, its sums and its marks. */
const rowsByColumn = new WeakMap<TextColumn, readonly Int32Array[]>();

/** One column's codes number its groups already. */
function rowsOfLabels(column: TextColumn): readonly Int32Array[] {
  let found = rowsByColumn.get(column);
  if (!found) {
    found = collect(column.codes, column.labels.length)
      .filter((rows) => rows.length)
      .sort((a, b) => a[0] - b[0]);
    rowsByColumn.set(column, found);
  }
  return found;
}

function rowsOfCombinations(
  columns: readonly TextColumn[],
  rows: Int32Array,
): Int32Array[] {
  const groupOf = new Int32Array(rows.length);
  let count = rows.length ? 1 : 0;
  for (const column of columns)
    count = splitGroups(groupOf, count, rows, column);
  return collect(groupOf, count, rows);
}

/** Renumbers `groupOf` by one more column, and returns the new number of groups. */
function splitGroups(
  groupOf: Int32Array,
  count: number,
  rows: Int32Array,
  { codes, labels }: TextColumn,
): number {
  const pairs = count * labels.length;
  // An array is faster, but many small groups over many labels would make it huge.
  const dense =
    pairs <= rows.length * 4 + 1024 ? new Int32Array(pairs) : undefined;
  const sparse = new Map<number, number>();
  let found = 0;
  for (let at = 0; at < rows.length; at++) {
    const code = codes[rows[at]];
    if (code < 0 || groupOf[at] < 0) {
      groupOf[at] = -1;
      continue;
    }
    const pair = groupOf[at] * labels.length + code;
    const known = dense ? dense[pair] : sparse.get(pair);
    if (known) groupOf[at] = known - 1;
    else {
      groupOf[at] = found++;
      if (dense) dense[pair] = found;
      else sparse.set(pair, found);
    }
  }
  return found;
}

/** A counting sort into views of one array. */
function collect(
  groupOf: Int32Array,
  count: number,
  rows?: Int32Array,
): Int32Array[] {
  const next = startsOf(groupOf, count);
  const sorted = new Int32Array(next[count]);
  const groups = Array.from({ length: count }, (_, group) =>
    sorted.subarray(next[group], next[group + 1]),
  );
  for (let at = 0; at < groupOf.length; at++) {
    if (groupOf[at] >= 0) sorted[next[groupOf[at]]++] = rows ? rows[at] : at;
  }
  return groups;
}

/** Where each group begins among the sorted rows, and where the last one ends. */
function startsOf(groupOf: Int32Array, count: number): Int32Array {
  const sizes = new Int32Array(count + 1);
  for (let at = 0; at < groupOf.length; at++) sizes[groupOf[at] + 1]++;
  // The first count is of the rows with no group.
  let total = -sizes[0];
  return sizes.map((size) => (total += size));
}

function sortGroups(
  groups: RowGroup[],
  table: Table,
  names: readonly string[],
): RowGroup[] {
  const keyMakers = names.map((name) => sortKeysOf(table, name));
  const keyed = groups.map((group) => ({
    group,
    keys: group.labels.map((label, at) => keyMakers[at](label, group.rows[0])),
  }));
  keyed.sort((a, b) => {
    for (let at = 0; at < names.length; at++) {
      const order =
        compareKeys(a.keys[at], b.keys[at]) ||
        compareKeys([a.group.labels[at]], [b.group.labels[at]]);
      if (order) return order;
    }
    return 0;
  });
  return keyed.map(({ group }) => group);
}

/** By value, by the column's own order, or else naturally. An ambiguous column throws, since its order depends on the reading. */
function sortKeysOf(
  table: Table,
  name: string,
): (label: string, row: number) => SortKey {
  if (table.typeOf(name) !== 'text') {
    const values = table.peek(name) ?? table.numbers(name).values;
    // A cell that is no number, such as "Other", comes last.
    return (label, row) =>
      Number.isNaN(values[row])
        ? [Infinity]
        : [values[row], label[0] === '<' ? 0 : 1];
  }
  const { order } = table.meaning(name);
  if (!order) return sortKey;
  const places = new Map(order.levels.map((level, place) => [level, place]));
  return (label) => [places.get(label) ?? Infinity];
}

/** Whether a column's labels have an order of their own: numbers, dates, months, scales, bands. */
export function isOrdered(table: Table, name: string): boolean {
  return table.typeOf(name) !== 'text' || !!table.meaning(name).order;
}

/** A column's labels in their own order, and otherwise in the table's. */
export function levelsOf(table: Table, name: string): string[] {
  const sort = isOrdered(table, name);
  return groupRows(table, [name], { sort }).map(({ labels }) => labels[0]);
}

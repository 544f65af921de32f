import type { Warn } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import type { Role, Table } from '../types.js';
import { totalColumns } from './total-columns.js';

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

export function warnOfTotalColumns(warn: Warn, names: readonly string[]): void {
  if (!names.length) return;
  const listed = names.slice(0, 5).map(quoted).join(', ');
  warn(
    names.length > 1
      ? `The columns ${listed} were left out as totals. Set keep_totals to draw them.`
      : `The column ${listed} was left out as a total. Set keep_totals to draw it.`,
  );
}

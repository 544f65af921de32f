import type { Meaning, Role, Table } from '../types.js';
import { rolesIn } from './roles.js';

/** How one column was read. */
export interface ColumnSchema {
  readonly name: string;
  readonly type: Meaning['type'];
  readonly role: Role;
  readonly unit: string | null;
  /** The number of rows with no value. */
  readonly missing: number;
}

export function schemaOf(table: Table, keepsTotals?: boolean): ColumnSchema[] {
  return Array.from(rolesIn(table, keepsTotals), ([name, role]) => {
    const { type, unit } = table.meaning(name);
    const values = type === 'category' ? undefined : table.peek(name);
    const missing = values
      ? values.filter(Number.isNaN)
      : table.categories(name).codes.filter((code) => code < 0);
    return {
      name,
      type,
      role,
      unit: unit?.text ?? null,
      missing: missing.length,
    };
  });
}

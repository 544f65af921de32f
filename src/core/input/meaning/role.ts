import type { LevelOrder, Meaning, Role, TextColumn } from '../types.js';
import { everyValue, isYear } from './grain.js';

export function roleOf(
  name: string,
  type: Meaning['type'],
  peek: () => Float64Array | undefined,
  _categories: () => TextColumn,
  order: () => LevelOrder | undefined,
): Role {
  if (type === 'time') return 'period';
  if (/^id$/i.test(name)) return 'id';
  if (type === 'category')
    return order()?.kind === 'calendar' ? 'period' : 'name';
  const values = peek();
  const areYears = /year/i.test(name) && values && everyValue(values, isYear);
  return areYears ? 'period' : 'amount';
}

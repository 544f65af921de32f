import type { Warn } from '../../chart-error.js';
import { isNumber } from '../../input/cells/numbers.js';
import { columnNames } from '../../input/columns/column-names.js';
import type { Table } from '../../input/types.js';
import { quoted } from '../../suggest.js';
import type { BarOptions } from './keywords.js';

export interface Roles {
  /** Without it, the table is one bar or, if it is wide, a bar per row. */
  readonly bar?: string;
  /** Without it, the table is wide. */
  readonly label?: string;
  /** With none, rows are counted. */
  readonly values: readonly string[];
}

/** Which columns name bars and segments and which hold amounts: as the keywords say, and otherwise as the table suggests. */
export function rolesOf(table: Table, options: BarOptions, warn: Warn): Roles {
  let { bar, label } = options;
  const given = columnNames(table, options.value ?? []);
  if (label) return { bar, label, values: given };

  const taken = [...given, bar && table.find(bar)];
  const free = table.names.filter((name) => !taken.includes(name));
  const naming = free.filter((name) => namesThings(table, name));
  const values = given.length
    ? given
    : free.filter((name) => !naming.includes(name));
  const isLong = values.length < 2;
  if (!bar && (!isLong || naming.length > 1)) {
    // A long table's columns may be called what they are.
    const called = naming.findIndex((name) => /^(bar|name)$/i.test(name));
    [bar] = naming.splice(isLong ? Math.max(0, called) : 0, 1);
  }
  if (isLong) label = naming.shift();
  if (naming.length && !given.length) {
    warn(
      `Columns not drawn: ${quoted(naming)}. Choose columns with bar, label and value.`,
    );
  }
  return { bar, label, values };
}

/** Text, dates and years name things. A column of amounts with a few bad cells does not. */
export function namesThings(table: Table, name: string): boolean {
  const type = table.typeOf(name);
  const isFirst = name === table.names[0];
  if (type === 'time' || /^(year|yr|fy)$/i.test(name)) return true;
  if (type === 'number') {
    const isYear = (value: number): boolean =>
      Number.isInteger(value) && value >= 1800 && value <= 2200;
    const mayBeYears = isFirst && table.length > 1 && !isNumber(name);
    return mayBeYears && table.numbers(name).values.every(isYear);
  }
  const sample = table.categories(name).labels.slice(0, 100);
  const share = sample.filter(isNumber).length / sample.length;
  return isFirst || share === 1 || share < 0.5;
}

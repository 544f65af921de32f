import { ChartError } from '../../chart-error.js';
import { didYouMean, quoted } from '../../suggest.js';
import { spellerOf } from '../as-typed.js';
import { parseDate } from '../cells/dates.js';
import { isNumber, parseNumber } from '../cells/numbers.js';
import { cellText } from '../columns/column.js';
import { allRows } from '../columns/groups.js';
import { naturalCompare } from '../columns/natural-order.js';
import type { Column, Table, TextColumn } from '../types.js';
import {
  parseFilter,
  type Condition,
  type Operand,
  type Operator,
} from './filter-parser.js';

type RowTest = (row: number) => boolean;

// A missing value is NaN, so it passes only !=, as in pandas.
const COMPARE: Record<Operator, (a: number, b: number) => boolean> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** The rows that pass, in order. A blank filter passes all. */
export function filterRows(table: Table, expression: string): Int32Array {
  const rows = allRows(table.length);
  if (!expression.trim()) return rows;
  const condition = parseFilter(
    expression,
    (name) => table.find(name) !== undefined,
  );
  const passes = testOf(table, condition);
  let count = 0;
  for (let row = 0; row < rows.length; row++) {
    if (passes(row)) rows[count++] = row;
  }
  return rows.slice(0, count);
}

function testOf(table: Table, condition: Condition): RowTest {
  if ('parts' in condition) {
    const tests = condition.parts.map((part) => testOf(table, part));
    if (tests.length === 1) return tests[0];
    const decisive = condition.kind === '|';
    return (row) => {
      for (const test of tests) if (test(row) === decisive) return decisive;
      return !decisive;
    };
  }
  const column = columnFor(table, condition);
  if ('operands' in condition) {
    const isMember = membership(table, column, condition.operands);
    return condition.kind === 'in' ? isMember : (row) => !isMember(row);
  }
  const { kind, operand } = condition;
  if (namesColumn(table, column, operand)) {
    return compareColumns(table, column, kind, table.column(operand.text));
  }
  if (kind === '==' || kind === '!=') {
    const isEqual = membership(table, column, [operand]);
    return kind === '==' ? isEqual : (row) => !isEqual(row);
  }
  return ordering(table, column, COMPARE[kind], operand);
}

/** Numbers are tested as names where the filter asks for a word among them, such as "Other". */
function columnFor(
  table: Table,
  condition: Exclude<Condition, { parts: unknown }>,
): Column {
  const { column: name, kind } = condition;
  const operands =
    'operands' in condition ? condition.operands : [condition.operand];
  const words = /^[<>]/.test(kind)
    ? []
    : operands.filter(({ text }) => !/^[-\d.]*$/.test(text));
  const values = words.length ? table.peek(name) : undefined;
  const namesOddCell = values?.some(
    (value, row) =>
      Number.isNaN(value) &&
      words.some(({ text }) => text === table.written(name, row)),
  );
  return namesOddCell ? table.categories(name) : table.column(name);
}

/** A bare word is a column, unless it is a number or one of the labels it is compared with. */
function namesColumn(
  table: Table,
  column: Column,
  { form, text }: Operand,
): boolean {
  if (form !== 'bare' || isNumber(text)) return false;
  const name = table.find(text);
  if (name === column.name) return true;
  return (
    name !== undefined &&
    !(column.type === 'text' && column.labels.includes(text))
  );
}

function membership(
  table: Table,
  column: Column,
  operands: Operand[],
): RowTest {
  if (column.type !== 'text') {
    const wanted = new Set(
      operands.map((operand) => valueOf(table, column, operand)),
    );
    wanted.delete(NaN);
    return (row) => wanted.has(column.values[row]);
  }
  const spelled = spellerOf(column.labels);
  const wanted = new Set(
    operands.map((operand) => spelled(labelOf(table, operand))),
  );
  // A bare 7 also finds the code 007, and Python's True finds true.
  const loose = new Set(
    operands
      .filter(({ form }) => form === 'bare')
      .map(({ text }) => looseValue(text)),
  );
  loose.delete(undefined);
  return byLabel(
    column,
    (label) =>
      wanted.has(label) || (loose.size > 0 && loose.has(looseValue(label))),
  );
}

function looseValue(text: string): string | number | undefined {
  if (/^(true|false)$/i.test(text)) return text.toLowerCase();
  return /^[-\d.]{1,15}$/.test(text) && isNumber(text) ? +text : undefined;
}

function ordering(
  table: Table,
  column: Column,
  compare: (a: number, b: number) => boolean,
  operand: Operand,
): RowTest {
  if (
    column.type === 'text' &&
    !(operand.form === 'bare' && isNumber(operand.text))
  ) {
    const bound = labelOf(table, operand);
    const { order } = table.meaning(column.name);
    const placeOf = (label: string): number =>
      order!.apart.includes(label) ? NaN : order!.levels.indexOf(label);
    return order?.levels.includes(bound)
      ? byLabel(column, (label) => compare(placeOf(label), placeOf(bound)))
      : byLabel(column, (label) => compare(naturalCompare(label, bound), 0));
  }
  // Against a number, a text column throws and names its stray cell.
  const numbers = table.numbers(column.name);
  const bound = valueOf(table, numbers, operand);
  return (row) => compare(numbers.values[row], bound);
}

function compareColumns(
  table: Table,
  left: Column,
  operator: Operator,
  right: Column,
): RowTest {
  const compare = COMPARE[operator];
  if (left.type === 'text' && right.type === 'text') {
    return (row) => {
      const a = cellText(left, row);
      const b = cellText(right, row);
      if (!a || !b) return operator === '!=';
      return compare(a === b ? 0 : naturalCompare(a, b), 0);
    };
  }
  const [a, b] = [left, right].map(({ name }) => table.numbers(name).values);
  return (row) => compare(a[row], b[row]);
}

/** Tests each label once, however many rows have it. */
function byLabel(
  { codes, labels }: TextColumn,
  test: (label: string) => boolean,
): RowTest {
  const passes = labels.map(test);
  return (row) => codes[row] >= 0 && passes[codes[row]];
}

function labelOf(table: Table, { form, text }: Operand): string {
  return form === 'first' ? cellText(table.categories(text), 0) : text.trim();
}

function valueOf(
  table: Table,
  column: Column,
  { form, text }: Operand,
): number {
  if (form === 'first') return table.numbers(text).values[0];
  const isTime = column.type === 'time';
  const { parse = isTime ? parseDate : parseNumber } = table.meaning(
    column.name,
  );
  const value = parse(isTime ? text.replace(/^\d{4}$/, '$&-01') : text);
  if (!Number.isNaN(value)) return value;
  const isEmpty = column.type !== 'text' && column.values.every(Number.isNaN);
  if (isEmpty) return NaN;
  throw new ChartError(
    'bad-keyword',
    `The filter compares ${quoted(column.name)} with ${quoted(text)}, which is not ${isTime ? 'a date such as "2024-01-31"' : 'a number'}.${didYouMean(text, table.names)}`,
  );
}

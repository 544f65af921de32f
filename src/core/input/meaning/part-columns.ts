// Which columns a chart of parts of a whole takes, where keywords don't say.
import type { Warn } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import type { Table } from '../types.js';
import { isTotalWord } from './total-words.js';
import {
  columnsByRole,
  levelCount,
  mainAmount,
  repeats,
  varying,
  warnOfChoice,
  warnOfTotalColumns,
  type ColumnsByRole,
  type RoleRequest,
} from './roles.js';

/** A column with more labels than this makes a poor ring or legend. */
const MOST_PARTS = 30;
const MOST_RINGS = 4;

export interface PartColumns {
  readonly label?: string;
  /** Without it, rows are counted. */
  readonly value?: string;
  /** The columns of a single row, where each is a part. */
  readonly wide?: readonly string[];
}

/** One set of parts, as in a waffle. */
export function partColumns(
  table: Table,
  given: PartColumns & RoleRequest & { readonly counts?: boolean },
  warn: Warn,
): PartColumns {
  const { counts, taken = [] } = given;
  if (given.label && (given.value || counts)) return given;
  const columns = columnsByRole(table, {
    ...given,
    taken: [...taken, given.label, given.value],
  });
  const isOpen = !given.value && !counts;
  if (isOpen) warnOfTotalColumns(warn, columns.totals);
  if (
    isOpen &&
    !given.label &&
    table.length === 1 &&
    columns.amounts.length > 1
  )
    return { wide: columns.amounts };

  const isCounted = counts || !(given.value ?? columns.amounts.length);
  const keys = given.label ? [] : partKeys(table, columns, isCounted);
  // With no names, the first numbers name the rest.
  const isSpare = !isOpen || columns.amounts.length > 1;
  const label =
    given.label ??
    keys[0] ??
    (isSpare ? columns.amounts[0] : undefined) ??
    spareColumn(table, given, columns);
  if (keys.length > 1 && repeats(table, [keys[0]]))
    warnOfChoice(warn, 'label', [keys[0]], keys);
  if (!isOpen) return { label, value: given.value };

  const amounts = columns.amounts.filter((name) => name !== label);
  const { name: value, isClear } = mainAmount(amounts);
  if (!isClear) warnOfChoice(warn, 'value', [value!], amounts);
  return { label, value };
}

/** An id names the rows if nothing else does. */
function spareColumn(
  table: Table,
  { value, taken = [] }: PartColumns & RoleRequest,
  { amounts, totals }: ColumnsByRole,
): string | undefined {
  const used = [value, ...taken].map((name) => name && table.find(name));
  return table.names.find(
    (name) => ![...used, ...amounts, ...totals].includes(name),
  );
}

/** Names before periods. Rows are counted by what repeats, and not by a respondent's name or a timestamp. */
function partKeys(
  table: Table,
  { names, periods }: ColumnsByRole,
  isCounted: boolean,
): string[] {
  const keys = [...names, ...periods];
  const differing = varying(table, keys);
  const few = differing.filter((name) => levelCount(table, name) <= MOST_PARTS);
  const repeated = isCounted
    ? few.filter((name) => repeats(table, [name]))
    : [];
  const hasOwnRows =
    !isCounted &&
    differing.length &&
    levelCount(table, differing[0]) <= 4 * MOST_PARTS;
  return (
    [hasOwnRows ? differing : repeated, few, differing, keys].find(
      (some) => some.length,
    ) ?? []
  );
}

export interface BarColumns {
  /** Without it, the table is one bar or, if it is wide, a bar per row. */
  readonly bar?: string;
  /** Without it, the table is wide. */
  readonly label?: string;
  /** With none, rows are counted. */
  readonly values: readonly string[];
}

/** Several sets of parts, as in 100% bars. */
export function barColumns(
  table: Table,
  given: BarColumns & RoleRequest,
  warn: Warn,
): BarColumns {
  let { bar, label } = given;
  if (label) return given;
  const columns = columnsByRole(table, {
    ...given,
    taken: [...given.values, bar],
    wantsName: !bar,
  });
  let values = given.values;
  if (!values.length) {
    // Among parts, a "Total" is none even where it is no sum: it may be the number of people asked.
    const called =
      columns.amounts.length > 2 && !given.keepsTotals
        ? columns.amounts.filter(isTotalWord)
        : [];
    values = columns.amounts.filter((name) => !called.includes(name));
    warnOfTotalColumns(warn, [...columns.totals, ...called]);
    values = inOneUnit(table, values, warn);
  }

  const isLong = values.length < 2;
  const wanted = +!bar + +isLong;
  const keys = fewestKeys(table, columns.keys, wanted, !values.length);
  if (!bar && (!isLong || keys.length > 1)) {
    // A long table's columns may be called what they are.
    const called = keys.findIndex((name) => /^(bar|name)$/i.test(name));
    // Shares change over time, so a period makes better bars than segments.
    const period =
      columns.periods.includes(keys[1]) && !columns.periods.includes(keys[0])
        ? 1
        : 0;
    [bar] = keys.splice(!isLong ? 0 : called < 0 ? period : called, 1);
  }
  if (isLong) label = keys.shift();
  const others = varying(table, keys);
  if (others.length && !given.values.length)
    warn(
      `Columns not drawn: ${quoted(others)}. Choose columns with bar, label and value.`,
    );
  return { bar, label, values };
}

/** Those with the commonest unit: views and a rate in percent are not parts of one whole. */
function inOneUnit(
  table: Table,
  amounts: readonly string[],
  warn: Warn,
): string[] {
  const units = amounts.map((name) => {
    const { type, unit } = table.meaning(name);
    return `${type} ${unit?.text}`;
  });
  const count = (unit: string): number =>
    units.filter((one) => one === unit).length;
  const [usual] = [...new Set(units)].sort((a, b) => count(b) - count(a));
  const alike = amounts.filter((_, at) => units[at] === usual);
  warnOfChoice(warn, 'value', alike, amounts);
  return alike;
}

/** Of more keys than are wanted, drops those that tell no rows apart, and for counting, those that tell all apart. */
function fewestKeys(
  table: Table,
  keys: readonly string[],
  wanted: number,
  isCounted: boolean,
): string[] {
  const repeated = isCounted
    ? varying(table, keys).filter((name) => repeats(table, [name]))
    : [];
  const useful = repeated.length && table.length > MOST_RINGS ? repeated : keys;
  const differing = varying(table, useful);
  return useful.length > wanted && differing.length ? differing : [...useful];
}

/** The rings of a sunburst, from the centre out. */
export function ringColumns(
  table: Table,
  request: RoleRequest,
  warn: Warn,
): string[] {
  const { keys, amounts } = columnsByRole(table, request);
  if (!keys.length)
    return amounts.length > 1 || request.taken?.some(Boolean)
      ? amounts.slice(0, 1)
      : [];
  const differing = varying(table, keys);
  const isFew = (name: string): boolean =>
    levelCount(table, name) <= MOST_PARTS;
  const isConstant = (name: string): boolean =>
    !differing.includes(name) && !table.categories(name).codes.includes(-1);
  const isName = (name: string): boolean =>
    table.typeOf(name) === 'text' || table.meaning(name).role === 'name';
  const names = keys.filter(
    (name, at) =>
      isName(name) && (!at || !isConstant(name) || table.length < 2),
  );
  const needsPeriods =
    !names.length || (amounts.length > 0 && repeats(table, names));
  const rings = keys.filter(
    (name) =>
      names.includes(name) ||
      (!isName(name) &&
        needsPeriods &&
        (!names.length || (differing.includes(name) && isFew(name)))),
  );
  // A ring with a wedge for each row leaves nothing for the rings outside it to divide.
  const dividesAll = (name: string): boolean =>
    levelCount(table, name) > Math.max(MOST_RINGS, table.length * 0.7);
  const isTangled =
    rings.length > MOST_RINGS + 1 ||
    rings.some(
      (name, at) => dividesAll(name) && !rings.slice(at).every(dividesAll),
    );
  const few = rings.filter(
    (name) => differing.includes(name) && isFew(name) && !dividesAll(name),
  );
  if (!isTangled || !few.length) return rings;
  const chosen = few.slice(0, MOST_RINGS - 1);
  warnOfChoice(warn, 'path', chosen, rings);
  return chosen;
}

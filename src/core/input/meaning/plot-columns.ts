// Which columns a plot takes, where keywords don't say.
import type { Warn } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import { mayNameDates } from '../cells/date-numbers.js';
import { groupRows } from '../columns/groups.js';
import type { Table } from '../types.js';
import {
  joinedDate,
  periodColumns,
  type JoinedDate,
  type PeriodColumns,
} from './period-columns.js';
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

const MOST_SERIES = 12;
const MOST_BARS = 60;
/** More lines than this are no series, though they tell the rows apart. */
const MOST_LINES = 500;
/** An amount this many times larger or smaller than the first would flatten it, or lie flat. */
const WIDEST_RATIO = 1000;

/** What a kind draws. With `any`, the table decides between lines, dots and bars. */
export type PlotForm =
  | 'any'
  | 'lines'
  | 'dots'
  | 'bars'
  | 'parts'
  | 'values'
  | 'boxes'
  | 'tasks'
  | 'cells';

export interface PlotRequest extends RoleRequest {
  readonly form: PlotForm;
  /** The column or columns that are named already. */
  readonly x?: readonly string[];
  readonly y?: readonly string[];
  /** The columns by which keywords divide the rows into series or panels. */
  readonly dividers?: readonly string[];
  readonly locale?: string;
}

export interface PlotColumns {
  readonly form?: 'lines' | 'dots' | 'bars';
  /** Columns, or what must be made to stand in for one. */
  readonly x?: readonly string[] | 'row' | JoinedDate;
  readonly y?: readonly string[] | 'count';
  readonly legend?: readonly string[] | 'row';
  readonly groups?: readonly string[];
  readonly z?: readonly string[];
  /** Columns to fold, whose names are x and whose cells are y. */
  readonly across?: PeriodColumns;
}

interface Choosing extends ColumnsByRole {
  readonly table: Table;
  readonly request: PlotRequest;
  readonly dividers: readonly string[];
  readonly warn: Warn;
}

export function plotColumns(
  table: Table,
  request: PlotRequest,
  warn: Warn,
): PlotColumns {
  const { form, x = [], y = [], dividers = [], taken = [] } = request;
  const isCounting = form === 'bars' || form === 'parts';
  if (x.length && isCounting) return { y: 'count' };
  if (y.length && /any|lines|dots/.test(form)) return alongRows(table, warn);

  const all = columnsByRole(table, {
    ...request,
    taken: [...taken, ...x, ...y, ...dividers],
  });
  const differing = varying(table, all.keys);
  const only = (names: readonly string[]): string[] =>
    names.filter((name) => differing.includes(name));
  const columns = differing.length
    ? {
        ...all,
        keys: differing,
        names: only(all.names),
        periods: only(all.periods),
      }
    : all;
  const choosing = { ...columns, table, request, dividers, warn };
  if (form === 'tasks') return tasks(choosing);
  if (form === 'cells') return cells(choosing);
  if (y.length)
    return {
      x: columns.keys.length ? [columns.names[0] ?? columns.keys[0]] : 'row',
    };

  warnOfTotalColumns(warn, columns.totals);
  // Numbered columns are a matrix, all of whose cells a histogram takes.
  if (
    form === 'values' &&
    columns.amounts.length > 1 &&
    columns.amounts.every((name) => /^\d+$/.test(name))
  )
    return {};
  if (form === 'values') return { x: oneAmount(choosing, 'x') };
  if (form === 'boxes')
    return {
      y: oneAmount(choosing, 'y'),
      groups: dividers.length ? [] : colouring(choosing),
    };
  if (isCounting) return bars(choosing, x[0]);
  if (!x.length) return unnamed(choosing);
  if (table.meaning(x[0]).role === 'name' && form === 'any')
    return bars(choosing, x[0]);
  if (!columns.amounts.length)
    return form === 'any' ? { form: 'bars', y: 'count' } : {};
  return table.meaning(x[0]).role === 'period'
    ? overTime(choosing, x)
    : { y: alikeAmounts(choosing) };
}

function alongRows(table: Table, warn: Warn): PlotColumns {
  const dates = table.names.find(
    (name, at) =>
      (at < 3 || mayNameDates(name)) && table.typeOf(name) === 'time',
  );
  if (dates !== undefined && runsBackwards(table, dates))
    warn(
      `With no x, the rows are drawn in their order, in which ${quoted(dates)} runs backwards. Set x to draw them over time.`,
    );
  return { x: 'row' };
}

/** Whether the first date is after the last, though some rows have none, or their day and month are in doubt. */
function runsBackwards(table: Table, name: string): boolean {
  const times = table.peek(name);
  const { parse } = table.meaning(name);
  function firstTime(from: number, step: number): number {
    for (let row = from; row >= 0 && row < table.length; row += step) {
      const time = times
        ? times[row]
        : parse?.(table.written(name, row) || '-');
      if (Number.isFinite(time)) return time!;
    }
    return NaN;
  }
  return firstTime(0, 1) > firstTime(table.length - 1, -1);
}

/** A long table: two keys, and one amount for each pair. Any other is a matrix. */
function cells({ keys, amounts }: Choosing): PlotColumns {
  return keys.length === 2 && amounts.length === 1
    ? { x: keys.slice(1), y: keys.slice(0, 1), z: amounts }
    : {};
}

function unnamed(choosing: Choosing): PlotColumns {
  const { table, request, names, periods, amounts } = choosing;
  const across = periodColumns(amounts, request.locale);
  if (across) return lineForEachRow(choosing, across);
  if (!amounts.length) return request.form === 'any' ? bars(choosing) : {};
  if (request.form === 'dots' && amounts.length > 1) return dots(choosing);

  const [name] = names;
  const namesRows =
    !!name && table.length <= MOST_BARS && !repeats(table, [name]);
  if (periods.length) {
    const date = joinedDate(table, periods, request.locale);
    const x = date?.names ?? [
      periods.find((one) => !repeats(table, [one])) ?? periods[0],
    ];
    // A list of films with their years is no history of one thing.
    const isList =
      namesRows && table.names.indexOf(name) < table.names.indexOf(x[0]);
    const isTangled =
      !seriesAlong(choosing, x) && amounts.length > 1 && names.length > 0;
    // Many rows on each of a few years or weekdays would only make stripes.
    const { grain, type } = table.meaning(x[0]);
    const isCoarse = !date && (grain === 'year' || type === 'category');
    if (isTangled && isCoarse && !isList) return dots(choosing);
    if (!isList) return { x: date ?? x, ...overTime(choosing, x) };
  }
  if (
    name &&
    (amounts.length < 2 ||
      (levelCount(table, name) <= MOST_BARS && seriesAlong(choosing, [name])))
  )
    return {
      ...bars(choosing),
      ...(request.form !== 'any' && { form: undefined }),
    };
  if (amounts.length < 2) return { x: 'row', y: amounts };
  if (!runsEvenly(table, amounts[0])) return dots(choosing);
  return {
    x: amounts.slice(0, 1),
    y: alikeAmounts({ ...choosing, amounts: amounts.slice(1) }),
    form: amounts.length > 2 || table.length > MOST_BARS ? 'lines' : 'dots',
  };
}

function overTime(choosing: Choosing, x: readonly string[]): PlotColumns {
  const legend = seriesAlong(choosing, x);
  if (!legend)
    return {
      form: 'dots',
      y: oneAmount(choosing, 'y'),
      legend: colouring(choosing),
    };
  const isDivided = legend.length > 0 || choosing.dividers.length > 0;
  return {
    form: 'lines',
    y: isDivided ? oneAmount(choosing, 'y') : alikeAmounts(choosing),
    legend,
  };
}

function lineForEachRow(
  choosing: Choosing,
  across: PeriodColumns,
): PlotColumns {
  const { table, warn, amounts } = choosing;
  if (amounts.length > across.names.length)
    warnOfChoice(warn, 'y', across.names, amounts);
  const legend = table.length > 1 ? (seriesAlong(choosing, []) ?? 'row') : [];
  return { form: 'lines', across, legend };
}

function bars(choosing: Choosing, given?: string): PlotColumns {
  const { table, request, keys, names, amounts, warn } = choosing;
  if (!amounts.length) {
    const repeated = keys.filter((name) => repeats(table, [name]));
    const isFew = (name: string): boolean =>
      levelCount(table, name) <= MOST_BARS;
    const few = repeated.filter(
      (name, at) => (!at || names.includes(name)) && isFew(name),
    );
    const x = given ? undefined : [...few, ...repeated, ...keys].slice(0, 1);
    if (x) warnOfChoice(warn, 'x', x, repeated);
    return { form: 'bars', x, y: 'count' };
  }
  const x =
    given ??
    names[0] ??
    keys[0] ??
    (amounts.length > 1 ? amounts[0] : undefined);
  const rest = {
    ...choosing,
    keys: keys.filter((name) => name !== x),
    amounts: amounts.filter((name) => name !== x),
  };
  if (!x) return { form: 'bars', x: 'row', y: amounts };
  const isPie = request.form === 'parts';
  const series = seriesAlong(rest, [x]);
  const legend =
    !isPie &&
    series?.length === 1 &&
    levelCount(table, series[0]) <= MOST_SERIES
      ? series
      : [];
  if (!given && !legend.length && series?.length !== 0)
    warnOfChoice(warn, 'x', [x], keys);
  const y =
    isPie || legend.length || choosing.dividers.length
      ? oneAmount(rest, 'y')
      : alikeAmounts(rest);
  return { form: 'bars', x: given ? undefined : [x], y, legend };
}

function dots(choosing: Choosing): PlotColumns {
  const { table, amounts, warn } = choosing;
  // Two are enough, and of two there is nothing to choose.
  const spread: string[] = [];
  for (const name of amounts.length > 2 ? amounts : [])
    if (spread.length < 2 && isSpread(table, name)) spread.push(name);
  const [x, y] = asOnMap(spread.length > 1 ? spread : amounts);
  warnOfChoice(warn, 'x and y', [x, y], amounts);
  return { form: 'dots', x: [x], y: [y], legend: colouring(choosing) };
}

/** Whether most rows have a value, and it is more than a flag or a constant. */
function isSpread(table: Table, name: string): boolean {
  const values = table.peek(name)?.filter(Number.isFinite) ?? [];
  const second = values.find((value) => value !== values[0]);
  return (
    values.length * 2 >= table.length &&
    values.some((value) => value !== values[0] && value !== second)
  );
}

/** A longitude goes before the latitude that it follows. */
function asOnMap([first, second]: readonly string[]): [x: string, y: string] {
  const isPlace =
    /lat(itude)?$/i.test(first) && /(lon|long|lng|longitude)$/i.test(second);
  return isPlace ? [second, first] : [first, second];
}

function tasks({
  table,
  request,
  names,
  periods,
  amounts,
}: Choosing): PlotColumns {
  const times = periods.filter((name) => table.typeOf(name) !== 'text');
  return {
    x: request.x?.length
      ? undefined
      : (times.length > 1 ? times : amounts).slice(0, 2),
    y: request.y?.length ? undefined : names.slice(0, 1),
  };
}

/** The fewest keys that leave one row for each x in a series: none, one or two. Undefined if no two do. */
function seriesAlong(
  { table, keys, names, dividers }: Choosing,
  x: readonly string[],
): string[] | undefined {
  const known = [...x, ...dividers];
  const tellsApart = (legend: readonly string[]): boolean =>
    known.length + legend.length > 0 && !repeats(table, [...known, ...legend]);
  if (tellsApart([])) return [];
  // A name that is in one row only would be a series of one point.
  const free = [...new Set([...names, ...keys])]
    .filter(
      (name) =>
        !x.includes(name) &&
        isMostlyFilled(table, name) &&
        (!x.length || levelCount(table, name) * 3 <= table.length * 2),
    )
    .slice(0, 5);
  const pairs = free.flatMap((name, at) =>
    free.slice(at + 1).map((other) => [name, other]),
  );
  return [...free.map((name) => [name]), ...pairs].find(
    (legend) =>
      tellsApart(legend) && (!x.length || formSeries(table, legend, x)),
  );
}

function isMostlyFilled(table: Table, name: string): boolean {
  const { codes } = table.categories(name);
  return codes.filter((code) => code >= 0).length * 2 > table.length;
}

/** A few groups are series, and so are many that share their places along x. Others are scattered events. */
function formSeries(
  table: Table,
  legend: readonly string[],
  x: readonly string[],
): boolean {
  const countOf = (names: readonly string[]): number =>
    groupRows(table, names, { sort: false }).length;
  const count = countOf(legend);
  const isLong = table.length >= count * MOST_SERIES;
  return (
    count <= MOST_SERIES ||
    (count <= MOST_LINES && (isLong || countOf(x) * 2 <= table.length))
  );
}

/** The first name with few enough values for a colour each, and one in every row. */
function colouring({ table, names, dividers }: Choosing): string[] {
  const isGroup = (name: string): boolean =>
    levelCount(table, name) <= MOST_SERIES &&
    repeats(table, [name]) &&
    !table.categories(name).codes.includes(-1);
  return dividers.length ? [] : names.filter(isGroup).slice(0, 1);
}

function oneAmount({ amounts, warn }: Choosing, keyword: string): string[] {
  const { name, isClear } = mainAmount(amounts);
  if (!isClear) warnOfChoice(warn, keyword, [name!], amounts);
  return name ? [name] : [];
}

/** The first amount, and those that can share its axis. */
function alikeAmounts({ table, amounts, warn }: Choosing): string[] {
  const sizeOf = (name: string): number =>
    table
      .peek(name)
      ?.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0) ?? 0;
  const [first] = amounts;
  const size = sizeOf(first);
  const sharesAxis = (name: string): boolean => {
    const [a, b] = [first, name].map((one) => table.meaning(one));
    const ratio = sizeOf(name) / size || 1;
    return (
      a.type === b.type &&
      a.unit?.text === b.unit?.text &&
      (!size || Math.max(ratio, 1 / ratio) < WIDEST_RATIO)
    );
  };
  const chosen = amounts.filter(sharesAxis).slice(0, MOST_SERIES);
  warnOfChoice(warn, 'y', chosen, amounts);
  return chosen;
}

/** Whether a column rises in steps of about one size, as what an experiment sets does. */
function runsEvenly(table: Table, name: string): boolean {
  const values = table.peek(name);
  if (!values || values.length < 3) return false;
  const step = (values[values.length - 1] - values[0]) / (values.length - 1);
  // In a long table, that it never turns back is enough.
  const fits = (ratio: number): boolean =>
    values.length > MOST_BARS ? ratio > 0 : Math.abs(ratio - 1) < 0.5;
  return values.every(
    (value, row) => !row || fits((value - values[row - 1]) / step),
  );
}

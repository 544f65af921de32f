import { ChartError } from '../../chart-error.js';
import { naturalCompare } from '../../input/columns/natural-order.js';
import { allRows, takeRows } from '../../input/columns/table.js';
import type { Table } from '../../input/types.js';
import { itemsOf } from '../../keywords/values.js';
import { quoted } from '../../suggest.js';
import { namesIn } from '../analysis/column-roles.js';
import type { AnalysisSource } from '../analysis/keywords.js';

/** The most columns that an overview draws unasked. */
export const MOST_OVERVIEW_COLUMNS = 100;

/** `numbers` are binned and `names` counted. Columns of any other use get no panel. */
export type ColumnUse =
  'numbers' | 'names' | 'empty' | 'constant' | 'identifier';

/** In a shorter table, names that differ are worth listing. */
const LEAST_IDENTIFIED_ROWS = 9;

export function useOf(
  { options, context }: AnalysisSource,
  table: Table,
  column: string,
): ColumnUse {
  const values = namesIn(table, options.nonnumeric_columns).includes(column)
    ? undefined
    : numbersOf(table, column, context.warn);
  if (!values) {
    const { labels, codes } = table.categories(column);
    const present = codes.reduce((total, code) => total + +(code >= 0), 0);
    return (
      sameness(labels.length, present, table.length) ??
      (labels.length === table.length && present >= LEAST_IDENTIFIED_ROWS
        ? 'identifier'
        : 'names')
    );
  }
  const present = values.filter(Number.isFinite);
  const isNamedSo = /id|name/.test(table.meaning(column).role);
  if (
    isNamedSo &&
    present.length >= LEAST_IDENTIFIED_ROWS &&
    new Set(present).size === table.length
  )
    return 'identifier';
  const distinct = new Set<number>();
  for (const value of present)
    if (distinct.add(value).size > 2) return 'numbers';
  return (
    sameness(distinct.size, present.length, table.length) ??
    (table.typeOf(column) === 'time' ? 'numbers' : 'names')
  );
}

function sameness(
  distinct: number,
  present: number,
  rows: number,
): ColumnUse | undefined {
  if (present === 0) return 'empty';
  return distinct === 1 && present === rows ? 'constant' : undefined;
}

/** Undefined for text. An ambiguous column is counted as text, so that it does not fail the whole overview. */
function numbersOf(
  table: Table,
  column: string,
  warn: (message: string) => void,
): Float64Array | undefined {
  if (table.typeOf(column) === 'text') return undefined;
  try {
    return table.numbers(column).values;
  } catch (error) {
    if (!(error instanceof ChartError)) throw error;
    warn(`${error.message} Until then, its values are counted as written.`);
    return undefined;
  }
}

/** The columns of each panel that the user asks for; undefined if the choice is ours. */
export function askedPanels({
  table,
  options,
}: AnalysisSource): string[][] | undefined {
  const { columns_to_plot: given, x, y, variables } = options;
  const isText = typeof given === 'string' && !/^\s*\[/.test(given);
  const entries =
    isText || given === undefined
      ? namesIn(table, given as string | undefined)
      : itemsOf(given);
  const chosen = entries.length > 0 ? entries : namesIn(table, variables, x, y);
  if (chosen.length === 0) return undefined;
  return chosen.map((entry) => {
    const names = [entry].flat();
    const isSound =
      names.length > 0 &&
      names.length <= 2 &&
      names.every(
        (name) => typeof name === 'string' || typeof name === 'number',
      );
    if (isSound)
      return names.map(
        (name) => table.find(`${name}`) ?? table.column(`${name}`).name,
      );
    throw new ChartError(
      'bad-keyword',
      `columns_to_plot has ${quoted(entry)}, but each entry must be a column or an [x, y] pair.`,
    );
  });
}

/** The rows by `sort_by`, with those that lack it last. */
export function sortedRows({ table, options }: AnalysisSource): Table {
  const [name] = namesIn(table, options.sort_by);
  if (name === undefined) return table;
  const column = table.column(name);
  const ranks =
    column.type === 'text'
      ? ranksOf(column.labels, table.meaning(name).order?.levels)
      : undefined;
  const keys =
    column.type === 'text'
      ? Float64Array.from(column.codes, (code) => ranks?.[code] ?? NaN)
      : column.values;
  const sign = options.ascending ? 1 : -1;
  const rows = allRows(table.length).sort(
    (a, b) =>
      +Number.isNaN(keys[a]) - +Number.isNaN(keys[b]) ||
      sign * (keys[a] - keys[b]) ||
      a - b,
  );
  return takeRows(table, rows);
}

function ranksOf(
  labels: readonly string[],
  levels?: readonly string[],
): number[] {
  if (levels) return labels.map((label) => levels.indexOf(label));
  const ranks: number[] = [];
  [...labels.keys()]
    .sort((a, b) => naturalCompare(labels[a], labels[b]))
    .forEach((code, rank) => (ranks[code] = rank));
  return ranks;
}

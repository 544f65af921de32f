import { ChartError } from '../../chart-error.js';
import { columnNames } from '../../input/columns/table.js';
import {
  columnsByRole,
  levelCount,
  repeats,
} from '../../input/meaning/roles.js';
import type { Table } from '../../input/types.js';
import type { VariableOptions } from '../../stats/observations.js';
import type { AnalysisSource } from './keywords.js';

/** As many categories as the palette has hues. */
export const FEW_CATEGORIES = 10;
const MOST_GUESSED_CATEGORIES = 60;

type Names = string | readonly string[] | undefined;

/** Clears the column keywords, for a panel that the analysis draws itself. */
export const NO_COLUMNS = { x: '', y: '', z: '' };
export const NO_LEGEND = { legend: '', color_by: '' };

export function namesIn(table: Table, ...given: Names[]): string[] {
  return given.flatMap((names) => (names ? columnNames(table, names) : []));
}

/** The column that the user groups the rows by, if any. Where there is a colour bar, numbers in `color_by` are left to it. */
export function givenCategory(
  { table, options, context }: AnalysisSource,
  hasColorBar = false,
): string | undefined {
  const [named, ...more] = namesIn(table, options.category ?? options.legend);
  if (more.length > 0 && !hasColorBar)
    context.warn(
      `Rows are grouped by "${named}" alone, the first column of legend.`,
    );
  const [colored] = namesIn(table, options.color_by);
  if (named ?? !colored) return named;
  if (table.typeOf(colored) === 'text') return colored;
  if (hasColorBar) return undefined;
  if (table.categories(colored).labels.length <= FEW_CATEGORIES) return colored;
  context.warn(
    `color_by="${colored}" has too many values to be a category, so it colours nothing but the points of a scatter plot.`,
  );
  return undefined;
}

/** What the functions of `stats` need to know of the keywords. `x` and `y` stand in for `variables`. */
export function variableOptions(
  source: AnalysisSource,
  chosen: Names[] = [source.options.x, source.options.y],
  category = givenCategory(source),
): VariableOptions {
  const { table, options, context } = source;
  return {
    variables: namesIn(
      table,
      ...(options.variables ? [options.variables] : chosen),
    ),
    index: namesIn(
      table,
      options.index,
      options.nonnumeric_columns,
      options.legend,
      category,
    ),
    exclude: namesIn(table, options.exclude),
    warn: context.warn,
  };
}

/** The first column of names that repeat, with at most so many of them. */
export function guessCategory(
  { table, options }: AnalysisSource,
  most = FEW_CATEGORIES,
): string | undefined {
  const left = namesIn(table, options.index, options.exclude);
  const texts = table.names.filter((name) => table.typeOf(name) === 'text');
  return [...namesIn(table, options.nonnumeric_columns), ...texts].find(
    (name) => {
      if (left.includes(name)) return false;
      const { labels, codes } = table.categories(name);
      const present = codes.reduce((total, code) => total + +(code >= 0), 0);
      const isFew = labels.length > 1 && labels.length <= most;
      return isFew && labels.length < present && present >= table.length / 2;
    },
  );
}

/** The first column of numbers that stand for names, such as a class or a cluster. */
function codedCategory({ table, options }: AnalysisSource): string | undefined {
  const taken = namesIn(
    table,
    options.index,
    options.exclude,
    options.variables,
    options.x,
    options.y,
  );
  return columnsByRole(table, { taken }).names.find((name) => {
    const count = levelCount(table, name);
    return (
      table.typeOf(name) === 'number' &&
      count > 1 &&
      count <= FEW_CATEGORIES &&
      repeats(table, [name])
    );
  });
}

/** The column whose groups are compared. */
export function neededCategory(source: AnalysisSource): string {
  const category =
    givenCategory(source) ??
    guessCategory(source) ??
    guessCategory(source, MOST_GUESSED_CATEGORIES) ??
    codedCategory(source);
  if (category !== undefined) return category;
  throw new ChartError(
    'bad-keyword',
    `kind="${source.options.kind}" compares groups of rows, and no column holds a few repeated names. Set category to one of ${source.table.names.slice(0, 20).join(', ')}.`,
  );
}

/** The column that names the rows: `index`, or text that seldom repeats. */
export function namingColumn({
  table,
  options,
}: AnalysisSource): string | undefined {
  const isNaming = (name: string): boolean =>
    table.typeOf(name) === 'text' &&
    table.categories(name).labels.length > table.length * 0.6;
  return namesIn(table, options.index)[0] ?? table.names.find(isNaming);
}

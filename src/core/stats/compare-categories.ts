import { ChartError } from '../chart-error.js';
import { didYouMean, quoted } from '../suggest.js';
import { groupByCategory } from './category-groups.js';
import { choose } from './choice.js';
import { leafOrder } from './cluster-labels.js';
import { linkColumns } from './linkage.js';
import { present } from './moments.js';
import {
  pickVariables,
  tableOf,
  type TableSource,
  type VariableOptions,
} from './observations.js';
import { quantile } from './quantiles.js';
import { statistic, STATISTIC_NAMES } from './statistic.js';

export interface CategoryMatrix {
  readonly categories: string[];
  readonly variables: string[];
  /** `values[category][variable]`; NaN where a group has no value. */
  readonly values: number[][];
}

interface MatrixOptions extends VariableOptions {
  /** Puts similar categories, and similar variables, next to each other. */
  readonly cluster?: boolean;
}

type Measure = (values: Float64Array) => number;

export interface CompareOptions extends MatrixOptions {
  /** A statistic's name, or a function of the present values. */
  readonly measure?: string | Measure;
  readonly metric?: keyof typeof METRICS;
}

export interface AboveBelowOptions extends MatrixOptions {
  readonly quantile?: number;
  readonly how?: keyof typeof SIDES;
}

const METRICS = {
  actual: (group: number) => group,
  lift: (group: number, all: number) => group / all,
  percent_increase: (group: number, all: number) => (group - all) / all,
  absolute_difference: (group: number, all: number) => group - all,
};

const SIDES = {
  above: (value: number, threshold: number) => value > threshold,
  below: (value: number, threshold: number) => value < threshold,
};

/** Each group's mean, or another measure, against the whole table's. */
export function compareCategories(
  source: TableSource,
  category: string,
  options: CompareOptions = {},
): CategoryMatrix {
  const measure = measureOf(options.measure ?? 'mean');
  const metric = choose('metric', options.metric ?? 'actual', METRICS);
  return tabulate(source, category, options, (population) => {
    const overall = measure(population);
    return (group) => metric(measure(group), overall);
  });
}

/** The share of each group, from 0 to 1, that lies strictly beyond the whole table's quantile. */
export function percentAboveBelow(
  source: TableSource,
  category: string,
  options: AboveBelowOptions = {},
): CategoryMatrix {
  const isBeyond = choose('how', options.how ?? 'above', SIDES);
  const probability = options.quantile ?? 0.5;
  if (!(probability >= 0 && probability <= 1)) {
    throw new ChartError(
      'bad-keyword',
      `The quantile must be from 0 to 1, such as 0.75, not ${quoted(probability)}.`,
    );
  }
  return tabulate(source, category, options, (population) => {
    const threshold = quantile(population, probability);
    return (group) =>
      group.filter((value) => isBeyond(value, threshold)).length / group.length;
  });
}

function measureOf(measure: string | Measure): Measure {
  if (typeof measure === 'function') return measure;
  const named = statistic(String(measure));
  if (named) return named;
  throw new ChartError(
    'bad-keyword',
    `measure must be one of ${STATISTIC_NAMES.join(', ')} or a quantile such as q25, not ${quoted(measure)}.${didYouMean(String(measure), STATISTIC_NAMES)}`,
  );
}

function tabulate(
  source: TableSource,
  category: string,
  options: MatrixOptions,
  against: (population: Float64Array) => Measure,
): CategoryMatrix {
  const table = tableOf(source, options);
  const { categories, split } = groupByCategory(table, category, options);
  const { variables, columns } = pickVariables(table, options, category);
  const byVariable = columns.map((values) => {
    const measure = against(present(values));
    return split(values).map((group) => measure(group));
  });
  const values = categories.map((_, i) => byVariable.map((cells) => cells[i]));
  if (!options.cluster) return { categories, variables, values };

  const down = similarOrder(byVariable);
  const across = similarOrder(values);
  return {
    categories: down.map((i) => categories[i]),
    variables: across.map((j) => variables[j]),
    values: down.map((i) => across.map((j) => values[i][j])),
  };
}

/** The order of the entries of `columns` under average linkage. An empty cell counts as 0. */
function similarOrder(columns: number[][]): number[] {
  if (columns[0].length < 2) return [0];
  const filled = columns.map((cells) =>
    Float64Array.from(cells, (cell) => (Number.isFinite(cell) ? cell : 0)),
  );
  return leafOrder(linkColumns(filled, 'average'));
}

import { ChartError } from '../chart-error.js';
import { fTail } from './beta.js';
import { groupByCategory } from './category-groups.js';
import { mean, sum, variance } from './moments.js';
import {
  pickVariables,
  tableOf,
  type TableSource,
  type VariableOptions,
} from './observations.js';

export interface FScore {
  readonly variable: string;
  readonly f: number;
  readonly p: number;
}

/** One-way analysis of variance for each variable, largest F first and undefined (NaN) last. */
export function fscoreByFeature(
  source: TableSource,
  category: string,
  options: VariableOptions = {},
): FScore[] {
  const table = tableOf(source, options);
  const { categories, split } = groupByCategory(table, category, options);
  if (categories.length < 2) {
    throw new ChartError(
      'bad-data',
      `An F-score compares two or more groups, and "${category}" has only one. Choose another category.`,
    );
  }
  const { variables, columns } = pickVariables(table, options, category);
  const rank = ({ f }: FScore): number => (Number.isNaN(f) ? -1 : f);
  return variables
    .map((variable, i) => ({ variable, ...anova(split(columns[i])) }))
    .sort((a, b) => rank(b) - rank(a) || 0);
}

function anova(samples: Float64Array[]): { f: number; p: number } {
  const filled = samples.filter((values) => values.length > 0);
  // Far from zero, the means would round away the differences between them.
  const groups = filled.map((values) => values.map((v) => v - filled[0][0]));
  const n = sum(groups.map((values) => values.length));
  const grandMean = sum(groups.map(sum)) / n;
  const between = sum(
    groups.map((values) => values.length * (mean(values) - grandMean) ** 2),
  );
  const within = sum(
    groups.map((values) => values.length * variance(values, 0)),
  );
  const betweenFreedom = groups.length - 1;
  const withinFreedom = n - groups.length;
  if (betweenFreedom < 1 || withinFreedom < 1) return { f: NaN, p: NaN };
  const f = between / betweenFreedom / (within / withinFreedom);
  return { f, p: fTail(f, betweenFreedom, withinFreedom) };
}

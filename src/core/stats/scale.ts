import { deviation, extent, mean } from './moments.js';
import {
  pickVariables,
  tableOf,
  type TableSource,
  type VariableOptions,
} from './observations.js';

/** The z-scores of each variable, as a table of columns. Missing values stay NaN. */
export function scale(
  source: TableSource,
  options: VariableOptions = {},
): Record<string, number[]> {
  const table = tableOf(source, options);
  const { variables, columns } = pickVariables(table, options);
  return Object.fromEntries(
    variables.map((name, i) => [name, Array.from(zScores(columns[i]))]),
  );
}

export function zScores(values: Float64Array): Float64Array {
  // Measured from the least value, a constant column is exactly zero and a far one keeps its digits.
  const [min, max] = extent(values);
  // A power of two changes no digit, and keeps the squares of huge values finite.
  const unit = max - min > 1e150 ? 2 ** -600 : 1;
  const offsets = values.map((value) => value * unit - min * unit);
  const centre = mean(offsets);
  const spread = deviation(offsets, 0) || 1;
  return offsets.map((offset) => (offset - centre) / spread);
}

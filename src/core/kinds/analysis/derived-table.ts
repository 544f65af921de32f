import { textColumn } from '../../input/columns/column.js';
import type { Column } from '../../input/types.js';

export function numbersColumn(name: string, values: ArrayLike<number>): Column {
  return { type: 'number', name, values: Float64Array.from(values) };
}

export function labelsColumn(
  name: string,
  labels: readonly (string | undefined)[],
): Column {
  return textColumn(
    name,
    labels.length,
    (row) => labels[row],
    (_, label) => label,
  );
}

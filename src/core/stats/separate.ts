import { ChartError } from '../chart-error.js';

export interface Separation<Value> {
  /** The values of each cluster that is large enough, by rising label. */
  readonly clusters: Value[][];
  /** The label of each entry of `clusters`. */
  readonly labels: number[];
  /** The values of the smaller clusters and those with no label, in their given order. */
  readonly outliers: Value[];
}

export function separate<Value>(
  values: ArrayLike<Value>,
  labels: ArrayLike<number | null>,
  { minimumPopulation = 10 }: { readonly minimumPopulation?: number } = {},
): Separation<Value> {
  if (values.length !== labels.length) {
    throw new ChartError(
      'bad-data',
      `There are ${values.length} values and ${labels.length} labels; each value needs one. If linkage left rows out, take the values from completeRows.`,
    );
  }
  const sizes = new Map<number, number>();
  for (const label of Array.from(labels)) {
    if (label === null || Number.isNaN(label)) continue;
    sizes.set(label, (sizes.get(label) ?? 0) + 1);
  }
  const kept = [...sizes]
    .filter(([, size]) => size >= minimumPopulation)
    .map(([label]) => label)
    .sort((a, b) => a - b);

  const clusters = new Map<number | null, Value[]>(
    kept.map((label) => [label, []]),
  );
  const outliers: Value[] = [];
  for (let i = 0; i < values.length; i++) {
    (clusters.get(labels[i]) ?? outliers).push(values[i]);
  }
  return { clusters: [...clusters.values()], labels: kept, outliers };
}

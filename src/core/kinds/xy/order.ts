import { blockBounds } from '../../scene/block-bounds.js';

/** How a column's values run from row to row. Missing ones are passed over. */
export interface Order {
  /** 1 if they never fall, -1 if they never rise, and 0 if they do both. */
  readonly direction: 1 | -1 | 0;
  /** How many equal the one before. Counted only while they keep a direction. */
  readonly ties: number;
}

const orders = new WeakMap<Float64Array, Order>();

const bounds = new WeakMap<Float64Array, Float64Array>();

/** For an array that is read anew, since the page may have changed it in place. */
export function forget(values: Float64Array): void {
  orders.delete(values);
  bounds.delete(values);
}

export function boundsOf(values: Float64Array): Float64Array {
  if (!bounds.has(values)) bounds.set(values, blockBounds(values));
  return bounds.get(values) as Float64Array;
}

export function orderOf(values: Float64Array): Order {
  let order = orders.get(values);
  if (!order) orders.set(values, (order = measuredOrder(values)));
  return order;
}

function measuredOrder(values: Float64Array): Order {
  let rises = false;
  let falls = false;
  let ties = 0;
  let last = NaN;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value > last) rises = true;
    else if (value < last) falls = true;
    else if (value === last) ties++;
    else if (value !== value) continue;
    if (rises && falls) return { direction: 0, ties };
    last = value;
  }
  return { direction: falls ? -1 : 1, ties };
}

/** The rows from the least value to the greatest, and then those with none. Equal ones keep their order. */
export function sortedRows(values: Float64Array): Int32Array {
  const rows = new Int32Array(values.length);
  let present = 0;
  let missing = values.length;
  for (let row = 0; row < values.length; row++)
    rows[Number.isNaN(values[row]) ? --missing : present++] = row;
  rows.subarray(present).reverse();
  rows.subarray(0, present).sort((a, b) => values[a] - values[b] || a - b);
  return rows;
}

/** In values that keep a direction, the first row at or past a value; their length if there is none. */
export function rowFrom(
  values: Float64Array,
  value: number,
  direction: number,
  from = 0,
): number {
  let [low, high] = [from, values.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const row = presentRow(values, middle, 1, high);
    if (row < high && (values[row] - value) * direction < 0) low = row + 1;
    else high = middle;
  }
  return presentRow(values, low, 1, values.length);
}

/** The first row with a value from one on, going `by`; or else `end`. */
export function presentRow(
  values: Float64Array,
  from: number,
  by: 1 | -1,
  end = by > 0 ? values.length : -1,
): number {
  let row = from;
  while (row !== end && Number.isNaN(values[row])) row += by;
  return row;
}

import type { AxisPlan } from '../../../charts/plot/kind.js';

/** One side of a matrix. */
export interface Dimension {
  /** The field of the marks. */
  readonly field: string;
  /** As in the data, and as readers see them. */
  readonly names: readonly string[];
  readonly labels: readonly string[];
  /** The names that come first. */
  readonly order?: readonly string[];
  /** The rows of the table as given that one name stands for. */
  rowsOf?(at: number): ArrayLike<number>;
}

/** A small table of numbers, each written on its colour. */
export interface Matrix {
  readonly rows: Dimension;
  readonly columns: Dimension;
  /** `values[row][column]`; NaN is blank. */
  readonly values: readonly (readonly number[])[];
  /** What colours the cells, where that is not their values. */
  readonly shades?: Matrix['values'];
  readonly z: AxisPlan;
  /** What a value is, for tooltips. */
  readonly measure: string;
  format(value: number): string;
}

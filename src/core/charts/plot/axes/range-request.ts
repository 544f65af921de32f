import { type AxisName } from '../keywords/axis-keywords.js';
import type { AxisPlan, Plotted } from '../kind.js';
import { type ScaleType } from './scale.js';

export interface RangeRequest {
  readonly axis: AxisName;
  readonly type: ScaleType;
  readonly plan: AxisPlan;
  /** Of all the panels that share the axis, each with its panel's index. */
  readonly data: readonly (readonly [plotted: Plotted, panel: number])[];
  readonly panel: number;
  /** Whether quantiles are taken of each item of `data`, rather than of all together. */
  readonly grouped: boolean;
}

import type { ScaleType } from '../../../guides/scale.js';
import { extent, type Values } from '../../../stats/moments.js';
import { quantiles } from '../../../stats/quantiles.js';
import { pooled } from '../../../stats/selections.js';
import { AXES, type AxisName, type Limit } from '../keywords/axis-keywords.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { AxisPlan, Plotted } from '../kind.js';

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

/** One end's limit for a panel. */
export function limitOf(
  options: FigureOptions,
  keyword: `${AxisName}${'min' | 'max'}`,
  panel: number,
): Limit {
  const limits = options[keyword];
  return limits?.[panel % limits.length] ?? null;
}

/** A limit such as `q5` or `1.5*iqr`, for the lower side (0) or the upper (1). */
export function statisticalLimit(
  limit: Exclude<Limit, number | null>,
  side: number,
  arrays: readonly Values[],
  grouped: boolean,
): number {
  const sets = grouped || arrays.length < 2 ? arrays : [pooled(arrays)];
  const found = sets.map((values) => {
    if ('quantile' in limit) return quantiles(values, [limit.quantile])[0];
    const [q1, q3] = quantiles(values, [0.25, 0.75]);
    return side ? q3 + limit.iqr * (q3 - q1) : q1 - limit.iqr * (q3 - q1);
  });
  return extent(found)[side];
}

/** The axis's values in the rows that lie inside every numeric limit. */
export function insideLimits(
  { axis, data }: RangeRequest,
  options: FigureOptions,
): Values[] {
  return data.map(([plotted, panel]) => {
    let kept = plotted[axis] ?? [];
    for (const other of AXES) {
      const values = plotted[other];
      const [min, max] = [
        limitOf(options, `${other}min`, panel),
        limitOf(options, `${other}max`, panel),
      ];
      if (values?.length !== kept.length || (min ?? max) === null) continue;
      const ends = [
        typeof min === 'number' ? min : -Infinity,
        typeof max === 'number' ? max : Infinity,
      ];
      const [low, high] = [Math.min(...ends), Math.max(...ends)];
      kept = kept.map((value, row) =>
        values[row] >= low && values[row] <= high ? value : NaN,
      );
    }
    return kept;
  });
}

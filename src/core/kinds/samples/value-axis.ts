import { scaleType } from '../../charts/plot/axes/axis.js';
import {
  limitOf,
  statisticalLimit,
} from '../../charts/plot/axes/data-limits.js';
import type { AxisName, Panel } from '../../charts/plot/kind.js';
import { WARPS, type ScaleType, type Warp } from '../../guides/scale.js';

/** The scale on which a column is drawn, so that its bins and densities can be even there. */
export function scaleOfColumn(
  { options, table }: Panel,
  axis: AxisName,
  column: string,
): { type: ScaleType; warp: Warp } {
  const type =
    table.typeOf(column) === 'time' ? 'linear' : scaleType(options, axis);
  return { type, warp: WARPS[type] };
}

/** The limits given for an axis, the lower first; NaN for an end that is free. */
export function givenLimits(
  { options, index }: Panel,
  axis: AxisName,
  arrays: readonly Float64Array[],
): [number, number] {
  const [low, high] = (['min', 'max'] as const).map((end, side) => {
    const limit = limitOf(options, `${axis}${end}`, index) ?? NaN;
    return typeof limit === 'number'
      ? limit
      : statisticalLimit(limit, side, arrays, false);
  });
  return low > high ? [high, low] : [low, high];
}

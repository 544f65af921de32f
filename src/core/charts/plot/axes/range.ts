import type { Warn } from '../../../chart-error.js';
import { WARPS, type ScaleType } from '../../../guides/scale.js';
import { DAY } from '../../../input/cells/durations.js';
import { blockBounds } from '../../../scene/block-bounds.js';
import type { Values } from '../../../stats/moments.js';
import { AXES } from '../keywords/axis-keywords.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { Range } from '../kind.js';
import {
  insideLimits,
  limitOf,
  statisticalLimit,
  type RangeRequest,
} from './data-limits.js';

export interface Spread {
  min: number;
  max: number;
  missing: number;
  /** The values that the scale can't show. */
  unshown: number;
  /** The `blockBounds` of each array. */
  readonly bounds: Map<Values, Float64Array>;
}

/** A span this small a share of its values is rounding error. */
const ROUNDING = 2e-15;
/** Any less, and the pixels per unit overflow. */
const LEAST_SPAN = 1e-300;

/** An axis's range before any zoom, from its min to its max, and the spread of its data. */
export function rangeOf(
  request: RangeRequest,
  options: FigureOptions,
  warn: Warn,
): { range: Range; spread: Spread } {
  const { axis, type, plan, data, panel } = request;
  const { to, from } = WARPS[type];
  const arrays = data.flatMap(([plotted]) =>
    plotted[axis] ? [plotted[axis]] : [],
  );
  const spread = spreadOf(arrays, type);

  const given = (['min', 'max'] as const).map((end, side) => {
    const limit = limitOf(options, `${axis}${end}`, panel);
    if (limit === null) return undefined;
    const value =
      typeof limit === 'number'
        ? limit
        : statisticalLimit(limit, side, arrays, request.grouped);
    if (Number.isFinite(to(value))) return value;
    if (!Number.isNaN(value))
      warn(
        `${axis}${end} is ignored, since a ${type} axis can't show ${value}.`,
      );
    return undefined;
  });

  const hasLimits = AXES.some(
    (other) => options[`${other}min`] ?? options[`${other}max`],
  );
  const inside =
    hasLimits && options.auto_scale && given.includes(undefined)
      ? insideLimits(request, options)
      : undefined;
  const seen = inside ? spreadOf(inside, type) : spread;
  const whole = seen.min <= seen.max ? seen : spread;
  const { min, max } = spreadOf(
    [[whole.min, whole.max], plan.include ?? [], plan.zero ? [0] : []],
    type,
  );
  const natural = plan.domain ?? (min <= max ? [min, max] : [from(0), from(1)]);
  let low = given[0] ?? natural[0];
  let high = given[1] ?? natural[1];
  // A lone limit past all the data leaves nothing in view, but must not turn the axis round.
  if (low > high && given[1] === undefined && given[0] !== undefined)
    high = low;
  if (low > high && given[0] === undefined && given[1] !== undefined)
    low = high;

  const size = Math.abs(to(low)) + (type === 'log' || type === 'logit' ? 1 : 0);
  const isFlat = Math.abs(to(high) - to(low)) <= size * ROUNDING + LEAST_SPAN;
  const isFree = given.map(
    (value) => value === undefined || (isFlat && !given.includes(undefined)),
  );
  const holdsZero = [
    plan.zero && low === 0,
    plan.zero && high === 0 && !isFlat,
  ];
  if (isFlat) {
    const step = plan.time
      ? Math.max(DAY, Math.abs(low) / 1e6)
      : type === 'logit'
        ? Math.min(low, 1 - low) / 10
        : type === 'log' || Math.abs(low) > 100 * LEAST_SPAN
          ? Math.abs(low) / 10
          : 1;
    if (isFree[0] && !holdsZero[0]) low -= step;
    if (isFree[1]) high += step;
  }

  const span = to(high) - to(low);
  const isPadded = !plan.domain && (plan.padded ?? true);
  const [padLow, padHigh] = (['min', 'max'] as const).map((end, side) => {
    const keyword = `ax_limit_padding_${axis}${end}` as const;
    return isFree[side] && !holdsZero[side] && isPadded
      ? (options[keyword] ?? 0) * span
      : 0;
  });
  const padded = (value: number, by: number): number => {
    const moved = from(to(value) + by);
    return by && Number.isFinite(to(moved)) ? moved : value;
  };
  return { range: [padded(low, -padLow), padded(high, padHigh)], spread };
}

function spreadOf(arrays: readonly Values[], type: ScaleType): Spread {
  const floor = type === 'log' || type === 'logit' ? 0 : -Infinity;
  const ceiling = type === 'logit' ? 1 : Infinity;
  const spread: Spread = {
    min: Infinity,
    max: -Infinity,
    missing: 0,
    unshown: 0,
    bounds: new Map(),
  };
  const add = (value: number): void => {
    if (value > floor && value < ceiling) {
      if (value < spread.min) spread.min = value;
      if (value > spread.max) spread.max = value;
    } else if (Number.isNaN(value)) spread.missing++;
    else spread.unshown++;
  };
  for (const values of arrays) {
    // The one pass over the values is fast only while it sees one type of array.
    const bounds = blockBounds(
      values instanceof Float64Array ? values : Float64Array.from(values),
    );
    spread.bounds.set(values, bounds);
    let ends = bounds;
    while (ends.length > 2) ends = blockBounds(ends);
    if (ends[0] > floor && ends[1] < ceiling) ends.forEach(add);
    else for (let row = 0; row < values.length; row++) add(values[row]);
  }
  return spread;
}

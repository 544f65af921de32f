import type { Coordinates } from '../../../scene/scene.js';
import type { AxisName, Range, Scale } from '../kind.js';

export type ScaleType = 'linear' | 'log' | 'symlog' | 'logit';

/** To the space in which a scale is linear, and back. What it can't show becomes NaN. */
export interface Warp {
  to(value: number): number;
  from(place: number): number;
}

export const WARPS: Readonly<Record<ScaleType, Warp>> = {
  linear: { to: (value) => value, from: (place) => place },
  log: {
    to: (value) => (value > 0 ? Math.log10(value) : NaN),
    from: (place) => 10 ** place,
  },
  // The 9 gives the stretch from 0 to 1 the room of one decade.
  symlog: {
    to: (value) => Math.sign(value) * Math.log1p(9 * Math.abs(value)),
    from: (place) => (Math.sign(place) * Math.expm1(Math.abs(place))) / 9,
  },
  logit: {
    to: (value) =>
      value > 0 && value < 1 ? Math.log(value / (1 - value)) : NaN,
    from: (place) => 1 / (1 + Math.exp(-place)),
  },
};

/** What `ax_scale` means for one axis. */
export function scaleType(keyword: string, axis: AxisName): ScaleType {
  const [, type, only] = /^(.*?)([xy]?)$/.exec(keyword) as string[];
  return axis !== 'z' && (!only || only === axis[0])
    ? (type as ScaleType)
    : 'linear';
}

export interface Scalable extends Pick<Scale, 'domain' | 'limits' | 'format'> {
  readonly type: ScaleType;
  /** Values in the scale's linear space. */
  warped(values: Float64Array): Float64Array;
  readonly spread?: { readonly bounds: ReadonlyMap<unknown, Float64Array> };
}

/** Maps an axis's domain to the pixels from `start` to `end`. */
export function scaleOf(axis: Scalable, [start, end]: Range): Scale {
  const { to, from } = WARPS[axis.type];
  const [first, last] = axis.domain.map(to);
  const scale = (end - start) / (last - first);
  return {
    domain: axis.domain,
    limits: axis.limits,
    format: axis.format,
    at: (value) => start + (to(value) - first) * scale,
    invert: (pixel) => from(first + (pixel - start) / scale),
    coordinates(values): Coordinates {
      const bounds = axis.spread?.bounds.get(values);
      return {
        values: axis.warped(values),
        bounds: bounds && axis.warped(bounds),
        scale,
        offset: start - first * scale,
      };
    },
  };
}

export function inView({ domain: [a, b] }: Scalable): Range {
  return [Math.min(a, b), Math.max(a, b)];
}

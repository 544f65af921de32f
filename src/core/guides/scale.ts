import type { Coordinates } from '../scene/scene.js';

export type Range = readonly [number, number];
export type ScaleType = 'linear' | 'log' | 'symlog' | 'logit';

/** To the space in which a scale is linear, and back. What it can't show becomes NaN. */
export interface Warp {
  to(value: number): number;
  from(place: number): number;
}

/** As in matplotlib, symlog is linear up to 2, and that stretch has the room of 10/9 of a decade. */
const LINEAR_END = 2;
const LINEAR_ROOM = 10 / 9;

export const WARPS: Readonly<Record<ScaleType, Warp>> = {
  linear: { to: (value) => value, from: (place) => place },
  log: {
    to: (value) => (value > 0 ? Math.log10(value) : NaN),
    from: (place) => 10 ** place,
  },
  symlog: {
    to(value) {
      const size = Math.abs(value) / LINEAR_END;
      return (
        Math.sign(value) *
        (size > 1 ? LINEAR_ROOM + Math.log10(size) : size * LINEAR_ROOM)
      );
    },
    from(place) {
      const size = Math.abs(place);
      const value =
        size > LINEAR_ROOM ? 10 ** (size - LINEAR_ROOM) : size / LINEAR_ROOM;
      return Math.sign(place) * value * LINEAR_END;
    },
  },
  logit: {
    to: (value) =>
      value > 0 && value < 1 ? Math.log(value / (1 - value)) : NaN,
    from: (place) => 1 / (1 + Math.exp(-place)),
  },
};

export interface Tick {
  readonly value: number;
  readonly label: string;
}

export interface Scale {
  /** What is in view, from the left or the bottom. */
  readonly domain: Range;
  /** The least and greatest value in view before any zoom. */
  readonly limits: Range;
  /** A value's pixel; NaN if the scale can't show it. */
  at(value: number): number;
  invert(pixel: number): number;
  /** For a dense layer. A linear scale makes no copy. */
  coordinates(values: Float64Array): Coordinates;
  /** A value as a tooltip shows it, or `short` as a data label does: by the axis's format, and its column's unit and grain. */
  format(value: number, length?: 'short'): string;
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

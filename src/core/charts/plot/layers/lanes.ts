import type { BarLanes, PlotArea, Scale, Series } from '../kind.js';

/** The area of a layer over grouped bars, which offers each series the middles of its own bars. */
export function withLanes(
  area: PlotArea,
  { axis, middlesOf }: BarLanes,
): PlotArea {
  const known = new Map<string, PlotArea | undefined>();
  const onBarsOf = ({ key }: Series): PlotArea | undefined => {
    if (!known.has(key)) {
      const middles = middlesOf(key);
      known.set(
        key,
        middles.length
          ? { ...area, [axis]: shiftedScale(area[axis], middles) }
          : undefined,
      );
    }
    return known.get(key);
  };
  return { ...area, onBarsOf };
}

/** Moves each pixel as far as the nearest category's bar is from that category. */
function shiftedScale(
  scale: Scale,
  middles: ReturnType<BarLanes['middlesOf']>,
): Scale {
  const sorted = middles.toSorted(([a], [b]) => a - b);
  const shiftAt = (pixel: number): number => {
    let [low, high] = [0, sorted.length - 1];
    while (low < high) {
      const half = (low + high) >> 1;
      if (2 * pixel > sorted[half][0] + sorted[half + 1][0]) low = half + 1;
      else high = half;
    }
    return sorted[low][1] - sorted[low][0];
  };
  const at = (value: number): number => {
    const pixel = scale.at(value);
    return pixel + shiftAt(pixel);
  };
  return {
    ...scale,
    at,
    invert: (pixel) => scale.invert(pixel - shiftAt(pixel)),
    coordinates: (values) => ({ values: values.map(at), scale: 1, offset: 0 }),
  };
}

import { contains, outlineOf } from '../../scene/boxes.js';
import type {
  Box,
  Paint,
  RectsLayer,
  Target,
  Targets,
} from '../../scene/scene.js';
import type { Scale } from './kind.js';

/** Far enough outside any figure, and near enough for a painter to stay exact after a deep zoom. */
const FAR = 100_000;

/** A value's pixel. One that the scale can't show, as 0 on a log axis, lies at the axis's end. */
export function pixelOf(scale: Scale, value: number): number {
  let pixel = scale.at(value);
  if (!Number.isFinite(pixel)) {
    const end = value > scale.limits[1] ? Math.max : Math.min;
    pixel = scale.at(end(...scale.domain));
  }
  return Math.max(-FAR, Math.min(FAR, pixel));
}

/** A bar from the pixels of its two sides and its two ends. */
export function barBox(
  horizontal: boolean,
  sides: readonly number[],
  ends: readonly number[],
): Box {
  const [xs, ys] = horizontal ? [ends, sides] : [sides, ends];
  return {
    x: Math.min(...xs),
    y: Math.min(...ys),
    width: Math.abs(xs[1] - xs[0]),
    height: Math.abs(ys[1] - ys[0]),
  };
}

/** Two pixels of a scale, moved apart if what lies between them would not show. The pair grows towards greater values, but not out of view. */
export function atLeastPixel(
  pixels: readonly number[],
  scale: Scale,
): readonly number[] {
  const [from, to] = pixels;
  if (Math.abs(to - from) >= 1) return pixels;
  const [start, end] = [Math.min, Math.max].map((pick) =>
    scale.at(pick(...scale.domain)),
  );
  const up = Math.sign(end - start);
  const isAtEnd = Math.abs(end - from) < 1 && (end - from) * up > 0;
  return isAtEnd ? [end - up, end] : [from, from + up];
}

export function barLayer(
  bars: readonly Box[],
  paint: Paint,
  key: string,
): RectsLayer {
  const boxes = new Float32Array(bars.length * 4);
  bars.forEach(({ x, y, width, height }, at) =>
    boxes.set([x, y, width, height], at * 4),
  );
  return { type: 'rects', part: 'bar', key, boxes, ...paint };
}

/** Bars that are hit anywhere along their lane, so that a short one is as easy to point at as a long one. */
export function barTargets(
  bars: readonly Box[],
  area: Box,
  horizontal: boolean,
  describe: (index: number) => Omit<Target, 'box'>,
): Targets {
  return {
    count: bars.length,
    find(point) {
      if (!contains(area, point)) return undefined;
      let nearest: { index: number; distance: number } | undefined;
      bars.forEach(({ x, y, width, height }, index) => {
        const dx = Math.max(0, x - point.x, point.x - x - width);
        const dy = Math.max(0, y - point.y, point.y - y - height);
        const [aside, beyond, length] = horizontal
          ? [dy, dx, width]
          : [dx, dy, height];
        // Where bars overlap, the shorter one wins, or it could never be reached.
        const distance = aside * 4 + beyond / 100 + length / 1e7;
        if (aside <= 4 && !(nearest && nearest.distance < distance)) {
          nearest = { index, distance };
        }
      });
      return nearest;
    },
    get(index) {
      const box = bars[index] && partInside(bars[index], area);
      return box && { box, outline: outlineOf(box), ...describe(index) };
    },
  };
}

/** What is in view of a box; undefined if nothing is. */
export function partInside(box: Box, area: Box): Box | undefined {
  const x = Math.max(box.x, area.x);
  const y = Math.max(box.y, area.y);
  const width = Math.min(box.x + box.width, area.x + area.width) - x;
  const height = Math.min(box.y + box.height, area.y + area.height) - y;
  return width > -0.01 && height > -0.01 ? { x, y, width, height } : undefined;
}

/** Leaves one pixel between bars that are wide enough to spare it. */
export function withHairline(sides: number[]): number[] {
  const [start, end] = sides.map(Math.round).sort((a, b) => a - b);
  return Math.abs(sides[1] - sides[0]) > 5 ? [start + 1, end] : sides;
}

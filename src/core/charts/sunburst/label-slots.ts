import { contains, cornersOf, turned } from '../../scene/boxes.js';
import type { Box, Point } from '../../scene/scene.js';
import {
  bearingOf,
  isWhole,
  middleOf,
  pointAt,
  polarOf,
  TURN,
  type Dial,
  type Sector,
} from '../../scene/sector.js';

/** Pixels between a label and the ends of its wedge. */
const MARGIN = 3;
/** The most that a label bends, in radians. */
const MOST_BEND = 1.9;

/** Room for a label of a known height. Each lies within its wedge's angle, so labels can't overlap. */
export interface LabelSlot {
  /** The longest text that fits. */
  readonly length: number;
  /** Degrees, clockwise, and never upside down. */
  readonly rotation: number;
  /** The radius of the text's middle line; negative in the lower half. */
  readonly bend?: number;
  centerFor(width: number): Point;
}

/** Along the ring, following its curve. */
export function bentSlot(
  dial: Dial,
  sector: Sector,
  height: number,
): LabelSlot {
  const { start, end, inner, outer } = sector;
  const radius = (inner + outer) / 2;
  const { rotation, isLower } = tangentOf(dial, sector);
  const angle = Math.min(MOST_BEND, (end - start) * TURN);
  const fits = height + 2 <= outer - inner;
  return {
    length: fits ? angle * (radius - height / 2) - 2 * MARGIN : 0,
    rotation,
    bend: isLower ? -radius : radius,
    centerFor: () => pointAt(dial, (start + end) / 2, radius),
  };
}

export function tangentOf(
  dial: Dial,
  { start, end }: Sector,
): { rotation: number; isLower: boolean } {
  const bearing = bearingOf(dial, (start + end) / 2);
  const isLower = bearing > 90 && bearing < 270;
  return {
    rotation: isLower ? bearing - 180 : bearing > 180 ? bearing - 360 : bearing,
    isLower,
  };
}

/** Along the radius: inside the wedge or, given the figure's `bounds`, outward from its rim. */
export function radialSlot(
  dial: Dial,
  sector: Sector,
  height: number,
  bounds?: Box,
): LabelSlot {
  const { start, end, inner, outer } = sector;
  const turn = (start + end) / 2;
  const bearing = bearingOf(dial, turn);
  // Nearer to the centre than this, the wedge is narrower than the text is high.
  const narrow = height / 2 / Math.tan(Math.min(end - start, 0.49) * Math.PI);
  const from = Math.max(narrow, (bounds ? outer + 1 : inner) + MARGIN);
  let to = Math.sqrt(Math.max(0, outer ** 2 - (height / 2) ** 2)) - MARGIN;
  if (bounds) {
    // A label that starts far from the rim would seem to belong to nothing.
    const isNear = from < outer + 3 * MARGIN;
    const inset = {
      x: bounds.x + height / 2,
      y: bounds.y + height / 2,
      width: bounds.width - height,
      height: bounds.height - height,
    };
    to = isNear
      ? longest(bounds.width, (radius) =>
          contains(inset, pointAt(dial, turn, radius)),
        )
      : 0;
  }
  return {
    length: to - from,
    rotation: bearing < 180 ? bearing - 90 : bearing - 270,
    centerFor: (width) =>
      pointAt(
        dial,
        turn,
        Math.max(from + width / 2, bounds ? 0 : (inner + outer) / 2),
      ),
  };
}

/** A straight text at any angle, in the middle of the wedge. */
export function straightSlot(
  dial: Dial,
  sector: Sector,
  height: number,
  rotation: number,
): LabelSlot {
  const { start, end, inner, outer } = sector;
  const center = middleOf(dial, sector);
  const hub = turned(dial, center, -rotation);
  const isInside = (corner: Point): boolean => {
    const [turn, radius] = polarOf(dial, turned(corner, center, rotation));
    return radius <= outer && turn >= start && turn <= end;
  };
  const fits = (width: number): boolean => {
    const box = {
      x: center.x - width / 2,
      y: center.y - height / 2,
      width,
      height,
    };
    const dx = Math.max(0, Math.abs(hub.x - center.x) - width / 2);
    const dy = Math.max(0, Math.abs(hub.y - center.y) - height / 2);
    const clearance = inner || (isWhole(start, end) ? 0 : 1);
    return Math.hypot(dx, dy) >= clearance && cornersOf(box).every(isInside);
  };
  return {
    length: longest(2 * outer, fits) - 2 * MARGIN,
    rotation,
    centerFor: () => center,
  };
}

/** The greatest length up to `most` that fits, to half a pixel. */
function longest(most: number, fits: (length: number) => boolean): number {
  let length = 0;
  for (let step = most / 2; step > 0.25; step /= 2) {
    if (fits(length + step)) length += step;
  }
  return length;
}

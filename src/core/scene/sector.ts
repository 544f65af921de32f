import type { Point } from './scene.js';
import { rounded } from './svg/element.js';

export const TURN = 2 * Math.PI;

/** Part of a ring: `start` and `end` are shares of a turn in the drawing direction, and the radii are pixels. */
export interface Sector {
  readonly start: number;
  readonly end: number;
  readonly inner: number;
  readonly outer: number;
}

/** The centre, and how turns become angles. */
export interface Dial extends Point {
  /** In turns, clockwise from 12 o'clock. */
  readonly zero: number;
  /** 1 is clockwise, and -1 the other way. */
  readonly sign: number;
}

/** Degrees clockwise from 12 o'clock, from 0 up to 360. */
export function bearingOf(dial: Dial, turn: number): number {
  return 360 * wrapped(dial.zero + dial.sign * turn);
}

export function pointAt(dial: Dial, turn: number, radius: number): Point {
  const angle = (dial.zero + dial.sign * turn) * TURN;
  return {
    x: dial.x + radius * Math.sin(angle),
    y: dial.y - radius * Math.cos(angle),
  };
}

export function polarOf(
  dial: Dial,
  { x, y }: Point,
): [turn: number, radius: number] {
  const [dx, dy] = [x - dial.x, dial.y - y];
  const turn = (Math.atan2(dx, dy) / TURN - dial.zero) * dial.sign;
  return [wrapped(turn), Math.hypot(dx, dy)];
}

export function middleOf(
  dial: Dial,
  { start, end, inner, outer }: Sector,
): Point {
  const isDisc = !inner && isWhole(start, end);
  return pointAt(dial, (start + end) / 2, isDisc ? 0 : (inner + outer) / 2);
}

export function isWhole(start: number, end: number): boolean {
  return end - start > 1 - 1e-9;
}

export function sectorPath(
  dial: Dial,
  { start, end, inner, outer }: Sector,
): string {
  const place = (turn: number, radius: number): string => {
    const { x, y } = pointAt(dial, turn, radius);
    return `${rounded(x)} ${rounded(y)}`;
  };
  // An arc near half a turn has no stable centre once its ends are rounded.
  const steps = Math.ceil((end - start) * 3);
  const arc = (from: number, to: number, radius: number): string => {
    const sweep = (to - from) * dial.sign > 0 ? 1 : 0;
    let d = place(from, radius);
    for (let step = 1; step <= steps && radius; step++) {
      const next = place(from + ((to - from) * step) / steps, radius);
      d += `A${rounded(radius)} ${rounded(radius)} 0 0 ${sweep} ${next}`;
    }
    return d;
  };
  const join = isWhole(start, end) ? 'ZM' : 'L';
  return `M${arc(start, end, outer)}${join}${arc(end, start, inner)}Z`;
}

function wrapped(turn: number): number {
  return turn - Math.floor(turn);
}

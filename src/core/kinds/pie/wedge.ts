import type { Panel } from '../../charts/plot/kind.js';
import type { Color, Point } from '../../scene/scene.js';
import { sectorPath, TURN } from '../../scene/sector.js';
import type { pieKeywords } from './keywords.js';

/** Angles are in radians, clockwise from the right as on the screen, and `start` is less than `end`. */
export interface Wedge {
  readonly label: string;
  /** The label as readers see it. */
  readonly text: string;
  readonly key: string;
  readonly value: number;
  readonly share: number;
  readonly color: Color;
  readonly start: number;
  readonly end: number;
  /** How far it is pulled out, in radii. */
  readonly pulled: number;
}

/** In pixels. */
export interface Disc extends Point {
  readonly inner: number;
  readonly outer: number;
}

export function middleAngle({ start, end }: Wedge): number {
  return (start + end) / 2;
}

/** A point of a wedge, which moves with it when it is pulled out. */
export function pointOf(
  disc: Disc,
  wedge: Wedge,
  radius: number,
  angle = middleAngle(wedge),
): Point {
  const out = wedge.share < 1 ? wedge.pulled * disc.outer : 0;
  const middle = middleAngle(wedge);
  return {
    x: disc.x + out * Math.cos(middle) + radius * Math.cos(angle),
    y: disc.y + out * Math.sin(middle) + radius * Math.sin(angle),
  };
}

export function wedgeContains(disc: Disc, wedge: Wedge, point: Point): boolean {
  const tip = pointOf(disc, wedge, 0);
  const [dx, dy] = [point.x - tip.x, point.y - tip.y];
  const radius = Math.hypot(dx, dy);
  const turns = (Math.atan2(dy, dx) - wedge.start) / TURN;
  return (
    radius >= disc.inner &&
    radius <= disc.outer &&
    turns - Math.floor(turns) <= wedge.share
  );
}

export type PiePanel = Panel<typeof pieKeywords>;

export function wedgePath(disc: Disc, wedge: Wedge): string {
  const { inner, outer } = disc;
  // A dial counts from the top, a quarter turn before the right.
  const zero = wedge.start / TURN + 0.25;
  const dial = { ...pointOf(disc, wedge, 0), zero, sign: 1 };
  return sectorPath(dial, { start: 0, end: wedge.share, inner, outer });
}

import type { Color, Point } from '../../../../scene/scene.js';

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

export const TURN = 2 * Math.PI;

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

export function wedgePath(disc: Disc, wedge: Wedge): string {
  const { start, end } = wedge;
  // An arc near half a turn has no stable centre once its ends are rounded.
  const steps = Math.ceil(wedge.share * 3);
  const arc = (from: number, to: number, radius: number): string => {
    const place = (step: number): string => {
      const angle = from + ((to - from) * step) / steps;
      const { x, y } = pointOf(disc, wedge, radius, angle);
      return `${+x.toFixed(2)} ${+y.toFixed(2)}`;
    };
    const size = +radius.toFixed(2);
    let d = place(0);
    for (let step = 1; step <= steps && radius; step++) {
      d += `A${size} ${size} 0 0 ${to > from ? 1 : 0} ${place(step)}`;
    }
    return d;
  };
  const join = wedge.share < 1 ? 'L' : 'ZM';
  return `M${arc(start, end, disc.outer)}${join}${arc(end, start, disc.inner)}Z`;
}

import { ChartError } from '../chart-error.js';
import { turned } from '../scene/boxes.js';
import type { Point } from '../scene/scene.js';
import { quoted } from '../suggest.js';

/** Enough that a box is right to a hundredth of a pixel on a curve as large as a chart. */
const CURVE_STEPS = 720;

const NUMBER = /[\s,]*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/iy;
const FLAG = /[\s,]*([01])/y;
const COMMAND = /[\s,]*([mlhvcsqtaz])/iy;
const ORIGIN = { x: 0, y: 0 };

/** Points along SVG path data: every corner, and each curve in small steps. */
export function pathPoints(d: string): Point[] {
  return pathOutlines(d).flat();
}

/** The points of each subpath, with `steps` of them to a curve. */
export function pathOutlines(d: string, steps = CURVE_STEPS): Point[][] {
  const source = d.trim();
  let position = 0;
  const read = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = position;
    const match = pattern.exec(source);
    if (match) position = pattern.lastIndex;
    return match?.[1];
  };
  const refuse = (): never => {
    throw new ChartError(
      'bad-syntax',
      `The path ${quoted(d)} can't be read at character ${position + 1}.`,
    );
  };
  const number = (pattern = NUMBER): number =>
    Number(read(pattern) ?? refuse());

  let points: Point[] = [];
  const outlines = [points];
  let [at, start, control]: Point[] = [ORIGIN, ORIGIN, ORIGIN];
  let command = '';
  let previous = '';
  while (position < source.length) {
    // Numbers with no letter repeat the command, and after a move they draw lines.
    const repeated = { M: 'L', m: 'l', Z: '', z: '' }[command] ?? command;
    command = read(COMMAND) ?? (repeated || refuse());
    const kind = command.toUpperCase();
    const base = command === kind ? ORIGIN : at;
    const point = (): Point => ({ x: base.x + number(), y: base.y + number() });
    const mirrored = (after: RegExp): Point =>
      after.test(previous) ? turned(control, at, 180) : at;

    if (kind === 'M') outlines.push((points = [(start = point())]));
    else if (kind === 'Z') points.push(start);
    else if (kind === 'L') points.push(point());
    else if (kind === 'H') points.push({ x: base.x + number(), y: at.y });
    else if (kind === 'V') points.push({ x: at.x, y: base.y + number() });
    else if (kind === 'A') {
      const shape = [number(), number(), number(), number(FLAG), number(FLAG)];
      points.push(...arcPoints(at, point(), shape, steps));
    } else {
      const controls = [at];
      if (kind === 'S') controls.push(mirrored(/[CS]/));
      if (kind === 'C') controls.push(point());
      control = kind === 'T' ? mirrored(/[QT]/) : point();
      points.push(...curvePoints([...controls, control, point()], steps));
    }
    at = points[points.length - 1];
    previous = kind;
  }
  return outlines.filter((outline) => outline.length);
}

function stepped(steps: number, pointAt: (progress: number) => Point): Point[] {
  return Array.from({ length: steps }, (_, step) => pointAt(step / steps));
}

/** A Bézier curve, by de Casteljau's construction. */
function curvePoints(controls: readonly Point[], steps: number): Point[] {
  const points = stepped(steps, (progress) => {
    let level = controls;
    while (level.length > 1) {
      const from = level;
      level = from.slice(1).map((to, index) => ({
        x: from[index].x + (to.x - from[index].x) * progress,
        y: from[index].y + (to.y - from[index].y) * progress,
      }));
    }
    return level[0];
  });
  return [...points, controls[controls.length - 1]];
}

/** Works in the space where the ellipse is a circle of radius 1 and the chord's middle is the origin. */
function arcPoints(
  from: Point,
  to: Point,
  [radiusX, radiusY, rotation, isLarge, isClockwise]: readonly number[],
  steps: number,
): Point[] {
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const level = turned(from, middle, -rotation);
  const half = { x: level.x - middle.x, y: level.y - middle.y };
  const reach = Math.hypot(half.x / radiusX, half.y / radiusY);
  if (!(reach > 0 && reach < Infinity)) return [to];

  // Radii too small to span the chord grow until they do.
  const [rx, ry] = [radiusX, radiusY].map(
    (r) => Math.abs(r) * Math.max(1, reach),
  );
  const [x, y] = [half.x / rx, half.y / ry];
  const chord = Math.min(1, reach);
  const side = isLarge === isClockwise ? -1 : 1;
  const away = (side * Math.sqrt(1 - chord ** 2)) / chord;
  const center = { x: away * y, y: -away * x };
  const first = Math.atan2(y - center.y, x - center.x);
  const small = 2 * Math.asin(chord);
  const sweep =
    (isLarge ? 2 * Math.PI - small : small) * (isClockwise ? 1 : -1);

  const points = stepped(steps, (progress) => {
    const angle = first + sweep * progress;
    const point = {
      x: middle.x + (center.x + Math.cos(angle)) * rx,
      y: middle.y + (center.y + Math.sin(angle)) * ry,
    };
    return turned(point, middle, rotation);
  });
  return [...points, to];
}

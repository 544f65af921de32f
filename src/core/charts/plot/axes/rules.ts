import { isGiven } from '../../../keywords/options.js';
import { boxPaintOf, linePaintOf } from '../../../layout/styles.js';
import type { Box, Paint, PathNode } from '../../../scene/scene.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { Scale, Side } from '../kind.js';
import type { Axis } from './axes.js';
import type { Ruler } from './ruler.js';
import { edgeOf, isHorizontal, outward, SIDES } from './sides.js';

const GRADES = ['minor', 'major'] as const;
type Grade = (typeof GRADES)[number];

/** Parallel lines at some pixels, each from `start` to `end`. */
export function rules(
  pixels: readonly number[],
  upright: boolean,
  start: number,
  end: number,
  paint: Paint,
  part: string,
): PathNode[] {
  if (!paint.stroke || !pixels.length || start === end) return [];
  // A line of an odd width is sharp only in the middle of a pixel.
  const isOdd = Math.round(paint.strokeWidth ?? 1) % 2 === 1;
  const lines = pixels.map((pixel) => {
    const place = isOdd ? Math.floor(pixel) + 0.5 : Math.round(pixel);
    return upright ? `M${place} ${start}V${end}` : `M${start} ${place}H${end}`;
  });
  return [{ type: 'path', d: lines.join(''), crisp: true, part, ...paint }];
}

function hasTicks({ options, name }: Axis, grade: Grade): boolean {
  const switchName = `ticks_${grade}_${name}_on` as const;
  // Asking for a number of minor ticks asks for the ticks.
  return (
    options[switchName] ||
    (grade === 'minor' &&
      isGiven(options, `ticks_minor_${name}_number`) &&
      !isGiven(options, switchName))
  );
}

/** How far ticks reach inside and outside the plot area. */
function tickReach(
  axis: Axis,
  grade: Grade,
): [inside: number, outside: number] {
  const { options, name } = axis;
  const length = hasTicks(axis, grade)
    ? (options[`ticks_${grade}_${name}_length`] ?? 0)
    : 0;
  const outside =
    length *
    { in: 0, inout: 0.5, out: 1 }[options[`ticks_${grade}_${name}_direction`]];
  return [length - outside, outside];
}

export function outsideTickLength(axis: Axis): number {
  return Math.max(...GRADES.map((grade) => tickReach(axis, grade)[1]));
}

function pixelsOf(ruler: Ruler, grade: Grade, scale: Scale): number[] {
  return ruler[grade].map((tick) => scale.at(tick.value));
}

export function gridLines(
  axis: Axis,
  ruler: Ruler,
  scale: Scale,
  side: Side,
  box: Box,
): PathNode[] {
  const { options, name } = axis;
  const upright = isHorizontal(side);
  const [start, end] = upright
    ? [box.y, box.y + box.height]
    : [box.x, box.x + box.width];
  const [first, last] = upright
    ? [box.x, box.x + box.width]
    : [box.y, box.y + box.height];
  return GRADES.flatMap((grade) => {
    const element = `grid_${grade}_${name}` as const;
    if (!options[`${element}_on`]) return [];
    const pixels = pixelsOf(ruler, grade, scale).map((pixel) =>
      Math.max(first, Math.min(pixel, last - 0.5)),
    );
    return rules(
      pixels,
      upright,
      start,
      end,
      linePaintOf(options, element, '#ffffff'),
      `grid-${grade}-${name}`,
    );
  });
}

export function tickMarks(
  axis: Axis,
  ruler: Ruler,
  scale: Scale,
  side: Side,
  box: Box,
): PathNode[] {
  const edge = edgeOf(box, side);
  return GRADES.flatMap((grade) => {
    const [inside, outside] = tickReach(axis, grade).map(
      (length) => length * outward(side),
    );
    const paint = linePaintOf(
      axis.options,
      `ticks_${grade}_${axis.name}`,
      '#ffffff',
    );
    return rules(
      pixelsOf(ruler, grade, scale),
      isHorizontal(side),
      edge - inside,
      edge + outside,
      paint,
      `ticks-${grade}-${axis.name}`,
    );
  });
}

/** The plot area's edges. The side of a twin axis takes the `ax2_edge` keywords. */
export function spines(
  box: Box,
  options: FigureOptions,
  twinSide?: Side,
): PathNode[] {
  return SIDES.flatMap((side) => {
    if (!(options[`spine_${side}`] ?? options.spines)) return [];
    const { stroke, strokeWidth } = boxPaintOf(
      options,
      side === twinSide ? 'ax2' : 'ax',
    );
    const [from, until] = isHorizontal(side)
      ? (['left', 'right'] as const)
      : (['top', 'bottom'] as const);
    const inside = edgeOf(box, side) - (outward(side) > 0 ? 0.5 : 0);
    return rules(
      [inside],
      !isHorizontal(side),
      edgeOf(box, from),
      edgeOf(box, until),
      { stroke, strokeWidth },
      `spine-${side}`,
    );
  });
}

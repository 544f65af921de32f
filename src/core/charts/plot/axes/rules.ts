import { isGiven, sourceOf } from '../../../keywords/options.js';
import { boxPaintOf, linePaintOf } from '../../../layout/styles.js';
import { withAlpha } from '../../../scene/color.js';
import type { Box, Color, Paint, PathNode } from '../../../scene/scene.js';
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

/** Whether a keyword switches on an axis's major grid or ticks, or styles those of that axis alone. */
function isAsked(
  { options, name }: Axis,
  element: 'grid_major' | 'ticks_major',
): boolean {
  const isSet = (keyword: string): boolean =>
    !!sourceOf(options, keyword as keyof FigureOptions);
  return (
    options.grid_axis === 'both' ||
    isSet(`${element}_${name}_on`) ||
    ['color', 'alpha', 'style', 'width', 'length', 'direction'].some(
      (look) =>
        isSet(`${element}_${name}_${look}`) &&
        (element === 'ticks_major' || !isSet(`${element}_${look}`)),
    )
  );
}

function hasGrid(axis: Axis, grade: Grade): boolean {
  return (
    axis.options[`grid_${grade}_${axis.name}_on`] &&
    (grade === 'minor' || axis.isRead || isAsked(axis, 'grid_major'))
  );
}

function hasTicks(axis: Axis, grade: Grade): boolean {
  const { options, name, plan } = axis;
  const isPlain = plan.categories || hasGrid(axis, 'major') || name === 'y2';
  if (grade === 'major' && isPlain && !isAsked(axis, 'ticks_major'))
    return false;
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
  ink: Color = '#ffffff',
): PathNode[] {
  const { options, name, plan } = axis;
  const upright = isHorizontal(side);
  const [start, end] = upright
    ? [box.y, box.y + box.height]
    : [box.x, box.x + box.width];
  const [first, last] = upright
    ? [box.x, box.x + box.width]
    : [box.y, box.y + box.height];
  const zero = scale.at(0);
  const hasZeroLine =
    hasGrid(axis, 'major') &&
    options.zero_line_on &&
    !(plan.categories ?? plan.ticks ?? plan.time) &&
    zero >= first - 0.01 &&
    zero <= last + 0.01;
  const lines = GRADES.flatMap((grade) => {
    if (!hasGrid(axis, grade)) return [];
    const pixels = pixelsOf(ruler, grade, scale)
      .filter((pixel) => !hasZeroLine || pixel !== zero)
      .map((pixel) => Math.max(first, Math.min(pixel, last - 0.5)));
    return rules(
      pixels,
      upright,
      start,
      end,
      linePaintOf(options, `grid_${grade}_${name}`, withAlpha(ink, 0.13)),
      `grid-${grade}-${name}`,
    );
  });
  if (!hasZeroLine) return lines;
  const paint = linePaintOf(options, 'zero_line', withAlpha(ink, 0.6));
  // Just outside bars that start at zero, which would cover it.
  const place = Math.round(zero) - (upright ? 1 : 0);
  return [...lines, ...rules([place], upright, start, end, paint, 'zero-line')];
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
    const element = side === twinSide ? 'ax2' : 'ax';
    const isStyled = (['color', 'width', 'alpha'] as const).some((look) =>
      sourceOf(options, `${element}_edge_${look}`),
    );
    if (!(options[`spine_${side}`] ?? isStyled)) return [];
    const { stroke, strokeWidth } = boxPaintOf(options, element);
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

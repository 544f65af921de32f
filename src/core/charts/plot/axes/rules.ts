import type { Ruler } from '../../../guides/axis/ruler.js';
import { insideBox, rules } from '../../../guides/axis/rules.js';
import {
  edgeOf,
  isHorizontal,
  outward,
  SIDES,
} from '../../../guides/axis/sides.js';
import { isGiven, sourceOf } from '../../../keywords/options.js';
import { boxPaintOf, linePaintOf } from '../../../layout/styles.js';
import { withAlpha } from '../../../scene/color.js';
import type { Box, Color, PathNode } from '../../../scene/scene.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { Scale, Side } from '../kind.js';
import type { Axis } from './axis.js';

const GRADES = ['minor', 'major'] as const;
type Grade = (typeof GRADES)[number];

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
    (axis.isRead ||
      axis.options[`grid_minor_${axis.name}_on`] ||
      isAsked(axis, 'grid_major'))
  );
}

function hasTicks(axis: Axis, grade: Grade): boolean {
  const { options, name, plan } = axis;
  const isPlain =
    (plan.categories && !plan.roundTicks) ||
    hasGrid(axis, 'major') ||
    name === 'y2';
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
): Record<'inside' | 'outside', number> {
  const { options, name } = axis;
  if (!hasTicks(axis, grade)) return { inside: 0, outside: 0 };
  const length = options[`ticks_${grade}_${name}_length`] ?? 0;
  const outside =
    length *
    { in: 0, inout: 0.5, out: 1 }[options[`ticks_${grade}_${name}_direction`]];
  return { inside: length - outside, outside };
}

/** A figure is measured at several sizes. */
const outsideLengths = new WeakMap<Axis, number>();

export function outsideTickLength(axis: Axis): number {
  if (!outsideLengths.has(axis)) {
    const lengths = GRADES.map((grade) => tickReach(axis, grade).outside);
    outsideLengths.set(axis, Math.max(...lengths));
  }
  return outsideLengths.get(axis)!;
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
  const zero = scale.at(0);
  const hasZeroLine =
    hasGrid(axis, 'major') &&
    options.zero_line_on &&
    !(plan.categories ?? plan.ticks ?? plan.time) &&
    Math.abs(insideBox(zero, side, box) - zero) < 0.51;
  const lines = GRADES.flatMap((grade) => {
    if (!hasGrid(axis, grade)) return [];
    const pixels = pixelsOf(ruler, grade, scale)
      .filter((pixel) => !hasZeroLine || pixel !== zero)
      .map((pixel) => insideBox(pixel, side, box));
    const paint = linePaintOf(
      options,
      `grid_${grade}_${name}`,
      withAlpha(ink, 0.13),
    );
    return rules(pixels, side, box, paint, `grid-${grade}-${name}`);
  });
  if (!hasZeroLine) return lines;
  const paint = linePaintOf(options, 'zero_line', withAlpha(ink, 0.6));
  // Just outside bars that start at zero, which would cover it.
  const place = Math.round(zero) - (isHorizontal(side) ? 1 : 0);
  return [...lines, ...rules([place], side, box, paint, 'zero-line')];
}

export function tickMarks(
  axis: Axis,
  ruler: Ruler,
  scale: Scale,
  side: Side,
  box: Box,
): PathNode[] {
  return GRADES.filter((grade) => hasTicks(axis, grade)).flatMap((grade) =>
    rules(
      pixelsOf(ruler, grade, scale),
      side,
      box,
      linePaintOf(axis.options, `ticks_${grade}_${axis.name}`, '#ffffff'),
      `ticks-${grade}-${axis.name}`,
      tickReach(axis, grade),
    ),
  );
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
    const inside = edgeOf(box, side) - (outward(side) > 0 ? 0.5 : 0);
    const across = isHorizontal(side) ? 'left' : 'bottom';
    return rules(
      [inside],
      across,
      box,
      { stroke, strokeWidth },
      `spine-${side}`,
    );
  });
}

import { inkOn, over, withAlpha } from '../../scene/color.js';
import type { Box, Color, PathNode } from '../../scene/scene.js';
import type { SegmentStyle } from './segment-styles.js';

/** The distance between lines, for a sign that is written once. */
const SPACING = 12;
const LEAST_SPACING = 3;

/** A pattern over some boxes. As in matplotlib, a repeated sign is denser. */
export function drawHatch(
  { hatch = '', key, paint }: SegmentStyle,
  boxes: readonly Box[],
  ground: Color,
): PathNode {
  const spacingOf = (signs: RegExp): number =>
    Math.max(LEAST_SPACING, SPACING / (hatch.match(signs)?.length ?? 0));
  const [rising, falling, upright, level, dots] = [
    /[/x]/g,
    /[\\x]/g,
    /[|+]/g,
    /[-+]/g,
    /\./g,
  ].map(spacingOf);

  let d = '';
  for (const { x, y, width, height } of boxes) {
    if (Math.min(width, height) < LEAST_SPACING) continue;
    const [right, bottom] = [x + width, y + height];
    for (const sum of multiples(rising, x + y, right + bottom)) {
      const [from, to] = [Math.max(x, sum - bottom), Math.min(right, sum - y)];
      d += `M${from} ${sum - from}L${to} ${sum - to}`;
    }
    for (const lead of multiples(falling, x - bottom, right - y)) {
      const [from, to] = [
        Math.max(x, lead + y),
        Math.min(right, lead + bottom),
      ];
      d += `M${from} ${from - lead}L${to} ${to - lead}`;
    }
    for (const at of multiples(upright, x, right))
      d += `M${at - 0.5} ${y}V${bottom}`;
    for (const at of multiples(level, y, bottom))
      d += `M${x} ${at - 0.5}H${right}`;
    for (const across of multiples(dots, x, right)) {
      for (const down of multiples(dots, y, bottom))
        d += `M${across - 0.5} ${down - 0.5}h1v1h-1z`;
    }
  }
  const stroke =
    paint.stroke ?? withAlpha(inkOn(over(paint.fill, ground)), 0.6);
  return { type: 'path', part: 'hatch', key, d, stroke, strokeWidth: 1 };
}

/** The multiples of a step strictly between two ends, so that the patterns of all bars line up. */
function multiples(step: number, from: number, to: number): number[] {
  const found: number[] = [];
  if (step === Infinity) return found;
  for (let at = (Math.floor(from / step) + 1) * step; at < to; at += step) {
    found.push(at);
  }
  return found;
}

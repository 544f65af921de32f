import type { LevelOrder } from '../input/types.js';
import { readableOn } from '../scene/color.js';
import {
  apartColors,
  divergingColor,
  lineContrastOn,
  rampColor,
} from '../scene/palettes.js';
import type { Color } from '../scene/scene.js';
import type { LayoutContext } from './context.js';

/** Colours for labels that have an order: a ramp or, about a centre, two. Each is strong enough for a line. */
export function levelColors(
  { levels, apart, center }: Omit<LevelOrder, 'kind'>,
  context: Pick<LayoutContext, 'ink' | 'ground'>,
): Map<string, Color> {
  const { ground } = context;
  const steps = levels.filter((label) => !apart.includes(label));
  const apartBefore = levels
    .slice(0, center ?? 0)
    .filter((label) => apart.includes(label)).length;
  const colorAt = (place: number): Color =>
    center === undefined
      ? rampColor(steps.length > 1 ? place / (steps.length - 1) : 0.5, ground)
      : divergingColor(place, steps.length, center - apartBefore, context);

  const colors = new Map<string, Color>();
  steps.forEach((label, place) =>
    colors.set(
      label,
      readableOn(colorAt(place), ground, lineContrastOn(ground)),
    ),
  );
  const others = apartColors(ground);
  apart.forEach((label, at) => colors.set(label, others[at % others.length]));
  return colors;
}

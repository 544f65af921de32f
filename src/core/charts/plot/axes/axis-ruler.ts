import { rulerOf, type Ruler } from '../../../guides/axis/ruler.js';
import { isHorizontal, type Side } from '../../../guides/axis/sides.js';
import { fitNames } from '../../../guides/name-fitting.js';
import { scaleOf, type Tick } from '../../../guides/scale.js';
import { isGiven } from '../../../keywords/options.js';
import type { LayoutContext } from '../../../layout/context.js';
import type { LabelLayout } from '../../../layout/label.js';
import { lineSpacing } from '../../../layout/text-line.js';
import type { Axis } from './axes.js';
import { majorTicks, minorTicks } from './ticks.js';

/** Pixels between ticks, to aim for. */
const SPACING_ACROSS = 80;
const SPACING_UP = 60;
const LEAST_CATEGORY_SPACING = 4;

/** The ruler that an axis's keywords ask for. `texts` replace its labels. */
export function axisRuler(
  axis: Axis,
  length: number,
  side: Side,
  texts: readonly string[] | undefined,
  context: LayoutContext,
): Ruler {
  const { options, name, plan, pens } = axis;
  const isNamed = !!(plan.categories ?? plan.ticks ?? texts);
  const isSnug = isNamed && !isGiven(options, 'ws_tick_tick_minimum');
  const hasMinorLabels = options[`tick_labels_minor_${name}_on`];
  const hasMinor =
    hasMinorLabels ||
    options[`ticks_minor_${name}_on`] ||
    options[`grid_minor_${name}_on`] ||
    isGiven(options, `ticks_minor_${name}_number`);
  const spacing = isHorizontal(side) ? SPACING_ACROSS : SPACING_UP;
  return rulerOf({
    side,
    length,
    pen: pens.major,
    spacing: spacing * (hasMinorLabels ? 1.8 : 1),
    gap: isSnug ? undefined : options.ws_tick_tick_minimum,
    minor: hasMinor
      ? { pen: pens.minor, ticks: (major) => minorTicks(axis, major, context) }
      : undefined,
    at: scaleOf(axis, [0, length]).at,
    ticks: (count) =>
      majorTicks(axis, count, length / LEAST_CATEGORY_SPACING, context).map(
        ({ value, label }, index) => ({
          value,
          label: texts?.[plan.categories ? value : index] ?? label,
        }),
      ),
    fitNames: isNamed
      ? (names, band) => namesLayout(axis, names, band, side, context)
      : undefined,
  });
}

function namesLayout(
  { pens: { major: pen } }: Axis,
  names: readonly Tick[],
  band: number,
  side: Side,
  { width, measure }: LayoutContext,
): LabelLayout {
  if (isHorizontal(side))
    return fitNames(
      names.map(({ label }) => [label, band - 8]),
      { ...pen, mostLines: 2, longestTurned: 140 },
      measure,
    );
  return {
    length: Math.min(220, width * 0.3),
    maxLines: band >= 2 * lineSpacing(pen.font) + 2 ? 2 : 1,
    align: side === 'left' ? 'right' : 'left',
  };
}

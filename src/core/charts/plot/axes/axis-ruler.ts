import { rulerOf, type Ruler } from '../../../guides/axis/ruler.js';
import { isHorizontal, type Side } from '../../../guides/axis/sides.js';
import {
  fitNames,
  squeezeNames,
  WORD_GAP,
} from '../../../guides/name-fitting.js';
import { inView, scaleOf, type Tick } from '../../../guides/scale.js';
import { multiples } from '../../../guides/ticks/number-ticks.js';
import { isGiven } from '../../../keywords/options.js';
import type { LayoutContext } from '../../../layout/context.js';
import type { LabelLayout } from '../../../layout/label.js';
import { lineSpacing } from '../../../layout/text-line.js';
import type { Axis } from './axis.js';
import { rowNamesLayout } from './row-names.js';
import { formatted, majorTicks, minorTicks } from './ticks.js';

/** Pixels between ticks, to aim for. */
const SPACING_ACROSS = 80;
const SPACING_UP = 60;
const LEAST_CATEGORY_SPACING = 4;
const LONGEST_TURNED = 140;
/** How far names may shrink, in pixels, to stay level. */
const SHRINKAGES = [0, 1, 2];

const NAME_GAP = WORD_GAP + 2;

/** The ruler that an axis's keywords ask for. `texts` replace its labels. */
export function axisRuler(
  axis: Axis,
  length: number,
  side: Side,
  texts: readonly string[] | undefined,
  context: LayoutContext,
): Ruler {
  const { options, name, plan, pens } = axis;
  const roundTicks =
    texts || namesFit(axis, length, side, context)
      ? undefined
      : plan.roundTicks;
  const isNamed = !roundTicks && !!(plan.categories ?? plan.ticks ?? texts);
  const isSnug = isNamed && !isGiven(options, 'ws_tick_tick_minimum');
  const hasMinorLabels = options[`tick_labels_minor_${name}_on`];
  const hasMinor =
    hasMinorLabels ||
    options[`ticks_minor_${name}_on`] ||
    options[`grid_minor_${name}_on`] ||
    isGiven(options, `ticks_minor_${name}_number`);
  const spacing =
    isHorizontal(side) && !(name === 'z' && options.cbar_length)
      ? SPACING_ACROSS
      : SPACING_UP;
  return rulerOf({
    side,
    length,
    pen: pens.major,
    spacing: spacing * (hasMinorLabels ? 1.8 : 1),
    gap: isSnug ? undefined : options.ws_tick_tick_minimum,
    minor: hasMinor
      ? {
          pen: pens.minor(),
          ticks: (major) => minorTicks(axis, major, context),
        }
      : undefined,
    isNumbers: !isNamed && !plan.time && !plan.categories,
    at: scaleOf(axis, [0, length]).at,
    ticks: (count) =>
      roundTicks
        ? formatted(roundTicks(count, inView(axis)), axis)
        : majorTicks(axis, count, length / LEAST_CATEGORY_SPACING, context).map(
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

/** Whether each of an axis's categories that is in view can have its name, level and on one line. */
function namesFit(
  axis: Axis,
  length: number,
  side: Side,
  { measure }: LayoutContext,
): boolean {
  const {
    plan,
    options,
    name,
    pens: { major: pen },
  } = axis;
  const isSet = options[`ticks_major_${name}_increment`] ?? pen.rotation;
  if (!plan.categories || !plan.roundTicks || isSet !== undefined) return true;
  const [low, high] = inView(axis);
  const band = length / (high - low);
  if (band < lineSpacing(pen.font)) return false;
  const shown = multiples(1, [low, high]).map((at) => axis.format(at));
  return (
    !isHorizontal(side) ||
    shown.every((text) => measure(text, pen.font) <= band - NAME_GAP)
  );
}

function namesLayout(
  { pens: { major: pen }, options, name }: Axis,
  names: readonly Tick[],
  band: number,
  side: Side,
  context: LayoutContext,
): LabelLayout {
  const { font, fill, rotation } = pen;
  const { measure } = context;
  const mostLines = options.tick_labels_lines;
  const texts = names.map(({ label }) => label);
  if (!isHorizontal(side)) {
    const align = side === 'left' ? 'right' : 'left';
    return { ...rowNamesLayout(texts, font, mostLines, band, context), align };
  }
  const usual = fitNames(
    texts.map((text) => [text, band - WORD_GAP - 2]),
    { font, rotation, mostLines, longestTurned: LONGEST_TURNED },
    measure,
  );
  if (!usual.rotation || rotation !== undefined || mostLines <= 2) return usual;

  const isSized = isGiven(options, `tick_labels_major_${name}_font_size`);
  const sizes = (isSized ? [0] : SHRINKAGES).map((less) => font.size - less);
  const level = squeezeNames(
    texts,
    band,
    { font, fill },
    { sizes, maxLines: mostLines },
    measure,
  );
  const maySlant =
    band >= lineSpacing(font) * Math.SQRT2 &&
    texts.every((text) => measure(text, font) <= LONGEST_TURNED);
  return level ?? (maySlant ? { ...usual, rotation: 45, maxLines: 1 } : usual);
}

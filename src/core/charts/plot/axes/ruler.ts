import { isGiven } from '../../../keywords/options.js';
import type { LayoutContext } from '../../../layout/context.js';
import { textStyleOf } from '../../../layout/styles.js';
import { lineSpacing } from '../../../layout/text-line.js';
import type { Tick } from '../kind.js';
import type { Axis } from './axes.js';
import { minorTicks } from './minor-ticks.js';
import { scaleOf } from './scale.js';
import { labelsOf, namesFitting, type TickLabel } from './tick-labels.js';
import { majorTicks } from './ticks.js';

/** An axis's ticks at one length. */
export interface Ruler {
  readonly major: readonly Tick[];
  readonly minor: readonly Tick[];
  /** Those that fit, in order of value. */
  readonly labels: readonly TickLabel[];
  /** The room that the labels take across the axis. */
  readonly depth: number;
}

/** Pixels between ticks, to aim for. */
const SPACING_ACROSS = 80;
const SPACING_UP = 60;
const FEWEST_TICKS = 3;
const MOST_TICKS = 30;
const LEAST_CATEGORY_SPACING = 4;
const WORD_GAP = 6;

/** Chooses an axis's ticks and fits their labels: fewer numbers, or names wrapped, turned and thinned out. */
export function rulerOf(
  axis: Axis,
  length: number,
  horizontal: boolean,
  texts: readonly string[] | undefined,
  context: LayoutContext,
): Ruler {
  const { options, name, plan } = axis;
  const { at } = scaleOf(axis, [0, length]);
  const distance = (a: { value: number }, b: { value: number }): number =>
    Math.abs(at(a.value) - at(b.value));
  const isNamed = !!(plan.categories ?? plan.ticks ?? texts);
  // Lines of text have room around them already, so names may stack closer than numbers.
  const isSnug = isNamed && !isGiven(options, 'ws_tick_tick_minimum');
  const clash = (a: TickLabel, b: TickLabel): boolean => {
    const snugGap = horizontal && !a.rotation ? WORD_GAP : -1;
    const gap = isSnug ? snugGap : options.ws_tick_tick_minimum;
    return distance(a, b) < (a.reach + b.reach) / 2 + gap;
  };
  const isCrowded = (labels: readonly TickLabel[]): boolean =>
    labels.some((label, index) => index > 0 && clash(labels[index - 1], label));
  const oneLine = { length: context.width, maxLines: 1 };

  const majorsAt = (count: number): Tick[] =>
    majorTicks(axis, count, length / LEAST_CATEGORY_SPACING, context).map(
      ({ value, label }, index) => ({
        value,
        label: texts?.[plan.categories ? value : index] ?? label,
      }),
    );
  const majorLabels = (ticks: readonly Tick[]): TickLabel[] => {
    if (!isNamed)
      return labelsOf(ticks, 'major', oneLine, horizontal, axis, context);
    const band = Math.min(
      length,
      ...ticks.slice(1).map((tick, index) => distance(tick, ticks[index])),
    );
    const { font } = textStyleOf(options, `tick_labels_major_${name}`, context);
    // Only the names that can be shown are laid out.
    const shown = everyNth(ticks, Math.ceil((lineSpacing(font) - 1) / band));
    return labelsOf(
      shown,
      'major',
      namesFitting(ticks, band, horizontal, axis, context),
      horizontal,
      axis,
      context,
    );
  };

  const hasMinorLabels = options[`tick_labels_minor_${name}_on`];
  const spacing =
    (horizontal ? SPACING_ACROSS : SPACING_UP) * (hasMinorLabels ? 1.8 : 1);
  let count = Math.max(FEWEST_TICKS, Math.min(MOST_TICKS, length / spacing));
  let major = majorsAt(count);
  let all = majorLabels(major);
  while (!isNamed && isCrowded(all) && (count /= 1.4) > 1) {
    major = majorsAt(count);
    all = majorLabels(major);
  }
  let labels = all;
  for (let stride = 2; isCrowded(labels); stride++)
    labels = everyNth(all, stride);

  const hasMinor =
    hasMinorLabels ||
    options[`ticks_minor_${name}_on`] ||
    options[`grid_minor_${name}_on`] ||
    isGiven(options, `ticks_minor_${name}_number`);
  const minor = hasMinor ? minorTicks(axis, major, context) : [];
  for (const label of labelsOf(
    minor,
    'minor',
    oneLine,
    horizontal,
    axis,
    context,
  )) {
    if (!labels.some((other) => clash(label, other))) labels.push(label);
  }
  labels.sort((a, b) => a.value - b.value);
  const depths = labels.map((label) =>
    horizontal ? label.height : label.width,
  );
  return { major, minor, labels, depth: Math.max(0, ...depths) };
}

function everyNth<Item>(items: readonly Item[], stride: number): Item[] {
  return items.filter((_, index) => !(index % stride));
}

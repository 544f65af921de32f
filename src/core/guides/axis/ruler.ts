import type { LabelLayout } from '../../layout/label.js';
import { lineSpacing } from '../../layout/text-line.js';
import { WORD_GAP } from '../name-fitting.js';
import type { Tick } from '../scale.js';
import { isHorizontal, type Side } from './sides.js';
import type { TickLabel, TickPen } from './tick-labels.js';

/** An axis's ticks at one length. */
export interface Ruler {
  readonly major: readonly Tick[];
  readonly minor: readonly Tick[];
  /** Those that fit, in order of value. */
  readonly labels: readonly TickLabel[];
  /** The room that the labels take across the axis. */
  readonly depth: number;
}

export interface RulerPlan {
  readonly side: Side;
  readonly length: number;
  readonly pen: TickPen;
  /** Pixels between ticks, to aim for. */
  readonly spacing: number;
  /** The least gap between labels. By default, that between words. */
  readonly gap?: number;
  readonly minor?: { pen: TickPen; ticks(major: readonly Tick[]): Tick[] };
  /** Whether its ticks are numbers, which stay round when they are thinned out. */
  readonly isNumbers?: boolean;
  at(value: number): number;
  /** About `count` ticks. */
  ticks(count: number): Tick[];
  /** For ticks that are names, `band` pixels apart: how to write them. */
  fitNames?(names: readonly Tick[], band: number): LabelLayout;
}

const FEWEST_TICKS = 3;
const MOST_TICKS = 30;

/** Chooses an axis's ticks and fits their labels: fewer numbers, or names wrapped, turned and thinned out. */
export function rulerOf(plan: RulerPlan): Ruler {
  const { side, length, pen, at, fitNames } = plan;
  const horizontal = isHorizontal(side);
  const distance = (a: { value: number }, b: { value: number }): number =>
    Math.abs(at(a.value) - at(b.value));
  const clash = (a: TickLabel, b: TickLabel): boolean => {
    // Lines of text have room around them already, so they may stack close.
    const gap = plan.gap ?? (horizontal && !a.rotation ? WORD_GAP : -1);
    return distance(a, b) < (a.reach + b.reach) / 2 + gap;
  };
  const isCrowded = (labels: readonly TickLabel[]): boolean =>
    labels.some((label, index) => index > 0 && clash(labels[index - 1], label));
  const write = (ticks: readonly Tick[]): TickLabel[] => {
    if (!fitNames) return pen.write(ticks, side);
    const band = Math.min(
      length,
      ...ticks.slice(1).map((tick, index) => distance(tick, ticks[index])),
    );
    // Only the names that can be shown are laid out.
    const shown = everyNth(
      ticks,
      Math.ceil((lineSpacing(pen.font) - 1) / band),
    );
    return pen.write(shown, side, fitNames(ticks, band));
  };

  let count = Math.max(
    FEWEST_TICKS,
    Math.min(MOST_TICKS, length / plan.spacing),
  );
  let major = plan.ticks(count);
  let all = write(major);
  while (!fitNames && isCrowded(all) && (count /= 1.4) > 1) {
    major = plan.ticks(count);
    all = write(major);
  }
  let labels = all;
  for (let stride = 2; isCrowded(labels); stride++)
    labels = plan.isNumbers
      ? (everyRound(all, stride) ?? labels)
      : everyNth(all, stride);

  const minor = plan.minor?.ticks(major) ?? [];
  for (const label of plan.minor?.pen.write(minor, side) ?? []) {
    if (!labels.some((other) => clash(label, other))) labels.push(label);
  }
  labels.sort((a, b) => a.value - b.value);
  const depths = labels.map((label) => label[horizontal ? 'height' : 'width']);
  return { major, minor, labels, depth: Math.max(0, ...depths) };
}

function everyNth<Item>(items: readonly Item[], stride: number): Item[] {
  return items.filter((_, index) => !(index % stride));
}

/** Every `stride`-th number, counted from zero. Undefined if that would turn a round step into one that is not. */
function everyRound(
  labels: readonly TickLabel[],
  stride: number,
): TickLabel[] | undefined {
  const step = labels[1].value - labels[0].value;
  const places = labels.map(({ value }) => Math.round(value / step));
  const isEven = places.every((place, at) => place === places[0] + at);
  const isRound = (size: number): boolean =>
    /^(1\.0|2\.[05]|5\.0)00e/.test(size.toExponential(3));
  if (isEven && isRound(step) && !isRound(step * stride)) return undefined;
  const origin = isEven ? -places[0] : Math.max(0, places.indexOf(0));
  const kept = labels.filter((_, at) => (at - origin) % stride === 0);
  return kept.length ? kept : [labels[0]];
}

import { ChartError } from '../../chart-error.js';
import type { Arranged } from './arrange.js';
import { barTitle, labelOf, type ShareBar } from './bars.js';
import { segmentKeywords } from './keywords.js';
import type { SegmentStyle, StyleOf } from './segment-styles.js';

/** A segment along its bar, in percent. */
export interface Share {
  /** The index of its bar. */
  readonly bar: number;
  readonly label?: string;
  readonly value: number;
  readonly rows?: readonly number[];
  /** The true share. */
  readonly percent: number;
  /** Its ends after the minimum and before padding, from the centre if the chart diverges. */
  readonly from: number;
  readonly to: number;
  /** The padding that each end gives half of; 0 at the ends of the bar. */
  readonly padBefore: number;
  readonly padAfter: number;
  readonly style: SegmentStyle;
}

const NOISE = 1e-9;
/** In percent of a bar: the default minimum of one segment, and the most that those of a bar take together. */
const GREATEST_MINIMUM = 1;
const ALL_MINIMUMS = 2;

/** Every segment, bar after bar. `usualMinimum` holds where no style or keyword gives one. */
export function sharesOf(
  arranged: Arranged,
  styleOf: StyleOf,
  usualMinimum: number | undefined,
): Share[] {
  const shares: Share[] = [];
  arranged.bars.forEach((bar, index) => {
    const { segments, total } = bar;
    const styles = segments.map((segment) => styleOf(bar, segment));
    const sizes = sizesOf(bar, minimumsOf(bar, styles, usualMinimum));
    const origin = 0 - sizeBeforeCenter(bar, sizes, arranged);
    let from = origin;
    for (let at = 0; at < segments.length; at++) {
      const { series, value, rows } = segments[at];
      const isLast = at === segments.length - 1;
      const pad = padOf(bar, styles[at].pad, sizes[at]);
      const to = isLast ? origin + 100 : from + sizes[at];
      shares.push({
        bar: index,
        label: labelOf(series),
        value,
        rows,
        percent: (value / total) * 100,
        from,
        to,
        padBefore: at ? pad : 0,
        padAfter: isLast ? 0 : pad,
        style: styles[at],
      });
      from = to;
    }
  });
  return shares;
}

/** The minimum that no keyword has set. With many small segments it shrinks, so that it can't distort the bar. */
function defaultMinimum({ segments, total }: ShareBar, usual?: number): number {
  const count = segments.length;
  if (usual !== undefined) return usual * count < 100 ? usual : 10 / count;
  // Raising some shares lowers the others, so those just over the minimum count too.
  const reach = GREATEST_MINIMUM / (100 - ALL_MINIMUMS);
  const small = segments.filter(({ value }) => value / total < reach).length;
  return Math.min(GREATEST_MINIMUM, ALL_MINIMUMS / small);
}

function minimumsOf(
  bar: ShareBar,
  styles: readonly SegmentStyle[],
  usual?: number,
): number[] {
  const count = styles.length;
  const fallback = defaultMinimum(bar, usual);
  let sum = 0;
  return styles.map(({ least = fallback }) => {
    if (least < 0 || least > 100) {
      throw badSetting(
        bar,
        `min_percentage is ${least}, but it must be from 0 to 100.`,
      );
    }
    if ((sum += least) > 100 + NOISE) {
      throw badSetting(
        bar,
        `${count} values with a min_percentage of ${least} exceed 100%. Lower it.`,
      );
    }
    return least;
  });
}

/** Raises each share to its minimum, at the cost of the others in proportion, until none is under it. */
function sizesOf({ segments, total }: ShareBar, minimums: number[]): number[] {
  // What the whole total would measure, in percent. It shrinks as shares are raised.
  let scale = 100;
  for (let last = Infinity; scale < last;) {
    last = scale;
    let room = 100;
    let rest = 0;
    for (let at = 0; at < segments.length; at++) {
      const share = segments[at].value / total;
      if (share * scale < minimums[at]) room -= minimums[at];
      else rest += share;
    }
    if (room < 100 && rest) scale = Math.max(0, room / rest);
  }
  return segments.map(({ value }, at) =>
    Math.max(minimums[at], (value / total) * scale),
  );
}

function padOf(bar: ShareBar, given: number | undefined, size: number): number {
  const usual = segmentKeywords.pad.default as number;
  if (given === undefined) return usual < size ? usual : size / 2;
  if (given >= 0 && given <= size + NOISE) return given;
  throw badSetting(
    bar,
    `pad is ${given}, but it must be from 0 to the segment's percentage, ${+size.toPrecision(3)}. Change it, or raise min_percentage.`,
  );
}

function sizeBeforeCenter(
  { segments }: ShareBar,
  sizes: readonly number[],
  { center, places }: Arranged,
): number {
  if (center === undefined) return 0;
  return segments.reduce((sum, { series }, at) => {
    const part = Math.max(0, Math.min(1, center - places.get(series)!));
    return sum + sizes[at] * part;
  }, 0);
}

function badSetting(bar: ShareBar, fault: string): ChartError {
  return new ChartError('bad-keyword', `${barTitle(bar.name)}: ${fault}`);
}

import { ChartError } from '../../chart-error.js';
import type { Measure } from '../../format/measure.js';
import { checkLimit } from '../../input/limits.js';
import type { Table } from '../../input/types.js';
import type { Spec } from '../../keywords/keyword.js';
import { quoted } from '../../suggest.js';

export const MAX_SEGMENTS = 1_000_000;
export const MAX_SERIES = 5000;

export interface Segment {
  /** A label, or for a value without one, its position in the bar. */
  readonly series: SegmentKey;
  value: number;
  readonly style?: Spec;
  /** The rows that it adds up: of the table, or else the places of the data's own values. */
  rows?: number[];
}

export type SegmentKey = string | number;

export interface ShareBar {
  readonly name?: string;
  /** What `sort="name"` goes by, where that is not the name: a date. */
  readonly time?: number;
  readonly segments: readonly Segment[];
  readonly total: number;
  readonly quantity?: Measure;
  readonly style?: Spec;
}

/** The data, whatever form it came in. */
export interface ShareBars {
  readonly bars: readonly ShareBar[];
  /** In the order that they take in every bar. */
  readonly series: readonly SegmentKey[];
  /** Whether the segments are sums or counts by a column that has no order of its own. */
  readonly isFreeToRank?: boolean;
  readonly table?: Table;
}

export function labelOf(series: SegmentKey): string | undefined {
  return typeof series === 'string' ? series : undefined;
}

/** How a message starts that is about one bar. */
export function barTitle(name: string | undefined): string {
  return name ? `Bar ${quoted(name)}` : 'The bar';
}

export function badBar(name: string | undefined, fault: string): ChartError {
  return new ChartError('bad-data', `${barTitle(name)} ${fault}`);
}

export function checkValue(
  value: number,
  name: string | undefined,
  written: unknown = value,
): void {
  if (value >= 0 && value < Infinity) return;
  const fault = value < 0 ? 'a negative value' : 'a value that is no number';
  throw badBar(
    name,
    `has ${fault}, ${quoted(written)}. Shares need numbers of 0 or more.`,
  );
}

export function totalOf(
  segments: readonly Segment[],
  name: string | undefined,
): number {
  const total = segments.reduce((sum, { value }) => sum + value, 0);
  if (total < Infinity) return total;
  throw badBar(name, 'has values too large to add up. Scale them down.');
}

export function checkCounts(segments: number, series: number): void {
  checkLimit(segments, MAX_SEGMENTS, 'segments');
  checkLimit(series, MAX_SERIES, 'labels');
}

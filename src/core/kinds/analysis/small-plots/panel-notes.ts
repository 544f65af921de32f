import type { Voice } from '../../../format/words.js';
import {
  formatNumber,
  formatShare,
  shortNumber,
} from '../../../format/number-format.js';
import { sum } from '../../../stats/moments.js';

import { formatBinned, type Bins } from './binning.js';
import type { ValueCount } from './value-counts.js';

/** The characters that fit on one line under a small panel. */
const LINE_LENGTH = 40;

/** From this share on, the note gives the number of zeros. */
const MANY_ZEROS = 0.25;

/** A column's range and median, and whatever its histogram doesn't show. */
export function histogramNote(bins: Bins, rows: number, voice: Voice): string {
  const { locale, say } = voice;
  const { type, edges, present, zeros, negatives } = bins;
  const [min, max] = bins.extent;
  const slack = Math.abs(edges[1] - edges[0]) / 1e6;
  const isLog = type === 'log';
  const share = (count: number): string =>
    `${formatNumber(count, locale)} (${formatShare(count / rows, locale, 0)})`;
  return joined(rangeText(bins, voice), [
    isLog && say('log scale'),
    type === 'symlog' && say('log scale both ways'),
    isLog &&
      zeros + negatives > 0 &&
      say(negatives > 0 ? 'omits {count} at 0 or less' : 'omits {count} at 0', {
        count: share(zeros + negatives),
      }),
    !isLog &&
      type !== 'unit' &&
      zeros > present * MANY_ZEROS &&
      say('{count} at 0', { count: share(zeros) }),
    type === 'linear' && min < edges[0] - slack && say('outliers in first bar'),
    type === 'linear' &&
      max > edges[edges.length - 1] + slack &&
      say('outliers in last bar'),
    missingText(rows - present, rows, voice),
  ]);
}

function rangeText(bins: Bins, { locale, say }: Voice): string {
  const [min, max] = bins.extent;
  if (bins.present === 0) return say('No values');
  const exact = (value: number): string => formatBinned(bins, value, locale);
  if (bins.type === 'time')
    return say('{from} to {to}', { from: exact(min), to: exact(max) });

  // Values that lie close together far from zero need more digits to differ.
  const isNarrow = max - min < Math.abs(max) / 10;
  const write = (value: number): string =>
    isNarrow || bins.isYears ? exact(value) : shortNumber(value, locale);
  return say('{from} to {to}, median {median}', {
    from: write(min),
    to: write(max),
    median: write(bins.median),
  });
}

/** The number of distinct values, and the share of rows that the shown ones cover. */
export function countsNote(
  shown: readonly ValueCount[],
  all: readonly ValueCount[],
  rows: number,
  voice: Voice,
): string {
  const { locale, say } = voice;
  const [present, drawn] = [all, shown].map((values) =>
    sum(values.map(({ count }) => count)),
  );
  const count = all.length;
  const values =
    count === 1 ? say('1 value') : say('{count} values', { count });
  const missing = missingText(rows - present, rows, voice);
  if (all.length === present && present > 1)
    return joined(say('{count} values, all different', { count }), [missing]);
  if (shown.length === all.length) return joined(values, [missing]);
  return joined(
    say('{shown} of {count} values, {share} of rows', {
      shown: shown.length,
      count,
      share: formatShare(drawn / rows, locale, 0),
    }),
    [missing],
  );
}

function missingText(
  missing: number,
  rows: number,
  { locale, say }: Voice,
): string | false {
  return (
    missing > 0 &&
    say('{count} missing ({share})', {
      count: missing,
      share: formatShare(missing / rows, locale, 0),
    })
  );
}

/** Remarks go on a line of their own, unless all fits on one. */
function joined(summary: string, remarks: readonly (string | false)[]): string {
  const rest = remarks.filter(Boolean).join('; ');
  if (!rest) return summary;
  return (
    summary + (summary.length + rest.length < LINE_LENGTH ? '; ' : '\n') + rest
  );
}

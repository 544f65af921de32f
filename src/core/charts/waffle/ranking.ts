// Which categories a waffle draws, and in which order: `top` and `sort`.
import type { LayoutContext } from '../../layout/context.js';
import { addUp, keepLargest, rankedPlaces } from '../../stats/largest.js';
import type { WaffleAmounts } from './amounts.js';
import type { WaffleOptions } from './keywords.js';

export interface Ranked {
  readonly key: string;
  readonly value: number;
  /** Its places among the amounts: one, or all that `top` has added up. */
  readonly places: readonly number[];
}

/** `sizes` rank the categories: their own values, or their sums over waffles that must agree. */
export function rankCategories(
  { values, isFreeToRank }: WaffleAmounts,
  keys: readonly string[],
  sizes: readonly number[],
  { top, sort }: WaffleOptions,
  { say }: LayoutContext,
): Ranked[] {
  const kept = keepLargest(keys, sizes, top, say('Other'));
  const sums = addUp(kept, values);
  const ranked = kept.labels.map((key, at) => ({
    key,
    value: sums[at],
    places: [] as number[],
  }));
  kept.places.forEach((at, place) => ranked[at].places.push(place));
  if (!(sort === 'auto' ? isFreeToRank : sort)) return ranked;
  return rankedPlaces(kept.labels, addUp(kept, sizes), say('Other')).map(
    (at) => ranked[at],
  );
}

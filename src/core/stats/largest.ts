import type { Values } from './moments.js';

/** The label of all that `top` leaves out. */
export const OTHER = 'Other';

export interface Kept {
  /** Those that are kept, in the order given, then "Other" if anything is left. */
  readonly labels: readonly string[];
  /** For each label given, its place in `labels`. */
  readonly places: readonly number[];
}

/** The places of the sizes, from the largest down. Equal ones keep their order, and missing ones come last. */
export function largestFirst(sizes: Values): number[] {
  const isMissing = (at: number): number => +Number.isNaN(sizes[at]);
  return [...sizes.keys()].sort(
    (a, b) => isMissing(a) - isMissing(b) || sizes[b] - sizes[a] || 0,
  );
}

/** The places of the labels, from the largest size down, with `other` last. */
export function rankedPlaces(
  labels: readonly string[],
  sizes: Values,
  other = OTHER,
): number[] {
  const names = [OTHER, other].map((name) => name.toLowerCase());
  return largestFirst(
    labels.map((label, at) =>
      names.includes(label.toLowerCase()) ? NaN : sizes[at],
    ),
  );
}

/** Keeps the `count` labels of the largest sizes. A label that is `other` already joins the rest. */
export function keepLargest(
  labels: readonly string[],
  sizes: Values,
  count = Infinity,
  other = OTHER,
): Kept {
  if (labels.length <= count) return { labels, places: [...labels.keys()] };
  // Of losses alone, the largest is the deepest.
  const isLosses = !sizes.some((size) => size > 0);
  const chosen = new Set(
    largestFirst(isLosses ? sizes.map(Math.abs) : sizes)
      .filter((at) => labels[at].toLowerCase() !== other.toLowerCase())
      .slice(0, count),
  );
  let next = 0;
  return {
    labels: [...labels.filter((_, at) => chosen.has(at)), other],
    places: labels.map((_, at) => (chosen.has(at) ? next++ : chosen.size)),
  };
}

/** One amount for each kept label, from one for each label given. */
export function addUp({ labels, places }: Kept, amounts: Values): number[] {
  const sums = labels.map(() => 0);
  places.forEach((place, at) => (sums[place] += amounts[at] || 0));
  return sums;
}

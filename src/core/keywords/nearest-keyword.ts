import { editDistance } from '../suggest.js';

const LONGEST_NAME = 80;

/** How many slips of the finger a word can have and still be that word. Short ones, such as `x` and `y`, can have none. */
function slipsIn(word: string): number {
  return word.length < 4 ? 0 : word.length < 8 ? 1 : 2;
}

/** How far the typed words are from a keyword's. Infinity unless each is one of its words, with at most one left out. */
function distance(typed: readonly string[], words: readonly string[]): number {
  const unmatched = [...words];
  let cost = 0;
  for (const word of typed) {
    const costs = unmatched.map((own) => editDistance(word, own));
    const least = Math.min(...costs);
    const at = costs.indexOf(least);
    if (at < 0) return Infinity;
    const longer = word.length > unmatched[at].length ? word : unmatched[at];
    if (least > slipsIn(longer)) return Infinity;
    unmatched.splice(at, 1);
    cost += least;
  }
  // One word alone is part of too many keywords.
  const mayLack = typed.length > 1 ? 1 : 0;
  return unmatched.length > mayLack ? Infinity : cost + 1.5 * unmatched.length;
}

/** The keyword that an unknown name means, if one has the same words: misspelt, in another order, or with one more. */
export function nearestKeyword(
  spelling: string,
  names: Iterable<string>,
): string | undefined {
  const typed = spelling
    .slice(0, LONGEST_NAME)
    .split(/[-_]+|(?<=[a-z])(?=[A-Z])/)
    .map((word) => word.toLowerCase());
  let nearest: string | undefined;
  let least = Infinity;
  for (const name of names) {
    const words = name.split('_');
    const isRunTogether =
      typed.length === 1 && distance(typed, [words.join('')]) <= 1;
    const cost =
      isRunTogether && words.length > 1 ? 1.2 : distance(typed, words);
    if (cost < least) [nearest, least] = [name, cost];
  }
  return nearest;
}

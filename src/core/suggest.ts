const LONGEST_NAME = 80;

/** The candidate that a misspelt name most likely meant, if any is close. */
function nearestName(
  name: string,
  candidates: Iterable<string>,
): string | undefined {
  const typed = name.slice(0, LONGEST_NAME).toLowerCase();
  let nearest: string | undefined;
  let least = Math.max(2, typed.length / 2.5) + 0.01;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) > least) continue;
    const distance = editDistance(typed, candidate.toLowerCase());
    if (distance < least && distance < candidate.length) {
      nearest = candidate;
      least = distance;
    }
  }
  return nearest;
}

/** ` Did you mean "x"?` to append to a message, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}

/** A user's value as it appears in a message: quoted if text, and never long. */
export function quoted(value: unknown): string {
  let text: string;
  try {
    text =
      typeof value === 'object' || typeof value === 'string'
        ? JSON.stringify(value)
        : String(value);
  } catch {
    text = 'an object';
  }
  return text?.length > 64 ? `${text.slice(0, 60)}…` : text;
}

/** The number of letters to add, drop, change or swap with their neighbours, to turn one text into the other. */
export function editDistance(a: string, b: string): number {
  let earlier: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const current = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      current[j] = Math.min(
        previous[j] + 1,
        current[j - 1] + 1,
        previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        isSwap ? earlier[j - 2] + 1 : Infinity,
      );
    }
    [earlier, previous] = [previous, current];
  }
  return previous[b.length];
}

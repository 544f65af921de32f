const NUMBER = /^[-+−]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
// A minus is a sign only at the start of a word; in "lot-2" it is a hyphen.
const NUMBERS = /((?:(?<![\p{L}\d])[-−])?(?:(?<![\d.])\d+\.\d+(?!\.?\d)|\d+))/u;

/** Text and numbers by turns, text first. */
export type SortKey = (string | number)[];

export function sortKey(label: string): SortKey {
  const value = (text: string): number => +text.replace('−', '-');
  if (label.length < 40 && NUMBER.test(label)) return ['', value(label), ''];
  const plain = label
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
  return plain.split(NUMBERS).map((part, at) => (at % 2 ? value(part) : part));
}

export function compareKeys(a: SortKey, b: SortKey): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    if (a[at] !== b[at]) return a[at] < b[at] ? -1 : 1;
  }
  return a.length - b.length;
}

/** a2 before a10, and -5 before -1.5, whatever the case, the accents and the locale. */
export function naturalCompare(a: string, b: string): number {
  return compareKeys(sortKey(a), sortKey(b)) || compareKeys([a], [b]);
}

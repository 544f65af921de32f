import type { LevelOrder } from '../types.js';

const AMOUNT =
  /(\d+(?:[,\s]\d{3}(?!\d))*(?:\.\d+)?)\s*(?:(k|m|bn)(?![a-z\d]))?/gi;
const BELOW =
  /^(<|≤|under|less than|fewer than|below|up to|younger than|unter|bis |moins de|menos de)|(or|and|&) (less|fewer|under|below|younger)( \w+)?$/;
const ABOVE =
  /^(>|≥|over|more than|above|greater than|older than|at least|über|ab |plus de|más de)|\d\D{0,3}\+|(or|and|&) (more|over|above|older|up|higher)|und (älter|mehr)|et plus|y más/;
/** What may stand between the two ends of a band. */
const RANGE =
  /\d\s*[\p{L}%€]{0,7}\s*(?:[-–—~]|to|bis(?: unter)?|à|a|and|to (?:under|less than))\s*\D{0,3}\d|^[([].*,.*[)\]]$/u;
// prettier-ignore
const SPANS: readonly (readonly [RegExp, number])[] = [
  [/^sec/, 1], [/^min/, 60], [/^h(ou)?rs?\b/, 3600], [/^days?\b/, 86_400], [/^weeks?\b/, 604_800], [/^months?\b/, 2_628_000], [/^y(ea)?rs?\b/, 31_536_000],
];
const MULTIPLES: Readonly<Record<string, number>> = { k: 1e3, m: 1e6, bn: 1e9 };

interface Band {
  readonly label: string;
  readonly from: number;
  readonly to: number;
  /** Whether it is more than a plain number. */
  readonly isSpan: boolean;
}

/** The order of labels such as "<18", "18 to 34" and "65+", if nearly all are bands that don't overlap. */
export function bandOrder(labels: readonly string[]): LevelOrder | undefined {
  if (!labels.some((label) => /\d/.test(label))) return undefined;
  const bands = labels.flatMap((label) => bandOf(label) ?? []);
  if (bands.length < 2 || bands.length * 3 < labels.length * 2)
    return undefined;
  if (!bands.some(({ isSpan }) => isSpan)) return undefined;
  bands.sort((a, b) => a.from - b.from || a.to - b.to || 0);
  const overlaps = bands.filter(
    ({ from }, at) => at && from < bands[at - 1].to,
  );
  if (overlaps.length * 4 > bands.length) return undefined;
  const levels = bands.map(({ label }) => label);
  const apart = labels.filter((label) => !levels.includes(label));
  return { kind: 'bands', levels: [...levels, ...apart], apart };
}

function bandOf(label: string): Band | undefined {
  const text = label
    .toLowerCase()
    .replace(/^(aged?|ages|between|from) /, '')
    .replace(/\b(a|an|one) (?=year|month|week|day|hour)/, '1 ');
  if (/^(none|zero)$/.test(text))
    return { label, from: -Infinity, to: -Infinity, isSpan: false };
  const matches = label.length < 50 ? [...text.matchAll(AMOUNT)] : [];
  if (!matches.length || matches.length > 2) return undefined;

  const isInterval = /^[([]/.test(text);
  const factors = matches.map((match) => {
    const rest = text
      .slice(match.index + match[0].length)
      .replace(/^[+\s]*((or|and) \w+ )?/, '');
    return MULTIPLES[match[2]] ?? SPANS.find(([unit]) => unit.test(rest))?.[1];
  });
  const numbers = matches.map((match) => {
    const before = text.slice(0, match.index);
    const isNegative = (isInterval ? /-$/ : /(^|to |[<>] ?)[-−]$/).test(before);
    return +match[1].replace(/[,\s]/g, '') * (isNegative ? -1 : 1);
  });
  // In "6-12 months" the unit is that of both ends.
  const shared = numbers[0] <= numbers[1] ? factors[1] : undefined;
  const from = numbers[0] * (factors[0] ?? shared ?? 1);
  if (matches.length === 2) {
    const to = numbers[1] * (factors[1] ?? 1);
    const opensWithNumber = /^[^\p{L}]{0,3}\d/u.test(text);
    return opensWithNumber && RANGE.test(text) && from <= to
      ? { label, from, to, isSpan: true }
      : undefined;
  }
  if (BELOW.test(text))
    return { label, from: -Infinity, to: from, isSpan: true };
  if (ABOVE.test(text)) return { label, from, to: Infinity, isSpan: true };
  // Most labels open with a word, and are spared a pattern that is slow to compile.
  const isPlain =
    !/^[a-z]/i.test(label) && /^[^\p{L}]*$|^\d+ \p{Ll}+$/u.test(label);
  return isPlain
    ? { label, from, to: from, isSpan: factors[0] !== undefined }
    : undefined;
}

// What stands around the digits of a number: a sign, a unit, a multiplier, a flag or a bound.
import type { Unit } from '../types.js';

/** What is written around one number, before its column has a say. */
export interface Affix {
  readonly sign: 1 | -1;
  /** A currency or a percent sign. */
  readonly symbol?: Unit;
  /** Letters after the number, which may be a unit, a multiplier or a flag. */
  readonly word: string;
  readonly isSpaced: boolean;
  /** `<1`, `250+`, `12.5*`. */
  readonly isMarked: boolean;
}

/** What an affix does to its number. */
export interface Effect {
  readonly factor: number;
  readonly isFlagged: boolean;
}

export const CURRENCY =
  /(?:US|[RACS]|NZ|HK)?\p{Sc}|(?<![a-z])(?:USD|EUR|GBP|CHF|JPY|CAD|AUD|INR|CNY|SEK|NOK|DKK|PLN|kr\.?|zł|Kč)(?![a-z])/u;
const SYMBOL = new RegExp(`${CURRENCY.source}|[%‰]`, 'u');
const BOUND = /^([<>]=?|[≤≥~≈])\s*/;
const MARK = /\s*([*†‡]+|\+|\[\w{1,3}\]|\(\w{1,2}\))$/;
const WORD = /^[\p{L}°µ][\p{L}°²³/.]{0,14}$/u;
const UNIT =
  /^([kmµμncdMGT]?(g|m[²³23]?|s|l|L|W|Wh|Hz|V|Pa|J|cal|bps)|[kKMGTP]i?B|mA|t|h|hrs?|mins?|secs?|lbs?|oz|ft|in|mi|ha|mph|km\/h|m\/s|°[CF]?|px|pts?|pp|ppm|dB|x|×)$/;

// prettier-ignore
const MULTIPLIERS = new Map(Object.entries({
  k: 1e3, K: 1e3, thousand: 1e3, M: 1e6, MM: 1e6, mn: 1e6, mln: 1e6, Mio: 1e6, 'Mio.': 1e6, million: 1e6,
  B: 1e9, bn: 1e9, Bn: 1e9, Mrd: 1e9, 'Mrd.': 1e9, billion: 1e9, tn: 1e12, trillion: 1e12,
}));
/** Multipliers only beside a currency or another multiplier: 4G is a name, and 5m a length. */
const DOUBTFUL = new Map(Object.entries({ m: 1e6, b: 1e9, G: 1e9, T: 1e12 }));
// prettier-ignore
const FAMILIES: readonly Readonly<Record<string, number>>[] = [
  { B: 1, kB: 1e3, KB: 1e3, MB: 1e6, GB: 1e9, TB: 1e12, KiB: 2 ** 10, MiB: 2 ** 20, GiB: 2 ** 30, TiB: 2 ** 40 },
  { mg: 1, g: 1e3, kg: 1e6, t: 1e9 },
  { mm: 1, cm: 10, m: 1e3, km: 1e6 },
  { ns: 1, µs: 1e3, μs: 1e3, ms: 1e6, s: 1e9, min: 6e10, h: 36e11 },
  { ml: 1, mL: 1, l: 1e3, L: 1e3 },
  { W: 1, kW: 1e3, MW: 1e6, GW: 1e9 },
  { Wh: 1, kWh: 1e3, MWh: 1e6, GWh: 1e9, TWh: 1e12 },
];

/** Undefined if the text around the digits makes them no number. */
export function readAffix(before: string, after: string): Affix | undefined {
  if (/[-/:]\d/.test(after)) return undefined;
  let head = before.trim().replace(BOUND, '');
  let tail = after.replace(MARK, '');
  const isMarked = head !== before.trim() || tail !== after;
  const [leading] = SYMBOL.exec(head) ?? [];
  const [trailing] = (!leading && SYMBOL.exec(tail)) || [];
  head = head.replace(leading ?? '', '').trim();
  tail = tail.replace(trailing ?? '', '');

  const closing = head === '(' ? /\)\s*$/ : head ? undefined : /-\s*$/;
  const isClosed = !!closing?.test(tail);
  if (isClosed) tail = tail.replace(closing!, '');
  const word = tail.trim();
  const isSigned = head === '(' ? isClosed : /^[-+]?$/.test(head);
  if (!isSigned || (word && !WORD.test(word) && !UNIT.test(word))) return;
  const text = leading ?? trailing;
  return {
    sign: isClosed || head === '-' ? -1 : 1,
    symbol: text ? { text, leads: !!leading } : undefined,
    word,
    isSpaced: /^\s/.test(tail),
    isMarked,
  };
}

export interface SettledAffixes {
  /** For each affix; undefined if it makes its cells odd. */
  readonly effects: (Effect | undefined)[];
  readonly unit?: Unit;
  /** Two symbols that the column mixes, such as $ and €. */
  readonly clash?: readonly [string, string];
}

/** Decides what each word means, from how many of the column's `total` numbers have it. */
export function settleAffixes(
  affixes: readonly Affix[],
  counts: readonly number[],
  total: number,
): SettledAffixes {
  const uses = new Map<string, number>();
  affixes.forEach(({ word }, at) => {
    if (word) uses.set(word, (uses.get(word) ?? 0) + counts[at]);
  });
  const symbols = affixes.flatMap(({ symbol }) => symbol ?? []);
  const other = symbols.find(({ text }) => text !== symbols[0].text);
  const words = [...uses.keys()].sort((a, b) => uses.get(b)! - uses.get(a)!);
  const multiplies =
    symbols.some(({ text }) => text !== '%') ||
    words.some((word) => /^(k|K|M|bn)$/.test(word));
  const family =
    words.length > 1 && !symbols.length
      ? FAMILIES.find((units) =>
          words.every((word) => Object.hasOwn(units, word)),
        )
      : undefined;
  const multiplierOf = ({ word, isSpaced }: Affix): number | undefined => {
    const isKelvin =
      word === 'K' && isSpaced && !symbols.length && uses.get(word) === total;
    if (family || isKelvin) return undefined;
    const isSure = multiplies && !(isSpaced && word === 'b');
    return MULTIPLIERS.get(word) ?? (isSure ? DOUBTFUL.get(word) : undefined);
  };
  const singular = (word: string): string =>
    word.replace(/(?<=\p{L}{3})s$/u, '');
  const unitWord = words.find((word) => {
    const own = affixes.filter((affix) => affix.word === word);
    if (symbols.length || multiplierOf(own[0])) return false;
    const count = words
      .filter((one) => singular(one) === singular(word))
      .reduce((sum, one) => sum + uses.get(one)!, 0);
    if (family || UNIT.test(word))
      return !!family || word.length > 1 || count * 2 > total;
    // "12 visits" has a unit. "12 High" and "9 B" may be names.
    const isPlainWord = word === 'K' || /^\p{Ll}{2}/u.test(word);
    return (
      isPlainWord &&
      own.every(({ isSpaced }) => isSpaced) &&
      count >= total * 0.8
    );
  });

  const worded = [...uses.values()].reduce((a, b) => a + b, 0);
  const effects = affixes.map((affix): Effect | undefined => {
    const { sign, word, isSpaced, isMarked } = affix;
    const factor = !word
      ? 1
      : family
        ? family[word] / family[unitWord!]
        : unitWord && singular(word) === singular(unitWord)
          ? 1
          : multiplierOf(affix);
    if (factor) return { factor: sign * factor, isFlagged: isMarked };
    const isFlag = isSpaced
      ? /^([a-z]{1,3}|[A-Z])$/.test(word) &&
        !(unitWord && UNIT.test(word)) &&
        (word.length < 2 || !UNIT.test(word))
      : /^[a-zEPR]$/.test(word) && worded * 2 < total;
    const isAmongNumbers = worded < total || /^[bdeprsu]{1,3}$/.test(word);
    return isFlag && isAmongNumbers
      ? { factor: sign, isFlagged: true }
      : undefined;
  });
  // As `du -h` and `ls -lh` write sizes. Other amounts have B or bn for a billion.
  const areSizes =
    multiplies && uses.has('G') && words.every((word) => /^[KMGT]$/.test(word));
  const text = areSizes ? 'B' : unitWord;
  return {
    effects,
    unit: other
      ? undefined
      : (symbols[0] ?? (text ? { text, leads: false } : undefined)),
    clash: other && [symbols[0].text, other.text],
  };
}

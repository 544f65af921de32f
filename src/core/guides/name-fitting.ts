import type { LabelLayout } from '../layout/label.js';
import { restyled, type TextStyle } from '../layout/styles.js';
import { flowText } from '../layout/text-flow.js';
import {
  charactersOf,
  lineSpacing,
  LONGEST_LINE,
} from '../layout/text-line.js';
import type { Font, MeasureText } from '../scene/scene.js';

/** How names that stand side by side may be written. */
export interface NameLimits {
  readonly font: Font;
  readonly mostLines: number;
  /** The longest that a turned name may be. */
  readonly longestTurned: number;
  /** A name with this much room breaks a word rather than turn. */
  readonly roomy?: number;
  /** Counter-clockwise degrees, where a keyword gives them. */
  readonly rotation?: number;
}

/** Wrapped lines are about this full. */
const LINE_FILL = 0.9;
/** The least gap between level labels. */
export const WORD_GAP = 6;
const MOST_CUTS = 4;
const LONGEST_SHARED_PART = 6;

/** Names wrap at their spaces. If one still doesn't fit its room, they all turn. */
export function fitNames(
  names: readonly (readonly [text: string, room: number])[],
  { font, mostLines, longestTurned, roomy = Infinity, rotation }: NameLimits,
  measure: MeasureText,
): LabelLayout {
  const fits = ([text, room]: (typeof names)[number]): boolean =>
    room >= roomy ||
    (measure(text, font) <= room * LINE_FILL * Math.max(2, mostLines) &&
      text.split(/\s+/).every((word) => measure(word, font) <= room));
  const least = Math.min(...names.map(([, room]) => room));
  rotation ??= names.every(fits) ? 0 : 90;
  if (!rotation)
    return {
      length: Math.max(least, 3 * font.size),
      maxLines: Math.max(3, mostLines),
    };
  const hasTwoLines = least >= 2 * lineSpacing(font) - 6 && !(rotation % 90);
  return {
    length: longestTurned,
    maxLines: hasTwoLines ? 2 : 1,
    rotation,
    align: 'right',
  };
}

/**
 * For names `band` apart that would turn: a way to keep them level, in the first of some font sizes that does.
 * A long word borrows room from its shorter neighbours.
 */
export function squeezeNames(
  texts: readonly string[],
  band: number,
  general: TextStyle,
  { sizes, maxLines }: { sizes: readonly number[]; maxLines: number },
  measure: MeasureText,
): LabelLayout | undefined {
  if (texts.some(({ length }) => length > LONGEST_LINE)) return undefined;
  const words = texts.flatMap((text) => text.split(/\s+/));
  for (const size of sizes) {
    const style = restyled(general, { size });
    const longest = words.reduce(
      (most, word) => Math.max(most, measure(word, style.font)),
      0,
    );
    if (longest > 2 * band) continue;
    const width = Math.max(band - WORD_GAP - 1, longest + 0.01);
    const flowed = texts.map((text) =>
      flowText(text, { width, style, maxLines }, measure),
    );
    const widths = flowed.map(({ box }) => Math.ceil(box.width));
    const fits = widths.every(
      (own, at) =>
        !flowed[at].truncated &&
        (own + (widths[at + 1] ?? 0)) / 2 + WORD_GAP <= band,
    );
    if (fits) return { length: width, maxLines, style };
  }
  return undefined;
}

/**
 * Texts that stay different when they are cut: those that would read alike lose some of their common start instead.
 * `cut` gives what is left of a text in its room, and undefined if it fits.
 */
export function toldApart(
  texts: readonly string[],
  cut: (text: string, index: number) => string | undefined,
): string[] {
  const result = [...texts];
  const settle = (indices: readonly number[], depth: number): void => {
    const alike = new Map<string, number[]>();
    for (const index of indices) {
      const shown = cut(result[index], index);
      if (shown) alike.set(shown, [...(alike.get(shown) ?? []), index]);
    }
    for (const group of alike.values()) {
      const own = group.map((index) => result[index]);
      if (new Set(own).size < 2) continue;
      const start = commonStart(own);
      const withHead = (head: string, text: string): string =>
        `${head}…${text.slice(start.length)}`;
      const heads = [
        ...start.slice(0, LONGEST_LINE).matchAll(/\S(?=\s+\S)/g),
      ].map(({ index }) => start.slice(0, index + 1));
      const head = heads.findLast((one) =>
        own.every(
          (text, at) => cut(withHead(one, text), group[at]) === undefined,
        ),
      );
      group.forEach(
        (index, at) => (result[index] = withHead(head ?? '', own[at])),
      );
      if (!head && depth < MOST_CUTS) settle(group, depth + 1);
    }
  };
  settle([...texts.keys()], 0);
  return result;
}

/** What the texts all start with, up to the word in which they differ unless much of that is the same too. */
function commonStart([first, ...others]: readonly string[]): string {
  const characters = charactersOf(first);
  let start = '';
  for (const character of characters) {
    if (!others.every((text) => text.startsWith(character, start.length)))
      break;
    start += character;
  }
  const words = /^.*[\s/_]/s.exec(start)?.[0] ?? '';
  return start.length - words.length < LONGEST_SHARED_PART && words.length > 1
    ? words
    : start;
}

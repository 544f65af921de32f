import { ChartError } from '../chart-error.js';
import type { Token } from '../keywords/text-values.js';
import type { Color, MeasureText } from '../scene/scene.js';
import { restyled, type TextStyle } from './styles.js';
import {
  charactersOf,
  ellipsized,
  fittingCount,
  LONGEST_LINE,
} from './text-line.js';

/** A piece of text that stays on one line. */
export interface Word {
  readonly text: string;
  readonly style: TextStyle;
  readonly background?: Color;
  readonly width: number;
  /** The space before it; 0 where it joins the word before. The first word of a line keeps it, unused. */
  readonly gap: number;
  /** Whether it must stay on the line of the word before, as a comma in a token of its own does. */
  readonly clings?: boolean;
}

export interface Line {
  readonly words: Word[];
  endsParagraph: boolean;
}

export const MAX_TEXT_LENGTH = 20_000;

const IDEOGRAPH = '\\u2e80-\\u9fff\\uf900-\\ufaff\\uff00-\\uffef';
const CLOSING = '.,;:!?)\\]’”%、。，．：；！？）」』';
const OPENING = '(\\[‘“（「『';
const NO_BREAK_SPACE = '\\u00a0\\u202f';
// A line may break at a space, after a hyphen or slash, and around an ideograph, but never just inside punctuation.
const PIECES = new RegExp(
  `\\n|[^\\S\\n${NO_BREAK_SPACE}]+|[${OPENING}]?[${IDEOGRAPH}][${CLOSING}]*|(?:[^\\s${IDEOGRAPH}]|[${NO_BREAK_SPACE}])+?(?:(?<=\\p{L}[-/])(?=\\p{L})|(?=[^\\S${NO_BREAK_SPACE}]|[${OPENING}]?[${IDEOGRAPH}]|$))`,
  'gu',
);
/** Text that takes no space before it. */
export const JOINS_BEFORE = new RegExp(`^[${CLOSING}${IDEOGRAPH}]`, 'u');
const CLOSES = new RegExp(`^[${CLOSING}]`, 'u');
const OPENS = new RegExp(`[${OPENING}]$`, 'u');

export interface Breaking {
  readonly width: number;
  readonly style: TextStyle;
  readonly wordSpacing?: number;
  readonly maxLines?: number;
}

export function breakLines(
  tokens: readonly Token[],
  breaking: Breaking,
  measure: MeasureText,
): { lines: Line[]; truncated: boolean } {
  const lines: Line[] = [];
  const count = Math.max(1, breaking.maxLines ?? Infinity);
  // The line after the last one is needed whole, for the ellipsis.
  const hasEnough = (): boolean => lines.length > count + 1;
  for (const paragraph of paragraphsOf(tokens, breaking, measure)) {
    if (hasEnough()) break;
    let line: Line = { words: [], endsParagraph: false };
    let used = 0;
    lines.push(line);
    for (const whole of paragraph) {
      if (hasEnough()) break;
      for (const word of splitToFit(
        whole,
        breaking.width,
        measure,
        count + 3,
      )) {
        const last = line.words.at(-1);
        if (last && used + word.gap + word.width > breaking.width + 1e-6) {
          // A last word would look lost on a line of its own.
          const isWidow =
            word === paragraph.at(-1) && line.words.length > 3 && last.gap > 0;
          const carries =
            (isWidow || (word.clings && line.words.length > 1)) &&
            last.width + word.gap + word.width <= breaking.width;
          const words = carries ? line.words.splice(-1) : [];
          lines.push((line = { words, endsParagraph: false }));
          used = carries ? last.width : 0;
        }
        used += (line.words.length ? word.gap : 0) + word.width;
        line.words.push(word);
      }
    }
    line.endsParagraph = true;
  }

  if (lines.length <= count) return { lines, truncated: false };
  const last = endInEllipsis(lines[count - 1], lines[count], breaking, measure);
  return { lines: [...lines.slice(0, count - 1), last], truncated: true };
}

function paragraphsOf(
  tokens: readonly Token[],
  breaking: Breaking,
  measure: MeasureText,
): Word[][] {
  const length = tokens.reduce((sum, token) => sum + token.text.length, 0);
  if (length > MAX_TEXT_LENGTH && !breaking.maxLines) {
    throw new ChartError(
      'limit',
      `A text has ${length} characters; the limit is ${MAX_TEXT_LENGTH}. Shorten it.`,
    );
  }
  const longest = Math.min(
    MAX_TEXT_LENGTH,
    LONGEST_LINE * (Math.max(1, breaking.maxLines ?? Infinity) + 1),
  );
  const paragraphs: Word[][] = [[]];
  let spaced = false;
  let isOpen = false;
  for (const token of tokens) {
    const style = restyled(breaking.style, token.style);
    const space = breaking.wordSpacing ?? measure(' ', style.font);
    spaced ||= !isOpen && !JOINS_BEFORE.test(token.text);
    const source = token.text.slice(0, longest);
    // Numbers and lone words are most of all text, and PIECES is slow to compile.
    const isOnePiece = /^[-−]?[\w.,%]+$/.test(source);
    for (const text of isOnePiece ? [source] : (source.match(PIECES) ?? [])) {
      const isSpace = !text.trim();
      if (text === '\n') paragraphs.push([]);
      if (!isSpace) {
        paragraphs[paragraphs.length - 1].push({
          text,
          style,
          background: token.style?.background,
          width: measure(text, style.font),
          gap: spaced ? space : 0,
          clings: !spaced && (isOpen || CLOSES.test(text)),
        });
      }
      spaced = isSpace;
      isOpen = OPENS.test(text);
    }
  }
  // Text from a template or an element's content often starts and ends with a line break.
  const hasWords = (words: Word[]): boolean => words.length > 0;
  const first = paragraphs.findIndex(hasWords);
  return first < 0
    ? [[]]
    : paragraphs.slice(first, paragraphs.findLastIndex(hasWords) + 1);
}

/** Cuts a word that is wider than a whole line: after an underscore, if it has one there. */
function splitToFit(
  word: Word,
  width: number,
  measure: MeasureText,
  mostParts: number,
): Word[] {
  if (word.width <= width + 1e-6) return [word];
  const { font } = word.style;
  const characters = charactersOf(word.text);
  const parts: Word[] = [];
  for (let start = 0; start < characters.length && parts.length < mostParts;) {
    // No character is under a quarter of the font size wide, so more than this can't fit.
    const most = Math.ceil((4 * Math.max(0, width)) / font.size) + 1;
    const next = characters.slice(start, start + most);
    const fitting = Math.max(1, fittingCount(next, font, width, measure));
    const isLast = start + fitting === characters.length;
    const count =
      (!isLast && next.lastIndexOf('_', fitting - 1) + 1) || fitting;
    const text = next.slice(0, count).join('');
    const joint = start ? { gap: 0, clings: false } : {};
    parts.push({ ...word, ...joint, text, width: measure(text, font) });
    start += count;
  }
  return parts;
}

function endInEllipsis(
  line: Line,
  following: Line,
  { width }: Breaking,
  measure: MeasureText,
): Line {
  const words = [...line.words];
  const written = (word: Word): string => (word.gap ? ' ' : '') + word.text;
  let rest = `${following.words.map(written).join('')}…`;
  for (let word = words.pop(); word; word = words.pop()) {
    const { font } = word.style;
    const used = words.reduce(
      (sum, one) => sum + one.gap + one.width,
      word.gap - (words[0] ?? word).gap,
    );
    const text = ellipsized(word.text + rest, font, width - used, measure);
    if (text) {
      words.push({ ...word, text, width: measure(text, font) });
      break;
    }
    rest = written(word) + rest;
  }
  return { words, endsParagraph: true };
}

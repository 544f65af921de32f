import { ASCENT, DESCENT, turned } from '../scene/boxes.js';
import type { Font, MeasureText, Point, TextNode } from '../scene/scene.js';
import type { TextStyle } from './styles.js';

export interface Placement {
  readonly anchor?: TextNode['anchor'];
  /** Which height of the text lies at the point. By default, the baseline. */
  readonly at?: 'top' | 'middle' | 'bottom';
  /** Degrees, clockwise, about the point. */
  readonly rotation?: number;
}

const BASELINE_DROP = { top: ASCENT, middle: 0.35, bottom: -DESCENT };

/** No line shows more, so longer text is cut before it is measured. */
export const LONGEST_LINE = 2000;

/** Measures only the start of a text that is too long for any chart, and takes the rest to be like it. */
export function boundedMeasure(measure: MeasureText): MeasureText {
  return (text, font) =>
    text.length > LONGEST_LINE
      ? (measure(text.slice(0, LONGEST_LINE), font) * text.length) /
        LONGEST_LINE
      : measure(text, font);
}

/** One line of text at a point. */
export function textLine(
  text: string,
  point: Point,
  style: TextStyle,
  measure: MeasureText,
  { anchor, at, rotation }: Placement = {},
): TextNode {
  const drop = at ? BASELINE_DROP[at] * style.font.size : 0;
  const upright = { x: point.x, y: point.y + drop };
  return {
    type: 'text',
    text,
    ...(rotation ? turned(upright, point, rotation) : upright),
    font: style.font,
    fill: style.fill,
    width: measure(text, style.font),
    anchor,
    rotation,
    rtl: isRightToLeft(text) || undefined,
  };
}

/** Whether the text is all ASCII, ellipses and minus signs. Such text is spared the patterns of Unicode properties, which are slow to compile. */
export function isSimple(text: string): boolean {
  return /^[ -~…−]*$/.test(text);
}

/** Whether the first letter is of a right-to-left script. */
export function isRightToLeft(text: string): boolean {
  return (
    !isSimple(text) &&
    /^\P{L}*(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u.test(text)
  );
}

/** Characters as readers see them: an accent or a joined emoji is never split. */
export function charactersOf(text: string): string[] {
  if (isSimple(text)) return [...text];
  return (
    text.match(/\p{RI}\p{RI}|.(?:[\p{M}\p{Emoji_Modifier}]|\u200d.?)*/gsu) ?? []
  );
}

/** How many of the characters fit in a width, with `suffix` after them. */
export function fittingCount(
  characters: readonly string[],
  font: Font,
  width: number,
  measure: MeasureText,
  suffix = '',
): number {
  let low = 0;
  let high = Math.min(characters.length, LONGEST_LINE);
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    const candidate = characters.slice(0, middle).join('') + suffix;
    if (measure(candidate, font) <= width) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The text, or as much as fits with an ellipsis after it; empty if not one character does. */
export function ellipsized(
  text: string,
  font: Font,
  width: number,
  measure: MeasureText,
): string {
  const line = text.slice(0, LONGEST_LINE).replace(/[\r\n\t]+/g, ' ');
  const isWhole = text.length <= LONGEST_LINE;
  if (isWhole && measure(line, font) <= width + 1e-6) return line;
  const characters = charactersOf(line);
  const count = fittingCount(characters, font, width, measure, '…');
  return count ? `${characters.slice(0, count).join('').trimEnd()}…` : '';
}

/** The distance from one baseline to the next. */
export function lineSpacing(font: Font): number {
  return Math.ceil(font.size * 1.25);
}

/** Half a sample character: the digit 0, as for CSS's `ch`. */
export function wordSpacing(font: Font, measure: MeasureText): number {
  return measure('0', font) / 2;
}

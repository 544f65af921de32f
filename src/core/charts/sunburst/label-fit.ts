import { ellipsized } from '../../layout/text-line.js';
import { ASCENT, DESCENT } from '../../scene/boxes.js';
import type { Font, MeasureText } from '../../scene/scene.js';
import type { LabelBox } from './label-box.js';
import type { LabelSlot } from './label-slots.js';

export const LINE_HEIGHT = ASCENT + DESCENT;

/** The shortest cut text that still says something, in font sizes. */
const LEAST_CUT = 3.3;

/** One way for a label to run. */
export interface LabelCourse {
  readonly slot: LabelSlot;
  /** The slot's length, less the box's padding. */
  readonly length: number;
  readonly box?: LabelBox;
  /** Beyond the rim of an outermost wedge. */
  readonly isOutward?: boolean;
}

export interface Fitted {
  readonly option: LabelCourse;
  readonly lines: readonly string[];
  readonly font: Font;
  /** The whole text, if only part of it shows. */
  readonly cutFrom?: string;
}

export interface Fitting {
  /** The same font in ever smaller sizes. */
  readonly fonts: readonly Font[];
  readonly measure: MeasureText;
  /** The ways to run so many lines, best first. */
  optionsFor(lines: number, size: number): LabelCourse[];
}

/** The whole text inside its wedge, wrapped or a little smaller if need be; failing that, outside in the smallest size. */
export function wholeLabel(
  text: string,
  { fonts, measure, optionsFor }: Fitting,
): Fitted | undefined {
  const [largest] = fonts;
  const forms = formsOf(text);
  let outside: Fitted | undefined;
  for (const font of fonts) {
    // Widths scale with the size, so each line is measured in one font only.
    const scale = font.size / largest.size;
    for (const lines of forms) {
      for (const option of optionsFor(lines.length, font.size)) {
        const fits =
          option.length > 0 &&
          lines.every(
            (line) => measure(line, largest) * scale <= option.length,
          );
        if (fits && !option.isOutward) return { option, lines, font };
        if (fits && font === fonts.at(-1)) outside ??= { option, lines, font };
      }
    }
  }
  return outside;
}

/** As much of the text as the roomiest way inside the wedge holds. Where siblings start alike, the end is kept. */
export function cutLabel(
  text: string,
  siblings: readonly string[],
  { fonts, measure, optionsFor }: Fitting,
): Fitted | undefined {
  const font = fonts.at(-1)!;
  const [option] = optionsFor(1, font.size)
    .filter(({ isOutward }) => !isOutward)
    .sort((a, b) => b.length - a.length);
  if (option.length < LEAST_CUT * font.size) return undefined;

  let line = ellipsized(text, font, option.length, measure);
  const start = line.slice(0, -1);
  if (siblings.some((name) => name !== text && name.startsWith(start))) {
    const ends = [...text.slice(-60).matchAll(/ (?=([\p{L}\d].*))/gu)].map(
      ([, end]) => `…${end}`,
    );
    line = ends.find((end) => measure(end, font) <= option.length) ?? line;
  }
  return line ? { option, lines: [line], font, cutFrom: text } : undefined;
}

/** The cut texts that would each stand for more than one name. */
export function ambiguousCuts(labels: Iterable<Fitted>): Set<string> {
  const wholes = new Map<string, string>();
  const ambiguous = new Set<string>();
  for (const { lines, cutFrom } of labels) {
    if (cutFrom === undefined) continue;
    if ((wholes.get(lines[0]) ?? cutFrom) !== cutFrom) ambiguous.add(lines[0]);
    wholes.set(lines[0], cutFrom);
  }
  return ambiguous;
}

/** The text's own lines; or one line, and two that break nearest to the middle, at a space or else inside camelCase. */
function formsOf(text: string): string[][] {
  if (text.includes('\n')) return [text.split('\n')];
  const half = text.length / 2;
  const breaks = text
    .slice(0, 200)
    .matchAll(text.includes(' ') ? / /g : /[a-z](?=[A-Z])/g);
  const [at] = Array.from(breaks, ({ index }) => index + 1).sort(
    (a, b) => Math.abs(a - half) - Math.abs(b - half),
  );
  return at ? [[text], [text.slice(0, at).trim(), text.slice(at)]] : [[text]];
}

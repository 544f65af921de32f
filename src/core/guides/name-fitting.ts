import type { LabelLayout } from '../layout/label.js';
import { lineSpacing } from '../layout/text-line.js';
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

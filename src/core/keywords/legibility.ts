import { legibleOn } from '../scene/color.js';
import type { Color } from '../scene/scene.js';
import type { ParseContext } from './keyword.js';

/** What the reader needs of text that the author has not styled. */
export interface Legibility {
  /** 1, or more for a reader who wants larger text. */
  readonly textScale: number;
  readonly ground: Color;
}

/**
 * A default's or a theme's value, made legible: a size grows with the reader's text, and a fainter shade of the page's
 * text colour keeps its contrast. `raw` is the value as declared.
 */
export function legibleValue(
  name: string,
  raw: unknown,
  value: unknown,
  { textScale, ground }: Legibility,
  context: Pick<ParseContext, 'cssColor'>,
): unknown {
  if (typeof value !== 'number' && !Array.isArray(raw)) return value;
  // A size with a unit, such as `1rem`, says for itself what it follows.
  if (name.endsWith('font_size') && typeof value === 'number')
    return /\d[a-z%]/i.test(`${raw}`) ? value : value * textScale;
  const isMuted =
    name.endsWith('font_color') &&
    Array.isArray(raw) &&
    raw[0] === 'currentColor';
  return isMuted && typeof value === 'string'
    ? legibleOn(ground, value, context.cssColor('currentColor') ?? value)
    : value;
}

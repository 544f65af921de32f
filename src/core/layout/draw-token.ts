import type { Token } from '../keywords/text-values.js';
import { grown, textBox } from '../scene/boxes.js';
import type { GroupNode, MeasureText, Point } from '../scene/scene.js';
import { backdrop, restyled, type TextStyle } from './styles.js';
import { textLine, wordSpacing, type Placement } from './text-line.js';

export interface TokenPlacement extends Omit<Placement, 'rotation'> {
  /** Half of it pads each side of the token's background. By default, that of the token's font. */
  readonly wordSpacing?: number;
}

/** One token in its own style over the general one: its background, if it has one, and its text. */
export function drawToken(
  token: string | Token,
  point: Point,
  general: TextStyle,
  measure: MeasureText,
  placement: TokenPlacement = {},
): GroupNode {
  const { text, style: own }: Token =
    typeof token === 'string' ? { text: token } : token;
  const style = restyled(general, own);
  const { anchor, at } = placement;
  const node = textLine(text, point, style, measure, { anchor, at });
  const spacing = placement.wordSpacing ?? wordSpacing(style.font, measure);
  const padded = grown(textBox(node), spacing / 2, 0);
  return {
    type: 'group',
    part: 'token',
    children: [...backdrop(padded, { fill: own?.background }), node],
  };
}

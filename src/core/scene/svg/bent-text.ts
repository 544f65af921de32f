import { estimateWidth } from '../estimated-width.js';
import type { MeasureText, TextNode } from '../scene.js';
import { rounded, type SvgElement } from './element.js';

/** Scripts whose letters keep their shape and their order when set one by one. */
const UNJOINED =
  /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Common}\p{sc=Inherited}]*$/u;

/**
 * Curved text as straight pieces, each turned to its place on the arc. librsvg draws
 * neither `textPath` nor a list of positions. `measure` spaces the pieces.
 */
export function bentPieces(
  node: TextNode,
  bend: number,
  measure: MeasureText = estimateWidth,
): SvgElement[] {
  const { text, font, x, y, width } = node;
  const pieces = UNJOINED.test(text)
    ? Array.from(new Intl.Segmenter().segment(text), (one) => one.segment)
    : text.split(/(\s+)/);
  const scale = width / (measure(text, font) || 1);
  const direction = node.rtl && !UNJOINED.test(text) ? -1 : 1;
  let before = '';
  return pieces.flatMap((piece) => {
    before += piece;
    if (!piece.trim()) return [];
    // From the piece's end, so that kerning with the one before it counts.
    const middle = (measure(before, font) - measure(piece, font) / 2) * scale;
    const angle = (direction * (middle - width / 2)) / bend;
    const left = rounded(x + bend * Math.sin(angle));
    const top = rounded(y + bend * (1 - Math.cos(angle)));
    const turn = rounded((angle * 180) / Math.PI);
    return {
      tag: 'text',
      attributes: {
        x: left,
        y: top,
        transform: `rotate(${turn} ${left} ${top})`,
      },
      children: [piece],
    };
  });
}

import type { Color, PathNode, PointsLayer, TextNode } from '../scene.js';
import { shapePath, symbolShape } from '../symbols.js';
import { stackedAlpha, type Stacks } from './marker-stacks.js';
import { inkOf } from './surface.js';

/** A character's font size per pixel of marker, and how far its baseline lies below its middle, in ems. */
const CHARACTER_SIZE = 1.3;
const BASELINE = 0.35;

export function characterMarker(
  text: string,
  size: number,
  x: number,
  y: number,
  fill: Color,
): TextNode {
  const font = {
    family: 'sans-serif',
    size: size * CHARACTER_SIZE,
    weight: 400,
    style: 'normal',
  };
  return {
    type: 'text',
    text,
    font,
    fill,
    x,
    y: y + font.size * BASELINE,
    width: 0,
    anchor: 'middle',
  };
}

/** A shape for each stack, from the bottom up. They stay apart so that translucent ones darken where they overlap. */
export function markerShapes(
  layer: PointsLayer,
  { rows, counts }: Stacks,
): (PathNode | TextNode)[] {
  const { x, y, symbol, strokeWidth, colors } = layer;
  const shape = symbolShape(symbol);
  const shapes: (PathNode | TextNode)[] = [];
  for (let stack = rows.length - 1; stack >= 0; stack--) {
    const row = rows[stack];
    const size = layer.sizes?.[row] ?? layer.size;
    const hue = colors?.palette[colors.codes[row]];
    const fill = layer.fill && stackedColor(layer.fill, hue, counts[stack]);
    const stroke =
      layer.stroke && stackedColor(layer.stroke, hue, counts[stack]);
    const ink = fill ?? stroke;
    if (!ink || !(size > 0)) continue;
    const centreX = x.values[row] * x.scale + x.offset;
    const centreY = y.values[row] * y.scale + y.offset;
    if (shape === undefined) {
      shapes.push(characterMarker(symbol, size, centreX, centreY, ink));
    } else {
      const d = shapePath(shape, size, centreX, centreY);
      shapes.push({
        type: 'path',
        d,
        fill,
        stroke,
        strokeWidth,
        round: typeof shape !== 'number',
      });
    }
  }
  return shapes;
}

function stackedColor(
  own: Color,
  hue: Color | undefined,
  count: number,
): Color {
  if (!hue && count === 1) return own;
  const alpha = Math.round(stackedAlpha(inkOf(own).alpha, count) * 255);
  return (
    (hue ?? own).slice(0, 7) +
    (alpha < 255 ? alpha.toString(16).padStart(2, '0') : '')
  );
}

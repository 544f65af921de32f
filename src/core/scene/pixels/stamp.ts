import type { PointsLayer } from '../scene.js';
import type { PaintCharacter } from '../svg/layer-painters.js';
import { hasStroke } from '../svg/shapes.js';
import { symbolShape, type SymbolShape } from '../symbols.js';
import { characterMarker } from './marker-shapes.js';
import { reachOf } from './marker-stacks.js';
import { inkOf, OPAQUE, SPAN } from './surface.js';

/** One marker as pixels: a square around the pixel that holds its centre. */
export interface Stamp {
  /** Four numbers for each stretch of a row: its x and y from the centre, a bit per inked pixel, and its index in the square. */
  readonly spans: Int32Array;
  /** Each pixel's alpha, by the number of markers stacked. Only 1 is there at first. */
  readonly alphas: (Uint16Array | undefined)[];
  /** How much of each pixel's colour is the stroke's rather than the fill's, out of 256. */
  readonly strokeShares: Uint16Array;
  /** A character's own RGBA, which keeps an emoji in colour. */
  readonly colors?: Int32Array;
}

/** A marker's width, and its centre inside its pixel, in device pixels. */
export interface Placing {
  readonly size: number;
  readonly x: number;
  readonly y: number;
}

/** Along each side of a pixel that an edge crosses. */
const SAMPLES = 4;

function shapeStamp(
  layer: PointsLayer,
  shape: SymbolShape,
  { size, x, y }: Placing,
  ratio: number,
): Stamp {
  const reach = Math.ceil(reachOf(layer, size / ratio) * ratio) + 1;
  const side = 2 * reach + 1;
  const halfStroke = hasStroke(layer)
    ? ((layer.strokeWidth ?? 1) * ratio) / 2
    : 0;
  const fillAlpha = inkOf(layer.fill).alpha;
  const strokeAlpha = halfStroke ? inkOf(layer.stroke).alpha : 0;
  const alphas = new Uint16Array(side * side);
  const strokeShares = new Uint16Array(side * side);
  for (let at = 0; at < alphas.length; at++) {
    const left = (at % side) - reach - x;
    const top = Math.floor(at / side) - reach - y;
    const fromEdge =
      Math.abs(distanceTo(shape, (left + 0.5) / size, (top + 0.5) / size)) *
      size;
    const samples = fromEdge > halfStroke + 1 ? 1 : SAMPLES;
    let filled = 0;
    let stroked = 0;
    for (let sample = 0; sample < samples * samples; sample++) {
      const sampleX = left + ((sample % samples) + 0.5) / samples;
      const sampleY = top + (Math.floor(sample / samples) + 0.5) / samples;
      const distance = distanceTo(shape, sampleX / size, sampleY / size) * size;
      filled += ramp(-distance * samples);
      stroked +=
        ramp((halfStroke - distance) * samples) -
        ramp((-halfStroke - distance) * samples);
    }
    const stroke = (strokeAlpha * stroked) / samples ** 2;
    const alpha = stroke + ((1 - stroke) * fillAlpha * filled) / samples ** 2;
    alphas[at] = alpha * OPAQUE + 0.5;
    strokeShares[at] = (256 * stroke) / alpha + 0.5;
  }
  return {
    spans: spansOf(alphas, reach),
    alphas: [undefined, alphas],
    strokeShares,
  };
}

/** How much of a sample is covered when its centre lies this far inside an edge. */
export function ramp(inside: number): number {
  return inside >= 0.5 ? 1 : inside > -0.5 ? inside + 0.5 : 0;
}

/** From a point to the shape's outline, and negative inside it. */
export function distanceTo(shape: SymbolShape, x: number, y: number): number {
  if (typeof shape === 'number') return Math.sqrt(x * x + y * y) - shape;
  let least = Infinity;
  let sign = 1;
  let from = shape[shape.length - 1];
  for (const to of shape) {
    const edgeX = to[0] - from[0];
    const edgeY = to[1] - from[1];
    const dx = x - from[0];
    const dy = y - from[1];
    const along = ramp(
      (dx * edgeX + dy * edgeY) / (edgeX * edgeX + edgeY * edgeY) - 0.5,
    );
    least = Math.min(
      least,
      (dx - along * edgeX) ** 2 + (dy - along * edgeY) ** 2,
    );
    if (from[1] > y !== to[1] > y && dx < (edgeX * dy) / edgeY) sign = -sign;
    from = to;
  }
  return sign * Math.sqrt(least);
}

function characterStamp(
  layer: PointsLayer,
  paint: PaintCharacter,
  { size, x, y }: Placing,
  ratio: number,
): Stamp {
  const reach = Math.ceil(size * Math.min(layer.symbol.length, 4)) + 1;
  const side = 2 * reach + 1;
  const color = layer.fill ?? layer.stroke ?? '#00000000';
  const text = characterMarker(
    layer.symbol,
    size / ratio,
    x / ratio,
    y / ratio,
    color.slice(0, 7),
  );
  const { data } = paint(text, {
    x: -reach,
    y: -reach,
    width: side,
    height: side,
    ratio,
  });
  const colors = new Int32Array(data.buffer);
  const { alpha } = inkOf(color);
  const alphas = Uint16Array.from(
    colors,
    (rgba) => ((rgba >>> 24) / 255) * alpha * OPAQUE,
  );
  return {
    spans: spansOf(alphas, reach),
    alphas: [undefined, alphas],
    strokeShares: new Uint16Array(side * side),
    colors,
  };
}

/** Where no font is at hand, a character becomes a circle. */
export function stampOf(
  layer: PointsLayer,
  placing: Placing,
  ratio: number,
  paintCharacter?: PaintCharacter,
): Stamp {
  const shape = symbolShape(layer.symbol);
  if (shape === undefined && paintCharacter)
    return characterStamp(layer, paintCharacter, placing, ratio);
  return shapeStamp(layer, shape ?? 0.5, placing, ratio);
}

function spansOf(alphas: Uint16Array, reach: number): Int32Array {
  const side = 2 * reach + 1;
  const spans: number[] = [];
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      const start = y * side + x;
      if (!alphas[start]) continue;
      let bits = 0;
      for (let bit = 0; bit < SPAN && x + bit < side; bit++) {
        if (alphas[start + bit]) bits |= 1 << bit;
      }
      spans.push(x - reach, y - reach, bits, start);
      x += SPAN - 1;
    }
  }
  return Int32Array.from(spans);
}

import { colorsNamed, parseHex, parseRgbLegacy } from 'culori/fn';
import { colorOf, isLight, over, WHITE } from '../../../core/scene/color.js';
import type { Color } from '../../../core/scene/scene.js';
import { canPaint } from './can-paint.js';

const DARK_CANVAS = '#121212';
const MOST_KEPT = 5000;

const resolved = new Map<string, Color | undefined>();
let pixel: CanvasRenderingContext2D | undefined;

/** A colour that means the same everywhere, in any CSS syntax; undefined if it is none. */
export function absoluteColor(text: string): Color | undefined {
  if (resolved.size > MOST_KEPT) resolved.clear();
  if (!resolved.has(text)) resolved.set(text, paintedColor(text));
  return resolved.get(text);
}

function paintedColor(text: string): Color | undefined {
  const plain = /^rgba?\((\d+), (\d+), (\d+)(?:, ([\d.]+))?\)$/.exec(text);
  if (plain) return colorOf(+plain[1], +plain[2], +plain[3], +(plain[4] ?? 1));
  if (!canPaint()) return parsedColor(text.toLowerCase());
  if (!CSS.supports('color', text)) return undefined;
  pixel ??= document
    .createElement('canvas')
    .getContext('2d', { willReadFrequently: true })!;
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = '#0000';
  pixel.fillStyle = text;
  // Reading a translucent pixel back loses precision, so the canvas's own notation is better where it is plain.
  if (pixel.fillStyle.startsWith('rgba(')) return paintedColor(pixel.fillStyle);
  pixel.fillRect(0, 0, 1, 1);
  const [r, g, b, a] = pixel.getImageData(0, 0, 1, 1).data;
  return colorOf(r, g, b, a / 255);
}

/** With no canvas to ask, grey stands in for the notations that only a browser works out. */
function parsedColor(text: string): Color | undefined {
  const named = new Map(Object.entries(colorsNamed)).get(text);
  if (named !== undefined) return `#${named.toString(16).padStart(6, '0')}`;
  if (text === 'transparent') return colorOf(0, 0, 0, 0);
  const parsed = text.startsWith('#') ? parseHex(text) : parseRgbLegacy(text);
  if (!parsed) return /^[\w-]+\(.*\)$/.test(text) ? '#808080' : undefined;
  return colorOf(parsed.r * 255, parsed.g * 255, parsed.b * 255, parsed.alpha);
}

/** The element and those around it, across slots and shadow roots. */
export function* lineageOf(element: Element): Generator<Element> {
  let next: Element | undefined = element;
  while (next) {
    yield next;
    const root = next.parentNode as ShadowRoot | null;
    next = next.assignedSlot ?? next.parentElement ?? root?.host;
  }
}

/** The opaque colour behind an element. Where the page paints none, or an image, its text colour tells light from dark. */
export function groundOf(element: Element, ink: Color): Color {
  const fills: Color[] = [];
  for (const ancestor of lineageOf(element)) {
    const style = getComputedStyle(ancestor);
    const fill = absoluteColor(style.backgroundColor);
    if (fill) fills.push(fill);
    if (fill?.length === 7 || style.backgroundImage !== 'none') break;
  }
  return fills.reduceRight(
    (ground, fill) => over(fill, ground),
    isLight(ink) ? DARK_CANVAS : WHITE,
  );
}

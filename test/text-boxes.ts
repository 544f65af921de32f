// Finds text that overlaps other text or leaves the figure, from the glyphs that the browser placed.

interface Point {
  readonly x: number;
  readonly y: number;
}

type Quad = readonly Point[];

export interface TextBox {
  readonly text: string;
  /** The ink of each character, in viewport pixels. */
  readonly quads: readonly Quad[];
  readonly bounds: DOMRect;
  readonly figure: DOMRect;
}

/** Pixels by which letters may touch, since ink is measured in whole pixels. */
const TOLERANCE = 1;

/** One line for each overlapping pair and each clipped text; empty when all is well. */
export function textProblems(chart: Element): string[] {
  const boxes = textBoxes(chart);
  return [
    ...overlappingText(boxes).map(([a, b]) => `"${a}" overlaps "${b}"`),
    ...clippedText(boxes).map((text) => `"${text}" leaves the figure`),
  ];
}

/** The visible SVG text in a chart's shadow root, or inside a plain element. */
export function textBoxes(chart: Element): TextBox[] {
  const context = document.createElement('canvas').getContext('2d')!;
  const boxes: TextBox[] = [];
  for (const text of (chart.shadowRoot ?? chart).querySelectorAll('text')) {
    const shown = { visibilityProperty: true, opacityProperty: true };
    if (!text.checkVisibility(shown)) continue;
    const quads = characterQuads(text, context);
    if (quads.length === 0) continue;
    boxes.push({
      text: text.textContent ?? '',
      quads,
      bounds: boundsOf(quads.flat()),
      figure: outermostSvg(text).getBoundingClientRect(),
    });
  }
  return boxes;
}

export function overlappingText(boxes: readonly TextBox[]): [string, string][] {
  const pairs: [string, string][] = [];
  for (const [index, a] of boxes.entries()) {
    for (const b of boxes.slice(index + 1)) {
      if (textsOverlap(a, b)) pairs.push([a.text, b.text]);
    }
  }
  return pairs;
}

export function clippedText(boxes: readonly TextBox[]): string[] {
  return boxes
    .filter(
      ({ bounds, figure }) =>
        bounds.left < figure.left - TOLERANCE ||
        bounds.right > figure.right + TOLERANCE ||
        bounds.top < figure.top - TOLERANCE ||
        bounds.bottom > figure.bottom + TOLERANCE,
    )
    .map((box) => box.text);
}

function outermostSvg(text: SVGTextElement): SVGElement {
  let element: SVGElement = text;
  while (element.ownerSVGElement) element = element.ownerSVGElement;
  return element;
}

function characterQuads(
  text: SVGTextElement,
  context: CanvasRenderingContext2D,
): Quad[] {
  const style = getComputedStyle(text);
  context.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const toViewport = text.getScreenCTM()!;
  const count = text.getNumberOfChars();

  const quads: Quad[] = [];
  const characters = new Intl.Segmenter().segment(drawnText(text, count));
  for (const { segment, index } of characters) {
    if (index >= count || segment.trim() === '') continue;
    const quad = inkQuad(text, index, context.measureText(segment));
    quads.push(quad.map((corner) => corner.matrixTransform(toViewport)));
  }
  return quads;
}

/** SVG numbers the characters after it has collapsed white space. */
function drawnText(text: SVGTextElement, count: number): string {
  const written = text.textContent ?? '';
  if (written.length === count) return written;
  return written.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
}

/** As wide as the character's advance and as tall as its ink, turned with its baseline. */
function inkQuad(
  text: SVGTextElement,
  index: number,
  ink: TextMetrics,
): DOMPoint[] {
  const start = text.getStartPositionOfChar(index);
  const end = text.getEndPositionOfChar(index);
  const angle = (text.getRotationOfChar(index) * Math.PI) / 180;
  const raise = (point: Point, height: number): DOMPoint =>
    new DOMPoint(
      point.x + height * Math.sin(angle),
      point.y - height * Math.cos(angle),
    );
  return [
    raise(start, ink.actualBoundingBoxAscent),
    raise(end, ink.actualBoundingBoxAscent),
    raise(end, -ink.actualBoundingBoxDescent),
    raise(start, -ink.actualBoundingBoxDescent),
  ];
}

function boundsOf(points: readonly Point[]): DOMRect {
  const xs = points.map((point) => point.x);
  const ys = points.map((point) => point.y);
  const left = Math.min(...xs);
  const top = Math.min(...ys);
  return new DOMRect(left, top, Math.max(...xs) - left, Math.max(...ys) - top);
}

function textsOverlap(a: TextBox, b: TextBox): boolean {
  const apart =
    a.bounds.right < b.bounds.left ||
    b.bounds.right < a.bounds.left ||
    a.bounds.bottom < b.bounds.top ||
    b.bounds.bottom < a.bounds.top;
  if (apart) return false;
  return a.quads.some((p) => b.quads.some((q) => quadsOverlap(p, q)));
}

/** Two rectangles overlap unless the direction of some edge separates them. */
function quadsOverlap(a: Quad, b: Quad): boolean {
  return [...edgeAngles(a), ...edgeAngles(b)].every((angle) => {
    const [aLow, aHigh] = shadowOf(a, angle);
    const [bLow, bHigh] = shadowOf(b, angle);
    return Math.min(aHigh - bLow, bHigh - aLow) > TOLERANCE;
  });
}

function edgeAngles([first, second]: Quad): number[] {
  const angle = Math.atan2(second.y - first.y, second.x - first.x);
  return [angle, angle + Math.PI / 2];
}

function shadowOf(quad: Quad, angle: number): [number, number] {
  const along = quad.map(
    ({ x, y }) => x * Math.cos(angle) + y * Math.sin(angle),
  );
  return [Math.min(...along), Math.max(...along)];
}

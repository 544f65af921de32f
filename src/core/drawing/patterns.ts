import type { LayoutContext } from '../layout/context.js';
import { hatchPath, type Outline } from '../layout/hatch.js';
import { pathOutlines } from '../layout/path-points.js';
import { boxAround, boxesOverlap, cornersOf } from '../scene/boxes.js';
import {
  channelsOf,
  contrast,
  inkOn,
  isLight,
  NEAR_BLACK,
  over,
  WHITE,
  withAlpha,
} from '../scene/color.js';
import type {
  Box,
  Color,
  GroupNode,
  LineLayer,
  PathNode,
  PointsLayer,
  RectNode,
  RectsLayer,
  Scene,
  SceneNode,
} from '../scene/scene.js';
import { narrowed } from '../scene/svg/layer-painters.js';
import { boxesOf } from '../scene/svg/shapes.js';

type Filled = RectNode | RectsLayer | PathNode;

// The first series stays plain. The lists are of different lengths, so that a line with markers repeats late.
// prettier-ignore
const HATCHES = ['', '//', '..', '\\\\', '--', 'xx', '||', '++', '/', '\\\\\\', '...', 'x', '---', '|||', '+', '//..'];
// prettier-ignore
const DASHES = [[], [4, 2], [1, 2], [6, 2, 1, 2], [9, 3], [4, 2, 1, 2, 1, 2], [2, 4]];
const SYMBOLS = ['o', 's', '^', 'D', 'v', '+', 'x', '*', '<', '>'];

/** More colours than this, with no legend, are a scale and not series. */
const MOST_COLORS = 24;

/** A fainter fill is a band or a backdrop. */
const LEAST_ALPHA = 0.3;

const CURVE_STEPS = 90;

/** How far outside its clip a shape is hatched, in pixels. */
const FARTHEST = 10_000;

/**
 * Tells series apart without colour, on any chart: each series' colour gets a hatch for its fills, a dash for its lines
 * and a symbol for its markers. A dash, symbol or hatch that the author chose stays.
 */
export function withPatterns(
  scene: Scene,
  palette: readonly Color[],
  context: LayoutContext,
): Scene {
  const places = placesOf(seriesColors(scene.nodes, palette, context), context);
  const placeOf = (color?: Color): number =>
    (color && places.get(hueOf(color))) || 0;
  const lined = new Set<Color | undefined>();
  for (const [node] of leavesOf(scene.nodes))
    if (node.type === 'line' && node.stroke) lined.add(hueOf(node.stroke));

  function patterned(nodes: readonly SceneNode[], clip: Box): SceneNode[] {
    return nodes.flatMap((node, at): SceneNode | SceneNode[] => {
      if (node.type === 'group')
        return {
          ...node,
          children: patterned(node.children, narrowed(clip, node.clip)),
        };
      if (node.type === 'text' || node.type === 'raster') return node;
      if (node.type === 'points') return withSymbols(node, placeOf);
      if (node.type === 'line') return dashed(node, placeOf(node.stroke));
      if (!node.fill) {
        const isLine =
          node.type === 'path' && node.stroke && lined.has(hueOf(node.stroke));
        return isLine ? dashed(node, placeOf(node.stroke)) : node;
      }
      const isPlain =
        nodes[at + 1]?.part === 'hatch' ||
        channelsOf(node.fill)[3] < LEAST_ALPHA;
      const signs = HATCHES[placeOf(node.fill) % HATCHES.length];
      return signs && !isPlain
        ? [node, hatchOver(node, signs, clip, context.ground)]
        : node;
    });
  }

  const { width, height } = scene;
  return {
    ...scene,
    nodes: patterned(scene.nodes, { x: 0, y: 0, width, height }),
  };
}

function hueOf(color: Color): Color {
  return color.slice(0, 7);
}

/** Each node that is no group, with its key and whether it is in a legend. */
function* leavesOf(
  nodes: readonly SceneNode[],
  key?: string,
  inLegend = false,
): Generator<
  [
    node: Exclude<SceneNode, GroupNode>,
    key: string | undefined,
    inLegend: boolean,
  ]
> {
  for (const node of nodes) {
    if (node.type !== 'group') yield [node, node.key ?? key, inLegend];
    else
      yield* leavesOf(
        node.children,
        node.key ?? key,
        inLegend || node.part === 'legend-entry',
      );
  }
}

/** The colours of the legend and of the curves, which may be named at their ends instead; or else those of all marks. */
function seriesColors(
  nodes: readonly SceneNode[],
  palette: readonly Color[],
  { ink, ground }: LayoutContext,
): Color[] {
  const [inLegend, inMarks, inCurves, used] = Array.from(
    { length: 4 },
    () => new Set<Color>(),
  );
  for (const [node, key, isInLegend] of leavesOf(nodes)) {
    if (node.type === 'text' || node.type === 'raster' || node.part === 'hatch')
      continue;
    const color =
      node.fill && hueOf(node.fill) !== ground ? node.fill : node.stroke;
    if (!color || [hueOf(ink), ground].includes(hueOf(color))) continue;
    const hue = hueOf(color);
    (isInLegend ? inLegend : used).add(hue);
    if (isInLegend) continue;
    if (key !== undefined || palette.includes(hue)) inMarks.add(hue);
    if (node.type === 'points')
      node.colors?.palette.forEach((own) => used.add(hueOf(own)));
    if (node.type === 'line' && key !== undefined) inCurves.add(hue);
  }
  const keyed = [...inLegend].filter((color) => used.has(color));
  if (keyed.length > 1 || inCurves.size > 1)
    return [...new Set([...inCurves, ...keyed])];
  return [...inMarks].filter(
    (color) => inMarks.size <= MOST_COLORS || palette.includes(color),
  );
}

/** The others keep their patterns while a series is hidden. */
function placesOf(
  colors: readonly Color[],
  { memory, view }: LayoutContext,
): Map<Color, number> {
  const last = view.hidden?.length
    ? (memory.get('patterns') as Color[] | undefined)
    : undefined;
  const all = [...new Set([...(last ?? []), ...colors])];
  memory.set('patterns', all);
  return new Map(all.map((color, place) => [color, place]));
}

function dashed(node: LineLayer | PathNode, place: number): SceneNode {
  const lengths = DASHES[place % DASHES.length];
  if (node.dash?.length || !lengths.length) return node;
  const width = Math.max(1, node.strokeWidth ?? 1);
  return {
    ...node,
    dash: lengths.map((length) => length * width),
    round: false,
  };
}

/** A layer that has a colour for each row becomes a layer for each colour. */
function withSymbols(
  node: PointsLayer,
  placeOf: (color?: Color) => number,
): PointsLayer[] {
  if (!/^(o|circle)$/.test(node.symbol)) return [node];
  const symbolOf = (color?: Color): string =>
    SYMBOLS[placeOf(color) % SYMBOLS.length];
  const { colors } = node;
  if (!colors)
    return [
      {
        ...node,
        symbol: symbolOf(placeOf(node.fill) ? node.fill : node.stroke),
      },
    ];
  if (colors.palette.length > MOST_COLORS) return [node];
  const symbols = [symbolOf(), ...colors.palette.map(symbolOf)];
  return [...new Set(symbols)].map((symbol) => {
    const values = node.y.values.map((value, row) =>
      symbols[Math.max(0, colors.codes[row] + 1)] === symbol ? value : NaN,
    );
    return { ...node, symbol, y: { ...node.y, values, bounds: undefined } };
  });
}

function hatchOver(
  node: Filled,
  signs: string,
  clip: Box,
  ground: Color,
): PathNode {
  const shapes =
    node.type === 'path'
      ? [outlinesOfPath(node, clip)]
      : outlinesOfBoxes(node, clip);
  const fill = over(node.fill!, ground);
  // Where it shows, the lines take the shade that the labels on this fill don't have.
  const unlikeLabels = isLight(fill) ? WHITE : NEAR_BLACK;
  return {
    type: 'path',
    part: 'hatch',
    key: node.key,
    d: shapes.map((outlines) => hatchPath(signs, outlines)).join(''),
    stroke:
      contrast(unlikeLabels, fill) >= 2.5
        ? withAlpha(unlikeLabels, 0.8)
        : withAlpha(inkOn(fill), 0.5),
    strokeWidth: 1,
  };
}

function outlinesOfBoxes(node: RectNode | RectsLayer, clip: Box): Outline[][] {
  const boxes = boxesOf(node);
  const shapes: Outline[][] = [];
  for (let at = 0; at < boxes.length; at += 4) {
    const box = boxAround(
      cornersOf({
        x: boxes[at],
        y: boxes[at + 1],
        width: boxes[at + 2],
        height: boxes[at + 3],
      }),
    );
    if (boxesOverlap(box, clip)) shapes.push([cornersOf(narrowed(clip, box))]);
  }
  return shapes;
}

function outlinesOfPath(node: PathNode, clip: Box): Outline[] {
  const [a, b, c, d, e, f] = node.transform ?? [1, 0, 0, 1, 0, 0];
  // Far into a zoom, a shape is millions of pixels wide.
  const within = (value: number, start: number, length: number): number =>
    Math.max(start - FARTHEST, Math.min(start + length + FARTHEST, value));
  return pathOutlines(node.d, CURVE_STEPS).map((outline) =>
    outline.map(({ x, y }) => ({
      x: within(a * x + c * y + e, clip.x, clip.width),
      y: within(b * x + d * y + f, clip.y, clip.height),
    })),
  );
}

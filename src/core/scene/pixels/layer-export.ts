import type { Box, PointsLayer, RasterLayer, SceneNode } from '../scene.js';
import {
  rounded,
  type SvgAttributes,
  type SvgElement,
} from '../svg/element.js';
import {
  narrowed,
  runsOf,
  type PlotLayer,
  type Renderer,
} from '../svg/layer-painters.js';
import { symbolShape } from '../symbols.js';
import { layerPixels } from './layer-pixels.js';
import { traceOf } from './line-trace.js';
import { markerShapes } from './marker-shapes.js';
import { pixelArea } from './pixel-area.js';
import { pngUrl } from './png-encoding.js';
import { FINE_RATIO, layerShapes, vectorStacks } from './vector-layers.js';

/** Each comes to a megabyte or two of file. */
export const MAX_EXPORTED_MARKERS = 20_000;
export const MAX_EXPORTED_CORNERS = 100_000;

export function exportedLayers(
  layers: readonly PlotLayer[],
  clip: Box,
  renderer: Renderer,
  elementOf: (node: SceneNode) => SvgElement,
): SvgElement[] {
  const grouped = (shapes: SceneNode[]): SvgElement =>
    groupOf(shapes.map(elementOf));
  return runsOf(layers, exportKind).flatMap((run) => {
    const kind = exportKind(run[0]);
    if (kind === 'raster')
      return run.map((layer) => rasterImage(layer as RasterLayer, clip));
    if (kind === 'characters')
      return run.map((layer) =>
        grouped(characterShapes(layer as PointsLayer, clip)),
      );
    const asPicture =
      renderer === 'auto' ? isTooLarge(run, clip) : renderer === 'canvas';
    return asPicture
      ? paintedImage(run, clip)
      : run.map((layer) => grouped(layerShapes(layer, clip)));
  });
}

function exportKind(layer: PlotLayer): 'raster' | 'characters' | 'shapes' {
  if (layer.type === 'raster') return 'raster';
  return layer.type === 'points' && symbolShape(layer.symbol) === undefined
    ? 'characters'
    : 'shapes';
}

function isTooLarge(layers: readonly PlotLayer[], clip: Box): boolean {
  let share = 0;
  return layers.some((layer) => {
    if (layer.type === 'points')
      share += vectorStacks(layer, clip).rows.length / MAX_EXPORTED_MARKERS;
    if (layer.type === 'line') {
      const { corners, dots } = traceOf(layer, pixelArea(clip, FINE_RATIO));
      share +=
        corners.length / 2 / MAX_EXPORTED_CORNERS +
        dots.length / 2 / MAX_EXPORTED_MARKERS;
    }
    return share > 1;
  });
}

/** Characters can't be painted without a font, so they are stacked on ever larger pixels, up to half a marker wide. */
function characterShapes(layer: PointsLayer, clip: Box): SceneNode[] {
  let stacks = vectorStacks(layer, clip);
  for (
    let pixel = 1;
    stacks.rows.length > MAX_EXPORTED_MARKERS && pixel <= layer.size * 0.6;
    pixel *= 2
  ) {
    stacks = vectorStacks(layer, clip, 1 / pixel);
  }
  return markerShapes(layer, stacks);
}

function image(attributes: SvgAttributes): SvgElement {
  return {
    tag: 'image',
    attributes: { preserveAspectRatio: 'none', ...attributes },
  };
}

function paintedImage(
  layers: readonly PlotLayer[],
  box: Box,
  attributes?: SvgAttributes,
): SvgElement {
  const area = pixelArea(box, FINE_RATIO);
  const [x, y, width, height] = [area.x, area.y, area.width, area.height].map(
    (pixels) => rounded(pixels / area.ratio),
  );
  return image({
    x,
    y,
    width,
    height,
    ...attributes,
    href: pngUrl(layerPixels(layers, area)),
  });
}

/** Sharp cells are enlarged here, since many tools blur an image whatever it asks for. */
function rasterImage(layer: RasterLayer, clip: Box): SvgElement {
  const { x, y, width, height, columns, rows, pixels } = layer;
  if (
    layer.smooth &&
    columns * rows > 0 &&
    columns * rows < clip.width * clip.height
  ) {
    const transform = `matrix(${width / columns} 0 0 ${height / rows} ${x} ${y})`;
    return image({
      width: columns,
      height: rows,
      transform,
      href: pngUrl({ width: columns, height: rows, data: pixels }),
    });
  }
  const box = {
    x: Math.min(x, x + width),
    y: Math.min(y, y + height),
    width: Math.abs(width),
    height: Math.abs(height),
  };
  return paintedImage([layer], narrowed(clip, box), {
    'image-rendering': layer.smooth ? undefined : 'pixelated',
  });
}

/** Attributes that children don't inherit. */
const OWN_ATTRIBUTES = ['d', 'x', 'y'];

/** What all the shapes share is written once, on their group. */
function groupOf(children: SvgElement[]): SvgElement {
  const attributes: SvgAttributes = {};
  for (const [name, value] of Object.entries(
    children.length > 2 ? children[0].attributes : {},
  )) {
    if (
      OWN_ATTRIBUTES.includes(name) ||
      children.some((child) => child.attributes[name] !== value)
    )
      continue;
    attributes[name] = value;
    for (const child of children) child.attributes[name] = undefined;
  }
  return { tag: 'g', attributes, children };
}

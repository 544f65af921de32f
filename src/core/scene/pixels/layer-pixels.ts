import type {
  Bitmap,
  PaintCharacter,
  PixelArea,
  PlotLayer,
} from '../svg/layer-painters.js';
import { LineMask, paintLine } from './line-pixels.js';
import { paintMarkers, type StampSets } from './marker-pixels.js';
import { tallyFor } from './marker-stacks.js';
import { paintRaster } from './raster.js';
import { Surface } from './surface.js';

/** Paints layers, the last one on top. */
export function layerPixels(
  layers: readonly PlotLayer[],
  area: PixelArea,
  paintCharacter?: PaintCharacter,
): Bitmap {
  const surface = new Surface(area);
  const stampSets: StampSets = new Map();
  let tally: Uint16Array | undefined;
  let mask: LineMask | undefined;
  for (const [index, layer] of layers.toReversed().entries()) {
    if (layer.type === 'points') {
      paintMarkers(
        surface,
        layer,
        () => (tally ??= tallyFor(area)),
        stampSets,
        paintCharacter,
      );
    } else if (layer.type === 'line') {
      mask ??= new LineMask(area);
      paintLine(surface, layer, mask);
    } else {
      paintRaster(surface, layer, !index);
    }
  }
  return surface.bitmap();
}

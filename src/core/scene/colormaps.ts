import { channelsOf, mix } from './color.js';
import type { Color } from './scene.js';

export interface Colormap {
  /** Evenly spaced stops or, if qualitative, the separate colours. */
  readonly colors: readonly Color[];
  readonly qualitative: boolean;
}

/** The colour at `t`, which is clamped to 0 to 1. NaN is transparent. */
export function colorAt({ colors, qualitative }: Colormap, t: number): Color {
  if (Number.isNaN(t)) return '#00000000';
  const last = colors.length - 1;
  const place = Math.max(0, t) * (qualitative ? colors.length : last);
  if (!(place < last)) return colors[last];
  const index = Math.floor(place);
  if (qualitative) return colors[index];
  return mix(colors[index], colors[index + 1], place - index);
}

/** 256 RGBA entries, for colouring pixels. */
export function colormapTable(map: Colormap): Uint8ClampedArray {
  const table = new Uint8ClampedArray(256 * 4);
  for (let entry = 0; entry < 256; entry++) {
    const [red, green, blue, alpha] = channelsOf(colorAt(map, entry / 255));
    table.set([red, green, blue, alpha * 255], entry * 4);
  }
  return table;
}

import { channelsOf, contrast, mix } from './color.js';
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

/** The stretch of a map between two shares. */
export function partOf(map: Colormap, from: number, to: number): Colormap {
  const colors = Array.from({ length: 256 }, (_, stop) =>
    colorAt(map, from + ((to - from) * stop) / 255),
  );
  return { colors, qualitative: false };
}

/** Whether a map runs from one hue to another through a quiet middle, much lighter or darker than both ends. */
export function isDiverging(map: Colormap): boolean {
  const [start, before, middle, after, end] = [0, 0.25, 0.5, 0.75, 1].map(
    (share) => colorAt(map, share),
  );
  const lightness = (color: Color): number => contrast(color, '#000000');
  const isPeak = [1, -1].some((sign) =>
    [start, before, after, end].every(
      (color) => sign * (lightness(middle) - lightness(color)) > 0,
    ),
  );
  const [red, green, blue] = channelsOf(middle);
  const isQuiet = Math.max(red, green, blue) - Math.min(red, green, blue) < 90;
  const [first, last] = [start, end].map(channelsOf);
  const areEndsApart = first.some(
    (value, at) => Math.abs(value - last[at]) > 30,
  );
  return !map.qualitative && isPeak && isQuiet && areEndsApart;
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

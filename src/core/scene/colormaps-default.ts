// The colour values are matplotlib's. Viridis and inferno are by Stéfan van der Walt and Nathaniel
// Smith (CC0).
import type { Colormap } from './colormaps.js';
import type { Color } from './scene.js';

/** Maps by name, each as one run of hex digits. */
export type PackedColormaps = Readonly<Record<string, string>>;

const CONTINUOUS: PackedColormaps = {
  inferno:
    '00000406051b150c38280b553e0967520e6d65156f781c6d8c236a9f2a63b2325ac43c4fd44842e25734ed6925f57d15fa9205fca90cfbc127f6d947f0ef74fcffa4',
  viridis:
    '44015448126548227347307e433e853e4c8a38588c32648e2d6f8e297a8e25858e21908d1e9b8a20a6852ab07f3bbb7550c46a69cd5b85d44aa3db37c2e023e1e316fde725',
};

/** One of the two default maps; `colormaps-more.ts` has the rest. */
export function builtInColormap(name: string): Colormap | undefined {
  return findColormap(name, CONTINUOUS, false);
}

/** Takes the name in any case, "grey" for "gray", and `_r` for the reverse. */
export function findColormap(
  name: string,
  maps: PackedColormaps,
  qualitative: boolean,
  unpack = unpackColors,
): Colormap | undefined {
  const wanted = plainName(name);
  for (const [key, packed] of Object.entries(maps)) {
    const isReversed = wanted === `${plainName(key)}_r`;
    if (!isReversed && wanted !== plainName(key)) continue;
    const colors = unpack(packed);
    return { colors: isReversed ? colors.reverse() : colors, qualitative };
  }
  return undefined;
}

function plainName(name: string): string {
  return name.trim().toLowerCase().replace('grey', 'gray');
}

function unpackColors(packed: string): Color[] {
  return Array.from(packed.matchAll(/.{6}/g), ([digits]) => `#${digits}`);
}

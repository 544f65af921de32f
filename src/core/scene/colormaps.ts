// The colour values are matplotlib's. Viridis and inferno are by Stéfan van der Walt and Nathaniel
// Smith (CC0), the ColorBrewer maps by Cynthia Brewer (Apache 2.0), and the tab maps by Tableau.
import { channelsOf, mix } from './color.js';
import type { Color } from './scene.js';

export interface Colormap {
  /** Evenly spaced stops or, if qualitative, the separate colours. */
  readonly colors: readonly Color[];
  readonly qualitative: boolean;
}

/** Maps by name, each as one run of hex digits. */
export type PackedColormaps = Readonly<Record<string, string>>;

const CONTINUOUS: PackedColormaps = {
  inferno:
    '00000406051b150c38280b553e0967520e6d65156f781c6d8c236a9f2a63b2325ac43c4fd44842e25734ed6925f57d15fa9205fca90cfbc127f6d947f0ef74fcffa4',
  viridis:
    '44015448126548227347307e433e853e4c8a38588c32648e2d6f8e297a8e25858e21908d1e9b8a20a6852ab07f3bbb7550c46a69cd5b85d44aa3db37c2e023e1e316fde725',
  gray: '000000ffffff',
  autumn: 'ff0000ffff00',
  OrRd: 'fff7ecfee8c8fdd49efdbb84fc8d59ef6548d7301fb300007f0000',
  BuGn: 'f7fcfde5f5f9ccece699d8c966c2a441ae76238b45006d2c00441b',
  RdBu: '67001fb2182bd6604df4a582fddbc7f7f7f7d1e5f092c5de4393c32166ac053061',
  Blues: 'f7fbffdeebf7c6dbef9ecae16baed64292c62171b508519c08306b',
};

const QUALITATIVE: PackedColormaps = {
  Pastel1: 'fbb4aeb3cde3ccebc5decbe4fed9a6ffffcce5d8bdfddaecf2f2f2',
  Pastel2: 'b3e2cdfdcdaccbd5e8f4cae4e6f5c9fff2aef1e2cccccccc',
  Paired:
    'a6cee31f78b4b2df8a33a02cfb9a99e31a1cfdbf6fff7f00cab2d66a3d9affff99b15928',
  Accent: '7fc97fbeaed4fdc086ffff99386cb0f0027fbf5b17666666',
  Dark2: '1b9e77d95f027570b3e7298a66a61ee6ab02a6761d666666',
  Set1: 'e41a1c377eb84daf4a984ea3ff7f00ffff33a65628f781bf999999',
  Set2: '66c2a5fc8d628da0cbe78ac3a6d854ffd92fe5c494b3b3b3',
  Set3: '8dd3c7ffffb3bebadafb807280b1d3fdb462b3de69fccde5d9d9d9bc80bdccebc5ffed6f',
  tab10: '1f77b4ff7f0e2ca02cd627289467bd8c564be377c27f7f7fbcbd2217becf',
  tab20:
    '1f77b4aec7e8ff7f0effbb782ca02c98df8ad62728ff98969467bdc5b0d58c564bc49c94e377c2f7b6d27f7f7fc7c7c7bcbd22dbdb8d17becf9edae5',
  tab20b:
    '393b795254a36b6ecf9c9ede6379398ca252b5cf6bcedb9c8c6d31bd9e39e7ba52e7cb94843c39ad494ad6616be7969c7b4173a55194ce6dbdde9ed6',
  tab20c:
    '3182bd6baed69ecae1c6dbefe6550dfd8d3cfdae6bfdd0a231a35474c476a1d99bc7e9c0756bb19e9ac8bcbddcdadaeb636363969696bdbdbdd9d9d9',
};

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

/** One of the common maps; `colormaps-more.ts` has the rest. */
export function builtInColormap(name: string): Colormap | undefined {
  return (
    findColormap(name, CONTINUOUS, false) ??
    findColormap(name, QUALITATIVE, true)
  );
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

import { ChartError, messageOf } from '../../core/chart-error.js';
import type { WaffleOptions } from '../../core/charts/waffle/index.js';
import type { Spec } from '../../core/keywords/keyword.js';
import { withKeywords } from '../../core/keywords/options.js';
import { register, registered } from '../../core/registrations.js';
import { quoted } from '../../core/suggest.js';

export const MAX_FONT_BYTES = 30_000_000;

export interface FontFile {
  readonly family: string;
  /** The CSS that embeds it in an SVG file. */
  readonly rule: string;
}

/** Each document's fonts, by address. */
const loads = new WeakMap<Document, Map<string, Promise<FontFile>>>();

/** Loads `font_file`, the plots' too. */
export async function loadFontFiles(
  options: WaffleOptions,
  document: Document,
): Promise<FontFile[]> {
  const plots = Object.values(options.plots ?? {}).map((spec) =>
    withKeywords(options, (spec ?? {}) as Spec),
  );
  const addresses = new Set(
    [options, ...plots].flatMap(({ font_file }) => font_file || []),
  );
  const known = loads.get(document) ?? new Map<string, Promise<FontFile>>();
  loads.set(document, known);

  const fonts = [...addresses].map(async (address) => {
    if (!known.has(address)) known.set(address, loadFont(address, document));
    try {
      return await known.get(address)!;
    } catch (cause) {
      known.delete(address);
      throw new ChartError(
        'load-failed',
        `Could not load font_file ${quoted(address)} (${messageOf(cause)}). Give the address of a TTF, OTF or WOFF file.`,
        { cause },
      );
    }
  });
  return Promise.all(fonts);
}

async function loadFont(
  address: string,
  document: Document,
): Promise<FontFile> {
  const response = await fetch(new URL(address, document.baseURI));
  if (!response.ok) throw new Error(`status ${response.status}`);
  const file = await response.blob();
  if (file.size > MAX_FONT_BYTES)
    throw new Error('it is over the limit of 30 MB');
  const bytes = await file.arrayBuffer();

  const family = registered<string>('fonts').get(address) ?? familyOf(bytes);
  document.fonts.add(await new FontFace(family, bytes).load());
  const rule = `@font-face{font-family:${family};src:url(${await dataUrlOf(bytes)})}`;
  // This has the charts drawn again, now with the family.
  register('fonts', address, family);
  return { family, rule };
}

/** Named for its content, so that exports of different fonts can share a page. */
function familyOf(bytes: ArrayBuffer): string {
  const hash = new Uint8Array(bytes).reduce(
    (sum, byte) => Math.imul(sum ^ byte, 0x01000193),
    1,
  );
  return `nickel-font-${(hash >>> 0).toString(36)}`;
}

function dataUrlOf(bytes: ArrayBuffer): Promise<unknown> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.readAsDataURL(new Blob([bytes]));
  });
}

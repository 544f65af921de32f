import { ChartError, messageOf } from '../../core/chart-error.js';
import { allPending } from '../../core/load-module.js';
import { registered } from '../../core/registrations.js';
import { quoted } from '../../core/suggest.js';

export const MAX_FONT_BYTES = 30_000_000;

interface FontFile {
  readonly family: string;
  /** The CSS that embeds it in an SVG file. */
  readonly rule: string;
}

/** Each document's fonts, by address: a promise until it has loaded. */
const fonts = new WeakMap<Document, Map<string, FontFile | Promise<void>>>();

/** Loads the fonts of `font_file` into a document. Undefined if they are all there. */
export function loadFontFiles(
  addresses: readonly string[],
  document: Document,
): Promise<unknown> | undefined {
  const known = fonts.get(document) ?? new Map();
  fonts.set(document, known);
  const load = async (address: string): Promise<void> => {
    try {
      known.set(address, await loadFont(address, document));
    } catch (cause) {
      known.delete(address);
      throw new ChartError(
        'load-failed',
        `Could not load font_file ${quoted(address)} (${messageOf(cause)}). Give the address of a TTF, OTF or WOFF file.`,
        { cause },
      );
    }
  };
  for (const address of addresses)
    if (!known.has(address)) known.set(address, load(address));
  return allPending(
    addresses
      .map((address) => known.get(address))
      .filter((font) => font instanceof Promise),
  );
}

/** The CSS that embeds those of a document's fonts that an SVG file names. */
export function fontRulesFor(svg: string, document: Document): string[] {
  return [...(fonts.get(document)?.values() ?? [])].flatMap((font) =>
    'family' in font && svg.includes(font.family) ? [font.rule] : [],
  );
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
  registered<string>('fonts').set(address, family);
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

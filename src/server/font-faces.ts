import { create, type Font as Outlines } from 'fontkit';
import { ChartError } from '../core/chart-error.js';
import { quoted } from '../core/suggest.js';
import { defaultFontFiles } from './default-font-files.js';
import { readBytes } from './local-files.js';

const MAX_FONT_BYTES = 30_000_000;

/** One font file. */
export interface Face {
  /** The default font has none. */
  readonly path?: string;
  readonly bytes: Buffer;
  readonly family: string;
  readonly weight: number;
  readonly italic: boolean;
  readonly outlines: Outlines;
}

/** Arimo has the widths of Arial, Helvetica and Liberation Sans, so an SVG fits wherever one of them is. */
export const DEFAULT_FAMILY = 'Arimo';
export const DEFAULT_FONT = `Arial, Helvetica, ${DEFAULT_FAMILY}, sans-serif`;

let defaults: readonly Face[] | undefined;

export function defaultFaces(): readonly Face[] {
  return (defaults ??= defaultFontFiles().map((bytes) => faceOf(bytes)));
}

export function isFontFile(name: string): boolean {
  return /\.(ttf|otf|ttc|woff2?)$/i.test(name);
}

/** `shown` is how the user wrote the path. */
export async function loadFace(path: string, shown = path): Promise<Face> {
  const bytes = Buffer.from(await readBytes(path, shown));
  if (bytes.length > MAX_FONT_BYTES) {
    throw new ChartError(
      'limit',
      `The font ${quoted(shown)} is over the limit of 30 MB. Use a subset of it.`,
    );
  }
  try {
    return faceOf(bytes, path);
  } catch (cause) {
    throw new ChartError(
      'load-failed',
      `${quoted(shown)} is not a font. Give a TTF, OTF or WOFF file.`,
      { cause },
    );
  }
}

export function faceOf(bytes: Buffer, path?: string): Face {
  const parsed = create(bytes);
  const outlines = 'fonts' in parsed ? parsed.fonts[0] : parsed;
  const name = outlines.getName('preferredFamily') ?? outlines.familyName;
  return {
    path,
    bytes,
    // The name goes into CSS and markup.
    family: (name ?? '').replace(/[^\p{L}\p{N} ._+-]/gu, '') || 'Own font',
    weight: outlines['OS/2']?.usWeightClass ?? 400,
    italic: outlines.italicAngle !== 0,
    outlines,
  };
}

export function dataUrlOf({ bytes }: Face): string {
  return `data:application/octet-stream;base64,${bytes.toString('base64')}`;
}

/** The CSS that carries these fonts inside a file. */
export function fontRules(faces: readonly Face[]): string {
  const rules = faces.map((face) => {
    const style = face.italic ? 'italic' : 'normal';
    return `@font-face{font-family:'${face.family}';font-weight:${face.weight};font-style:${style};src:url(${dataUrlOf(face)})}`;
  });
  return rules.join('');
}

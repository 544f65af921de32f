import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ChartError, type Warn } from '../core/chart-error.js';
import type { Scene } from '../core/scene/scene.js';
import { quoted } from '../core/suggest.js';
import { withFallbacks } from './fallback-fonts.js';
import { DEFAULT_FAMILY, defaultFaces, type Face } from './font-faces.js';
import { requireInstalled } from './installed.js';
import type { Typesetter } from './typesetter.js';

const MAX_SIDE = 32_768;
const MAX_PIXELS = 100_000_000;

type Rasteriser = Pick<typeof import('@resvg/resvg-js'), 'renderAsync'>;

export interface PngRequest {
  readonly svg: string;
  readonly size: Pick<Scene, 'width' | 'height'>;
  readonly scale: number;
  readonly typesetter: Typesetter;
  readonly warn: Warn;
}

export async function pngOf(
  { svg, size, scale, typesetter, warn }: PngRequest,
  load = async (): Promise<Rasteriser> => requireInstalled('@resvg/resvg-js'),
): Promise<Uint8Array> {
  checkSize(size.width * scale, size.height * scale);
  const { ownFaces, missingFamilies, missingCharacters } = typesetter;
  const packed = ownFaces.find(({ bytes }) => bytes.indexOf('wOF') === 0);
  if (packed) {
    throw new ChartError(
      'bad-keyword',
      `A PNG can't use the WOFF file of ${quoted(packed.family)}. Give the font as TTF or OTF, or save SVG or HTML.`,
    );
  }
  if (missingCharacters.size) {
    const sample = [...missingCharacters].slice(0, 8).join('');
    warn(
      `The font has no ${quoted(sample)}, so the PNG relies on this machine's fonts for them. To be sure, set font to a file that has them.`,
    );
  }

  const { renderAsync } = await load().catch((cause: unknown) => {
    throw new ChartError(
      'load-failed',
      'PNG needs the optional package @resvg/resvg-js. Run "npm install @resvg/resvg-js", or save SVG.',
      { cause },
    );
  });
  const fallbacks = withFallbacks(svg, missingCharacters);
  const image = await withFiles([...ownFaces, ...defaultFaces()], (paths) =>
    renderAsync(fallbacks.svg, {
      fitTo: { mode: 'zoom', value: scale },
      logLevel: 'off',
      font: {
        fontFiles: [...paths, ...fallbacks.paths],
        // Without them, the picture is the same on every machine, and comes sooner.
        loadSystemFonts: missingFamilies.size + missingCharacters.size > 0,
        defaultFontFamily: DEFAULT_FAMILY,
        sansSerifFamily: DEFAULT_FAMILY,
      },
    }),
  );
  return image.asPng();
}

/** The rasteriser reads fonts only from files, so those that have none get one for a moment. */
async function withFiles<Result>(
  faces: readonly Face[],
  use: (paths: string[]) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'nickel-fonts-'));
  try {
    const paths = faces.map(async ({ path, bytes }, index) => {
      if (path) return path;
      const copy = join(folder, `${index}.ttf`);
      await writeFile(copy, bytes);
      return copy;
    });
    return await use(await Promise.all(paths));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function checkSize(width: number, height: number): void {
  const fits =
    Math.min(width, height) >= 1 &&
    Math.max(width, height) <= MAX_SIDE &&
    width * height <= MAX_PIXELS;
  if (fits) return;
  throw new ChartError(
    'limit',
    `A PNG of ${Math.round(width)} by ${Math.round(height)} pixels can't be made: the limits are 1 to 32,768 a side and 100 million in all. Change dpi or the size, or save SVG.`,
  );
}

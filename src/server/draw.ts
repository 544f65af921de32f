import { ChartError } from '../core/chart-error.js';
import type { WaffleOptions } from '../core/charts/waffle/keywords.js';
import { waffleNeeds } from '../core/charts/waffle/needs.js';
import { registryOf, type Chart } from '../core/drawing/chart.js';
import { drawChart, type DrawnChart } from '../core/drawing/draw-chart.js';
import type { Page } from '../core/drawing/page.js';
import { entriesOf } from '../core/input/json.js';
import type { Spec } from '../core/keywords/keyword.js';
import { MAX_LENGTH } from '../core/keywords/values.js';
import { register } from '../core/registrations.js';
import { quoted } from '../core/suggest.js';
import { DEFAULT_FONT, isFontFile, loadFace, type Face } from './font-faces.js';
import { readBytes, type Locate } from './local-files.js';
import type { PageOptions } from './page-options.js';
import { Typesetter } from './typesetter.js';

const LEAST_SIZE = 50;
const DARK = { ink: '#e8e8e8', ground: '#16181d' };

export interface Drawn extends DrawnChart {
  readonly chart: Chart;
  /** What was drawn, with the file of `src` as its data. */
  readonly spec: Spec;
  readonly page: Pick<Page, 'font'> & Partial<Page>;
  readonly margin: number;
  readonly typesetter: Typesetter;
  /** The fonts of `font_file`, by address. */
  readonly fontFiles: ReadonlyMap<string, Face>;
  /** The chart with the same fonts, in another room or from another spec. It reads no file. */
  redrawn(changes: Changes): Promise<Drawn>;
}

interface Changes {
  readonly spec?: Spec;
  readonly page?: Pick<Page, 'width' | 'height'>;
}

/** Reads the files that a spec names, and lays it out with real text widths. */
export async function draw(
  chart: Chart,
  given: Spec,
  options: PageOptions,
  locate: Locate,
): Promise<Drawn> {
  const fonts = [options.font ?? []].flat();
  const faces = await Promise.all(
    fonts.filter(isFontFile).map((path) => loadFace(path)),
  );
  const families = new Set([
    ...faces.map(({ family }) => `'${family}'`),
    ...fonts.filter((font) => font && !isFontFile(font)),
  ]);
  const margin = checked('margin', options.margin ?? 0, 0);
  const least = LEAST_SIZE + 2 * margin;
  const width = checked('width', options.width ?? 900, least);
  const height =
    options.height === undefined
      ? undefined
      : checked('height', options.height, least);
  const page = {
    ...(options.dark && DARK),
    width: width - 2 * margin,
    height: height && height - 2 * margin,
    font: [...families, DEFAULT_FONT].join(', '),
  };
  const spec = await withFileAsData(chart, given, locate);

  const fontFiles = new Map<string, Face>();
  async function layOut(changes: Changes = {}): Promise<Drawn> {
    const typesetter = new Typesetter([...faces, ...fontFiles.values()]);
    const { measure } = typesetter;
    const now = { spec, ...changes, page: { ...page, ...changes.page } };
    // Nothing is awaited between this and the layout, so another call can't register its own font in between.
    for (const [address, { family }] of fontFiles)
      register('fonts', address, `'${family}'`);
    const drawn = await drawChart(chart, now.spec, { ...now.page, measure });
    const redrawn = (more: Changes): Promise<Drawn> =>
      layOut({ ...changes, ...more });
    return { ...drawn, ...now, chart, margin, typesetter, fontFiles, redrawn };
  }

  const drawn = await layOut();
  const needs = waffleNeeds(drawn.options as WaffleOptions);
  for (const address of needs.fontFiles) {
    const path = await locate(address, 'font_file');
    fontFiles.set(address, await loadFace(path, address));
  }
  return fontFiles.size ? layOut() : drawn;
}

function checked(name: string, size: unknown, least: number): number {
  if (typeof size === 'number' && size >= least && size <= MAX_LENGTH)
    return size;
  throw new ChartError(
    'bad-keyword',
    `${name} is ${quoted(size)}, but it must be a number of pixels from ${least} up to ${MAX_LENGTH}.`,
  );
}

/** As in the element, `data` wins over `src`. */
export async function withFileAsData(
  chart: Chart,
  spec: Spec,
  locate: Locate,
): Promise<Spec> {
  const registry = registryOf(chart);
  const entries = entriesOf(spec);
  const settings = registry.read(entries);
  const src = settings.get('src');
  if (typeof src !== 'string' || !src) return spec;

  const data =
    settings.get('data') || (await readBytes(await locate(src, 'src'), src));
  const others = entries.filter(
    ([key]) => !['src', 'data'].includes(registry.nameOf(key) ?? ''),
  );
  return { ...Object.fromEntries(others), data };
}

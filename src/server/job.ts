import { join } from 'node:path';
import type { Warn } from '../core/chart-error.js';
import { figuresOf } from '../core/charts/plot/layout.js';
import { registryOf, type Chart } from '../core/drawing/chart.js';
import { safeCharacters, safeStem } from '../core/format/file-name.js';
import { entriesOf } from '../core/input/json.js';
import type { ColumnSchema } from '../core/input/meaning/schema.js';
import type { Spec } from '../core/keywords/keyword.js';
import { isGiven } from '../core/keywords/options.js';
import type { Scene } from '../core/scene/scene.js';
import { quoted } from '../core/suggest.js';
import { draw, type Drawn } from './draw.js';
import { distinctStems, splitExtension } from './file-names.js';
import { withFittedWidth } from './fitted-width.js';
import type { Locate } from './local-files.js';
import type { PageOptions } from './page-options.js';
import { Picture } from './picture.js';
import { splitSaving, type Format, type Saving } from './saving.js';
import type { OutputFile } from './write-files.js';

const USUAL_SCALE = 2;

export interface JobRequest extends PageOptions {
  readonly locate: Locate;
  /** A file name from the caller. Unlike a spec's `filename`, it is used as it is. */
  readonly name?: string;
  /** The margin of a chart that has neither its own nor an exact size. */
  readonly usualMargin?: number;
  /** Whether a PNG with no size of its own is only as wide as its chart. */
  readonly fitsWidth?: boolean;
}

export interface NamedPicture {
  readonly filename: string;
  readonly picture: Picture;
}

/** One spec, drawn and named. `render()` and the command each deliver it in their own way. */
export interface Job {
  readonly saving: Saving;
  readonly format: Format;
  readonly scene: Scene;
  readonly warnings: string[];
  readonly warn: Warn;
  readonly whole: NamedPicture;
  schema(): ColumnSchema[];
  /** One for each figure of `fig_groups`; otherwise the whole. */
  figures(): NamedPicture[];
}

export async function startJob(
  chart: Chart,
  spec: Spec,
  request: JobRequest,
): Promise<Job> {
  const { saving, rest } = splitSaving(spec);
  const name = request.name ?? saving.filename;
  const named = name ? splitExtension(name) : undefined;
  const stem = named && (request.name ? named.stem : safeStem(named.stem));
  const format = named?.format ?? saving.save_ext;
  const extension = name && named?.format ? name.slice(-format.length) : format;

  // With figsize, dpi sizes the figure itself, which then needs no scaling.
  const registry = registryOf(chart);
  const dpi = isGiven(saving, 'dpi') ? saving.dpi : undefined;
  const hasFigsize = registry.read(entriesOf(rest)).has('figsize');
  const scale = !dpi ? USUAL_SCALE : hasFigsize ? 1 : dpi / 100;
  const keywords = {
    ...rest,
    ...(dpi && hasFigsize && { dpi }),
    ...(stem && registry.get('filename') && { filename: stem }),
  };

  const drawWith = (margin: number | undefined): Promise<Drawn> =>
    draw(chart, keywords, { ...request, margin }, request.locate);
  let usual = await drawWith(
    request.margin ?? (hasFigsize ? 0 : request.usualMargin),
  );
  // A plot that keeps a gap at the figure's edge needs no second one.
  const hasOwnMargin =
    'ws_fig_label' in usual.options && usual.options.ws_fig_label !== undefined;
  if (hasOwnMargin && usual.margin && request.margin === undefined)
    usual = await drawWith(0);
  const hasSize = hasFigsize || request.width || request.height;
  const isFitted =
    request.fitsWidth &&
    format === 'png' &&
    !hasSize &&
    figuresOf(usual.scene).length === 1;
  const drawn = isFitted ? await withFittedWidth(usual) : usual;
  const { scene, warnings, schema } = drawn;
  const warn: Warn = (message) => {
    if (!warnings.includes(message)) warnings.push(message);
  };
  for (const family of drawn.typesetter.missingFamilies) {
    warn(
      `Text in ${quoted(family)} is fitted to the widths of Arial. For its own widths, set font to its file.`,
    );
  }

  const pictures = (scenes: readonly Scene[]): NamedPicture[] =>
    distinctStems(scenes.map((one) => stemOf(one, drawn, stem))).map(
      (distinct, index) => ({
        filename: `${distinct}.${extension}`,
        picture: new Picture(drawn, scenes[index], scale, warn),
      }),
    );
  const [whole] = pictures([scene]);
  const figures = (): NamedPicture[] => pictures(figuresOf(scene));
  return { saving, format, scene, warnings, warn, whole, schema, figures };
}

/** A given stem gains only the figure's " where …". */
function stemOf({ filename }: Scene, drawn: Drawn, given?: string): string {
  if (!given) return safeStem(filename ?? drawn.name);
  if (!filename?.startsWith(given)) return given;
  return given + safeCharacters(filename.slice(given.length));
}

/** What a job saves. A page shows all figures, as the element does. */
export function picturesToSave(job: Job): NamedPicture[] {
  return job.format.endsWith('html') ? [job.whole] : job.figures();
}

export async function filesOf(job: Job, folder: string): Promise<OutputFile[]> {
  const files: OutputFile[] = [];
  for (const { filename, picture } of picturesToSave(job)) {
    const content = await picture.file(job.format);
    files.push({ path: join(folder, filename), content });
  }
  return files;
}

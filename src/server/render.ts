import { ChartError } from '../core/chart-error.js';
import type { Chart } from '../core/drawing/chart.js';
import { isSpec } from '../core/drawing/spec.js';
import { looksLikeJson, parseJson } from '../core/input/json.js';
import type { ColumnSchema } from '../core/input/meaning/schema.js';
import type { Spec } from '../core/keywords/keyword.js';
import { isGiven } from '../core/keywords/options.js';
import type { Mark } from '../core/scene/scene.js';
import { withGetters } from '../core/with-getters.js';
import { chartNamed, type Tag } from './charts.js';
import { filesOf, startJob, type Job, type NamedPicture } from './job.js';
import { locateDataIn, locateInside } from './local-files.js';
import type { PageOptions } from './page-options.js';
import { folderInside, writeAll } from './write-files.js';

export interface RenderOptions extends PageOptions {
  /** The folder that `src` and `font_file` are read from, and can't leave. Without it, only data files and fonts are read, from the working folder. */
  readonly base?: string;
  /** Saves the chart in this folder, as the spec's saving keywords say. Without it, nothing is written. */
  readonly folder?: string;
}

export interface RenderedFigure {
  readonly svg: string;
  /** From `filename` and `save_ext`, or else built from the columns or the title. Never a path. */
  readonly filename: string;
  /** `scale` is the number of the image's pixels to one of the chart's: by default `dpi` / 100, or 2. */
  toPNG(options?: { scale?: number }): Promise<Uint8Array>;
  /** The drawn data. */
  toCSV(): string;
}

export interface Rendered extends RenderedFigure {
  readonly marks: Mark[];
  readonly warnings: string[];
  /** How the table was read. Empty if the data is no table. */
  readonly schema: ColumnSchema[];
  /** The paths of the files that were saved. */
  readonly files: string[];
  /** A page that works from disk with no network: the live element, over the SVG. */
  toHTML(): Promise<string>;
  /** Markup for a page of yours: the tag with its data, its keywords and its picture, which shows before any script. */
  toEmbed(): Promise<string>;
  /** One for each figure of `fig_groups`; otherwise the chart alone. */
  figures(): RenderedFigure[];
}

/** Draws a chart with no browser. `spec` is the slotted JSON, as a value or as text. Rejects with a `ChartError`. */
export async function render(
  tag: Tag,
  spec: unknown,
  options: RenderOptions = {},
): Promise<Rendered> {
  const chart = chartNamed(tag);
  const { width, height, margin, dark, font, base, folder } = options;
  const page = {
    width,
    height,
    margin,
    dark,
    font,
    locate: base === undefined ? locateDataIn('.') : locateInside(base),
  };
  const job = await startJob(chart, specOf(spec, chart), page);
  const { saving, whole } = job;

  const files = await save(job, folder);
  if (saving.print_filename)
    console.log(files.length ? files.join('\n') : whole.filename);
  const givesPicture =
    !saving.return_filename && (saving.inline || !files.length);
  let marks: Mark[] | undefined;
  return withGetters(figureOf(whole, givesPicture), {
    // A million points are a million objects, which most callers never ask for.
    get marks() {
      return (marks ??= job.scene.marks());
    },
    get schema() {
      return job.schema();
    },
    warnings: job.warnings,
    files,
    toHTML: () => whole.picture.html(),
    toEmbed: () => whole.picture.embed(),
    figures: () => job.figures().map((one) => figureOf(one, givesPicture)),
  });
}

function specOf(given: unknown, chart: Chart): Spec {
  const isJson = typeof given === 'string' && looksLikeJson(given);
  const value = isJson ? parseJson(given) : given;
  if (value !== undefined && value !== null)
    return isSpec(value, chart) ? value : { data: value };
  throw new ChartError(
    'no-rows',
    'There is no data. Give render a spec such as {"data": …} or {"src": "file.csv"}.',
  );
}

function figureOf(
  { filename, picture }: NamedPicture,
  givesPicture: boolean,
): RenderedFigure {
  return {
    svg: givesPicture ? picture.svg() : '',
    filename,
    toPNG: ({ scale } = {}) => picture.png(scale),
    toCSV: () => picture.csv(),
  };
}

async function save(job: Job, folder: string | undefined): Promise<string[]> {
  const { saving, warn } = job;
  if (saving.show) warn('show is ignored: only the command opens a viewer.');
  if (!saving.save) return [];
  if (folder === undefined) {
    if (isGiven(saving, 'save') || saving.filepath)
      warn('Nothing is saved. Give render the option folder.');
    return [];
  }
  const files = await filesOf(job, await folderInside(folder, saving.filepath));
  await writeAll(files);
  return files.map(({ path }) => path);
}

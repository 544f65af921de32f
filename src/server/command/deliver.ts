import { join, relative } from 'node:path';
import { ChartError, messageOf } from '../../core/chart-error.js';
import { isGiven } from '../../core/keywords/options.js';
import { quoted } from '../../core/suggest.js';
import { filesOf, picturesToSave, type Job } from '../job.js';
import { isInside } from '../local-files.js';
import { folderInside, writeAll } from '../write-files.js';
import { isSameFile, type Destination } from './destination.js';
import { UsageError, type Terminal } from './terminal.js';

const MOST_SHOWN = 10;

/** Saves, prints and shows a job, as its saving keywords say. `sources` are the files that were read. */
export async function deliver(
  job: Job,
  destination: Destination,
  sources: readonly string[],
  terminal: Terminal,
): Promise<void> {
  const { saving } = job;
  const { cwd, stdout, stderr } = terminal;
  const saves = saving.save && !destination.isStdout;
  const isInline = isGiven(saving, 'inline') ? saving.inline : !saves;
  const prints = (destination.isStdout || isInline) && !saving.return_filename;
  const printed = prints ? await printable(job, terminal) : undefined;

  const folder =
    destination.folder ?? (await folderInside(cwd, saving.filepath));
  const files = saves ? await filesOf(job, folder) : [];
  for (const { path } of files) refuseOverwriting(path, sources);
  await writeAll(files);

  if (printed) stdout.write(printed);
  const paths = files.map(({ path }) => path);
  const lines = (all: readonly string[], prefix = ''): string =>
    all.map((path) => `${prefix}${shownPath(path, cwd)}\n`).join('');
  if (saving.print_filename || saving.return_filename) {
    const named = saves
      ? paths
      : picturesToSave(job).map(({ filename }) => join(folder, filename));
    (printed ? stderr : stdout).write(lines(named));
  } else if (stderr.isTTY || !destination.hasOutput)
    stderr.write(lines(paths, 'Saved '));
  if (saving.show) await show(paths, job, terminal);
}

/** Standard output gets SVG, unless a format was asked for. */
async function printable(
  { saving, format, whole }: Job,
  { stdout }: Terminal,
): Promise<string | Uint8Array> {
  const isAskedFor = isGiven(saving, 'save_ext') || format !== saving.save_ext;
  const printed = isAskedFor ? format : 'svg';
  if (printed === 'png' && stdout.isTTY) {
    throw new UsageError(
      'A PNG would garble the terminal. Pipe it, or save it with -o.',
    );
  }
  return printed === 'svg'
    ? `${whole.picture.svg()}\n`
    : whole.picture.as(printed);
}

function refuseOverwriting(path: string, sources: readonly string[]): void {
  if (!sources.some((source) => isSameFile(source, path))) return;
  throw new ChartError(
    'bad-keyword',
    `Saving ${quoted(path)} would overwrite the input. Choose another name with -o.`,
  );
}

function shownPath(path: string, cwd: string): string {
  return isInside(cwd, path) ? relative(cwd, path) : path;
}

async function show(
  paths: readonly string[],
  { warn }: Job,
  terminal: Terminal,
): Promise<void> {
  if (!paths.length) warn('show is ignored, since no file is saved.');
  if (paths.length > MOST_SHOWN)
    warn(`show opens only the first ${MOST_SHOWN} of ${paths.length} files.`);
  try {
    for (const path of paths.slice(0, MOST_SHOWN)) await terminal.open(path);
  } catch (error) {
    warn(`The file is saved, but no viewer opened (${messageOf(error)}).`);
  }
}

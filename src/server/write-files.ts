import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import {
  chmod,
  lstat,
  mkdir,
  realpath,
  rename,
  rm,
  writeFile,
} from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { ChartError } from '../core/chart-error.js';
import { quoted } from '../core/suggest.js';
import { isInside, reasonOf } from './local-files.js';

export interface OutputFile {
  readonly path: string;
  readonly content: string | Uint8Array;
}

/** The folder that a spec's `filepath` names, which must be under `folder`, links followed. */
export async function folderInside(
  folder: string,
  filepath = '',
): Promise<string> {
  const path = resolve(folder, filepath);
  const isUnder =
    isInside(resolve(folder), path) &&
    isInside(await realStart(resolve(folder)), await realStart(path));
  if (isUnder) return path;
  throw new ChartError(
    'bad-keyword',
    `filepath ${quoted(filepath)} leads out of the output folder. In a spec, it must name a folder inside it.`,
  );
}

/** The real path of as much of a path as exists. */
function realStart(path: string): Promise<string> {
  let start = path;
  while (!existsSync(start) && start !== dirname(start)) start = dirname(start);
  return realpath(start);
}

/** Writes every file beside its place, and renames them only when all are whole. */
export async function writeAll(files: readonly OutputFile[]): Promise<void> {
  const drafts: string[] = [];
  try {
    for (const { path, content } of files) {
      await writing(path, async () => {
        const mode = await modeToKeep(path);
        const draft = join(dirname(path), `.${randomUUID()}.tmp`);
        await mkdir(dirname(path), { recursive: true });
        drafts.push(draft);
        await writeFile(draft, content, { flag: 'wx' });
        if (mode !== undefined) await chmod(draft, mode);
      });
    }
    for (const [index, { path }] of files.entries())
      await writing(path, () => rename(drafts[index], path));
  } finally {
    await Promise.allSettled(drafts.map((draft) => rm(draft, { force: true })));
  }
}

/** The permissions of the file that is replaced. A link is replaced too, not followed. */
async function modeToKeep(path: string): Promise<number | undefined> {
  const old = await lstat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
  if (!old || old.isSymbolicLink()) return undefined;
  if (old.isFile()) return old.mode;
  throw new Error(old.isDirectory() ? 'it is a folder' : 'it is not a file');
}

async function writing(path: string, step: () => Promise<void>): Promise<void> {
  try {
    await step();
  } catch (cause) {
    throw new ChartError(
      'load-failed',
      `Could not write ${JSON.stringify(path)}: ${reasonOf(cause)}.`,
      { cause },
    );
  }
}

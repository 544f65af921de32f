import { readFile, realpath, stat } from 'node:fs/promises';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { ChartError, messageOf } from '../core/chart-error.js';
import { checkLimit, MAX_BYTES } from '../core/input/limits.js';
import { quoted } from '../core/suggest.js';

/** The path of the file that a keyword, such as `src`, names. */
export type Locate = (address: string, keyword: string) => Promise<string>;

const DATA_FILE =
  /\.((csv|tsv|tab|txt|dat|(geo|nd)?json|jsonl|html?|xlsx)(\.gz)?|ttf|otf|ttc|woff2?)$/i;

const REASONS = new Map([
  ['ENOENT', 'there is no such file'],
  ['ENOTDIR', 'a part of the path is not a folder'],
  ['EEXIST', 'a part of the path is not a folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['ENAMETOOLONG', 'the name is too long'],
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the disk is read-only'],
]);

/** A spec may come from anyone, so it reaches only the files under `base`, links followed. */
export function locateInside(base: string): Locate {
  return async (address, keyword) => {
    refuseWebAddress(address);
    const path = resolve(base, address);
    const reaches =
      isInside(resolve(base), path) &&
      (await reading(address, async () =>
        isInside(await realpath(base), await realpath(path)),
      ));
    if (reaches) return path;
    throw new ChartError(
      'load-failed',
      `${keyword} ${quoted(address)} is outside the base folder. Move the file there, or set base to a folder that holds it.`,
    );
  };
}

/** Where nobody has chosen the folder, it may hold a server's code and settings. Only data files and fonts are read, and nothing hidden. */
export function locateDataIn(folder: string): Locate {
  const locate = locateInside(folder);
  return async (address, keyword) => {
    refuseWebAddress(address);
    const check = (base: string, path: string): void => {
      const parts = relative(base, path).split(sep);
      const isHidden = parts.some((part) => /^\.(?!\.$)/.test(part));
      if (!isHidden && DATA_FILE.test(path)) return;
      throw new ChartError(
        'load-failed',
        `${keyword} ${quoted(address)} is ${isHidden ? 'a hidden file' : 'not named as a data file is, such as .csv, .json or .xlsx'}. To read it, set base to its folder.`,
      );
    };
    check(folder, resolve(folder, address));
    const path = await locate(address, keyword);
    // A link may have a harmless name.
    check(await realpath(folder), await realpath(path));
    return path;
  };
}

export function refuseWebAddress(address: string): void {
  if (!/^\s*([a-z][a-z\d+.-]+:\/\/|data:)/i.test(address)) return;
  throw new ChartError(
    'load-failed',
    `Could not load ${quoted(address)}: only local files are read, never the network. Download it and give its path, or pass its text as data.`,
  );
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** `shown` is how the user wrote the path. */
export function readBytes(path: string, shown = path): Promise<Uint8Array> {
  return reading(shown, async () => {
    checkLimit((await stat(path)).size, MAX_BYTES, 'bytes');
    return readFile(path);
  });
}

async function reading<Result>(
  shown: string,
  read: () => Promise<Result>,
): Promise<Result> {
  try {
    return await read();
  } catch (cause) {
    if (cause instanceof ChartError) throw cause;
    throw new ChartError(
      'load-failed',
      `Could not read ${quoted(shown)}: ${reasonOf(cause)}.`,
      { cause },
    );
  }
}

/** A file system's error in plain words. */
export function reasonOf(cause: unknown): string {
  const { code = '' } = cause as NodeJS.ErrnoException;
  return REASONS.get(code) ?? messageOf(cause);
}

import { statSync, type Stats } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import { quoted } from '../../core/suggest.js';
import { splitExtension } from '../file-names.js';
import { UsageError } from './terminal.js';

/** Where the command line says to save. What it leaves open, the spec may say. */
export interface Destination {
  readonly isStdout?: boolean;
  /** Whether -o was given. Without it, the user is told where the file went. */
  readonly hasOutput?: boolean;
  readonly folder?: string;
  readonly name?: string;
}

export function destinationOf(
  cwd: string,
  output: string | undefined,
  filepath: string | undefined,
): Destination {
  const folder = filepath === undefined ? undefined : resolve(cwd, filepath);
  if (!output) return { folder };
  if (output === '-') return { isStdout: true };

  const path = resolve(folder ?? cwd, output);
  const { format } = splitExtension(path);
  const existing = statOf(path);
  if (/[\\/]$/.test(output) || (!format && existing?.isDirectory()))
    return { folder: path };
  const isOtherKind =
    /^\.[a-z]{2,4}$/i.test(extname(path)) || (existing && !existing.isFile());
  if (!format && isOtherKind) {
    throw new UsageError(
      `Can't save ${quoted(output)}. End the name in .png, .svg, .html, .embed.html or .csv, or write -o - for standard output.`,
    );
  }
  return { folder: dirname(path), name: basename(path) };
}

/** Whether two paths lead to one file that exists. */
export function isSameFile(first: string, second: string): boolean {
  const [a, b] = [statOf(first), statOf(second)];
  return !!a && !!b && a.dev === b.dev && a.ino === b.ino;
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    // Writing to it will say what is wrong.
    return undefined;
  }
}

import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { Readable } from 'node:stream';
import { run } from '../src/server/command/run.js';

export const CARS =
  'Horsepower,MPG,Origin\n130,18,USA\n95,24,Japan\n46,26,Europe\n165,15,USA\n';

/** A folder with these files, which is removed after the test. */
export function scratchFolder(test, files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'nickel-server-')));
  test.after(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return {
    root,
    path: (name) => join(root, name),
    read: (name) => readFileSync(join(root, name), 'utf8'),
    bytes: (name) => readFileSync(join(root, name)),
    /** Every file that the test did not put there. */
    written: () =>
      readdirSync(root, { recursive: true })
        .filter((name) => statSync(join(root, name)).isFile())
        .map((name) => name.replaceAll(sep, '/'))
        .filter((name) => !Object.hasOwn(files, name))
        .sort(),
  };
}

/** Runs the command in this process, with a mock terminal and a mock viewer. */
export async function command(cwd, line, { input, isTTY, open } = {}) {
  const [printed, reported, opened] = [[], [], []];
  const stdin = Readable.from([Buffer.from(input ?? '')]);
  const code = await run(Array.isArray(line) ? line : line.split(' '), {
    cwd,
    stdin: Object.assign(stdin, { isTTY: input === undefined }),
    stdout: { isTTY, write: (chunk) => printed.push(Buffer.from(chunk)) },
    stderr: { write: (text) => reported.push(text) },
    open: open ?? (async (path) => void opened.push(path)),
  });
  const bytes = Buffer.concat(printed);
  return {
    code,
    bytes,
    stdout: bytes.toString(),
    stderr: reported.join(''),
    opened,
  };
}

export function pngSize(png) {
  const bytes = Buffer.from(png);
  if (bytes.toString('latin1', 1, 4) !== 'PNG') throw new Error('Not a PNG.');
  return [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
}

export function svgSize(svg) {
  return / width="([\d.]+)" height="([\d.]+)"/.exec(svg).slice(1).map(Number);
}

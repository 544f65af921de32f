// Tells whether dist/ is up to date, and replaces it while others read it.
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { filesUnder, ROOT } from '../project.mjs';

const DIST = join(ROOT, 'dist');
const STAMP = join(ROOT, '.cache/dist-sources.txt');

/** A digest of everything that goes into a build. */
export function stampOfSources() {
  const files = [
    ...filesUnder('src', '.ts').filter((file) => !file.endsWith('.test.ts')),
    ...filesUnder('scripts/build', 'js'),
    ...['.ts', '.css', '.php', '.json'].flatMap((suffix) =>
      ['demo', 'wordpress'].flatMap((folder) => filesUnder(folder, suffix)),
    ),
    'rollup.config.mjs',
    'tsconfig.json',
    'tsconfig.build.json',
    'package.json',
    'package-lock.json',
  ];
  const hash = createHash('sha256');
  for (const file of files.filter((file) => existsSync(join(ROOT, file))))
    hash.update(file).update(readFileSync(join(ROOT, file)));
  return hash.digest('hex');
}

export function isBuiltFrom(stamp) {
  const built = existsSync(DIST) && existsSync(STAMP);
  return built && readFileSync(STAMP, 'utf8') === stamp;
}

/** Each file is renamed into place, so a reader never finds one missing or half written. */
export function replaceDist(folder, stamp) {
  const files = new Set(filesIn(folder));
  for (const file of files) {
    mkdirSync(dirname(join(DIST, file)), { recursive: true });
    renameSync(join(folder, file), join(DIST, file));
  }
  for (const file of filesIn(DIST)) {
    if (!files.has(file)) rmSync(join(DIST, file), { force: true });
  }
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, stamp);
}

function filesIn(folder) {
  return readdirSync(folder, { recursive: true }).filter((path) =>
    statSync(join(folder, path), { throwIfNoEntry: false })?.isFile(),
  );
}

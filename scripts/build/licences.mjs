import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../project.mjs';

const PACKAGE_FOLDER = /^.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/;

// These reach the build through generated files, so no module's path names them.
const GENERATED_FROM = [
  join(ROOT, 'node_modules/@fortawesome/fontawesome-free'),
];

/** The licence text of each package that has code among these modules. */
export function licencesOf(moduleIds) {
  const folders = new Map();
  for (const id of [...moduleIds, ...GENERATED_FROM]) {
    const [folder, name] = PACKAGE_FOLDER.exec(id) ?? [];
    if (folder) folders.set(name, folder);
  }
  return [...folders.keys()]
    .sort()
    .map((name) => `== ${name} ==\n\n${licenceIn(folders.get(name))}\n`)
    .join('\n');
}

function licenceIn(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file) return readFileSync(join(folder, file), 'utf8').trim();
  return JSON.parse(readFileSync(join(folder, 'package.json'))).license;
}

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/;

/** The licence text of each package that has code among these modules. */
export function licencesOf(moduleIds) {
  const folders = new Map();
  for (const id of moduleIds) {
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

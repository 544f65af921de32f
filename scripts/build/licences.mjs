import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../project.mjs';

const PACKAGE_FOLDER = /^.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/;

// It reaches the build through generated files, so no module's path names it.
export const FONT_AWESOME = join(
  ROOT,
  'node_modules/@fortawesome/fontawesome-free',
);

const { version } = JSON.parse(
  readFileSync(join(FONT_AWESOME, 'package.json')),
);
export const ICON_CREDIT = `/*! Font Awesome Free ${version} by Fonticons, Inc., https://fontawesome.com. Icons: CC BY 4.0, https://fontawesome.com/license/free */`;

/** The licence text of each package that has code among these modules. */
export function licencesOf(moduleIds) {
  const folders = new Map();
  for (const id of [...moduleIds, FONT_AWESOME]) {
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

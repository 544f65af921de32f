import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../project.mjs';

const PACKAGE_FOLDER = /^.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/;

// These reach the build through generated code, so no module's path names them.
export const FONT_AWESOME = join(
  ROOT,
  'node_modules/@fortawesome/fontawesome-free',
);

export const ARIMO = join(ROOT, 'node_modules/@expo-google-fonts/arimo');

const { version } = JSON.parse(
  readFileSync(join(FONT_AWESOME, 'package.json')),
);
export const ICON_CREDIT = `/*! Font Awesome Free ${version} by Fonticons, Inc., https://fontawesome.com. Icons: CC BY 4.0, https://fontawesome.com/license/free */`;

/** The licence text of each package that has code among these modules. */
export function licencesOf(moduleIds) {
  const folders = new Map();
  for (const id of [...moduleIds, FONT_AWESOME, ARIMO]) {
    const [folder, name] = PACKAGE_FOLDER.exec(id.replace('\0', '')) ?? [];
    if (folder) folders.set(name, folder);
  }
  return [...folders.keys()]
    .sort()
    .map((name) => `== ${name} ==\n\n${licenceIn(folders.get(name))}\n`)
    .join('\n');
}

function licenceIn(folder) {
  const texts = readdirSync(folder)
    .filter((name) => /^licen[cs]e/i.test(name))
    .map((name) => readFileSync(join(folder, name), 'utf8').trim());
  if (texts.length > 0) return texts.join('\n\n');
  return JSON.parse(readFileSync(join(folder, 'package.json'))).license;
}

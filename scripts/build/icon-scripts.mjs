// Font Awesome's drawings, as the scripts that lie beside a classic script.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ICON_CREDIT } from './licences.mjs';

/** `folder` holds the built modules. Each script is valid as a module too. */
export async function writeIconScripts(folder) {
  const modules = resolve(folder, 'core/charts/waffle/generated');
  mkdirSync(join(folder, 'pieces'));
  for (const file of readdirSync(modules)) {
    if (!/^icon.*\.js$/.test(file)) continue;
    const icons = await import(pathToFileURL(join(modules, file)).href);
    writeFileSync(
      join(folder, 'pieces', file),
      `${ICON_CREDIT}\n(globalThis.NickelChartsIcons ??= {})['${basename(file, '.js')}'] = ${JSON.stringify(icons.default)};\n`,
    );
  }
}

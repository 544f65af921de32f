// Font Awesome's drawings, as the scripts that lie beside a classic script. The modules import the same files.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from '../project.mjs';
import { ICON_CREDIT } from './licences.mjs';

const GENERATED = join(ROOT, 'src/core/charts/waffle/generated');

export function iconFileNames() {
  return readdirSync(GENERATED)
    .filter((file) => /^icon.*\.ts$/.test(file))
    .map((file) => basename(file, '.ts'));
}

/** Each script is valid as a module too. */
export async function writeIconScripts(folder) {
  mkdirSync(join(folder, 'pieces'));
  for (const name of iconFileNames()) {
    const source = readFileSync(join(GENERATED, `${name}.ts`), 'utf8');
    const [, json] = /^export default (.*) as IconFile;$/m.exec(source);
    writeFileSync(
      join(folder, 'pieces', `${name}.js`),
      `${ICON_CREDIT}\n(globalThis.NickelChartsIcons ??= {})['${name}'] = ${json};\n`,
    );
  }
}

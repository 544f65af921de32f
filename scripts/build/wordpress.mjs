// The WordPress plugin, as the zip that an administrator uploads.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { zipSync } from 'fflate';
import { MANIFEST, ROOT } from '../project.mjs';
import { bundleSteps } from './steps-bundle.mjs';

const PLUGIN = join(ROOT, 'wordpress/plugin');
/** The same sources give the same zip. */
const DATE = '2020-01-01T12:00';

/** `folder` holds the built script and the icons. */
export async function writeWordPressPlugin(folder) {
  const files = { 'LICENSE.txt': readFileSync(join(ROOT, 'LICENSE')) };
  for (const name of readdirSync(PLUGIN)) {
    const text = readFileSync(join(PLUGIN, name), 'utf8');
    files[name] = Buffer.from(text.replaceAll('@VERSION@', MANIFEST.version));
  }
  const pieces = readdirSync(join(folder, 'pieces')).map(
    (name) => `pieces/${name}`,
  );
  for (const name of ['THIRD-PARTY-LICENSES.txt', ...pieces])
    files[name] = readFileSync(join(folder, name));
  const script = readFileSync(join(folder, 'nickel-charts.min.js'), 'utf8');
  files['nickel-charts.min.js'] = Buffer.from(
    script.replace(/^\/\/# sourceMappingURL=.*/m, ''),
  );

  const { outputFiles } = await bundleSteps('wordpress/editor', {
    format: 'iife',
    outdir: folder,
    write: false,
  });
  for (const { path, contents } of outputFiles)
    files[basename(path)] = contents;

  writeFileSync(
    join(folder, 'nickel-charts-wordpress.zip'),
    zipSync({ 'nickel-charts': files }, { level: 9, mtime: DATE }),
  );
}

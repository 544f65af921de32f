import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { SAMPLES } from '../../demo/playground/samples.js';
import { DATASETS, ROOT } from '../project.mjs';
import { datasetsIn, loadSections } from './examples.mjs';
import { galleryPage, homePage, playgroundPage } from './pages.mjs';
import { cardPicture } from './picture.mjs';

const LIBRARY = ['nickel-charts.min.js', 'pieces', 'THIRD-PARTY-LICENSES.txt'];
const ASSETS = ['site.css', 'icon.svg'];

/** The library's script draws. The playground only reads declarations, and never asks for their code. */
const leaveOutKinds = {
  name: 'leave-out-kinds',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind }) =>
      kind === 'dynamic-import' ? { external: true } : undefined,
    );
  },
};

/** Replaces `folder` with the site's static files, around the library in dist/. */
export async function writeSite(folder) {
  if (!existsSync(join(ROOT, 'dist', LIBRARY[0]))) {
    throw new Error('The library is not built. Run: npm run build');
  }
  const sections = await loadSections();
  const pages = new Map([
    ['index.html', homePage(sections)],
    ['playground.html', playgroundPage()],
  ]);
  for (const section of sections) {
    pages.set(section.page, await galleryPage(section, sections));
  }

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [name, html] of pages) writeFileSync(join(folder, name), html);

  const copy = (from, names) => {
    for (const name of names)
      cpSync(join(from, name), join(folder, name), { recursive: true });
  };
  copy(join(ROOT, 'dist'), LIBRARY);
  copy(join(ROOT, 'demo'), ASSETS);
  copy(
    DATASETS,
    datasetsIn([...pages.values(), ...SAMPLES.map(({ src }) => src)].join(' ')),
  );
  for (const { name, examples } of sections) {
    writeFileSync(join(folder, `${name}.svg`), await cardPicture(examples[0]));
  }
  await bundlePlayground(folder);
}

function bundlePlayground(outdir) {
  return build({
    entryPoints: ['playground.ts', 'playground.css'].map((name) =>
      join(ROOT, 'demo/playground', name),
    ),
    outdir,
    bundle: true,
    format: 'esm',
    minify: true,
    plugins: [leaveOutKinds],
  });
}

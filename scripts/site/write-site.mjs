import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SAMPLES } from '../../demo/playground/samples.js';
import { bundleSteps } from '../build/steps-bundle.mjs';
import { DATASETS, ROOT } from '../project.mjs';
import { datasetsIn, loadSections } from './examples.mjs';
import { manualPages } from './manual.mjs';
import {
  dashboardPage,
  galleryPage,
  homePage,
  scriptedPage,
} from './pages.mjs';
import { cardPicture } from './picture.mjs';

const LIBRARY = [
  'nickel-charts.min.js',
  'pieces',
  'THIRD-PARTY-LICENSES.txt',
  'nickel-charts-wordpress.zip',
];
const ASSETS = ['site.css', 'manual.css', 'icon.svg'];
const SCRIPTED = { playground: 'Playground', reference: 'Reference' };

/** Replaces `folder` with the site's static files, around the library in dist/. */
export async function writeSite(folder) {
  if (!existsSync(join(ROOT, 'dist', LIBRARY[0]))) {
    throw new Error('The library is not built. Run: npm run build');
  }
  const sections = await loadSections();
  const pages = new Map([
    ['index.html', homePage(sections)],
    ['dashboard.html', dashboardPage(sections)],
    ...Object.entries(SCRIPTED).map(([name, title]) => [
      `${name}.html`,
      scriptedPage(name, title),
    ]),
  ]);
  for (const section of sections) {
    pages.set(section.page, await galleryPage(section, sections));
  }

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [name, html] of [...pages, ...manualPages()])
    writeFileSync(join(folder, name), html);

  const copy = (from, names) => {
    for (const name of names)
      cpSync(join(from, name), join(folder, name), { recursive: true });
  };
  copy(join(ROOT, 'dist'), LIBRARY);
  copy(join(ROOT, 'demo'), ASSETS);
  copy(join(ROOT, 'docs'), ['pictures']);
  copy(
    DATASETS,
    datasetsIn([...pages.values(), ...SAMPLES.map(({ src }) => src)].join(' ')),
  );
  for (const { name, examples } of sections) {
    writeFileSync(join(folder, `${name}.svg`), await cardPicture(examples[0]));
  }
  for (const name of Object.keys(SCRIPTED))
    await bundleSteps(`demo/${name}/${name}`, {
      outdir: folder,
      format: 'esm',
    });
}

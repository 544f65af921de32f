// The examples of demo/examples, in the gallery's sections.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DATASETS, filesUnder, ROOT } from '../project.mjs';

// prettier-ignore
const SECTIONS = new Map([
  ['sunburst', ['Sunbursts', 'A tree as rings, from paths, level columns, nested JSON, or ids and parents.']],
  ['waffle', ['Waffles', 'Parts of a whole as blocks, icons or characters that a reader can count.']],
  ['bar100', ['100% bars', 'Shares compared across groups, years and survey questions.']],
  ['plot', ['Scatter and line', 'Points and lines, with legends, panels, fits, twin axes and limits.']],
  ['layers', ['Layers, areas and notes', 'Several kinds in one panel, stacked areas, bubbles and annotations.']],
  ['distributions', ['Boxes and histograms', 'Box plots, violins, histograms, bars and normal quantile plots.']],
  ['grids', ['Heatmaps, pies and Gantt', 'Heatmaps, contours and images; pies; timelines and project plans.']],
  ['analysis', ['Exploring a table', 'Overviews, clusters, principal components and comparisons of categories.']],
]);

/** A section for each file. One that is not described above comes last, under its file's name. */
export async function loadSections() {
  const files = filesUnder('demo/examples', '.mjs').map((file) =>
    basename(file, '.mjs'),
  );
  const names = [...new Set([...SECTIONS.keys(), ...files])].filter((name) =>
    files.includes(name),
  );
  return Promise.all(names.map(loadSection));
}

async function loadSection(name) {
  const file = pathToFileURL(join(ROOT, `demo/examples/${name}.mjs`));
  const { default: examples } = await import(file.href);
  const [title, about = ''] = SECTIONS.get(name) ?? [name];
  return { name, page: `${name}.html`, title, about, examples };
}

/** The files of vega-datasets that a page or a snippet names. */
export function datasetsIn(text) {
  const names = new Set(text.match(/[\w-]+\.(csv|tsv|json|arrow)\b/g));
  return [...names].filter((name) => existsSync(join(DATASETS, name)));
}

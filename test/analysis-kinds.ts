// What the tests of the kinds that explore a table share.

import { drawChart } from '../src/core/drawing/draw-chart.js';
import { plot } from '../src/core/kinds/index.js';
import { readFigures } from './digits.js';
import { loadDataset } from './figures.js';
import { textsOf } from './scene-text.js';

export const ANALYSIS_KINDS = [
  'dendrogram',
  'clusters',
  'pca',
  'pca-heatmap',
  'category-heatmap',
  'above-below',
  'fscore',
  'overview',
];

export const penguins = await loadDataset('penguins.json');
export const cars = await loadDataset('cars.json');

const { cases } = readFigures('analysis');

/** What SciPy, scikit-learn and pandas give for a function. */
export const expected = (name) => cases.find((one) => one.name === name);

/** The drawing, with the marks of its panels apart from those of its data. */
export async function explore(spec, width = 900, view = {}) {
  const { scene, warnings } = await drawChart(plot, spec, { width }, view);
  const all = scene.marks();
  return {
    scene,
    warnings,
    texts: textsOf(scene),
    panels: all.filter(({ type }) => type === 'panel'),
    marks: all.filter(({ type }) => type !== 'panel'),
  };
}

export const total = (marks) =>
  marks.reduce((sum, { count }) => sum + count, 0);

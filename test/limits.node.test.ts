import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { filesUnder, ROOT } from '../scripts/project.mjs';
import {
  bar100,
  drawChart,
  plot,
  sunburst,
  waffle,
} from '../src/core/index.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** The constant behind each row of the manual. */
// prettier-ignore
const CONSTANTS = {
  'Bytes of a file, packed or unpacked, or characters of text': ['core/input/limits', 'MAX_BYTES'],
  'Rows': ['core/input/limits', 'MAX_ROWS'],
  'Columns': ['core/input/limits', 'MAX_COLUMNS'],
  'Cells of CSV, counting each line end as one': ['core/input/limits', 'MAX_CELLS'],
  'Cells of an HTML table': ['core/input/limits', 'MAX_HTML_CELLS'],
  "Cells of a workbook's sheet": ['core/input/limits', 'MAX_WORKBOOK_CELLS'],
  'Distinct labels in a column': ['core/input/limits', 'MAX_LABELS'],
  'Levels of nesting in JSON or HTML': ['core/input/limits', 'MAX_NESTING'],
  'Characters in a filter': ['core/input/limits', 'MAX_FILTER_LENGTH'],
  'Levels of parentheses in a filter': ['core/input/limits', 'MAX_FILTER_NESTING'],
  'Pixels of a size, width or gap': ['core/keywords/values', 'MAX_LENGTH'],
  'Characters in a title or note': ['core/layout/line-breaks', 'MAX_TEXT_LENGTH'],
  'Pixels a side of a PNG, in a browser': ['elements/chart-element/export/png', 'MAX_PNG_SIDE'],
  'Pixels of a PNG, in a browser': ['elements/chart-element/export/png', 'MAX_PNG_PIXELS'],
  'Pixels a side of a PNG, in Node': ['server/png', 'MAX_SIDE'],
  'Pixels of a PNG, in Node': ['server/png', 'MAX_PIXELS'],
  'Levels of a tree': ['core/charts/sunburst/branch', 'MAX_LEVELS'],
  'Branches of a tree': ['core/charts/sunburst/branch', 'MAX_BRANCHES'],
  'Blocks': ['core/charts/waffle/grid', 'MAX_BLOCKS'],
  'Categories of blocks': ['core/charts/waffle/amounts', 'MAX_CATEGORIES'],
  'Subplots': ['core/charts/waffle/plots', 'MAX_PLOTS'],
  'Icons and characters in all subplots': ['core/charts/waffle/panels', 'MAX_PICTURES_IN_ALL'],
  'Notes': ['core/charts/waffle/notes', 'MAX_NOTES'],
  'Lines in a note': ['core/charts/waffle/note-drawing', 'MAX_NOTE_LINES'],
  'Bytes of a font file': ['elements/waffle-chart/font-files', 'MAX_FONT_BYTES'],
  'Segments': ['core/charts/bar100/bars', 'MAX_SEGMENTS'],
  'Labels of segments': ['core/charts/bar100/bars', 'MAX_SERIES'],
  'Figures': ['core/charts/plot/limits', 'MAX_FIGURES'],
  'Panels': ['core/charts/plot/limits', 'MAX_PANELS'],
  'Layers': ['core/charts/plot/limits', 'MAX_LAYERS'],
  'Series': ['core/charts/plot/limits', 'MAX_SERIES'],
  'Lines in a panel': ['core/charts/plot/limits', 'MAX_CURVES'],
  'Ticks on an axis': ['core/charts/plot/limits', 'MAX_TICKS'],
  'Texts or guide lines in a panel': ['core/charts/plot/limits', 'MAX_NOTES'],
  'Degree of a fit': ['core/stats/polynomial-fit', 'HIGHEST_DEGREE'],
  'Groups of a box plot': ['core/kinds/samples/samples', 'MAX_GROUPS'],
  'Bins of a histogram': ['core/stats/histogram', 'MOST_BINS'],
  'Bins of all series in a panel': ['core/kinds/hist/bins', 'MAX_PANEL_BINS'],
  'Categories of bars': ['core/kinds/bar/categories', 'MAX_CATEGORIES'],
  'Bars': ['core/kinds/bar/sums', 'MAX_BARS'],
  'Steps of a normal quantile plot': ['core/stats/nq-table', 'MOST_STEPS'],
  'Cells of a heatmap or image': ['core/kinds/grid/limits', 'MAX_GRID_CELLS'],
  'Cells a side of a heatmap or image': ['core/kinds/grid/limits', 'MAX_GRID_SIDE'],
  'Contour levels': ['core/kinds/contour/keywords', 'MAX_LEVELS'],
  'Line segments of contours': ['core/kinds/contour/trace', 'MAX_CONTOUR_SEGMENTS'],
  'Scattered points of a contour plot': ['core/kinds/contour/surface', 'MAX_SCATTERED_POINTS'],
  'Wedges of a pie': ['core/kinds/pie/amounts', 'MAX_WEDGES'],
  'Tasks of a Gantt chart': ['core/kinds/gantt/tasks', 'MAX_TASKS'],
  'Periods of a Gantt chart': ['core/kinds/gantt/tasks', 'MAX_PERIODS'],
  'Arrows of a Gantt chart': ['core/kinds/gantt/dependencies', 'MAX_ARROWS'],
  'Rows to cluster; fewer past 50 variables': ['core/stats/linkage', 'MOST_LINKAGE_ROWS'],
  'Stacked clusters': ['core/kinds/clusters/clusters', 'MOST_CLUSTERS'],
  'Variables of a PCA': ['core/stats/pca', 'MOST_PCA_VARIABLES'],
  'Cells of a heatmap of categories or weights': ['core/kinds/analysis/matrix/matrix-panel', 'MOST_MATRIX_CELLS'],
  'Bins in a panel of an overview': ['core/kinds/analysis/small-plots/binning', 'MOST_OVERVIEW_BINS'],
  'Legend entries': ['core/guides/legend', 'MAX_LEGEND_ENTRIES'],
  'Rows of the table for screen readers': ['elements/chart-element/reader/data-table', 'MAX_TABLE_ROWS'],
  'Icons or characters in a waffle': ['core/charts/waffle/blocks', 'MAX_PICTURES'],
  'Labelled heatmap cells in view': ['core/kinds/heatmap/data-labels', 'MAX_DATA_LABELS'],
  'Columns of an overview': ['core/kinds/overview/overview-columns', 'MOST_OVERVIEW_COLUMNS'],
};

function valueOf([file, name]) {
  const [, product] = new RegExp(`const ${name} = ([^;]+);`).exec(
    read(`src/${file}.ts`),
  );
  return product
    .split('*')
    .reduce((total, factor) => total * Number(factor.replaceAll('_', '')), 1);
}

describe('the manual of limits', () => {
  it('gives the numbers of the source', () => {
    const rows = read('docs/limits.md').matchAll(
      /\| ([^|\n]+?) +\| +([\d,]+) \|/g,
    );
    assert.deepEqual(
      [...rows].map(([, what, limit]) => [
        what,
        Number(limit.replaceAll(',', '')),
      ]),
      Object.entries(CONSTANTS).map(([what, constant]) => [
        what,
        valueOf(constant),
      ]),
    );
  });

  it('has every limit that is checked', () => {
    const listed = Object.values(CONSTANTS).map(([, name]) => name);
    const checked = filesUnder('src', '.ts').flatMap((file) => [
      ...read(file).matchAll(
        /(?:checkLimit|refuseOver)\([^;{]*?\b(M(?:AX|OST)_\w+)/g,
      ),
    ]);
    assert.ok(checked.length > 20);
    assert.deepEqual(
      checked.map(([, name]) => name).filter((name) => !listed.includes(name)),
      [],
    );
  });
});

describe('a slip that would hang the page is refused', () => {
  const ids = Array.from({ length: 25_000 }, (_, row) => row);
  const data = {
    id: ids.map((id) => `n${id}`),
    a: ids,
    b: ids,
    third: ids.map((id) => id % 3),
  };
  const xy = { data, x: 'a', y: 'b' };
  const byId = { data, x: 'id', y: 'b' };
  const deep = 'a/'.repeat(100_000);

  // prettier-ignore
  const slips = {
    'a billion rows of blocks': [waffle, { values: [1, 2], rows: '1e9' }],
    'a billion columns of blocks': [waffle, { values: [1, 2], rows: 5, columns: 1e9 }],
    'a tiny block value': [waffle, { values: [1, 2], block_value: 1e-9 }],
    'a page of text as a character': [waffle, { values: [1], characters: deep }],
    'a waffle of ids': [waffle, { data, label: 'id', value: 'a' }],
    'a waffle for each id': [waffle, { data, label: 'b', value: 'a', col: 'id' }],
    'an endless path': [sunburst, { data: { [deep]: 1 } }],
    'bars of ids by ids': [bar100, { data, bar: 'id', label: 'b', value: 'a' }],
    'a tiny tick increment': [plot, { ...xy, ticks_major_increment: '1e-9' }],
    'wrap on ids': [plot, { ...xy, wrap: 'id' }],
    'row and col on ids': [plot, { ...xy, row: 'id', col: 'a' }],
    'a legend of ids': [plot, { ...xy, legend: 'id' }],
    'groups of ids': [plot, { ...xy, groups: 'id', legend: 'third' }],
    'a figure for each id': [plot, { ...xy, fig_groups: 'id' }],
    'a billion bins': [plot, { data, kind: 'hist', x: 'a', bins: 1e9 }],
    'a billion levels': [plot, { ...xy, kind: 'contour', z: 'b', levels: 1e9 }],
    'a tiny quantile step': [plot, { data, kind: 'nq', x: 'a', step_inner: 1e-9 }],
    'a box for each id': [plot, { data, kind: 'boxplot', y: 'a', groups: 'id' }],
    'a bar for each id': [plot, { ...byId, kind: 'bar' }],
    'a wedge for each id': [plot, { ...byId, kind: 'pie' }],
    'a heatmap of ids by ids': [plot, { ...byId, kind: 'heatmap', z: 'a' }],
    'a tree of too many rows': [plot, { data, kind: 'dendrogram', variables: 'a,b' }],
  };
  for (const [name, [chart, spec]] of Object.entries(slips)) {
    it(name, () =>
      assert.rejects(drawChart(chart, spec), {
        code: /^(limit|bad-keyword)$/,
        message: /(limit|from|up to|at most)\D*\d/,
      }),
    );
  }
});

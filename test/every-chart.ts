// A working spec for each tag and each kind of plot, with its optional parts switched on.
import { bar100, plot, sunburst, waffle } from '../src/core/index.js';

export const TABLE = Array.from({ length: 24 }, (_, row) => ({
  a: row % 4,
  b: Math.floor(row / 4) % 3,
  value: 1 + ((row * 7) % 11),
  name: 'uvw'[row % 3],
  side: row < 12 ? 'left' : 'right',
  start: `2024-01-${10 + (row % 9)}`,
  stop: `2024-02-${10 + (row % 9)}`,
}));

const variables = 'a,b,value';

// prettier-ignore
const PLOTS = {
  line: { x: 'a', y: 'value', legend: 'name', ticks_minor: true, grid_minor: true, text: 'Note', ax_hlines: 3, lcl: 2, ucl: 9 },
  fit: { x: 'a', y: 'value', lines: false, fit: 1, fit_eqn: true, conf_int: 95, ref_line: 'b', label_points: 'name' },
  twin: { x: 'start', y: 'value,b', twin_x: true, stat: 'mean', row: 'side', col: 'name' },
  log: { x: 'value', y: 'value', ax_scale: 'log', wrap: 'name', color_by: 'value', marker_size: 'value', cbar: true },
  boxplot: { kind: 'boxplot', y: 'value', groups: 'side,name', mean_diamonds: true, grand_mean: true },
  violin: { kind: 'boxplot', y: 'value', groups: 'name', violin: true },
  hist: { kind: 'hist', x: 'value', legend: 'side', kde: true },
  bar: { kind: 'bar', x: 'name', y: 'value', legend: 'side', error_bars: true, rolling_mean: 2 },
  barh: { kind: 'barh', x: 'name', y: 'value', legend: 'side', stacked: true },
  nq: { kind: 'nq', x: 'value' },
  pie: { kind: 'pie', x: 'name', y: 'value', percents: true },
  gantt: { kind: 'gantt', x: 'start,stop', y: 'name' },
  heatmap: { kind: 'heatmap', x: 'a', y: 'name', z: 'value', cbar: true, data_labels: true },
  contour: { kind: 'contour', x: 'a', y: 'b', z: 'value', cbar: true },
  imshow: { kind: 'imshow', x: 'a', y: 'b', z: 'value', cbar: true },
  dendrogram: { kind: 'dendrogram', variables },
  clusters: { kind: 'clusters', variables, minimum_population: 2 },
  pca: { kind: 'pca', variables },
  'pca-heatmap': { kind: 'pca-heatmap', variables },
  'category-heatmap': { kind: 'category-heatmap', variables, category: 'name' },
  'above-below': { kind: 'above-below', variables, category: 'name' },
  fscore: { kind: 'fscore', variables, category: 'name' },
  overview: { kind: 'overview' },
};

// prettier-ignore
export const EVERY_CHART = [
  ['sunburst', sunburst, { path: 'side,name', value: 'value' }],
  ['sunburst by colour', sunburst, { path: 'side,name', value: 'value', color_by: 'b' }],
  ['waffle', waffle, { label: 'name', value: 'value' }],
  ['waffle panels', waffle, { label: 'name', value: 'value', col: 'side', characters: '●', rows: 5 }],
  ['bar', bar100, { bar: 'side', label: 'name', value: 'value', data_labels: true, totals: true }],
  ['vertical bar', bar100, { bar: 'side', label: 'name', value: 'value', orientation: 'vertical', hatch: '/', diverging: true }],
  ...Object.entries(PLOTS).map(([name, spec]) => [name, plot, spec]),
].map(([name, chart, spec]) => ({
  name,
  chart,
  spec: { data: TABLE, title: 'Title', caption: 'Source', ...spec },
}));

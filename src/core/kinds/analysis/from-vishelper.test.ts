// The manual's table of equivalents names only what exists, and what it borrows from other kinds works.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { explore } from '../../../../test/analysis-kinds.js';
import * as analysis from '../../../analysis.js';
import { registryOf } from '../../drawing/chart.js';
import * as plotModule from '../../index.js';
import { builtInKinds } from '../index.js';

const manual = readFileSync(
  new URL('../../../../docs/from-vishelper.md', import.meta.url),
  'utf8',
);

it('every equivalent is a keyword, a kind or a function', () => {
  const cells = manual
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) => line.split('|')[3]);
  const names = cells.flatMap((cell) => [
    ...cell.matchAll(/`(\w+)(\(|="([^"]*)")?/g),
  ]);
  assert.ok(names.length > 100);
  for (const [, name, after, value] of names) {
    if (after === '(') assert.ok(name in analysis || name in plotModule, name);
    else assert.ok(registryOf(plotModule.plot).nameOf(name), name);
    if (name === 'kind' && value) assert.ok(value in builtInKinds, value);
  }
});

const df = {
  shop: ['a', 'a', 'b', 'b', 'c', 'c'],
  day: ['Mon', 'Tue', 'Mon', 'Tue', 'Mon', 'Tue'],
  sold: [1, 5, 2, 8, 3, 13],
  cost: [3, 1, 4, 1, 5, 9],
  paint: ['red', 'red', 'blue', 'blue', 'teal', 'teal'],
};
const AXES = { xlabel: 'Across', ylabel: 'Up', figsize: [5, 3] };
const LIMITS = { xlim: [0, 20], ylim: [0, 20] };
const MATRIX = {
  ...AXES,
  variables: 'cost',
  exclude: 'cost',
  category: 'day',
  transpose: true,
  cat_order: 'b,c',
  category_dict: { a: 'A' },
  cmap: 'OrRd',
  column_labels: { sold: 'Sales' },
};

/** For each Python function, its plot and a value for each parameter. */
const CALLS = {
  interactive_heatmap: [
    { kind: 'heatmap', x: 'shop', y: 'day', z: 'sold', cbar: true },
    {
      ...AXES,
      x_range: 'c,a',
      y_range: 'Tue,Mon',
      cmap: ['#ffffff', '#005500'],
      vmin: -5,
      vmax: 50,
      tooltips: 'cost',
      ax_size: [500, 100],
      ws_ax_fig: 80,
      x_axis_location: 'above',
      y_axis_location: 'right',
      colorbar_format: '%d lbs',
      colorbar_orientation: 'horizontal',
      colorbar_place: 'left',
      colorbar_label_standoff: 20,
      colorbar_major_label_text_align: 'right',
      tick_labels_font_size: '10pt',
      tick_labels_major_x_rotation: 60,
      filename: 'sales',
    },
  ],
  plot: [
    { kind: 'scatter', x: 'sold', y: 'cost' },
    {
      ...AXES,
      ...LIMITS,
      main_title: 'Sales',
      legend: true,
      labels: 'Shops',
      color: 'red',
      color_data: 'paint',
      color_by: 'shop',
      ticks: 'few,many',
      legend_items: [
        { label: 'Mine', color: 'red', marker: 's', size: 12, style: '--' },
      ],
    },
  ],
  fake_legend: [
    { kind: 'line', x: 'sold', y: 'cost', legend: 'shop' },
    {
      legend_kwargs: { loc: 'upper left' },
      legend_font_size: 20,
      legend_location: 'below',
      ws_leg_ax: 50,
    },
  ],
  visualize_clusters: [
    { kind: 'clusters', minimum_population: 1 },
    {
      ...LIMITS,
      level: 1,
      cluster_label: 'day',
      variables: 'sold',
      bins: 3,
      ax_scale: 'logy',
      colors: 'red,blue,teal',
    },
  ],
  labeled_scatter: [
    { kind: 'pca' },
    {
      ...AXES,
      category: 'day',
      x: 'sold',
      y: 'cost',
      color_by: 'cost',
      color_dict: { shop: { a: 'red' } },
    },
  ],
  category_heatmap: [
    { kind: 'category-heatmap' },
    { ...MATRIX, measure: (values) => values[0] },
  ],
  percent_above_below: [{ kind: 'above-below' }, MATRIX],
  subplots: [
    {
      kind: 'overview',
      columns_to_plot: ['sold', 'shop', ['sold', 'cost']],
      color_by: 'day',
    },
    {
      ...AXES,
      ...LIMITS,
      main_title: 'Sales',
      kinds: 'hist,barh,line',
      legend_labels: 'Monday,Tuesday',
      legend_order: 'Tue',
      color_dict: { day: { Mon: 'red' } },
    },
  ],
};

async function outputOf(spec) {
  const { scene, warnings } = await explore({ df, ...spec });
  assert.deepEqual(warnings, []);
  return JSON.stringify([scene, scene.targets[0].get(0)?.tooltip]);
}

for (const [call, [spec, parameters]] of Object.entries(CALLS)) {
  describe(call, () => {
    for (const [name, value] of Object.entries(parameters)) {
      it(`has its ${name}`, async () => {
        assert.ok(
          (await outputOf({ ...spec, [name]: value })) !==
            (await outputOf(spec)),
        );
      });
    }
  });
}

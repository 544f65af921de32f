import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { draw } from '../../../../test/waffles.js';
import { commonKeywords } from '../../keywords/common-keywords.js';
import { register } from '../../registrations.js';
import { waffleKeywords } from './index.js';

const BASE = { data: 'k,j,n,m\nA,x,7.5,1\nB,y,6,2\nA,z,3,4', rows: 4 };

/** A value that must change the picture, and the keywords that it needs beside it. */
const CHANGES = {
  label: ['j'],
  value: ['m'],
  count: [true],
  labels: ['P,Q'],
  total: [30],
  top: [1],
  title_pad: [40, { title: 'Words' }],
  plot_title_pad: [40, { plot_title: 'Words' }],
  legend_pinned: [false, { legend_bbox_to_anchor: [0.5, 0.5] }],
  legend_borderaxespad: [3, { legend_bbox_to_anchor: [1, 1] }],
  sort: [true, { data: [1, 2] }],
  data_labels: [false],
  rows: [3],
  columns: [3],
  block_value: [2],
  rounding_rule: ['ceil'],
  starting_location: ['NE'],
  vertical: [true],
  block_arranging_style: ['snake'],
  block_size: [12],
  block_aspect_ratio: [2],
  interval_ratio_x: [1],
  interval_ratio_y: [1],
  block_radius: [4],
  block_empty_color: ['red', { rows: 5 }],
  cmap_name: ['tab10'],
  characters: ['x'],
  font_file: ['own.ttf', { characters: 'x' }],
  icons: ['star'],
  icon_style: ['regular', { icons: 'star' }],
  icon_legend: [true, { icons: 'star' }],
  font_size: ['small', { icons: 'star' }],
  legend: [false],
  legend_location: ['below'],
  legend_loc: ['lower left'],
  legend_bbox_to_anchor: ['0,-0.2'],
  legend_labels: ['P,Q'],
  legend_format: ['{value}'],
  plots: [[{}, {}]],
  col: ['j'],
  row: ['j'],
  wrap: [2, { col: 'j' }],
  plot_title: ['One'],
  suptitle: ['All'],
  supxlabel: ['Units'],
  figsize: ['4,3'],
  dpi: [50, { figsize: '4,3' }],
  plot_anchor: ['E'],
  tight: [false],
  text: ['Draft'],
};

const LABEL_CHANGES = {
  fill_color: 'blue',
  fill_alpha: 0.5,
  edge_color: 'blue',
  edge_alpha: 0.5,
  edge_width: 3,
  font: 'serif',
  font_color: 'blue',
  font_size: 30,
  font_style: 'italic',
  font_weight: 900,
  on: false,
  size: '10,90',
  rotation: 45,
  align: 'right',
};
for (const name of ['plot_title', 'supxlabel']) {
  const beside = {
    [name]: 'Words',
    [`${name}_fill_color`]: 'red',
    [`${name}_edge_color`]: 'red',
  };
  for (const [attribute, value] of Object.entries(LABEL_CHANGES)) {
    CHANGES[`${name}_${attribute}`] = [value, beside];
  }
}

describe('each keyword changes the picture', () => {
  register('fonts', 'own.ttf', 'Own');
  for (const [name, keyword] of Object.entries(waffleKeywords)) {
    if (name in commonKeywords || 'alias' in keyword) continue;
    it(name, async () => {
      const [value, beside] = CHANGES[name];
      const before = await draw({ ...BASE, ...beside });
      const after = await draw({ ...BASE, ...beside, [name]: value });
      assert.notDeepEqual(after.scene.nodes, before.scene.nodes);
    });
  }
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { drawBars } from '../../../../test/bar-charts.js';
import { commonKeywords } from '../../keywords/common-keywords.js';
import { bar100Keywords } from './keywords.js';

const base = {
  data: 'team,answer,room,n,m\nx,No,p,0,1\nx,Yes,q,3,2\ny,No,p,2,5\ny,Yes,p,1,1',
  bar: 'team',
  label: 'answer',
  value: 'n',
  data_labels: true,
  totals: true,
  label_x: 'Share',
  label_x_fill_color: 'pink',
  label_x_edge_color: 'gray',
  bar_edge_color: 'black',
};
const list = { data: [1, 2] };

/** A value for each keyword, by its name or else its ending, and the spec to try it in. */
const changes = [
  [/^name$/, 'Q1', list],
  [/^labels$/, 'A,B', list],
  [/^(bar|label)$/, 'room'],
  [/^value$/, 'm'],
  [/^(order|diverging)$/, 'Yes'],
  [/^sort$/, 'No'],
  [/^sort_order$/, 'ascending', { ...base, sort: 'No' }],
  [/^sort_segments$/, true],
  [/^top$/, 1],
  [/^height$/, 0.5],
  [/^figsize$/, [4, 2]],
  [/^dpi$/, 50, { ...base, figsize: [4, 2] }],
  [/^min_percentage$/, 20],
  [/^label_style$/, { color: 'red' }],
  [/^hatch$/, '/'],
  [/^orientation$/, 'vertical'],
  [/^legend_location$/, 'below'],
  [/^label_x_size$/, [300, 60]],
  [/^(style_plot|data_labels|totals|legend_swatches)$|_on$/, false],
  [/^label_x$|_font$/, 'Courier'],
  [/_color$/, 'crimson'],
  [/^pad$|_alpha$|_height$/, 0.5],
  [/_font_style$/, 'italic'],
  [/_font_weight$/, 'bold'],
  [/_style$/, '--'],
  [/_width$/, 3],
  [/_size$|_rotation$|_spacing$/, 18],
];

describe('each keyword of the bars changes the picture', () => {
  for (const [name, keyword] of Object.entries(bar100Keywords)) {
    if (name in commonKeywords || 'alias' in keyword) continue;
    it(name, async () => {
      const [, value, spec = base] = changes.find(([names]) =>
        names.test(name),
      );
      const before = await drawBars(spec);
      const after = await drawBars({ ...spec, [name]: value });
      assert.notDeepEqual(after.scene.nodes, before.scene.nodes);
    });
  }
});

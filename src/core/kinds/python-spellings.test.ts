import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { registryOf } from '../drawing/chart.js';
import { drawChart, plot } from '../index.js';
import { pythonSpellings } from './python-spellings.js';

const data = {
  t: [1, 2, 3, 4, 5, 6],
  a: [2, 50, 4, 800, 3, 7],
  site: ['n', 's', 'n', 's', 'n', 's'],
  lot: ['p', 'p', 'q', 'q', 'r', 'r'],
};
const dots = { data, kind: 'scatter', x: 't', y: 'a' };
const bars = { data, kind: 'bar', x: 'lot', y: 'a' };
const boxes = { data, kind: 'boxplot', groups: 'site', y: 'a' };
const counts = { data, kind: 'hist', x: 'a' };
const cells = { data, kind: 'heatmap', x: 'site', y: 'lot', z: 'a' };

async function pictureOf(spec) {
  const { scene, warnings } = await drawChart(plot, spec);
  assert.deepEqual(warnings, []);
  return JSON.stringify(scene.nodes);
}

describe('a spelling from Python draws what its keyword does', () => {
  // prettier-ignore
  const pairs = [
    [{ ...dots, col: 'site' }, { label_rc_fill_color: 'k', label_rc_size: 44 }, { rc_label_fill_color: 'k', rc_label_size: [0, 44] }],
    [{ ...dots, row: 'site' }, { label_row_size: 44 }, { label_row_size: [44, 0] }],
    [{ ...dots, wrap: 'site' }, { title_wrap: 'Sites', title_wrap_font_size: 20 }, { wrap_title: 'Sites', wrap_title_font_size: 20 }],
    [boxes, { box_marker_size: 12, face_color: 'r' }, { marker_size: 12, box_fill_color: 'r' }],
    [{ data, kind: 'boxplot', x: 'site', y: 'a' }, { orient: 'h', x: 'a', y: 'site' }, { horizontal: true }],
    [cells, { log10: true }, { z_scale: 'log' }],
    [dots, { alpha: 0.3 }, { marker_alpha: 0.3 }],
    [bars, { alpha: 0.3, width: 0.4 }, { bar_fill_alpha: 0.3, bar_width: 0.4 }],
    [{ ...bars, kind: 'pie' }, { alpha: 0.3 }, { pie_fill_alpha: 0.3 }],
    [dots, { logx: true, logy: '' }, { ax_scale: 'log' }],
    [{ ...dots, ax_scale: 'logy' }, { ax_scale: 'lin' }, { ax_scale: 'linear' }],
    [counts, { log: true }, { ax_scale: 'logy' }],
    [{ ...bars, kind: 'barh' }, { log: true }, { ax_scale: 'logx' }],
    [counts, { preset: 'HIST' }, { ax_scale: 'logy' }],
    [{ ...bars, legend: 'site' }, { grouped: true, xrotation: 45 }, { tick_labels_major_x_rotation: 45 }],
    [cells, { annot: true, fmt: '.1f' }, { data_labels: true, z_format: '{:.1f}' }],
    [cells, { plot_width: 500, plot_height: 300 }, { figsize: [5, 3] }],
    [cells, { xlabel_orientation: Math.PI / 4 }, { tick_labels_major_x_rotation: 45 }],
    [cells, { colorbar_off: true }, { cbar: false }],
    [dots, { tight_layout: false }, { ws_fig_label: 10, ws_fig_ax: 20, ws_ax_fig: 30 }],
  ];
  for (const [base, spelt, own] of pairs) {
    it(Object.keys(spelt).join(', '), async () => {
      const picture = await pictureOf({ ...base, ...spelt });
      assert.equal(picture, await pictureOf({ ...base, ...own }));
      assert.notEqual(picture, await pictureOf(base));
    });
  }
});

describe('the registry', () => {
  const registry = registryOf(plot);
  const read = (spec, warn) =>
    Object.fromEntries(registry.read(Object.entries(spec), warn));

  it('has the keyword that each spelling stands for', () => {
    for (const [name, entry] of Object.entries(pythonSpellings)) {
      assert.equal(plot.keywords[name], entry, `${name} is taken`);
      assert.ok(registry.get(entry.alias ?? entry.standsFor ?? name), name);
    }
  });

  it("reads vishelper's interactive heatmap", () => {
    assert.deepEqual(
      read({
        xcolumn: 'a',
        value_column: 'v',
        save_path: 'out/map.html',
        bokehtools: 'hover,save',
      }),
      {
        x: 'a',
        z: 'v',
        filename: 'map',
        toolbar: true,
        zoom: false,
        tooltip_on: true,
      },
    );
  });

  it('takes the switches for what always happens, unless they are off', () => {
    const warnings = [];
    read({ ignore_nan: true, pca: false }, (one) => warnings.push(one));
    assert.match(warnings.join(), /^pca=false is ignored/);
  });

  it("reads feature_names as the clusters' variables", () => {
    assert.equal(read({ kind: 'clusters', feature_names: 'a' }).variables, 'a');
    assert.equal(
      read({ kind: 'pca-heatmap', feature_names: 'a' }).feature_names,
      'a',
    );
  });

  it('lets the keyword itself win over a translation', () => {
    assert.deepEqual(read({ log: true, ax_scale: 'logx' }), {
      ax_scale: 'logx',
    });
  });

  it("doesn't take a figure's width for a bar's", () => {
    const warnings = [];
    assert.deepEqual(
      read({ width: 600 }, (one) => warnings.push(one)),
      {},
    );
    assert.match(warnings[0], /width is ignored.*figsize/);
  });

  it('suggests a keyword only if it is near in meaning', () => {
    const suggested = (name) => {
      let found;
      read({ [name]: 1 }, (one) => (found = /mean "(\w+)"/.exec(one)?.[1]));
      return found;
    };
    const near = {
      titel: 'title',
      grops: 'groups',
      legendFontColour: 'legend_font_color',
      font_size_title: 'title_font_size',
      legend_weight: 'legend_font_weight',
      markersise: 'marker_size',
    };
    for (const [typed, meant] of Object.entries(near))
      assert.equal(suggested(typed), meant);
    for (const far of [
      'chart_width',
      'label_q_font_size',
      'zrotation_of',
      'lag',
      'aspect',
      'plot_color',
    ])
      assert.equal(suggested(far), undefined, far);
  });
});

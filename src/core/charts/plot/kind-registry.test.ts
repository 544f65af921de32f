import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertPlotRefused, drawPlot } from '../../../../test/plot-drawing.js';
import { registryOf } from '../../drawing/chart.js';
import { look } from '../../keywords/keyword.js';
import { squashed } from '../../keywords/spelling.js';
import { pixels } from '../../keywords/values.js';
import { plot } from '../../kinds/index.js';
import { registerKind } from './register-kind.js';

const plotKeywords = plot.keywords;

const data = { a: [1, 2, 3, 4], b: [10, 30, 20, 40], g: [...'ppqq'] };

const words = (text) => text.trim().split(/\s+/);
const crossed = (names, endings) =>
  words(names).flatMap((name) =>
    words(endings).map((ending) => `${name}_${ending}`),
  );
const BOX = 'fill_color fill_alpha edge_color edge_alpha edge_width';
const FONT = 'font font_color font_size font_style font_weight';
const LINE = 'color alpha style width';
const onAxes = (names) =>
  [...words(names), ...crossed(names, 'x x2 y y2 z')].join(' ');

const MANUAL = [
  ...words(`
    df x y z ax_scale ax2_scale ax_size spines spine_bottom spine_left spine_right spine_top twin_x twin_y
    xmin x2min xmax x2max ymin y2min ymax y2max box_on box_edge_color box_fill_color box_median_color box_whisker_color
    notch violin box_violin box_divider box_divider_on box_range_lines_on box_range_lines_style2 box_stat_line box_stat_line_on
    cbar size cmap filled levels dpi fit fit_eqn fit_font_size fit_padding fit_range_x fit_range_y fit_rsq
    cell_size data_labels label_x label_y label_z legend location legend_marker_alpha legend_marker_size legend_points
    legend_title colors lines markers marker_fill marker_edge_color marker_edge_width marker_fill_color marker_jitter
    marker_size ref_line ref_line_text conf_int stat stat_val tick_minor_number title wrap_title
    ws_label_col ws_label_row ws_col ws_row ws_fig_label ws_leg_fig ws_fig_ax ws_fig_title ws_label_tick ws_leg_ax
    ws_ticks_ax ws_title_ax ws_ax_fig ws_tick_tick_minimum ws_ax_box_title auto_scale col fig_groups filter ncol row
    share_x share_y share_z share_x2 share_y2 share_col share_row trans_x trans_x2 trans_y trans_y2 trans_z wrap
    filename filepath inline print_filename return_filename save save_ext show
    ax_on ref_line_on ${onAxes('grid_major grid_minor')}`),
  ...crossed('ax ax2 fig legend cbar', BOX),
  ...crossed('legend heatmap cbar', FONT),
  ...crossed(
    `${onAxes('label tick_labels_major tick_labels_minor')} label_row label_col label_wrap rc_label wrap_title title box_group_label box_group_title`,
    `${BOX} ${FONT} on size rotation`,
  ),
  ...crossed(
    `${onAxes('grid_major grid_minor ticks_major ticks_minor')} lines fit ref_line box_divider box_range_lines box_stat_line`,
    LINE,
  ),
  ...crossed(onAxes('ticks_major'), 'increment length on'),
  ...crossed(onAxes('ticks_minor'), 'number length on'),
];

test("every keyword of the Python library's manual is in the registry", () => {
  assert.deepEqual(
    MANUAL.filter((name) => !registryOf(plot).nameOf(name)),
    [],
  );
});

test('names stay distinct without their underscores, and every alias leads to a keyword', () => {
  const names = Object.keys(plotKeywords);
  assert.equal(new Set(names.map(squashed)).size, names.length);
  assert.deepEqual(
    names.filter(
      (name) => !registryOf(plot).get(registryOf(plot).nameOf(name)),
    ),
    [],
  );
});

test('a kind of your own gets its keywords, grouping, axes and legend', async () => {
  registerKind('dots', {
    keywords: { dot_size: look(pixels, 4, ''), dot_color: 'red' },
    needs: ['x', 'y'],
    layout({ series, options }) {
      const data = series.map((one) => ({
        x: one.table.numbers(one.x).values,
        y: one.table.numbers(one.y).values,
      }));
      const draw = ({ x, y }) => ({
        nodes: data.map((points, index) => ({
          type: 'points',
          part: 'dots',
          x: x.coordinates(points.x),
          y: y.coordinates(points.y),
          symbol: 'o',
          size: options.dot_size,
          fill: series[index].color,
          stroke: options.dot_color,
        })),
      });
      return { data, draw };
    },
  });
  const { parts, texts, panels, warnings } = await drawPlot({
    data,
    kind: 'dots',
    x: 'a',
    y: 'b',
    legend: 'g',
    dot_size: 9,
    ax_limit_padding: 0,
  });
  assert.equal(parts('dots')[0].stroke, '#ff0000');
  assert.deepEqual(
    [
      parts('dots').map((layer) => layer.size),
      texts('legend'),
      panels[0].yDomain,
      warnings,
    ],
    [[9, 9], ['g', 'p', 'q'], [10, 40], []],
  );
});

test('a kind can compose a grid of other kinds, with aligned areas and one legend', async () => {
  const plots = [
    { title: 'Spread', keywords: { kind: 'hist', x: 'b' } },
    { title: 'Trend', keywords: { kind: 'line', x: 'a', y: 'b' } },
  ];
  registerKind('pair', {
    load: async () => ({
      compose: () => ({ plots, ncol: 1, defaults: { ax_size: [300, 100] } }),
    }),
  });
  const { panels, texts } = await drawPlot({ data, kind: 'pair', legend: 'g' });
  assert.deepEqual(
    panels.map(({ label, x, width }) => [label, x, width]),
    [
      ['Spread', panels[0].x, 300],
      ['Trend', panels[0].x, 300],
    ],
  );
  assert.deepEqual(texts('legend'), ['g', 'p', 'q']);
});

test('a kind that draws nothing, or only names itself, is refused', async () => {
  assert.throws(() => registerKind('empty', {}), /layout function/);
  registerKind('loop', { compose: () => ({ keywords: { kind: 'loop' } }) });
  await assertPlotRefused(
    { data, kind: 'loop' },
    'bad-keyword',
    /draws nothing/,
  );
});

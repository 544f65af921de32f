// Plots in which the keywords of the figure, and of lines and markers, have something to change.
import { AXES } from '../../src/core/charts/plot/keywords/axis-keywords.js';
import type { WalkCase } from './steps.js';

const data = {
  a: [1, 1, 2, 2, 3, 3, 4, 4, 1, 1, 2, 2, 30, 30, 40, 40],
  b: [3, 5, 4, 9, 6, 7, 12, 8, 13, 15, 14, 19, 26, 27, 42, 58],
  c: [20, 45, 31, 87, 54, 66, 71, 93, 120, 145, 131, 187, 154, 166, 171, 193],
  kind_of: [...'pqpqpqpqppqqppqq'],
  half: [...'llllllllrrrrrrrr'],
  third: [...'uvwuvwuvwuvwuvwu'],
  paint: Array(16).fill('red'),
};
const plain = { data, x: 'a', y: 'b', lines: true, markers: true };
const rising = {
  data: { a: [1, 2, 4], b: [3, 5, 4], c: [6, 9, 8], d: [0, 1, 2] },
  x: 'a',
  y: 'b',
};
const legend = { ...plain, legend: 'kind_of' };
const panels = { ...plain, row: 'kind_of', col: 'half', ax_size: 200 };
const twinX = { ...plain, y: ['b', 'c'], twin_x: true };
const twinY = { ...plain, x: ['a', 'c'], twin_y: true };
const colored = { ...plain, color_by: 'c' };
const headed = {
  ...legend,
  title: 'Title',
  subtitle: 'Subtitle',
  caption: 'Caption',
  text: 'Note',
};

/** Colours for boxes that have none by default, so that their opacity and width show. */
const boxed = (...elements) =>
  Object.fromEntries(
    elements.flatMap((name) => [
      [`${name}_fill_color`, '#eeeeee'],
      [`${name}_edge_color`, '#333333'],
    ]),
  );

const axisCases = AXES.flatMap((axis): WalkCase[] => {
  const spec = { x: plain, y: plain, x2: twinY, y2: twinX, z: colored }[axis];
  const shown = {
    [`grid_major_${axis}`]: true,
    [`grid_minor_${axis}`]: true,
    [`ticks_minor_${axis}`]: true,
    [`tick_labels_minor_${axis}`]: true,
  };
  const sparse = {
    [`ticks_minor_${axis}_number`]: 1,
    [`ticks_major_${axis}_increment`]:
      axis.length > 1 || axis === 'z' ? 80 : 20,
  };
  return [
    { spec: { ...spec, col: 'half' }, match: new RegExp(`^share_${axis}$`) },
    {
      spec,
      values: {
        [`${axis}min`]: 0,
        [`${axis}max`]: 300,
        [`trans_${axis}`]: 'neg',
        [`sci_${axis}`]: true,
        [`${axis}_format`]: '{:.1f} kg',
        [`grid_major_${axis}_on`]: axis !== 'y',
        [`ticks_major_${axis}_on`]:
          axis !== 'x' && axis !== 'x2' && axis !== 'z',
        [`label_${axis}`]: 'Other',
        [`ticks_major_${axis}_increment`]: 7,
      },
      match: new RegExp(`_${axis}(_on|min|max)$`),
    },
    {
      spec: { ...spec, ...shown, ...sparse, ...boxed('label', 'tick_labels') },
      match: new RegExp(`^(label|grid|tick).*_${axis}_`),
    },
  ];
});

// prettier-ignore
export const figureCases: WalkCase[] = [
  { spec: plain, values: {
    data: { a: [1], b: [2] }, kind: 'line', x: 'c', y: 'c', x_data: data.c, y_data: data.c, filter: 'a<4', groups: 'half', row: 'half', col: 'half', wrap: 'half', fig_groups: 'half', legend: 'half',
    theme: 'classic', description: 'Other', palette: ['red'], colors: ['red'], cmap: 'viridis', color_by: 'c', color_data: 'paint', column_labels: { a: 'A' }, labelfy: true, tooltip: 'c',
    title: 'T', subtitle: 'S', caption: 'C', text: 'Note', legend_items: [{ label: 'One' }], ticks: ['one', 'two'],
    ax_scale: 'log', swap: true, xlim: [0, 9], ylim: [0, 9], auto_tick_threshold: [0.1, 10], ax_size: [300, 200], figsize: [5, 3], ax_limit_padding: 0.3,
    markers: ['s'], marker_cycle: ['s'], marker_size: 3, lines_width: 3, ax_hlines: 10, ax_vlines: 10, lcl: 10, ucl: 30, filename: 'mine',
    fit: 1, stat: 'mean', conf_int: 0.9, perc_int: [25, 75], nq_int: [-1, 1], ref_line: 'c', label_points: 'third',
  }, match: /^(ax_(fill_color|edge|on)|spine|lines|marker_(alpha|jitter)|[xy]_axis_location|font|ws_(fig_label|label_tick|ticks_ax|fig_ax|ax_fig)|(grid|ticks|tick_labels)_m..or_on|label_on)/ },
  { spec: { ...plain, ax_fill_color: 'tan', ymin: -5 }, match: /^(ax_fill|zero_line)/ },
  { spec: { ...plain, data: { a: [1, 2], b: [-1e6, 9e6] } }, values: { number_style: 'plain' } },
  { spec: { ...colored, zmax: 100 }, values: { cmap_center: 30, cbar_length: 100 }, match: /^(z_scale|cbar_extend)$/ },
  { spec: { ...plain, x: 'g', legend: 'g', data: { b: [1, 2], g: ['few words', 'many words '.repeat(20)] } }, values: { legend_lines: 1, tick_labels_lines: 1 } },
  { spec: { ...plain, x: 'third' }, match: /^axis_labels$/ },
  { spec: { ...legend, legend_location: 'outside' }, match: /^ws_leg/ },
  { spec: { data, x: 'a', y: 'b', legend: 'kind_of', kind: 'bar', stacked: true }, match: /^legend_follows_picture$/ },
  { spec: { ...plain, y: ['b', 'c'] }, values: { twin_x: true } },
  { spec: { ...plain, x: ['a', 'c'] }, values: { twin_y: true } },
  { spec: { data, kind: 'heatmap', x: 'half', y: 'third', z: 'b' }, values: { z: 'c' } },
  { spec: { ...plain, data: { a: [1, 2], b: [1000, 9000] } }, values: { locale: 'de' } },
  { spec: legend, values: { patterns: true, words: { '{y} against {x}': '{y} over {x}' } } },
  { spec: { ...plain, x: 'third', y: 'half' }, values: { x_range: ['w', 'v', 'u'], y_range: ['r', 'l'] } },
  { spec: { ...plain, legend: 'c', data: { ...data, c: data.c.toReversed() } }, values: { sort: false } },
  { spec: { ...plain, xmax: 5 }, values: { auto_scale: false } },
  { spec: plain, values: { ws_tick_tick_minimum: 90 } },
  { spec: { ...plain, wrap: 'half', xlim: [0, 40], theme: 'gray' }, values: { tick_cleanup: false } },
  { spec: { ...plain, figsize: [5, 3] }, values: { dpi: 120 } },
  { spec: { ...plain, marker_edge_width: 1 }, values: { marker_fill: false }, match: /^marker_edge/ },
  { spec: { ...plain, marker_fill: true }, match: /^marker_fill/ },
  { spec: { ...twinX, ax2_fill_color: 'red' }, values: { ax2_scale: 'logy', ax2_hlines: 100, ax2_vlines: 10 }, match: /^ax2_(edge|fill)/ },
  { spec: { ...twinX, col: 'half', ax_hlines: [10, 20], ax_vlines: [10, 20], ax2_hlines: [50, 90], ax2_vlines: [5, 15] }, match: /_by_plot$/ },
  ...axisCases,
  { spec: { ...plain, grid_minor: true, ticks_minor: true, tick_labels_minor: true, ticks_minor_number: 1, ticks_major_increment: 20, ...boxed('label', 'tick_labels') }, match: /^(grid|tick|label_(?!row|col|wrap|points))/ },
  { spec: { ...colored, cbar_edge_color: 'black' }, values: { cbar: false, cbar_format: '%d kg', cbar_location: 'left', cbar_orientation: 'horizontal' }, match: /cbar/ },
  { spec: legend, values: {
    color_dict: { kind_of: { p: 'red' } }, color_override: { p: 'red' }, legend_title: 'Kind', legend_ncol: 2, legend_location: 3, legend_labels: ['P', 'Q'], legend_order: ['q'], legend_kwargs: { loc: 'center' },
  }, match: /^(ws_leg|legend_(marker|points))/ },
  { spec: { ...headed, ...boxed('fig', 'title', 'subtitle', 'caption', 'legend', 'text'), text_position: [1, 1] }, values: { text_position: [50, 50], text_coordinate: 'figure', text_units: 'inches' }, match: /^(fig|title|subtitle|caption|legend|text)_|^ws_.*title/ },
  { spec: { ...panels, ...boxed('rc_label') }, match: /^(rc_label|label_(row|col)|separate|share_(row|col)|ws_(label_)?(row|col))/ },
  { spec: { ...plain, wrap: 'third', ax_size: 200, ...boxed('rc_label', 'wrap_title') }, values: { ncol: 3, wrap_title: 'Thirds' }, match: /^(label_wrap|wrap_title)/ },
  { spec: { ...plain, lcl: 10, ucl: 30 }, match: /^([lu]cl|control)_/ },
  { spec: { ...legend, fit: 1 }, values: { fit_follows_series: false } },
  { spec: { ...plain, conf_int: 0.9 }, values: { band_notation: 'code' } },
  { spec: { ...plain, fit: 1, fit_eqn: true }, values: { fit_range_x: [1, 4], fit_range_y: [1, 12], fit_legend_text: 'Trend' }, match: /^fit_/ },
  { spec: { ...plain, fit: 'lowess' }, values: { fit_span: 0.3 } },
  { spec: { ...plain, fit: 1, fit_eqn: true }, values: { fit_location: 'lower right' } },
  { spec: rising, values: { layers: [{ kind: 'bar' }], annotations: [{ y: 4 }], curve: 'step', y_low: 'd', y_high: 'c', x_low: 'd', x_high: 'c', size_by: 'c', tooltip_mode: 'row' } },
  { spec: { ...rising, y: 'b,c' }, match: /^line_labels$/ },
  { spec: { ...rising, size_by: 'c' }, match: /^size_key$/ },
  { spec: { ...rising, kind: 'scatter', y_high: 'c' }, match: /^interval_/ },
  { spec: { ...rising, annotations: [{ text: 'Peak', x: 2, y: 5 }, { x: [3, 4] }] }, match: /^annotation_/ },
  { spec: { ...plain, stat: 'mean', markers: false }, match: /^stat_range$/ },
  { spec: { ...plain, stat: 'mean' }, values: { stat_val: 'half' } },
  { spec: { ...plain, conf_int: 0.9 }, match: /^conf_int_/ },
  { spec: { ...plain, perc_int: [0.1, 0.9] }, match: /^perc_int_/ },
  { spec: { ...plain, nq_int: [-1, 1] }, match: /^nq_int_/ },
  { spec: { ...plain, ref_line: 'c' }, values: { ref_line_legend_text: 'Goal' }, match: /^ref_line_/ },
  { spec: { ...plain, label_points: 'third' }, match: /^label_points_/ },
];

/* global NickelInput */
import { BINS, COLORS, frameByFrame, MARKER_SIZE, RAMP } from '../samples.js';

/** It waits for the event, since `updateComplete` would hurry a chart that is out of view. */
function chart(tag, options, style = 'height: 100%') {
  return (container) =>
    new Promise((resolve, reject) => {
      const element = document.createElement(tag);
      element.style.cssText = style;
      element.options = options;
      element.addEventListener('chart-render', () => resolve(element));
      element.addEventListener('chart-error', () => reject(element.error));
      container.append(element);
    });
}

/** Several series as the columns of one long table. */
function longTable({ x, series }) {
  return {
    x: Float64Array.from(series.flatMap(() => [...x])),
    y: Float64Array.from(series.flatMap((one) => [...one])),
    name: series.flatMap((one, at) => Array.from(one, () => `S${at + 1}`)),
  };
}

const grouped = (sample, options) =>
  plot({
    data: longTable(sample),
    x: 'x',
    y: 'y',
    legend_on: false,
    ...options,
  });

const sharesOf = ({ names, labels, amounts }) => ({
  name: names,
  ...Object.fromEntries(
    labels.map((label, at) => [label, Float64Array.from(amounts[at])]),
  ),
});

const dots = {
  x: 'x',
  y: 'y',
  lines: false,
  markers: 's',
  marker_size: MARKER_SIZE,
  marker_fill: true,
  marker_fill_alpha: 1,
  marker_edge_width: 0,
};

/** The plot fills the left half, and the charts that it filters the right. */
function dashboard(data) {
  const at = (left, top, height) =>
    `position: absolute; left: ${left}px; top: ${top}px; width: 390px; height: ${height}px`;
  const filtered = { data, filter_by: 'source' };
  const charts = [
    chart('five-cent-plot', { data, ...dots, select: 'brush' }, at(0, 0, 600)),
    chart(
      'five-cent-plot',
      { ...filtered, kind: 'hist', x: 'y' },
      at(400, 0, 200),
    ),
    chart(
      'five-cent-plot',
      { ...filtered, kind: 'bar', x: 'region' },
      at(400, 200, 200),
    ),
    chart(
      'waffle-chart',
      { ...filtered, label: 'product', count: true },
      at(400, 400, 200),
    ),
  ];
  return (container) => {
    const drawn = charts.map((draw) => draw(container));
    container.firstElementChild.id = 'source';
    return Promise.all(drawn);
  };
}

const plot = (options) =>
  chart('five-cent-plot', { ax_size: 'fill', colors: COLORS, ...options });

const line = (data) =>
  plot({
    data,
    x: 'x',
    y: 'y',
    markers: false,
    lines_width: 1,
    label_x_on: false,
    label_y_on: false,
  });

const meanings = [];

export const tasks = {
  flare: (data) => chart('sun-burst', { data }),
  tree: (data) => chart('sun-burst', { data, label_on: false, order: 'keep' }),
  waffle: ({ rows, parts }) =>
    chart('waffle-chart', {
      data: Object.fromEntries(parts.map(({ label, value }) => [label, value])),
      rows,
      colors: COLORS.slice(0, parts.length),
      legend: false,
    }),
  columns: ({ names, amounts }) =>
    plot({
      kind: 'bar',
      data: { name: names, amount: amounts },
      x: 'name',
      y: 'amount',
      data_labels: false,
    }),
  survey: (sample) =>
    chart('bar-100', {
      data: sharesOf(sample),
      colors: COLORS,
      data_labels: false,
    }),
  bars: (sample) =>
    chart('bar-100', {
      data: sharesOf(sample),
      colors: COLORS,
      bar_height: 1,
      pad: 0,
      min_percentage: 0,
      legend_on: false,
    }),
  scatter: (data) => plot({ data, ...dots }),
  line,
  smallLine: line,
  lines: (sample) =>
    grouped(sample, { legend: 'name', markers: false, lines_width: 1 }),
  series: (sample) => grouped(sample, { legend: 'name', markers: true }),
  panels: (sample) => grouped(sample, { wrap: 'name' }),
  fits: (sample) => grouped(sample, { legend: 'name', lines: false, fit: 1 }),
  clustering: (columns) =>
    plot({
      kind: 'dendrogram',
      data: Object.fromEntries(columns.map((one, at) => [`v${at}`, one])),
    }),
  dashboard,
  stream:
    ([first, ...frames]) =>
    async (container) => {
      const element = await line(first)(container);
      await frameByFrame(frames, (data) => (element.data = data));
    },
  histogram: ({ values }) =>
    plot({ kind: 'hist', data: { values }, x: 'values', bins: BINS }),
  boxes: (groups) =>
    plot({
      kind: 'boxplot',
      data: {
        group: groups.flatMap(({ name, values }) =>
          Array.from(values, () => name),
        ),
        value: Float64Array.from(groups.flatMap(({ values }) => [...values])),
      },
      y: 'value',
      groups: 'group',
      markers: false,
      box_range_lines: false,
      box_stat_line: false,
    }),
  heatmap: ({ x, y, z }) =>
    plot({
      kind: 'heatmap',
      data: { x, y, z },
      x: 'x',
      y: 'y',
      z: 'z',
      cbar: false,
      colors: RAMP,
    }),
  csv: (text) => () => {
    const table = NickelInput.readDataset(text, {}, console.warn).table();
    for (const name of table.names) {
      // A column's meaning is worked out when it is first read.
      const { role, unit, grain, order } = table.meaning(name);
      meanings.push([role, unit, grain, order]);
    }
    return table.names.map((name) => cellsOf(table.column(name)));
  },
};

/** A column of text is codes into a list of labels. */
function cellsOf({ values, codes, labels }) {
  return values ?? { length: codes.length, at: (row) => labels[codes.at(row)] };
}

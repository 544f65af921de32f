/* global NickelInput */
import { BINS, COLORS, MARKER_SIZE, RAMP } from '../samples.js';

function chart(tag, options) {
  return async (container) => {
    const element = document.createElement(tag);
    element.style.height = '100%';
    element.options = options;
    container.append(element);
    await element.updateComplete;
    if (element.error) throw element.error;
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
    label_x_on: false,
    label_y_on: false,
  });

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
  bars: ({ names, labels, amounts }) =>
    chart('bar-100', {
      data: {
        name: names,
        ...Object.fromEntries(
          labels.map((label, at) => [label, Float64Array.from(amounts[at])]),
        ),
      },
      colors: COLORS,
      bar_height: 1,
      pad: 0,
      min_percentage: 0,
      legend_on: false,
    }),
  scatter: (data) =>
    plot({
      data,
      x: 'x',
      y: 'y',
      lines: false,
      markers: 's',
      marker_size: MARKER_SIZE,
      marker_fill: true,
      marker_edge_width: 0,
    }),
  line,
  smallLine: line,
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
  heatmap: ({ side, values }) =>
    plot({
      kind: 'heatmap',
      data: { width: side, height: side, values },
      colors: RAMP,
    }),
  csv: (text) => () => {
    const table = NickelInput.readDataset(text, {}, console.warn).table();
    return table.names.map((name) => cellsOf(table.column(name)));
  },
};

/** A column of text is codes into a list of labels. */
function cellsOf({ values, codes, labels }) {
  return values ?? { length: codes.length, at: (row) => labels[codes.at(row)] };
}

/* global Plotly */
import { BINS, COLORS, MARKER_SIZE, RAMP } from '../samples.js';

function chart(traces, box, margin = { l: 45, r: 15, t: 15, b: 30 }) {
  const layout = { ...box, margin, showlegend: false, colorway: COLORS };
  return (container) =>
    Plotly.newPlot(container, traces, layout, { displayModeBar: false });
}

function sunburstTrace(root) {
  const trace = {
    type: 'sunburst',
    ids: [],
    parents: [],
    labels: [],
    values: [],
  };
  const waiting = [[root, '']];
  for (const [{ name, value = 0, children = [] }, parent] of waiting) {
    const id = `${parent}/${name}`;
    trace.ids.push(id);
    trace.parents.push(parent);
    trace.labels.push(name);
    trace.values.push(value);
    waiting.push(...children.map((child) => [child, id]));
  }
  return trace;
}

export const tasks = {
  flare: (root, box) =>
    chart([sunburstTrace(root)], box, { l: 5, r: 5, t: 5, b: 5 }),
  scatter: ({ x, y }, box) =>
    chart(
      [
        {
          type: 'scattergl',
          mode: 'markers',
          x,
          y,
          marker: { size: MARKER_SIZE },
        },
      ],
      box,
    ),
  histogram: ({ values, low, high }, box) =>
    chart(
      [
        {
          type: 'histogram',
          x: values,
          xbins: { start: low, end: high, size: (high - low) / BINS },
        },
      ],
      box,
    ),
  boxes: (groups, box) =>
    chart(
      groups.map(({ name, values }) => ({
        type: 'box',
        name,
        y: values,
        boxpoints: false,
      })),
      box,
    ),
  heatmap({ x, y, z }, box) {
    const colorscale = RAMP.map((color, at) => [at, color]);
    return chart(
      [
        {
          type: 'heatmap',
          x,
          y,
          z,
          colorscale,
          showscale: false,
          zsmooth: 'fast',
        },
      ],
      box,
    );
  },
};

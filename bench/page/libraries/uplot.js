/* global uPlot */
import { COLORS, frameByFrame, MARKER_SIZE } from '../samples.js';

function chart(data, box, options) {
  return (container) =>
    new Promise((resolve) => {
      const hooks = { draw: [resolve] };
      new uPlot(
        { ...box, legend: { show: false }, hooks, ...options },
        data,
        container,
      );
    });
}

/** uPlot leaves the markers of a scatter plot to a function of the page's. Plain rectangles are the fastest. */
function paintSquares(plot, series) {
  const [xs, ys] = plot.data[series];
  const { ctx, bbox, scales } = plot;
  const xScale = bbox.width / (scales.x.max - scales.x.min);
  const yScale = bbox.height / (scales.y.max - scales.y.min);
  const left = bbox.left - scales.x.min * xScale - MARKER_SIZE / 2;
  const top = bbox.top + scales.y.max * yScale - MARKER_SIZE / 2;
  ctx.fillStyle = COLORS[0];
  for (let at = 0; at < xs.length; at++) {
    ctx.fillRect(
      Math.round(left + xs[at] * xScale),
      Math.round(top - ys[at] * yScale),
      MARKER_SIZE,
      MARKER_SIZE,
    );
  }
  return null;
}

const lines = ({ x, series }, box) =>
  chart([x, ...series], box, {
    scales: { x: { time: false } },
    series: [
      {},
      ...series.map((_, at) => ({
        stroke: COLORS[at % COLORS.length],
        width: 1,
      })),
    ],
  });

export const tasks = {
  scatter: ({ x, y }, box) =>
    chart([null, [x, y]], box, {
      mode: 2,
      scales: { x: { time: false } },
      series: [{}, { paths: paintSquares }],
    }),
  line: ({ x, y }, box) => lines({ x, series: [y] }, box),
  lines,
  stream:
    ([{ x, y }, ...frames], box) =>
    async (container) => {
      const plot = await lines({ x, series: [y] }, box)(container);
      await frameByFrame(frames, (one) => plot.setData([one.x, one.y]));
    },
};

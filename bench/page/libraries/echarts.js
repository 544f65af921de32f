/* global echarts */
import { COLORS, frameByFrame, MARKER_SIZE } from '../samples.js';

function chart(option, box) {
  return (container) => {
    const instance = echarts.init(container, null, {
      renderer: 'canvas',
      ...box,
    });
    instance.setOption({ animation: false, color: COLORS, ...option });
    return instance;
  };
}

// Progressive drawing spreads the same work over many frames.
const AT_ONCE = { progressive: 0 };
const GRID = {
  left: 45,
  right: 15,
  top: 15,
  bottom: 30,
  outerBoundsMode: 'none',
};

function interleaved({ x, y }) {
  return new Float64Array(2 * x.length).map(
    (_, at) => (at % 2 ? y : x)[at >> 1],
  );
}

const sunburst = (root, box, series) =>
  chart(
    {
      series: {
        type: 'sunburst',
        data: root.children,
        radius: ['10%', '98%'],
        ...series,
      },
    },
    box,
  );

const xy = (points, box, series, xAxis) =>
  chart(
    {
      grid: GRID,
      xAxis: { type: 'value', ...xAxis },
      yAxis: { type: 'value', scale: true },
      series: {
        data: interleaved(points),
        dimensions: ['x', 'y'],
        ...AT_ONCE,
        ...series,
      },
    },
    box,
  );

const shares = ({ names, labels, percents }, box, series, option) =>
  chart(
    {
      grid: { ...GRID, left: 70 },
      xAxis: { type: 'value', max: 100 },
      yAxis: { type: 'category', data: names, inverse: true },
      series: labels.map((name, at) => ({
        type: 'bar',
        name,
        data: percents[at],
        stack: 'all',
        ...AT_ONCE,
        ...series,
      })),
      ...option,
    },
    box,
  );

const THIN_LINE = { type: 'line', showSymbol: false, lineStyle: { width: 1 } };

export const tasks = {
  columns: ({ names, amounts }, box) =>
    chart(
      {
        grid: GRID,
        xAxis: { type: 'category', data: names },
        yAxis: { type: 'value' },
        series: { type: 'bar', data: amounts },
      },
      box,
    ),
  survey: (sample, box) =>
    shares(
      sample,
      box,
      {},
      { legend: { top: 0 }, grid: { ...GRID, left: 70, top: 35 } },
    ),
  lines: ({ x, series }, box) =>
    chart(
      {
        grid: GRID,
        xAxis: { type: 'value' },
        yAxis: { type: 'value', scale: true },
        series: series.map((y) => ({
          data: interleaved({ x, y }),
          dimensions: ['x', 'y'],
          ...THIN_LINE,
          ...AT_ONCE,
        })),
      },
      box,
    ),
  stream([first, ...frames], box) {
    const draw = xy(
      first,
      box,
      { ...THIN_LINE, sampling: 'minmax' },
      { min: 'dataMin', max: 'dataMax' },
    );
    const windows = frames.map(interleaved);
    return (container) => {
      const instance = draw(container);
      return frameByFrame(windows, (data) =>
        instance.setOption({ series: { data } }),
      );
    };
  },
  flare: (root, box) => sunburst(root, box, { label: { minAngle: 3 } }),
  tree: (root, box) =>
    sunburst(root, box, {
      sort: null,
      label: { show: false },
      itemStyle: { borderWidth: 0 },
    }),
  bars: (sample, box) =>
    shares(sample, box, { barCategoryGap: 0, large: true }),
  scatter: (points, box) =>
    xy(points, box, {
      type: 'scatter',
      large: true,
      symbol: 'rect',
      symbolSize: MARKER_SIZE,
      itemStyle: { opacity: 1 },
    }),
  line: (points, box) => xy(points, box, { ...THIN_LINE, sampling: 'minmax' }),
  smallLine: (points, box) => xy(points, box, THIN_LINE),
};

/* global echarts */
import { COLORS, MARKER_SIZE } from '../samples.js';

function chart(option, box) {
  return (container) => {
    const instance = echarts.init(container, null, {
      renderer: 'canvas',
      ...box,
    });
    instance.setOption({ animation: false, color: COLORS, ...option });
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

const xy = (points, box, series) =>
  chart(
    {
      grid: GRID,
      xAxis: { type: 'value' },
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

export const tasks = {
  flare: (root, box) => sunburst(root, box, { label: { minAngle: 3 } }),
  tree: (root, box) =>
    sunburst(root, box, {
      sort: null,
      label: { show: false },
      itemStyle: { borderWidth: 0 },
    }),
  bars: ({ names, labels, percents }, box) =>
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
          barCategoryGap: 0,
          large: true,
          ...AT_ONCE,
        })),
      },
      box,
    ),
  scatter: (points, box) =>
    xy(points, box, {
      type: 'scatter',
      large: true,
      symbol: 'rect',
      symbolSize: MARKER_SIZE,
      itemStyle: { opacity: 1 },
    }),
  line: (points, box) =>
    xy(points, box, {
      type: 'line',
      showSymbol: false,
      sampling: 'minmax',
      lineStyle: { width: 1 },
    }),
  smallLine: (points, box) =>
    xy(points, box, {
      type: 'line',
      showSymbol: false,
      lineStyle: { width: 1 },
    }),
};

// The libraries that are measured. Each has a module of its name in page/libraries/.
export const OURS = 'nickel-charts';

/** `files` are what a page loads, under node_modules/. */
// prettier-ignore
export const PEERS = {
  echarts: { title: 'ECharts', package: 'echarts', files: ['echarts/dist/echarts.min.js'] },
  plotly: { title: 'Plotly', package: 'plotly.js-dist-min', files: ['plotly.js-dist-min/plotly.min.js'] },
  plot: { title: 'Observable Plot', package: '@observablehq/plot', files: ['d3/dist/d3.min.js', '@observablehq/plot/dist/plot.umd.min.js'] },
  chartjs: { title: 'Chart.js', package: 'chart.js', files: ['chart.js/dist/chart.umd.min.js'] },
  uplot: { title: 'uPlot', package: 'uplot', files: ['uplot/dist/uPlot.iife.min.js', 'uplot/dist/uPlot.min.css'] },
  'sunburst-chart': { title: 'sunburst-chart', package: 'sunburst-chart', files: ['sunburst-chart/dist/sunburst-chart.min.js'] },
  udsv: { title: 'uDSV', package: 'udsv', files: ['udsv/dist/uDSV.iife.min.js'] },
  papaparse: { title: 'Papa Parse', package: 'papaparse', files: ['papaparse/papaparse.min.js'] },
  'd3-dsv': { title: 'd3-dsv', package: 'd3-dsv', files: ['d3-dsv/dist/d3-dsv.min.js'] },
  bare: { title: 'No library', files: [] },
};

export const titleOf = (library) => PEERS[library]?.title ?? library;

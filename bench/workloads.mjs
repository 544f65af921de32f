// `task` names the data in page/samples.js. `target` is the least that the fastest peer's time over ours should be.
const ONE_CHART = { charts: 1, across: 1, box: { width: 800, height: 600 } };
const SMALL_CHARTS = {
  charts: 100,
  across: 10,
  box: { width: 240, height: 160 },
};

// prettier-ignore
export const WORKLOADS = [
  { name: 'flare', title: 'Sunburst, flare (252 nodes), labelled', task: 'flare', peers: ['echarts', 'plotly', 'sunburst-chart'], target: 2 },
  { name: 'sunburst', title: 'Sunburst, 50,000 leaves', task: 'tree', size: 50_000, peers: ['echarts', 'sunburst-chart'], target: 4 },
  { name: 'waffle', title: 'Waffle, 100,000 blocks', task: 'waffle', size: 100_000, peers: ['plot'], target: 1 },
  { name: 'bars', title: '100% bars, 1,000 × 7', task: 'bars', size: 1000, peers: ['echarts', 'chartjs', 'plot'], target: 3 },
  { name: 'scatter-200k', title: 'Scatter, 200,000 points', task: 'scatter', size: 200_000, peers: ['echarts', 'plotly', 'uplot'], target: 3 },
  { name: 'scatter', title: 'Scatter, 1,000,000 points', task: 'scatter', size: 1_000_000, peers: ['echarts', 'plotly', 'uplot'], target: 6 },
  { name: 'line', title: 'Line, 1,000,000 points', task: 'line', size: 1_000_000, peers: ['uplot', 'echarts'], target: 1 },
  { name: 'histogram', title: 'Histogram, 1,000,000 values', task: 'histogram', size: 1_000_000, peers: ['plotly', 'plot'], target: 3 },
  { name: 'boxes', title: 'Box plot, 1,000,000 values', task: 'boxes', size: 1_000_000, peers: ['plotly', 'plot'], target: 5 },
  { name: 'heatmap', title: 'Heatmap, 500 × 500', task: 'heatmap', size: 500, peers: ['plotly', 'plot'], target: 2 },
  { name: 'page', title: 'A page of 100 small charts', task: 'smallLine', size: 50, ...SMALL_CHARTS, peers: ['chartjs', 'echarts', 'plot'], target: 2 },
  { name: 'csv', title: '200,000 rows of CSV to typed columns', task: 'csv', size: 200_000, peers: ['udsv', 'papaparse', 'd3-dsv'], target: 1 / 1.5 },
].map((workload) => ({ ...ONE_CHART, ...workload }));

export const workloadNamed = (wanted) =>
  WORKLOADS.find(({ name }) => name === wanted);

// `task` names the data in page/samples.js. `target` is the least that the fastest peer's time over ours should be.
const ONE_CHART = { charts: 1, across: 1, box: { width: 800, height: 600 } };
const SMALL_CHARTS = {
  charts: 100,
  across: 10,
  box: { width: 240, height: 160 },
};
const ARTICLE = { charts: 30, inView: 2, box: { width: 800, height: 400 } };
const EVERYDAY = ['plot', 'chartjs', 'echarts'];

const withDefaults = (workload) => ({ ...ONE_CHART, ...workload });

// prettier-ignore
export const WORKLOADS = [
  { name: 'twelve', title: '12 bars', task: 'columns', size: 12, peers: EVERYDAY, target: 1 },
  { name: 'survey', title: 'Eight 100% bars of seven parts', task: 'survey', size: 8, peers: EVERYDAY, target: 2 },
  { name: 'article', title: 'An article of 30 charts, the two in view', task: ['columns', 'survey'], size: [12, 8], ...ARTICLE, peers: EVERYDAY, target: 3 },
  { name: 'page', title: 'A page of 100 small charts', task: 'smallLine', size: 50, ...SMALL_CHARTS, peers: EVERYDAY, target: 2 },
  { name: 'flare', title: 'Sunburst, flare (252 nodes), labelled', task: 'flare', peers: ['echarts', 'plotly', 'sunburst-chart'], target: 2.5 },
  { name: 'sunburst', title: 'Sunburst, 50,000 leaves', task: 'tree', size: 50_000, peers: ['echarts', 'sunburst-chart'], target: 4 },
  { name: 'waffle', title: 'Waffle, 100,000 blocks', task: 'waffle', size: 100_000, peers: ['plot'], target: 2 },
  { name: 'bars', title: '100% bars, 1,000 × 7', task: 'bars', size: 1000, peers: EVERYDAY, target: 4 },
  { name: 'scatter-200k', title: 'Scatter, 200,000 points', task: 'scatter', size: 200_000, peers: ['echarts', 'plotly', 'uplot'], target: 3 },
  { name: 'scatter', title: 'Scatter, 1,000,000 points', task: 'scatter', size: 1_000_000, peers: ['echarts', 'plotly', 'uplot'], target: 8 },
  { name: 'line', title: 'Line, 1,000,000 points', task: 'line', size: 1_000_000, peers: ['uplot', 'echarts'], target: 1 },
  { name: 'lines', title: '500 noisy lines of 365 points', task: 'lines', size: 500, peers: ['uplot', 'echarts'], target: 1 },
  { name: 'histogram', title: 'Histogram, 1,000,000 values', task: 'histogram', size: 1_000_000, peers: ['plotly', 'plot'], target: 3 },
  { name: 'boxes', title: 'Box plot, 1,000,000 values', task: 'boxes', size: 1_000_000, peers: ['plotly', 'plot'], target: 8 },
  { name: 'heatmap', title: 'Heatmap, 500 × 500, from three columns', task: 'heatmap', size: 500, peers: ['plotly', 'plot'], target: 2 },
  { name: 'stream', title: 'A 10,000-point line, new on each of 120 frames', task: 'stream', size: 10_000, isPaced: true, peers: ['uplot', 'echarts'], target: 0.95 },
  { name: 'csv', title: '200,000 rows of CSV to typed columns', task: 'csv', size: 200_000, peers: ['udsv', 'papaparse', 'd3-dsv'], target: 1 },
].map(withDefaults);

/** Ours alone: for the tables of growth and of other times. */
// prettier-ignore
const OWN_WORKLOADS = [
  { name: 'first-line', title: "A page's first chart: a line of ten points", task: 'smallLine', size: 10 },
  { name: 'series', title: '2,000 series with markers', task: 'series', size: 2000 },
  { name: 'panels', title: '100 panels', task: 'panels', size: 100 },
  { name: 'categories', title: '5,000 bars', task: 'columns', size: 5000 },
  { name: 'fits', title: '500 fits', task: 'fits', size: 500 },
  { name: 'clustering', title: 'Clustering 10,000 rows of 20 columns', task: 'clustering', size: 10_000 },
  { name: 'brush', title: 'A brush over 200,000 points that filters three charts', task: 'dashboard', size: 200_000 },
].map(withDefaults);

export const workloadNamed = (wanted) =>
  [...WORKLOADS, ...OWN_WORKLOADS].find(({ name }) => name === wanted);

/** The clock starts before the scripts are asked for. */
export const NETWORK_WORKLOADS = [
  ['twelve', 0.9],
  ['survey', 1.1],
  ['flare', 1.2],
].map(([name, target]) => ({
  ...workloadNamed(name),
  name: `${name}-network`,
  isRemote: true,
  target,
}));

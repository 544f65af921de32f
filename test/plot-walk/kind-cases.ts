// For each kind, plots in which its own keywords have something to change.
import { loadDataset } from '../figures.js';
import type { WalkCase } from './steps.js';

const hist = {
  kind: 'hist',
  x: 'v',
  bins: 4,
  data: { v: [1, 2, 2, 3, 3, 3, 4, 9], s: [...'aabbbbab'] },
};
const bar = {
  kind: 'bar',
  x: 'k',
  y: 'v',
  data: {
    k: ['a10', 'a2', 'a2', 'b', 'b', 'b'],
    v: [5, 1, 3, 8, -2, 4],
    s: [...'pppqrp'],
  },
};
const years = Array.from({ length: 40 }, (_, at) => ({
  k: 1900 + 2 * at + (at > 9 ? 6 : 0),
  v: at,
  s: 'p',
}));
const boxes = {
  kind: 'boxplot',
  y: 'v',
  groups: 'g,h',
  data: {
    v: [20, 30, 1, 2, 3, 4, 10, 5, 7],
    g: [...'BBAAAAAAA'],
    h: [...'yyxxxxxyy'],
  },
};
const extras = {
  grand_mean: true,
  grand_median: true,
  group_means: true,
  mean_diamonds: true,
};
const painted = {
  mean_diamonds_fill_color: '#eeeeee',
  box_group_label_fill_color: '#eeeeee',
  box_group_title_fill_color: '#eeeeee',
  box_group_title_edge_color: '#999999',
};
const nq = {
  kind: 'nq',
  x: 'v',
  data: { v: Array.from({ length: 100 }, (_, at) => at + 1) },
};
const pie = { kind: 'pie', x: 'k', y: 'v', data: 'k,v\nb,1\na,1\nc,4\nb,2' };
const small = {
  kind: 'heatmap',
  x: 'a',
  y: 'b',
  z: 'v',
  data: 'a,b,v\nc10,p,1\nc2,q,2.125\nc2,p,3\nc2,p,5',
};
const bowl = {
  kind: 'contour',
  x: 'x',
  y: 'y',
  z: 'z',
  data: 'x,y,z\n0,0,0\n10,0,100\n0,10,100\n3,2,13\n2,5,29',
};
const mosaic = {
  kind: 'imshow',
  data: [
    [1, 2, 10, 20],
    [3, 4, 30, 40],
  ],
};
const plan = {
  kind: 'gantt',
  x: 'Start,Stop',
  y: 'Task',
  data: `Task,Start,Stop,Team,Dependency
Build,2024-01-11,2024-01-21,A,Draw
Draw,2024-01-01,2024-01-06,B,
Build,2024-01-16,2024-01-31,B,
Open,2024-02-05,2024-02-05,A,"Build, Draw"`,
};

const MASS = 'Body Mass (g)';
const penguins = JSON.parse(await loadDataset('penguins.json')).filter(
  (_, row) => row % 4 === 0,
);
const of = (kind, more = {}) => ({ kind, data: penguins, ...more });

export const kindCases: Record<string, readonly WalkCase[]> = {
  boxplot: [
    {
      spec: { ...boxes, data: years.slice(10), groups: 'k' },
      match: /^round_ticks$/,
    },
    {
      spec: { ...boxes, sort: true },
      values: { sort_by: 'v', box_points: 'outliers' },
    },
    { spec: { ...boxes, sort_by: 'v' }, match: /^ascending$/ },
    {
      spec: { ...boxes, groups: 'g' },
      values: {
        box_names: 'cells',
        box_range_lines_on: true,
        box_stat_line_on: true,
      },
    },
    { spec: { ...boxes, violin: true }, match: /^violin_/ },
    {
      spec: {
        ...boxes,
        ...extras,
        ...painted,
        box_range_lines: true,
        box_stat_line_on: true,
      },
      values: { box_stat_line: 'median', box_horizontal: true },
      match: /./,
    },
  ],
  hist: [
    { spec: { ...hist, bins: undefined }, match: /^hist_discrete$/ },
    { spec: { ...hist, kde: true }, match: /^hist_kde_/ },
    { spec: { ...hist, hist_edge_width: 1 }, match: /^hist_edge_/ },
    {
      spec: { ...hist, legend: 's' },
      values: { hist_rwidth: 0.5, hist_bins: 7, hist_outline: false },
      match: /./,
    },
  ],
  bar: [
    {
      spec: bar,
      values: { sort_by: 's', top: 1, data_labels: false },
    },
    { spec: { ...bar, data: years }, match: /^(keep_gaps|round_ticks)$/ },
    { spec: { ...bar, error_bars: true }, match: /^bar_error_/ },
    { spec: { ...bar, rolling_mean: 2 }, match: /^bar_rolling_mean_/ },
    { spec: { ...bar, bar_edge_width: 1 }, match: /^bar_edge_/ },
    { spec: { ...bar, filter: 'k!="b"' }, match: /show_all/ },
    {
      spec: { ...bar, legend: 's' },
      values: { bar_width: 0.5, bar_rolling_mean: 2, bar_align: 'edge' },
      match: /./,
    },
  ],
  nq: [{ spec: { ...nq, sigma: 4 }, values: { nq_tail: 1 }, match: /./ }],
  heatmap: [
    {
      spec: { kind: 'heatmap', data: years, x: 'k', y: 's', z: 'v' },
      match: /^(keep_gaps|round_ticks)$/,
    },
    { spec: small, values: { data_labels: true, heatmap_edge_width: 2 } },
    {
      spec: { ...small, data_labels: true, heatmap_edge_width: 1 },
      values: { heatmap_rounding: 1 },
      match: /./,
    },
  ],
  contour: [
    {
      spec: bowl,
      values: { levels: 5, interp: 'linear' },
      match: /^(filled|show_points|contour_(fill_alpha|edge_color))$/,
    },
    { spec: { ...bowl, contour_edge_color: '#000' }, match: /edge/ },
    { spec: { ...bowl, filled: false }, match: /./ },
  ],
  area: [
    {
      spec: {
        kind: 'area',
        data: { t: [1, 2], a: [1, 2], b: [3, 1] },
        x: 't',
        y: 'a,b',
      },
      match: /^area_/,
    },
  ],
  gantt: [
    {
      spec: {
        ...plan,
        data: 'Task,Start,Stop,Team\nA,2024-01-01,2024-01-03,p\nA,2024-01-05,2024-01-09,q',
        legend: 'Team',
      },
      match: /^gantt_share_rows$/,
    },
    {
      spec: { ...plan, legend: 'Team' },
      values: {
        gantt_order_by_legend: true,
        gantt_bar_labels: 'Team',
        gantt_workstreams: 'Team',
        gantt_edge_width: 1,
      },
    },
    {
      spec: { ...plan, today: '2024-01-20', gantt_edge_width: 1 },
      values: { gantt_today: '2024-01-25', gantt_today_text: 'Now' },
      match: /./,
    },
  ],
  imshow: [
    { spec: mosaic, values: { stretch: 1, cfa: 'rggb', interp: 'bilinear' } },
  ],
  pie: [
    { spec: { ...bar, kind: 'pie', col: 's' }, match: /^pie_shared_legend$/ },
    { spec: pie, values: { top: 1, data_labels: false } },
    {
      spec: { ...pie, percents: true },
      values: {
        pie_explode: [0.2],
        pie_radius: 0.5,
        pie_inner_radius: 0.4,
        pie_percents_distance: 0.8,
        pie_label_distance: 1.2,
      },
      match: /./,
    },
  ],
  dendrogram: [
    {
      spec: of('fscore'),
      values: {
        variables: MASS,
        nonnumeric_columns: MASS,
        index: MASS,
        exclude: MASS,
        category: 'Island',
      },
    },
    {
      spec: { kind: 'dendrogram', data: { a: [1, 2, 9] } },
      values: { linkage: '[[0, 2, 1, 2], [1, 3, 4, 3]]' },
    },
    {
      spec: of('dendrogram'),
      values: {
        method: 'single',
        scale: false,
        thresh_factor: 0.2,
        level: 8,
        truncate: 9,
        remove_ticks: true,
      },
    },
    {
      spec: of('clusters', { level: 4 }),
      values: { criterion: 'maxclust', minimum_population: 25 },
    },
    {
      spec: of('pca-heatmap'),
      values: {
        components: [[1, 2]],
        feature_names: 'a,b,c,d',
        n_comps: 2,
        n_feats: 2,
        transpose: true,
      },
    },
    {
      spec: of('category-heatmap'),
      values: {
        measure: 'median',
        metric: 'lift',
        log10: true,
        cat_order: 'Gentoo',
        category_dict: { Gentoo: 'G' },
        cluster: true,
      },
    },
    {
      spec: of('above-below'),
      values: { quantile_threshold: 0.9, how: 'below' },
    },
    {
      spec: of('overview'),
      values: {
        columns_to_plot: MASS,
        kinds: 'hist',
        layout: [8, 1],
        titles: 'A',
        sort_by: MASS,
        ascending: true,
        counts: true,
        top_counts: 2,
        min_counts: 2,
      },
    },
  ],
};

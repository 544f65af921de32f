import { barsIfUnnamed, choosing } from '../charts/plot/data/chosen-columns.js';
import type { figureKeywords } from '../charts/plot/keywords/figure-keywords.js';
import type { Kind } from '../charts/plot/kind.js';
import { plotChart } from '../charts/plot/plot-chart.js';
import type { Chart } from '../drawing/chart.js';
import type { Options } from '../keywords/keyword.js';
import { analysisKinds } from './analysis/index.js';
import { area } from './area/index.js';
import { bar, barh } from './bar/index.js';
import { boxplot } from './boxplot/index.js';
import { contour } from './contour/index.js';
import { gantt } from './gantt/index.js';
import { heatmap } from './heatmap/index.js';
import { hist } from './hist/index.js';
import { imshow } from './imshow/index.js';
import { nq } from './nq/index.js';
import { pie } from './pie/index.js';
import {
  withPythonSpellings,
  type pythonSpellings,
} from './python-spellings.js';
import { line, linesAndPoints, scatter } from './xy/index.js';

const box = choosing('boxes', boxplot);

/** The kinds that come with the package, by each name that `kind` takes. */
export const builtInKinds = {
  plot: { ...choosing('any', linesAndPoints), uses: barsIfUnnamed },
  scatter: choosing('dots', scatter),
  line: choosing('lines', line),
  boxplot: box,
  box,
  hist: choosing('values', hist),
  bar: choosing('bars', bar),
  barh: choosing('bars', barh),
  nq,
  heatmap: choosing('cells', heatmap),
  contour,
  gantt: choosing('tasks', gantt),
  imshow,
  pie: choosing('parts', pie),
  area: choosing('lines', area),
  ...analysisKinds,
};

type BuiltIn = (typeof builtInKinds)[keyof typeof builtInKinds];
type Intersection<Union> = (
  Union extends unknown ? (one: Union) => void : never
) extends (all: infer All) => void
  ? All
  : never;
type KeywordsOf<One> =
  One extends Kind<infer Own> ? (unknown extends Own ? never : Own) : never;

export type PlotKeywords = typeof figureKeywords &
  typeof pythonSpellings &
  Intersection<KeywordsOf<BuiltIn>>;
export type PlotOptions = Options<PlotKeywords>;

export const plot: Chart<PlotOptions> = /* @__PURE__ */ plotChart(
  builtInKinds as Record<string, unknown> as Record<string, Kind>,
  withPythonSpellings,
);

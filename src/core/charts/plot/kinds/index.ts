import { analysisKinds } from './analysis/index.js';
import { bar, barh } from './bar/index.js';
import { boxplot } from './boxplot/index.js';
import { hist } from './hist/index.js';
import { nq } from './nq/index.js';
import { heatmap } from './heatmap/index.js';
import { contour } from './contour/index.js';
import { gantt } from './gantt/index.js';
import { imshow } from './imshow/index.js';
import { pie } from './pie/index.js';
import { line, plot, scatter } from './xy/index.js';

/** The kinds that come with the package, by each name that `kind` takes. */
export const builtInKinds = {
  plot,
  scatter,
  line,
  boxplot,
  box: boxplot,
  hist,
  bar,
  barh,
  nq,
  heatmap,
  contour,
  gantt,
  imshow,
  pie,
  ...analysisKinds,
};

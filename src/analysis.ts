import { parseHtml } from './core/input/readers/html/library-parser.js';
import { provideHtmlParser } from './core/input/readers/rare-readers.js';

// These functions answer at once, so they can't wait for a parser to load.
provideHtmlParser(parseHtml);

export { ChartError } from './core/chart-error.js';
export {
  clusterLabels,
  leafOrder,
  type CutOptions,
  type Linkage,
} from './core/stats/cluster-labels.js';
export {
  colorCategorical,
  colorContinuous,
  columnToColors,
  type CategoricalColors,
  type CategoricalOptions,
  type ContinuousColors,
  type ContinuousOptions,
} from './core/stats/colorize.js';
export {
  compareCategories,
  percentAboveBelow,
  type AboveBelowOptions,
  type CategoryMatrix,
  type CompareOptions,
} from './core/stats/compare-categories.js';
export { createLabels } from './core/stats/create-labels.js';
export { fscoreByFeature, type FScore } from './core/stats/fscore.js';
export { labelfy, toLabels } from './core/stats/labelfy.js';
export {
  linkage,
  type LinkageMethod,
  type LinkageOptions,
  type Merge,
} from './core/stats/linkage.js';
export {
  completeRows,
  type Observations,
  type TableOptions,
  type TableSource,
  type VariableOptions,
} from './core/stats/observations.js';
export { pca, type Pca } from './core/stats/pca.js';
export { scale } from './core/stats/scale.js';
export { separate, type Separation } from './core/stats/separate.js';

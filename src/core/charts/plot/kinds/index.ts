import { heatmap } from './heatmap/index.js';
import { line, plot, scatter } from './xy/index.js';

/** The kinds that come with the package, by each name that `kind` takes. */
export const builtInKinds = {
  plot,
  scatter,
  line,
  heatmap,
};

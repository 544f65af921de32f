// Each tag's keywords, with the help texts that the library's own script leaves out.
import { bar100Keywords } from '../src/core/charts/bar100/keywords.js';
import { sunburstKeywords } from '../src/core/charts/sunburst/keywords.js';
import { waffleKeywords } from '../src/core/charts/waffle/keywords.js';
import { Registry } from '../src/core/keywords/registry.js';
import { plot } from '../src/core/kinds/index.js';

export const PLOT = 'five-cent-plot';

export const registries: ReadonlyMap<string, Registry> = new Map([
  ['sun-burst', new Registry(sunburstKeywords)],
  ['waffle-chart', new Registry(waffleKeywords)],
  ['bar-100', new Registry(bar100Keywords)],
  [PLOT, new Registry(plot.keywords)],
]);

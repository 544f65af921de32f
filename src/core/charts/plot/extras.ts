// What few plots use, in one piece that loads on demand.
export { insideLimits, statisticalLimit } from './axes/data-limits.js';
export { warpedTicks } from './axes/decade-ticks.js';
export { minorTicks } from './axes/minor-ticks.js';
export { columnBeside, tableOfArrays } from './data/arrays.js';
export { askedTooltip } from './data/asked-tooltip.js';
export { transformed } from './data/transforms.js';
export { colorBar } from './figure/color-bar.js';
export { guidesOf } from './figure/guides.js';
export { cornerInside } from './figure/inside-legend.js';
export { handWritten } from './figure/legend-items.js';
export { notesOf } from './figure/notes.js';
export { colorCategories, rowColors } from './figure/row-coloring.js';
export { errorPath } from './kinds/bar/error-bars.js';
export { rollingMeans } from './kinds/bar/rolling-means.js';
export { unnamedValues } from './kinds/hist/unnamed-values.js';
export { density } from '../../stats/density.js';

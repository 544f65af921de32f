// What few plots use, in one piece that loads on demand.
export { insideLimits, statisticalLimit } from './axes/data-limits.js';
export { warpedTicks } from './axes/decade-ticks.js';
export { minorTicks } from './axes/minor-ticks.js';
export { columnBeside, tableOfArrays } from './data/arrays.js';
export { askedTooltip } from './data/asked-tooltip.js';
export { figureGroups } from './data/figure-groups.js';
export { withDateParts } from './data/date-parts.js';
export { transformed } from './data/transforms.js';
export { colorBar, overPlot } from './figure/color-bar.js';
export { guidesOf } from './figure/guides.js';
export { cornerInside } from './figure/inside-legend.js';
export { handWritten } from './figure/legend-items.js';
export { notesOf } from './figure/notes.js';
export { colorCategories, rowColors } from './figure/row-coloring.js';
export { stackedFigures } from './figure/stacked-figures.js';

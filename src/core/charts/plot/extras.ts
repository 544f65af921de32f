// What few plots use, in one piece that loads on demand.
export { columnBeside, tableOfArrays } from './data/arrays.js';
export { transformed } from './data/transforms.js';
export { guidesOf } from './figure/guides.js';
export { cornerInside } from './figure/inside-legend.js';
export { handWritten } from './figure/legend-items.js';
export { notesOf } from './figure/notes.js';
export { minorTicks } from './axes/minor-ticks.js';

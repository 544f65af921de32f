// What few sources need, in one piece that loads on demand.
export { isArrow, tableOfArrow } from './arrow.js';
export { decodeText } from './decode.js';

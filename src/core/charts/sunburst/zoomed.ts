// What a sunburst needs once it zooms, in one piece that loads on demand.
export { breadcrumb } from './breadcrumb.js';
export { wedgesBetween } from './zoom-motion.js';

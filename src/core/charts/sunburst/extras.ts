// What few sunbursts use, in one piece that loads on demand.
export { boxNode, labelBox } from './label-box.js';
export { wedgeSettings } from './wedge-settings.js';

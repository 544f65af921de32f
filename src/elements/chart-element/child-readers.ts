// What reads an element's children, in one piece that loads on demand.
export { sortChildren } from './children-roles.js';
export { readChildren } from './children.js';

// What the modules load on demand, but the classic scripts carry: people copy them without their folder of pieces.
import { join } from 'node:path';
import { ROOT } from '../project.mjs';

const COMMON = [
  'elements/chart-element/child-readers.ts',
  'core/charts/sunburst/table-tree.ts',
  'core/charts/sunburst/zoomed.ts',
  'core/charts/waffle/table-amounts.ts',
  'core/charts/bar100/read-table.ts',
].map((path) => join(ROOT, 'src', path));

/** For nickel-charts.min.js: what its byte budget has room for. */
export const isCommon = (source) => COMMON.includes(source);

/** For nickel-charts.full.min.js: everything but Font Awesome's data. */
export const isCode = (source) => !/[\\/]generated[\\/]/.test(source);

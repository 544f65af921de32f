// What the modules load on demand, but the classic script carries: people copy it without its folder of pieces.
import { join } from 'node:path';
import { ROOT } from '../project.mjs';

export const BUILT_IN = [
  'core/charts/sunburst/table-tree.ts',
  'core/charts/sunburst/zoomed.ts',
  'core/charts/waffle/table-amounts.ts',
  'core/charts/bar100/read-table.ts',
  'core/charts/plot/kinds/bar/bar-layout.ts',
  'core/charts/plot/kinds/hist/hist-layout.ts',
].map((path) => join(ROOT, 'src', path));

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawPlot } from '../../../../../test/plot-drawing.js';
import { sceneTextProblems } from '../../../../../test/scene-text.js';

const rows = Array.from({ length: 72 }, (_, row) => ({
  a: row % 3,
  b: Math.floor(row / 3) % 3,
  value: 1 + ((row * 7) % 11),
  name: 'uvw'[row % 3],
  start: `2024-01-${10 + (row % 9)}`,
  stop: `2024-02-${10 + (row % 9)}`,
  side: row % 18 < 9 ? 'left' : 'right',
  level: row % 36 < 18 ? 'low' : 'high',
  era: row < 36 ? 'old' : 'new',
}));

// prettier-ignore
const KINDS = {
  plot: { x: 'a', y: 'value' },
  boxplot: { y: 'value', groups: 'name' },
  hist: { x: 'value' },
  bar: { x: 'name', y: 'value' },
  nq: { x: 'value' },
  pie: { x: 'name', y: 'value' },
  gantt: { x: 'start,stop', y: 'name' },
  heatmap: { x: 'a', y: 'b', z: 'value', cbar: true },
  contour: { x: 'a', y: 'b', z: 'value', cbar: true },
};

for (const [kind, columns] of Object.entries(KINDS)) {
  test(`${kind} works with row, col, wrap, fig_groups and filter`, async () => {
    const groupings = [
      [{ row: 'side', col: 'level', filter: 'side=="left" | level=="low"' }, 4],
      [{ wrap: 'side,level', fig_groups: 'era' }, 8],
    ];
    for (const [grouping, count] of groupings) {
      for (const width of [360, 900]) {
        const { scene, panels } = await drawPlot(
          { data: rows, kind, ...columns, ...grouping },
          { width },
        );
        assert.deepEqual(
          [panels.length, sceneTextProblems(scene), scene.width <= width],
          [count, [], true],
        );
      }
    }
  });
}

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawPlot } from '../../../../test/plot-kinds.js';

const data = {
  room: ['A', 'A', 'B', 'A'],
  from: ['2024-03-01', '2024-01-01', '2024-02-01', '2024-01-01'],
  to: ['2024-03-05', '2024-01-05', '2024-02-03', '2024-01-05'],
  use: ['Talk', 'Class', 'Talk', 'Class'],
};
const draw = (more) =>
  drawPlot({ data, kind: 'gantt', x: 'from,to', y: 'room', ...more });
const rowCount = ({ panel: { yDomain } }) => Math.abs(yDomain[1] - yDomain[0]);

test('a row shows each of its periods, in any theme', async () => {
  for (const theme of ['auto', 'gray', 'classic']) {
    const drawn = await draw({ theme });
    assert.deepEqual(
      drawn
        .marks('task')
        .map(({ y, start, stop }) => [y, (stop - start) / 864e5]),
      [
        ['A', 4],
        ['A', 4],
        ['B', 2],
      ],
    );
    assert.equal(rowCount(drawn), 2);
    assert.deepEqual([...drawn.scene.targets[0].get(0).rows()], [1, 3]);
  }
});

test('periods of several legend values share a row, unless they overlap', async () => {
  assert.equal(rowCount(await draw({ legend: 'use' })), 2);
  const overlapping = { ...data, use: ['Talk', 'Class', 'Talk', 'Talk'] };
  assert.equal(rowCount(await draw({ legend: 'use', data: overlapping })), 3);
});

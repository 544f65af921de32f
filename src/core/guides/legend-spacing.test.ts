import assert from 'node:assert/strict';
import { it } from 'node:test';
import { draw, partsOf } from '../../../test/waffles.js';

it("spaces a legend as matplotlib's arguments say, in font sizes", async () => {
  const { scene, warnings } = await draw({
    data: { A: 1, B: 1, C: 1, D: 1 },
    data_labels: false,
    legend: { fontsize: 10, ncol: 2, frameon: true },
    legend_location: 'right',
    legend_labelspacing: 2,
    legend_columnspacing: 5,
    legend_handletextpad: 1.5,
    legend_handlelength: 3,
    legend_handleheight: 2,
    legend_borderpad: 4,
  });
  assert.deepEqual(warnings, []);
  const [frame] = partsOf(scene, 'legend')[0].children;
  const [[swatch, text], [below], [beside]] = partsOf(
    scene,
    'legend-entry',
  ).map(({ children }) => children);
  assert.deepEqual([swatch.width, swatch.height], [30, 20]);
  const gaps = [
    text.x - swatch.x - swatch.width,
    below.y - swatch.y - swatch.height,
    beside.x - text.x - text.width,
    swatch.x - frame.x,
  ];
  [15, 20, 50, 40].forEach((gap, at) =>
    assert.ok(Math.abs(gaps[at] - gap) <= 1, `${gaps}`),
  );
});

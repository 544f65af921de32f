import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, drawPlot } from '../../../../../test/plot-drawing.js';
import { nodesOf, sceneTextProblems } from '../../../../../test/scene-text.js';
import { boxOf } from '../../../layout/node-boxes.js';
import { centerOf } from '../../../scene/boxes.js';

const data = { a: [1, 2, 3], b: [4, 6, 5], g: [...'ppq'] };
const plain = { data, x: 'a', y: 'b', legend: 'g', title: 'Yield' };

async function titleOf(spec) {
  const { parts, panels } = await drawPlot({ ...plain, ...spec });
  const text = nodesOf({ nodes: parts('title') }).find(
    ({ type }) => type === 'text',
  );
  return { title: boxOf(text), area: panels[0] };
}

test('a title with no subtitle is centred over the plot area, in gray and classic', async () => {
  for (const theme of ['gray', 'classic']) {
    const { title, area } = await titleOf({ theme });
    assertNear(centerOf(title).x, centerOf(area).x, 1);
  }
});

test('a subtitle or title_align puts the title at the left', async () => {
  for (const spec of [{ subtitle: 'In tonnes' }, { title_align: 'left' }])
    assertNear((await titleOf({ ...spec, theme: 'gray' })).title.x, 10, 1);
});

test('a colour bar at the center lies inside the plot area, and takes no room', async () => {
  const cells = {
    data,
    kind: 'heatmap',
    x: 'a',
    y: 'g',
    z: 'b',
    ax_size: 300,
    theme: 'gray',
  };
  const bare = await drawPlot(cells);
  for (const cbar_orientation of ['vertical', 'horizontal']) {
    const {
      scene,
      box,
      panels: [area],
    } = await drawPlot({
      ...cells,
      cbar: true,
      colorbar_place: 'center',
      cbar_orientation,
    });
    for (const { x, y, width, height } of [box('cbar'), box('label-z')]) {
      assert.ok(x >= area.x && x + width <= area.x + area.width + 1);
      assert.ok(y >= area.y && y + height <= area.y + area.height + 1);
    }
    assert.deepEqual(
      [scene.width, sceneTextProblems(scene)],
      [bare.scene.width, []],
    );
  }
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  ANALYSIS_KINDS,
  cars,
  explore,
  penguins,
} from '../../../../test/analysis-kinds.js';
import { nodesOf, sceneTextProblems } from '../../../../test/scene-text.js';
import { placeAfter, placeAt } from '../../scene/targets.js';

for (const kind of ANALYSIS_KINDS) {
  describe(kind, () => {
    for (const [name, data] of Object.entries({ penguins, cars })) {
      it(`draws ${name} with no other keyword and no clash of text`, async () => {
        for (const width of [900, 360]) {
          const { scene, marks } = await explore({ kind, data }, width);
          assert.ok(marks.length > 0 && scene.table().length > 0);
          assert.ok(scene.width <= width);
          assert.deepEqual(sceneTextProblems(scene), []);
        }
      });
    }

    it('can be pointed at and stepped through', async () => {
      const { scene } = await explore({ kind, data: penguins });
      const { box, tooltip, mark } = scene.targets[0].get(1);
      assert.ok(tooltip.rows.length > 0 && mark);
      const centre = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      assert.deepEqual(placeAt(scene, centre), { set: 0, index: 1 });
      assert.ok(placeAfter(scene, { set: 0, index: 1 }, 'right'));
    });

    it('takes the common keywords', async () => {
      const { scene, texts } = await explore({
        kind,
        data: penguins,
        title: 'Birds',
        xlabel: 'Across',
        ylabel: 'Up',
        filter: 'Island != "Dream"',
        tick_labels_font_color: '#123456',
      });
      for (const text of ['Birds', 'Across', 'Up'])
        assert.ok(texts.includes(text), text);
      assert.ok(!texts.includes('Chinstrap'));
      assert.ok(nodesOf(scene).some(({ fill }) => fill === '#123456'));
    });

    it('draws or clearly refuses tables with next to nothing in them', async () => {
      const tables = [
        [{ a: 1, b: 2, g: 'x' }],
        { a: [1, 1, 1, 1], b: [2, 2, 2, 2], g: ['x', 'x', 'y', 'y'] },
        { a: [1, 1, 2, 2], b: [null, null, null, 3], g: ['x', 'x', 'y', 'y'] },
        {
          a: [1, 1, 2, 2],
          b: [Infinity, 1e300, -1e300, 0],
          g: ['x', 'x', 'y', 'y'],
        },
        {
          a: [1e-300, 2e-300, 4e-300, 0],
          b: [1e17, 1e17 + 16, 1e17 + 64, 1e17],
          g: ['__proto__', '__proto__', 'y', 'y'],
        },
        { g: ['x', 'y', 'x'] },
      ];
      for (const data of tables) {
        const drawn = await explore({ kind, data }).catch((error) => {
          assert.equal(error.name, 'ChartError', error.stack);
          assert.notEqual(error.code, 'internal');
        });
        if (!drawn) continue;
        const numbers = JSON.stringify(
          drawn.scene.nodes.concat(),
          (key, value) =>
            key === 'values'
              ? []
              : typeof value === 'number'
                ? String(value)
                : value,
        );
        assert.doesNotMatch(numbers, /NaN|Infinity/, JSON.stringify(data));
      }
    });
  });
}

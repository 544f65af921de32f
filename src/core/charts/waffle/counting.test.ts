import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { checkCase, loadCases } from '../../../../test/figures.js';
import { textsOf } from '../../../../test/scene-text.js';
import {
  assertRefused,
  blockBoxes,
  drawBare as draw,
} from '../../../../test/waffles.js';

const SEEDED = { seed: 20, numRuns: 150 };
const sum = (values) => values.reduce((a, b) => a + b, 0);

describe('PyWaffle’s figures', async () => {
  for (const figure of await loadCases('waffle-chart')) {
    it(figure.name, async () =>
      checkCase(figure, (await draw(figure.spec)).marks),
    );
  }
});

describe('counting blocks', () => {
  const cases = [
    ['fills 10 by 10 with thirds', { values: '1,1,1' }, [34, 33, 33]],
    [
      'agrees with nearest where that fills the grid',
      { values: [2.5, 3.5], rows: 2, columns: 3 },
      [2, 4],
    ],
    [
      'is not fooled by float noise in ceil',
      { values: [7, 93], rounding_rule: 'ceil' },
      [7, 93],
    ],
    [
      'is not fooled by float noise in floor',
      { values: [0.3, 0.7], rows: 2, block_value: 0.1, rounding_rule: 'floor' },
      [3, 7],
    ],
    [
      'keeps the sum with exact in a grid that grows',
      { values: [1.4, 1.4, 1.2], rows: 2, rounding_rule: 'exact' },
      [2, 1, 1],
    ],
    [
      'grows ten rows for a block_value alone',
      { values: [3000, 2000], block_value: 100 },
      [30, 20],
    ],
    ['scales huge values', { values: [3e307, 1e307] }, [75, 25]],
    ['scales tiny values', { values: [3e-300, 1e-300] }, [75, 25]],
    [
      'ignores the case of option values',
      {
        values: [48, 46, 3],
        rows: 5,
        columns: 10,
        rounding_rule: 'FLOOR',
        starting_location: 'ne',
      },
      [24, 23, 1],
    ],
  ];
  for (const [name, spec, expected] of cases) {
    it(name, async () => {
      const { blocks, warnings } = await draw(spec);
      assert.deepEqual(blocks, expected);
      assert.deepEqual(warnings, []);
    });
  }

  it('leaves the last column short', async () => {
    const { scene, marks } = await draw({ rows: 5, values: '{"A":7,"B":6}' });
    assert.equal(blockBoxes(scene).length, 13);
    assert.deepEqual(blockBoxes(scene, 'empty-blocks'), []);
    assert.deepEqual(marks[1].cells.at(-1), [2, 2]);
    assert.deepEqual(textsOf(scene), ['A', 'B']);
  });

  it('shares a cell on a boundary between two colours', async () => {
    const { scene, marks, blocks } = await draw({
      rows: 2,
      rounding_rule: 'none',
      values: '1.6,1.6,2.8',
    });
    assert.deepEqual(blocks, [1.6, 1.6, 2.8]);
    assert.equal(
      new Set(marks.flatMap(({ cells }) => cells.map(String))).size,
      6,
    );
    const [whole, lower, upper] = blockBoxes(scene);
    assert.ok(Math.abs(lower.height - 0.6 * whole.height) < 1e-3);
    assert.ok(Math.abs(upper.y + upper.height - lower.y) < 1e-3);
    const area = sum(blockBoxes(scene).map((box) => box.width * box.height));
    assert.ok(Math.abs(area / (whole.width * whole.height) - 6) < 1e-4);
  });

  it('draws what total leaves as empty blocks', async () => {
    for (const grid of [{}, { rows: 7 }]) {
      const { scene, blocks } = await draw({
        values: '37',
        total: '100',
        ...grid,
      });
      assert.deepEqual(blocks, [37]);
      assert.equal(blockBoxes(scene, 'empty-blocks').length, 63);
    }
  });

  it('states a block_value in the legend', async () => {
    const { scene } = await draw({
      values: [3000, 2000],
      rows: 5,
      block_value: 1000,
    });
    assert.deepEqual(textsOf(scene), ['1 block = 1,000']);
  });

  it('keeps a category with no block in the legend', async () => {
    const { scene, warnings } = await draw({
      values: { Many: 9999, Few: 1, None: 0 },
    });
    assert.deepEqual(textsOf(scene), ['Many', 'Few', 'None']);
    assert.match(warnings.join(), /^No block is drawn for "Few"\./);
  });

  const warned = [
    [
      { values: [48, 46, 3], rows: 5, columns: 10, rounding_rule: 'ceil' },
      /51 blocks for 50 cells/,
    ],
    [
      { values: [1, 2], block_arranging_style: 'new-line' },
      /new-line is ignored/,
    ],
    [
      { values: [1, 2], columns: 2, block_arranging_style: 'new-line' },
      /new-line is ignored/,
    ],
    [
      { values: [1, 2], rows: 2, columns: 2, block_value: 5 },
      /block_value is ignored/,
    ],
    [{ values: [0, 0] }, /Every value is 0/],
    [{ values: [0], rows: 3 }, /Every value is 0/],
  ];
  for (const [spec, message] of warned) {
    it(`warns of ${JSON.stringify(spec)}`, async () =>
      assert.match((await draw(spec)).warnings.join(), message));
  }

  it('refuses what it cannot count', async () => {
    await assertRefused({ values: [1e12], rows: 5 }, 'limit', /block_value/);
    await assertRefused({ values: [1], rows: 1e9 }, 'limit', /1,000,000/);
    await assertRefused(
      { values: [1], rows: 1e5, columns: 1e5 },
      'limit',
      /1,000,000/,
    );
    await assertRefused(
      { values: [60, 50], total: 100 },
      'bad-data',
      /110.*total \(100\)/,
    );
    await assertRefused(
      { values: [1e308, 1e308] },
      'bad-data',
      /more than a number can hold/,
    );
    await assertRefused(
      { values: [1], rounding_rule: 'up' },
      'bad-keyword',
      /exact, nearest, floor, ceil, none/,
    );
  });
});

describe('any values', () => {
  const values = fc
    .array(
      fc.oneof(fc.nat(40), fc.double({ min: 0.001, max: 40, noNaN: true })),
      { minLength: 1, maxLength: 12 },
    )
    .filter((all) => sum(all) > 0);
  const side = fc.integer({ min: 1, max: 15 });

  it('fill the grid with exact, each within one block of its share', () =>
    fc.assert(
      fc.asyncProperty(values, side, side, async (values, rows, columns) => {
        const { blocks } = await draw({ values, rows, columns });
        assert.equal(sum(blocks), rows * columns);
        blocks.forEach((count, at) => {
          assert.ok(
            Math.abs(count - (values[at] / sum(values)) * rows * columns) < 1,
          );
        });
      }),
      SEEDED,
    ));

  const arrangement = fc.record({
    values,
    rows: fc.option(side, { freq: 2 }),
    columns: fc.option(side, { freq: 2 }),
    vertical: fc.boolean(),
    starting_location: fc.constantFrom('SW', 'NW', 'SE', 'NE'),
    block_arranging_style: fc.constantFrom('normal', 'snake', 'new-line'),
    rounding_rule: fc.constantFrom('exact', 'nearest', 'floor', 'ceil'),
  });

  it('never put two blocks in one cell', () =>
    fc.assert(
      fc.asyncProperty(arrangement, async (spec) => {
        const { marks, blocks } = await draw(spec);
        const cells = marks.flatMap((mark) => mark.cells);
        assert.equal(new Set(cells.map(String)).size, sum(blocks));
        assert.equal(cells.length, sum(blocks));
        for (const [column, row] of cells) {
          assert.ok(column >= 0 && column < (spec.columns ?? Infinity));
          assert.ok(row >= 0 && row < (spec.rows ?? Infinity));
        }
      }),
      SEEDED,
    ));

  it('are drawn in the cells that marks give, and found there by the pointer', () =>
    fc.assert(
      fc.asyncProperty(arrangement, async (spec) => {
        const square = {
          block_size: 10,
          interval_ratio_x: 0.2,
          interval_ratio_y: 0.2,
        };
        const { scene, marks } = await draw(
          { ...spec, ...square },
          { width: 9000 },
        );
        const boxes = blockBoxes(scene);
        const cells = marks.flatMap((mark, index) =>
          mark.cells.map((cell) => [...cell, index]),
        );
        cells.forEach(([column, row, index], at) => {
          const box = boxes[at];
          assert.deepEqual(
            [box.x, box.y, box.width, box.height],
            [column * 12, scene.height - 10 - row * 12, 10, 10],
          );
          const point = { x: box.x + 1, y: box.y + 9 };
          assert.equal(scene.targets[0].find(point).index, index);
          assert.deepEqual(scene.targets[0].get(index, point).box, box);
        });
      }),
      { ...SEEDED, numRuns: 60 },
    ));
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { loadDataset } from '../../../../test/figures.js';
import { textsOf } from '../../../../test/scene-text.js';
import {
  assertRefused,
  blockBoxes,
  boxesOf,
  drawBare as draw,
  partsOf,
} from '../../../../test/waffles.js';
import { union } from '../../scene/boxes.js';

const one = { values: [4], rows: 2 };
const gridsOf = (scene) =>
  partsOf(scene, 'blocks').map((layer) => union(boxesOf(layer)));

/** Each grid as `column,row`, by the order of the edges. */
function placesOf(scene) {
  const grids = gridsOf(scene);
  const rank = (axis, grid) =>
    [...new Set(grids.map((other) => other[axis]))].filter(
      (edge) => edge < grid[axis],
    ).length;
  return grids.map((grid) => `${rank('x', grid)},${rank('y', grid)}`).join(' ');
}

describe('plots', () => {
  it('inherit the outer keywords, and win over them', async () => {
    const plots = {
      211: { values: [2.2, 1.2] },
      212: { values: [2.2], rounding_rule: 'floor' },
    };
    const { marks } = await draw({ plots, rows: 5, rounding_rule: 'ceil' });
    assert.deepEqual(
      marks.map(({ plot, blocks }) => [plot, blocks]),
      [
        [0, 3],
        [0, 2],
        [1, 2],
      ],
    );
  });

  it('read columns of the outer table', async () => {
    const plots = [{ value: 'north' }, { value: 'south' }];
    const { blocks } = await draw({
      values: 'k,north,south\nA,1,2\nB,3,4',
      rows: 2,
      plots,
    });
    assert.deepEqual(blocks, [1, 3, 2, 4]);
  });

  const layouts = [
    [{ 311: one, 312: one, 313: one }, '0,0 0,1 0,2'],
    [{ '2,2,4': one, '(2, 2, 1)': one }, '1,1 0,0'],
    [{ 121: one, 222: one, 224: one }, '0,0 1,0 1,1'],
    [[one, one, one], '0,0 1,0 2,0'],
  ];
  for (const [plots, places] of layouts) {
    it(`go to ${Object.keys(plots).join(' ')}`, async () => {
      assert.equal(placesOf((await draw({ plots })).scene), places);
      assert.equal(
        placesOf((await draw({ plots }, { height: 400 })).scene),
        places,
      );
    });
  }

  it('flow into fewer columns on a phone', async () => {
    const { scene } = await draw(
      { plots: { 131: one, 132: one, 133: one } },
      { width: 320 },
    );
    assert.equal(placesOf(scene), '0,0 1,0 0,1');
  });

  it('share colours and a legend where they agree', async () => {
    const plots = [{ values: { A: 1, B: 2 } }, { values: { C: 3, B: 1 } }];
    const { scene, marks } = await draw({ plots });
    assert.deepEqual(textsOf(scene), ['A', 'B', 'C']);
    assert.equal(marks[1].color, marks[3].color);
    assert.notEqual(marks[0].color, marks[2].color);
  });

  it('colour lists by position, whatever their labels', async () => {
    const plots = [
      { values: [3, 1], labels: 'Cars (3),Vans (1)' },
      { values: [5, 2], labels: 'Cars (5),Vans (2)' },
    ];
    const { scene, marks } = await draw({ plots, cmap_name: 'Accent' });
    assert.deepEqual(
      marks.map(({ color }) => color),
      ['#7fc97f', '#beaed4', '#7fc97f', '#beaed4'],
    );
    assert.equal(partsOf(scene, 'legend').length, 2);
  });

  it('have a legend each where a colour means two things', async () => {
    const plots = [{ values: { A: 1, B: 2 } }, { values: { C: 3, D: 1 } }];
    assert.equal(
      partsOf((await draw({ plots, colors: 'r,g' })).scene, 'legend').length,
      2,
    );
  });

  it('have titles of their own, under the figure’s', async () => {
    const plots = [
      { ...one, title: { label: 'North', fontsize: 11 } },
      { ...one, title: 'South' },
    ];
    const { scene } = await draw({
      plots,
      suptitle: { t: 'Both', fontsize: 25 },
      supxlabel: 'Units',
    });
    assert.deepEqual(textsOf(scene), ['Both', 'North', 'South', 'Units']);
    const sizes = ['title', 'plot-title']
      .flatMap((part) => partsOf(scene, part))
      .map(({ children }) => children[0].font.size);
    assert.deepEqual(sizes, [25, 11, 14]);
  });

  it('are spaced by tight', async () => {
    const plots = { 211: one, 212: one };
    const [upper, lower] = gridsOf(
      (await draw({ plots, tight: { h_pad: 5, pad: 1 } })).scene,
    );
    assert.deepEqual([upper.x, lower.y - upper.y - upper.height], [14, 70]);
  });

  it('name the plot that is wrong', async () => {
    await assertRefused(
      { plots: { 211: one, 212: { values: [-1] } } },
      'bad-data',
      /plots\[212\].*-1/,
    );
    await assertRefused(
      { plots: [one, { ...one, labels: 'a,b' }] },
      'bad-keyword',
      /plots\[1\].*labels/,
    );
    await assertRefused(
      { plots: [{ rows: 2 }] },
      'no-rows',
      /plots\[0\].*no values/,
    );
    await assertRefused(
      { plots: { 213: one } },
      'bad-keyword',
      /"213" is no position/,
    );
    await assertRefused(
      { plots: { 111: one, 211: one } },
      'bad-keyword',
      /overlap/,
    );
    await assertRefused({ plots: [3] }, 'bad-keyword', /plots/);
    await assertRefused({ plots: [] }, 'bad-keyword', /plots is empty/);
    await assertRefused({ plots: Array(401).fill(one) }, 'limit', /400 plots/);
    assert.match(
      (await draw({ plots: [{ ...one, plots: [] }] })).warnings.join(),
      /"plots" is ignored inside plots/,
    );
  });
});

describe('small multiples', () => {
  it('have one block size and one legend', async () => {
    const values = await loadDataset('penguins.json');
    const { scene, blocks } = await draw({
      values,
      label: 'Species',
      count: true,
      col: 'Island',
      sort: false,
      rows: 8,
      legend_format: '{label} {value}',
    });
    assert.deepEqual(blocks, [52, 0, 0, 44, 0, 124, 56, 68, 0]);
    assert.equal(new Set(blockBoxes(scene).map(({ width }) => width)).size, 1);
    assert.deepEqual(textsOf(scene), [
      'Torgersen',
      'Biscoe',
      'Dream',
      'Adelie 152',
      'Chinstrap 68',
      'Gentoo 124',
    ]);
  });

  const values = 'r,c,k\na,x,A\na,y,A\nb,y,A\nb,z,A';

  it('leave a gap for a pair with no rows', async () => {
    const { scene } = await draw({ values, row: 'r', col: 'c' });
    assert.equal(placesOf(scene), '0,0 1,0 1,1 2,1');
    assert.deepEqual(textsOf(scene), ['a, x', 'a, y', 'b, y', 'b, z', 'A']);
  });

  it('stack by row, and wrap', async () => {
    assert.equal(
      placesOf((await draw({ values, label: 'k', row: 'c' })).scene),
      '0,0 0,1 0,2',
    );
    assert.equal(
      placesOf((await draw({ values, label: 'k', col: 'c', wrap: 2 })).scene),
      '0,0 1,0 0,1',
    );
  });
});

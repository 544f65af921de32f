import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { sceneTextProblems, textsOf } from '../../../../test/scene-text.js';
import { blockBoxes, draw, partsOf } from '../../../../test/waffles.js';
import { union } from '../../scene/boxes.js';
import { PALETTE, REST_COLOR } from '../../scene/palettes.js';
import { svgDocument } from '../../scene/svg/document.js';

const legendOf = async (spec) => textsOf((await draw(spec)).scene);
const labelsOf = async (spec) =>
  (await draw(spec)).marks.map(({ label, value }) => `${label} ${value}`);

describe('the legend', () => {
  it('gives the numbers, and what a block stands for', async () => {
    assert.deepEqual(await legendOf({ data: { Gas: 900, Coal: 300 } }), [
      'Gas: 900 (75%)',
      'Coal: 300 (25%)',
      '1 block = 1% (12)',
    ]);
    assert.deepEqual(await legendOf({ data: { A: 4e6, B: 8_345_678 } }), [
      'A: 4M (32%)',
      'B: 8.35M (68%)',
      '1 block = 1% (≈123K)',
    ]);
    assert.deepEqual(await legendOf({ data: [6, 2], rows: 2 }), [
      '6 (75%)',
      '2 (25%)',
      '1 block = 1',
    ]);
  });

  it('gives no share twice, and no part of a person', async () => {
    assert.deepEqual(await legendOf({ data: { Yes: 48, No: 52 } }), [
      'Yes: 48',
      'No: 52',
      '1 block = 1%',
    ]);
    assert.equal((await legendOf({ data: [60, 3] })).at(-1), '1 block = 1%');
  });

  it('has names alone with data_labels off, and in gray', async () => {
    for (const spec of [{ data_labels: false }, { theme: 'gray' }])
      assert.deepEqual(await legendOf({ data: { A: 1 }, ...spec }), ['A']);
  });

  it('fits at every width', async () => {
    const data = {
      'Natural gas': 1_234_567,
      'Wind and solar': 765_432,
      Oil: 9e4,
    };
    for (const width of [360, 700, 1200]) {
      const { scene } = await draw({ data }, { width });
      assert.deepEqual(sceneTextProblems(scene), []);
      assert.doesNotMatch(textsOf(scene).join(), /…/);
    }
  });
});

describe('the order', () => {
  const counted = {
    data: { k: ['Fig', 'Other', 'Other', 'Pear', 'Pear', 'Other'] },
  };

  it('is largest first for counts, with "Other" last', async () => {
    assert.deepEqual(await labelsOf(counted), ['Pear 2', 'Fig 1', 'Other 3']);
    assert.deepEqual(await labelsOf({ ...counted, sort: false }), [
      'Fig 1',
      'Other 3',
      'Pear 2',
    ]);
  });

  it('is as written where nothing was added up, unless sort is set', async () => {
    const data = 'k,v\nFig,1\nPear,5';
    assert.deepEqual(await labelsOf({ data }), ['Fig 1', 'Pear 5']);
    assert.deepEqual(await labelsOf({ data, sort: true }), ['Pear 5', 'Fig 1']);
  });

  it('leaves each label its own item of a list', async () => {
    const { marks } = await draw({
      data: [1, 5],
      labels: 'A,B',
      colors: 'r,b',
      sort: true,
    });
    assert.deepEqual(
      marks.map(({ label, color }) => label + color),
      ['B#0000ff', 'A#ff0000'],
    );
  });
});

describe('top', () => {
  it('adds the rest up in grey, and the others keep their colours', async () => {
    const { marks } = await draw({ data: { A: 1, B: 9, C: 3, D: 7 }, top: 2 });
    assert.deepEqual(
      marks.map(({ label, value, color }) => [label, value, color]),
      [
        ['B', 9, PALETTE[1]],
        ['D', 7, PALETTE[3]],
        ['Other', 4, REST_COLOR],
      ],
    );
  });

  it('keeps the same labels in every one of several waffles', async () => {
    const data = 'g,k,v\nx,A,9\nx,B,1\nx,C,2\ny,A,1\ny,B,20\ny,C,3';
    assert.deepEqual(await labelsOf({ data, col: 'g', top: 1 }), [
      'B 1',
      'Other 11',
      'B 20',
      'Other 4',
    ]);
  });
});

it('rounds each value by itself in classic, as PyWaffle does', async () => {
  const spec = { data: [1, 1, 1], rows: 2, columns: 5 };
  assert.deepEqual((await draw(spec)).blocks, [4, 3, 3]);
  assert.deepEqual(
    (await draw({ ...spec, theme: 'classic' })).blocks,
    [3, 3, 3],
  );
});

describe('bbox_to_anchor', () => {
  async function boxesOf(legend, width = 900) {
    const frame = { framealpha: 1, borderaxespad: 0, ...legend };
    const spec = { data: { A: 3, B: 2 }, rows: 5, columns: 10, legend: frame };
    const { scene, warnings } = await draw(spec, { width });
    assert.deepEqual([...warnings, ...sceneTextProblems(scene)], []);
    return [union(blockBoxes(scene)), partsOf(scene, 'legend')[0].children[0]];
  }
  const near = (a, b) => assert.ok(Math.abs(a - b) <= 1, `${a} ${b}`);

  it('puts the corner that loc names at its very point', async () => {
    const [grid, beside] = await boxesOf({
      loc: 2,
      bbox_to_anchor: [1.2, 0.8],
    });
    near(beside.x, grid.x + 1.2 * grid.width);
    near(beside.y, grid.y + 0.2 * grid.height);
    const [same, under] = await boxesOf({
      loc: 'lower right',
      bbox_to_anchor: [0.5, -0.4],
    });
    near(under.x + under.width, same.x + 0.5 * same.width);
    near(under.y + under.height, same.y + 1.4 * same.height);
  });

  it('goes to a side where there is no room at the point', async () => {
    const [grid, legend] = await boxesOf(
      { loc: 2, bbox_to_anchor: [3, 1] },
      360,
    );
    assert.ok(legend.y > grid.y + grid.height);
  });
});

it("takes an icon as Font Awesome's classes", async () => {
  const nodesOf = async (spec) =>
    (await draw({ data: [2], rows: 1, ...spec })).scene.nodes;
  const regular = await nodesOf({ icons: 'user', icon_style: 'regular' });
  assert.deepEqual(
    await nodesOf({ icons: 'fa-regular fa-user fa-2x' }),
    regular,
  );
  assert.deepEqual(await nodesOf({ icons: 'far fa-user' }), regular);
  assert.deepEqual(
    await nodesOf({ icons: 'fa fa-user' }),
    await nodesOf({ icons: 'user' }),
  );
});

it('exports a round character as it is, not squeezed to a guessed width', async () => {
  const { scene } = await draw({
    data: [2],
    rows: 1,
    characters: '⬤',
    legend: false,
  });
  assert.match(svgDocument(scene), />⬤</);
  assert.doesNotMatch(svgDocument(scene), /textLength/);
});

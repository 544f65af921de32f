import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  expected,
  explore,
  penguins,
  total,
} from '../../../../test/analysis-kinds.js';
import { assertDigits } from '../../../../test/digits.js';
import { loadDataset } from '../../../../test/figures.js';
import { nodesOf, sceneTextProblems } from '../../../../test/scene-text.js';

const { data, z } = expected('linkage');
const kind = 'dendrogram';

/** Two pairs, and a row far from both. */
const LINKAGE = [
  [0, 3, 1, 2],
  [1, 4, 2, 2],
  [5, 6, 6, 4],
  [2, 7, 10, 5],
];
const trips = { name: ['a', 'b', 'c', 'd', 'e'], km: [1, 20, 90, 2, 21] };

describe('a dendrogram', () => {
  it("has SciPy's merges", async () => {
    const { marks } = await explore({ kind, data, scale: false });
    assert.equal(marks.length, z.length);
    marks.forEach(({ a, b, distance, size }, step) => {
      assert.deepEqual([a, b, size], [z[step][0], z[step][1], z[step][3]]);
      assertDigits(distance, z[step][2]);
    });
  });

  it('draws a given linkage with no table, coloured under half its height', async () => {
    const { marks, texts } = await explore({ kind, linkage: LINKAGE });
    assert.deepEqual(
      marks.map(({ series }) => series),
      ['Cluster 1', 'Cluster 2', undefined, undefined],
    );
    assert.match(texts.join(''), /20314/);
  });

  it('names the leaves from the table', async () => {
    const { texts } = await explore({ kind, linkage: LINKAGE, data: trips });
    assert.match(texts.join(''), /cadbe/);
    const plain = await explore({ kind, data: trips, remove_ticks: true });
    assert.ok(!plain.texts.includes('a'));
  });

  it('refuses a linkage of other rows', async () => {
    await assert.rejects(
      explore({ kind, linkage: LINKAGE, data }),
      /joins 5 rows, and the table has 18/,
    );
  });

  it('gives the size of each truncated branch', async () => {
    const { marks, texts } = await explore({
      kind,
      linkage: LINKAGE,
      truncate: 3,
    });
    assert.equal(marks.length, 2);
    assert.ok(texts.join(' ').includes('2 (2) (2)'));
  });

  it('colours by legend the branches that hold one category', async () => {
    const { marks } = await explore({
      kind,
      data: penguins,
      legend: 'Species',
    });
    const gentoos = marks.filter(({ series }) => series === 'Gentoo');
    assert.equal(Math.max(...gentoos.map(({ size }) => size)), 123);
    assert.equal(marks.at(-1).series, undefined);
  });

  it('draws no more of 5,000 rows than the pixels can show', async () => {
    const flights = await loadDataset('flights-5k.json');
    const { scene, marks } = await explore({ kind, data: flights });
    const paths = nodesOf(scene).filter(({ part }) => part === 'branch');
    assert.equal(marks.length, 4999);
    assert.ok(
      paths
        .map(({ d }) => d)
        .join('')
        .split('M').length < 1000,
    );
    assert.deepEqual(sceneTextProblems(scene), []);
  });

  it('shows the names of single rows once the reader zooms in', async () => {
    const rows = Array.from({ length: 400 }, (_, at) => ({
      name: `row${at}`,
      v: at ** 2,
    }));
    const whole = await explore({ kind, data: rows });
    assert.ok(!whole.texts.some((text) => /^row\d/.test(text)));
    const { key } = whole.scene.zoomAreas[0].axes.find(
      ({ horizontal }) => horizontal,
    );
    const near = await explore({ kind, data: rows }, 900, {
      domains: { [key]: [9.5, 19.5] },
    });
    assert.equal(near.texts.filter((text) => /^row\d/.test(text)).length, 10);
  });

  it('refuses more rows than can be clustered', async () => {
    const v = Float64Array.from({ length: 20_000 }, (_, at) => at);
    await assert.rejects(explore({ kind, data: { v } }), { code: 'limit' });
  });
});

describe('clusters', () => {
  const spec = {
    kind: 'clusters',
    data: trips,
    scale: false,
    level: 5,
    minimum_population: 2,
  };
  const sizesOf = ({ marks }) =>
    marks
      .filter(({ panel }) => panel === 0)
      .map(({ value, count }) => [value, count]);

  it('counts each cluster, and the small ones as outliers', async () => {
    assert.deepEqual(sizesOf(await explore(spec)), [
      ['Cluster 1', 2],
      ['Cluster 2', 2],
      ['Outliers', 1],
    ]);
  });

  it('stacks every row in its own bin', async () => {
    const { marks } = await explore({ ...spec, bins: 4 });
    const bins = marks.filter(({ type }) => type === 'bin');
    assert.equal(total(bins), 5);
    const outlier = bins.find(({ series }) => series === 'Outliers');
    assert.deepEqual([outlier.x0, outlier.x1], [67.75, 90]);
  });

  it('takes the labels of a column in place of a tree', async () => {
    const drawn = await explore({
      kind: 'clusters',
      data: penguins,
      cluster_label: 'Species',
      minimum_population: 100,
    });
    assert.deepEqual(sizesOf(drawn), [
      ['Adelie', 152],
      ['Gentoo', 124],
      ['Outliers', 68],
    ]);
  });

  it('leaves a hidden cluster out of every panel', async () => {
    const { marks } = await explore(spec, 900, { hidden: ['Cluster 1'] });
    assert.equal(total(marks), 6);
  });

  it('keeps limits for the variables off the panel of sizes', async () => {
    const { panels } = await explore({ ...spec, xlim: [10, 50] });
    assert.deepEqual(
      panels.map(({ xDomain }) => xDomain),
      [
        [0, 2],
        [10, 50],
      ],
    );
  });
});

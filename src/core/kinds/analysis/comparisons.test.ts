import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  cars,
  penguins as data,
  expected,
  explore,
} from '../../../../test/analysis-kinds.js';
import { assertDigits } from '../../../../test/digits.js';
import { nodesOf } from '../../../../test/scene-text.js';

function assertCells(marks, field, names, variables, values) {
  assert.equal(marks.length, names.length * variables.length);
  for (const mark of marks) {
    assertDigits(
      mark.value,
      values[names.indexOf(mark[field])][variables.indexOf(mark.variable)],
    );
  }
}

describe('pca', () => {
  const { firstScores, components, variables } = expected('pca');
  const names = ['PC1', 'PC2', 'PC3', 'PC4'];

  it("plots scikit-learn's scores, and labels the axes and the groups", async () => {
    const { scene, texts, warnings } = await explore({ kind: 'pca', data });
    const { mark } = scene.targets[0].get(0);
    assertDigits(mark.x, firstScores[0][0]);
    assertDigits(mark.y, firstScores[0][1]);
    assert.ok(
      texts.includes('PC1 (68.8% of variance)') &&
        texts.includes('PC2 (19.3% of variance)'),
    );
    const centres = nodesOf(scene).filter(({ part }) => part === 'centre');
    assert.deepEqual(
      centres.map(({ text }) => text),
      ['Adelie', 'Chinstrap', 'Gentoo'],
    );
    assert.deepEqual(warnings, ['Left out 2 of 344 rows for a missing value.']);
  });

  it('plots other components, or the columns themselves', async () => {
    const third = await explore({ kind: 'pca', data, y: 'PC3' });
    assertDigits(third.scene.targets[0].get(0).mark.y, firstScores[0][2]);
    const plain = await explore({
      kind: 'pca',
      data,
      x: variables[0],
      y: variables[3],
    });
    assert.equal(plain.scene.targets[0].get(0).mark.y, 3750);
  });

  it('leaves a numeric legend out of the variables', async () => {
    const { marks } = await explore({
      kind: 'pca-heatmap',
      data: cars,
      legend: 'Cylinders',
    });
    assert.ok(!marks.some(({ variable }) => variable === 'Cylinders'));
  });

  it('shows the weights, or their shares', async () => {
    const signed = await explore({
      kind: 'pca-heatmap',
      data,
      normalize: false,
    });
    assertCells(signed.marks, 'component', names, variables, components);
    const shares = components.map((row) =>
      row.map(
        (weight) =>
          Math.abs(weight) / row.reduce((sum, one) => sum + Math.abs(one), 0),
      ),
    );
    const { marks } = await explore({ kind: 'pca-heatmap', data });
    assertCells(marks, 'component', names, variables, shares);
  });

  it('shows given components with no table, sharing out before it cuts', async () => {
    const { marks } = await explore({
      kind: 'pca-heatmap',
      components: '[[3, -1], [1, 1]]',
      n_comps: 1,
      n_feats: 1,
    });
    assert.deepEqual(marks, [
      {
        type: 'matrix-cell',
        component: 'PC1',
        variable: 'Feature 1',
        value: 0.75,
        panel: 0,
      },
    ]);
    await assert.rejects(
      explore({ kind: 'pca-heatmap', components: [[1, 2], [3]] }),
      /as many numbers/,
    );
  });
});

describe('category-heatmap', () => {
  const kind = 'category-heatmap';
  const wanted = expected('compareCategories');

  for (const metric of ['actual', 'lift', 'percent_increase']) {
    it(`has pandas' ${metric}`, async () => {
      const { marks } = await explore({ kind, data, metric });
      assertCells(
        marks,
        'category',
        wanted.categories,
        wanted.variables,
        wanted[metric],
      );
    });
  }

  it('orders and renames the categories', async () => {
    const { marks, texts } = await explore({
      kind,
      data,
      cat_order: 'Gentoo',
      category_dict: { Adelie: 'Adélie' },
    });
    assert.equal(marks[0].category, 'Gentoo');
    assert.ok(texts.includes('Adélie'));
    await assert.rejects(
      explore({ kind, data, cat_order: 'Emperor' }),
      /"Emperor".*Adelie, Chinstrap, Gentoo/,
    );
  });

  it('colours each variable on its own scale, unless limits are given', async () => {
    const fills = async (more) =>
      nodesOf(
        (
          await explore({
            kind,
            data: { g: ['a', 'a', 'b'], mm: [1, 1, 2], kg: [500, 500, 900] },
            ...more,
          })
        ).scene,
      )
        .filter(({ part }) => part === 'cell')
        .map(({ fill }) => fill);
    const [lowSmall, lowLarge, highSmall, highLarge] = await fills({});
    assert.deepEqual([lowSmall, highSmall], [lowLarge, highLarge]);
    const common = await fills({ vmin: 0 });
    assert.notEqual(common[2], common[3]);
  });

  it('counts the cells that have no logarithm', async () => {
    const { marks, warnings } = await explore({
      kind,
      data: { g: ['a', 'a', 'b'], v: [100, 100, -1] },
      log10: true,
    });
    assert.deepEqual(
      marks.map(({ value }) => value),
      [2, null],
    );
    assert.match(warnings[0], /1 cell /);
  });

  it('asks for a category when it can guess none', async () => {
    await assert.rejects(
      explore({ kind, data: { a: [1, 2], b: [3, 4] } }),
      /Set category to one of a, b/,
    );
  });
});

describe('above-below', () => {
  const wanted = expected('percentAboveBelow');
  for (const how of ['above', 'below']) {
    it(`has pandas' shares ${how} a quantile, and says so`, async () => {
      const { marks, texts } = await explore({
        kind: 'above-below',
        data,
        how,
        quantile_threshold: 0.75,
      });
      assertCells(
        marks,
        'category',
        wanted.categories,
        wanted.variables,
        wanted[how],
      );
      assert.match(texts.join(' '), new RegExp(`${how} the 75th percentile`));
    });
  }
});

describe('fscore', () => {
  it("ranks SciPy's scores, with p", async () => {
    const { marks, texts } = await explore({ kind: 'fscore', data });
    expected('fscoreByFeature').result.forEach(({ variable, f, p }, rank) => {
      assert.equal(marks[rank].variable, variable);
      assertDigits(marks[rank].f, f);
      assertDigits(marks[rank].p, p);
    });
    assert.ok(texts.includes('595 (p < 0.001)'));
  });
});

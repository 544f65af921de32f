import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertDigits, readFigures } from '../../../test/digits.js';
import { loadDataset } from '../../../test/figures.js';
import {
  colorCategorical,
  colorContinuous,
  compareCategories,
  fscoreByFeature,
  labelfy,
  pca,
  percentAboveBelow,
  scale,
  toLabels,
} from '../../analysis.js';

const penguins = await loadDataset('penguins.json');
const figure = (name) =>
  readFigures('analysis').cases.find((c) => c.name === name);
const quiet = { warn() {} };

test('pca equals scikit-learn and counts the rows it leaves out', () => {
  const expected = figure('pca');
  const warnings = [];
  const found = pca(penguins, { warn: (text) => warnings.push(text) });
  assert.deepEqual(found.variables, expected.variables);
  assertDigits(found.components, expected.components);
  assertDigits(found.explainedVarianceRatio, expected.explainedVarianceRatio);
  assertDigits(found.scores.slice(0, 3), expected.firstScores);
  assert.deepEqual(found.rows.slice(0, 4), [0, 1, 2, 4]);
  assert.deepEqual(warnings, ['Left out 2 of 344 rows for a missing value.']);
});

test('pca copes with constant and duplicate columns', () => {
  const found = pca({ a: [1, 2, 4], b: [-2, -4, -8], c: [0.1, 0.1, 0.1] });
  assertDigits(found.explainedVarianceRatio, [1, 0, 0]);
  assertDigits(found.components[0], [Math.SQRT1_2, -Math.SQRT1_2, 0]);
});

test('F-scores equal SciPy', () => {
  const { category, result } = figure('fscoreByFeature');
  const found = fscoreByFeature(penguins, category);
  assert.deepEqual(
    found.map((score) => score.variable),
    result.map((score) => score.variable),
  );
  assertDigits(
    found.map(({ f, p }) => [f, p]),
    result.map(({ f, p }) => [f, p]),
  );
});

test('a constant variable ranks last and a perfect one first', () => {
  const table = {
    flat: [5, 5, 5, 5],
    far: [0, 1, 2, 3].map((v) => v + 1e15),
    split: [1, 1, 2, 2],
    g: [7, 7, 8, 8],
  };
  const found = fscoreByFeature(table, 'g');
  assert.deepEqual(
    found.map(({ variable, f }) => [variable, f]),
    [
      ['split', Infinity],
      ['far', 8],
      ['flat', NaN],
    ],
  );
});

test('category comparisons equal pandas', () => {
  const expected = figure('compareCategories');
  for (const metric of ['actual', 'lift', 'percent_increase']) {
    const found = compareCategories(penguins, 'Species', { metric });
    assert.deepEqual(found.categories, expected.categories);
    assertDigits(found.values, expected[metric]);
  }
  const { quantile, ...shares } = figure('percentAboveBelow');
  for (const how of ['above', 'below']) {
    assertDigits(
      percentAboveBelow(penguins, 'Species', { quantile, how }).values,
      shares[how],
    );
  }
});

test('a row with no category counts in the population only', () => {
  const options = {
    measure: 'median',
    metric: 'absolute_difference',
    ...quiet,
  };
  assert.deepEqual(compareCategories('g,v\na10,1\na2,3\n,8', 'g', options), {
    categories: ['a2', 'a10'],
    variables: ['v'],
    values: [[0], [-2]],
  });
});

test('cluster brings similar categories together', () => {
  const found = compareCategories({ g: ['a', 'b', 'c'], v: [1, 50, 2] }, 'g', {
    cluster: true,
  });
  assert.deepEqual(found.categories, ['b', 'a', 'c']);
  assert.deepEqual(found.values, [[50], [1], [2]]);
});

test('scale gives z-scores of the chosen variables', () => {
  const table = {
    id: [1, 2, 3],
    a: [1, null, 5],
    b: [0.1, 0.1, 0.1],
    c: [1, 2, 3],
    name: ['x', 'y', 'z'],
  };
  assert.deepEqual(scale(table, { index: 'ID', exclude: ['c'] }), {
    a: [-1, NaN, 1],
    b: [0, 0, 0],
  });
  assert.deepEqual(Object.keys(scale(table, { variables: ['c', 'a'] })), [
    'c',
    'a',
  ]);
  assert.throws(() => scale(table, { exclude: 'nmae' }), {
    code: 'unknown-column',
  });
  assert.throws(() => scale({ name: ['x'] }), /no numeric column/);
  assert.throws(() => scale([]), { code: 'no-rows' });
});

test('categories take colours in turn, whatever they are called', () => {
  const table = { g: ['b', '__proto__', null, 'a'] };
  const { colors, mapping } = colorCategorical(table, 'g', {
    colors: ['red', 'blue'],
  });
  assert.deepEqual(colors, ['red', 'red', null, 'blue']);
  assert.equal(Object.keys(mapping).length, 3);
  assert.equal(
    colorCategorical(table, 'g', { colors: { b: 'teal' } }).colors[0],
    'teal',
  );
});

test('numbers take colours between limits, which log10 logs too', () => {
  assert.deepEqual(colorContinuous({ v: [0, 1, 2] }, 'v').colors, [
    '#fff7ec',
    '#fc8d59',
    '#7f0000',
  ]);
  const table = { v: [0, 1, 10, 1000] };
  const options = {
    cmap: ['#000', '#c8c8c8'],
    log10: true,
    vmax: 100,
    ...quiet,
  };
  assert.deepEqual(colorContinuous(table, 'v', options).colors, [
    null,
    '#000000',
    '#646464',
    '#c8c8c8',
  ]);
  assert.equal(
    colorContinuous(table, 'v', { ...options, clip: false }).colors[3],
    null,
  );
  assert.throws(
    () => colorContinuous(table, 'v', { ...options, vmin: 0 }),
    /above 0/,
  );
  assert.throws(
    () => colorContinuous(table, 'v', { cmap: 'plasm' }),
    /"plasma"/,
  );
});

test('column names become labels', () => {
  assert.equal(labelfy('path_length'), 'Path length');
  assert.deepEqual(toLabels(['a', 'GDP_total', 'constructor'], { a: 'Age' }), [
    'Age',
    'GDP total',
    'Constructor',
  ]);
});

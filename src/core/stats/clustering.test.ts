import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertDigits, readFigures } from '../../../test/digits.js';
import {
  clusterLabels,
  createLabels,
  leafOrder,
  linkage,
  separate,
} from '../../analysis.js';

const cases = readFigures('analysis').cases.filter((c) => c.name === 'linkage');

for (const { method, data, z, ...expected } of cases) {
  test(`${method} linkage, its cuts and its leaves equal SciPy`, () => {
    const found = linkage(data, { method });
    assertDigits(found, z);
    assert.deepEqual(clusterLabels(found, expected.level), expected.byDistance);
    assert.deepEqual(
      clusterLabels(found, expected.maxclust, { criterion: 'maxclust' }),
      expected.byMaxclust,
    );
    assert.deepEqual(leafOrder(found), expected.leaves);
  });
}

for (const { name, method, data, z, leaves, cuts } of readFigures('statistics')
  .trees) {
  test(`${method} linkage of ${name} distances equals SciPy`, () => {
    assertDigits(linkage(data, { method }), z);
    assert.deepEqual(leafOrder(z), leaves);
    for (const [criterion, level, labels] of cuts) {
      assert.deepEqual(
        clusterLabels(z, level, { criterion }),
        labels,
        criterion,
      );
    }
  });
}

test('a tree as deep as it is wide is walked without recursion', () => {
  const rows = 30000;
  const z = Array.from({ length: rows - 1 }, (_, i) => [
    i + 1,
    i && rows + i - 1,
    i,
    i + 2,
  ]);
  assert.equal(leafOrder(z)[0], rows - 1);
  assert.equal(new Set(clusterLabels(z, 3, { criterion: 'maxclust' })).size, 3);
});

test('bad clustering input is refused with its cause', () => {
  assert.throws(
    () => linkage({ a: new Float64Array(10001) }),
    /at most 10000 rows/,
  );
  assert.throws(
    () => linkage({ a: [1, 2] }, { method: 'wart' }),
    /Did you mean "ward"/,
  );
  assert.throws(() => linkage({ a: [1] }), /At least 2 rows/);
  assert.throws(() => linkage({ a: [1e200, -1e200, 0] }), /too far apart/);
  assert.throws(() => leafOrder([[0, 2, 1, 2]]), /entry 0/);
  assert.throws(() => leafOrder([[0, 0, 1, 2]]), /entry 0/);
  assert.throws(() => clusterLabels([[0, 1, 1, 2]]), /level must be a number/);
});

test('labels for several levels line up with the rows, around a gap', () => {
  const rows = [
    [0, 0],
    [null, 1],
    [0, 1],
    [9, 9],
  ];
  const warnings = [];
  const options = {
    featureNames: ['x', 'y'],
    warn: (text) => warnings.push(text),
  };
  const z = linkage(rows, options);
  assert.deepEqual(warnings, ['Left out 1 of 4 rows for a missing value.']);
  assert.deepEqual(createLabels(z, rows, [1.5, 99], options), {
    x: [0, null, 0, 9],
    y: [0, 1, 1, 9],
    1.5: [1, null, 1, 2],
    99: [1, null, 1, 1],
  });
});

test('small clusters join the outliers', () => {
  assert.deepEqual(
    separate([...'abcdef'], [10, 2, 3, 2, 10, null], { minimumPopulation: 2 }),
    {
      clusters: [
        ['b', 'd'],
        ['a', 'e'],
      ],
      labels: [2, 10],
      outliers: ['c', 'f'],
    },
  );
  assert.equal(separate(Array(9).fill(0), Array(9).fill(1)).outliers.length, 9);
  assert.throws(() => separate([1, 2], [1]), /2 values and 1 labels/);
});

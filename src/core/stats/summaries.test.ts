import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertDigits, readFigures } from '../../../test/digits.js';
import fc from 'fast-check';
import { loadCases, loadDataset } from '../../../test/figures.js';
import { boxSummary } from './box-summary.js';
import { deviation, extent, mean, sum } from './moments.js';
import { quantiles } from './quantiles.js';
import { rollingMean } from './rolling-mean.js';
import { statistic } from './statistic.js';

const scipy = readFigures('statistics');

test('every named statistic equals NumPy and skips missing values', () => {
  const values = Object.freeze([NaN, ...scipy.values, NaN]);
  for (const [name, expected] of Object.entries(scipy.statistics)) {
    assertDigits(statistic(name)(values), expected, 12, name);
  }
});

test('other names are no statistic', () => {
  for (const name of ['', 'q', 'q101', 'q-1', 'constructor']) {
    assert.equal(statistic(name), undefined);
  }
});

test('no values give NaN', () => {
  assert.deepEqual(
    [...extent([NaN]), mean([]), deviation([1]), ...quantiles([], [0.5])],
    Array(5).fill(NaN),
  );
});

test('sums and deviations keep their digits at any size', () => {
  assert.equal(sum([1e16, 1, -1e16]), 1);
  assertDigits(deviation([1e15, 1e15, 1e15 + 1]), Math.sqrt(1 / 3), 14);
  assertDigits(deviation([1e-12, 2e-12, 3e-12]), 1e-12, 14);
});

test('selection finds what sorting finds, and leaves the input alone', () => {
  const lists = fc.array(fc.integer({ min: -40, max: 40 }), {
    minLength: 1,
    maxLength: 600,
    size: 'max',
  });
  const agrees = (list, p) => {
    const values = Float64Array.from(list);
    const sorted = values.toSorted();
    const place = p * (list.length - 1);
    const [low, high] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
    const [found, max] = quantiles(values, [p, 1]);
    assert.ok(Math.abs(found - (low + (high - low) * (place % 1))) < 1e-12);
    assert.equal(max, sorted.at(-1));
    assert.deepEqual([...values], list);
  };
  fc.assert(
    fc.property(lists, fc.double({ min: 0, max: 1, noNaN: true }), agrees),
    { seed: 1 },
  );
});

test('boxes equal matplotlib', async () => {
  const cases = await loadCases('five-cent-plot');
  const boxes = cases.filter(({ spec }) => spec.kind === 'boxplot');
  assert.ok(boxes.length > 0);
  for (const { file, spec, expect } of boxes) {
    const rows = JSON.parse(await loadDataset(file));
    for (const { where, ...fields } of expect) {
      const group = rows.filter((row) =>
        spec.groups.every((name, i) => row[name] === where.group[i]),
      );
      const box = boxSummary(group.map((row) => row[spec.y] ?? NaN));
      assertDigits(
        Object.keys(fields).map((name) => box[name]),
        Object.values(fields),
      );
    }
  }
});

test('a notch reaches 1.57 IQR over the root of the count', () => {
  assertDigits(boxSummary([1, 2, 3, 4, 5, 6, 7, 8, 9]).notch, (1.57 * 4) / 3);
});

test('a rolling mean recovers from a gap and from a huge value', () => {
  assertDigits(rollingMean([1, 2, 6, 4, NaN, 1, 1, 4], 3), [
    null,
    null,
    3,
    4,
    null,
    null,
    null,
    2,
  ]);
  assertDigits(rollingMean([1e20, 1, 2, 3], 2), [null, 5e19, 1.5, 2.5]);
  assert.throws(() => rollingMean([1], 0), /whole number/);
});

test('quantiles of very many values are those of a full sort', () => {
  const shapes = [
    (unit) => unit,
    (unit) => Math.floor(unit * 7) - 3,
    (unit) => 1 / (unit - 0.5),
    (unit) => 1e9 + unit * 1e-6,
    (unit) => (unit < 0.3 ? NaN : Math.exp(40 * unit)),
    (unit) => (unit < 0.001 ? Infinity : unit),
    (unit) => (unit - 0.5) * 3 * 1e308,
    () => 4,
  ];
  const units = fc.sample(fc.integer({ min: 1, max: 2 ** 31 - 1 }), {
    seed: 3,
    numRuns: 12_001,
    unbiased: true,
  });
  for (const shape of shapes) {
    const values = Float64Array.from(units, (one) => shape(one / 2 ** 31));
    const sorted = values.filter((value) => !Number.isNaN(value)).sort();
    const last = sorted.length - 1;
    const ranks = [
      last,
      0,
      1,
      last >> 2,
      last >> 1,
      (last >> 1) + 1,
      last - 40,
    ];
    const found = quantiles(values, [...ranks.map((rank) => rank / last), 2]);
    ranks.forEach((rank, at) => {
      // A share times the count may miss its rank by a rounding error.
      const gap =
        sorted[Math.min(last, rank + 1)] - sorted[Math.max(0, rank - 1)];
      assert.ok(
        found[at] === sorted[rank] ||
          Math.abs(found[at] - sorted[rank]) <= gap * 1e-9,
        `${shape} at ${rank}`,
      );
    });
    assert.equal(found.at(-1), NaN);
  }
});

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertNear } from '../../../test/plot-drawing.js';
import { fitModel } from './fit-models.js';
import { lowess } from './lowess.js';
import { monotoneCurve } from './monotone-curve.js';

const expected = JSON.parse(
  readFileSync(
    new URL('../../../test/figures/fits.json', import.meta.url),
    'utf8',
  ),
);
const [x, y] = [expected.x, expected.y].map((values) =>
  Float64Array.from(values),
);

for (const model of ['exponential', 'power', 'log']) {
  test(`the ${model} fit equals SciPy's line through the logarithms`, () => {
    const { fit, unusable } = fitModel(model, x, y);
    assertNear(fit.coefficients, expected[model].coefficients);
    assertNear(fit.rsq, expected[model].rsq);
    assert.equal(unusable, 0);
  });
}

test('points with no logarithm are counted, and missing ones are not', () => {
  const xs = Float64Array.of(0, 1, 2, 4, 8, 16);
  const { fit, unusable } = fitModel(
    'power',
    xs,
    Float64Array.of(5, 3, 12, 48, -1, NaN),
  );
  assertNear(fit.coefficients, [3, 2]);
  assert.equal(unusable, 2);
});

test('lowess equals that of statsmodels, with ties and an outlier', () => {
  for (const { span, y: smooth } of expected.lowess)
    assertNear([...fitModel('lowess', x, y, span).fit.points.y], smooth, 1e-7);
});

test('a long lowess, which is interpolated, keeps close to the exact one', () => {
  const xs = Float64Array.from({ length: 5000 }, (_, row) => row / 50);
  const ys = xs.map(
    (at, row) => Math.sin(at / 10) * 10 + (((row * 7919) % 101) - 50) / 25,
  );
  const every500th = [...lowess(xs, ys, 0.3)].filter(
    (_, row) => row % 500 === 0,
  );
  assertNear(every500th, expected.longLowess, 0.02);
});

test("a monotone curve equals SciPy's PCHIP between inner knots", () => {
  const { knots, values, at } = expected.pchip;
  const curve = monotoneCurve(knots, values);
  for (const [piece, share, value] of at)
    assertNear(curve(piece, share), value);
});

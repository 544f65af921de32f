import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { checkCase, differences } from './figures.js';

describe('checkCase', () => {
  const marks = [
    { path: ['a'], value: 1 },
    { path: ['a', 'b'], value: 2 },
    { path: ['a', 'b'], value: 3 },
  ];
  const check = (expect, count = 3) =>
    checkCase({ name: 'case', spec: {}, count, expect }, marks);

  it('picks the nth mark among those that match', () => {
    check([{ where: { path: ['a', 'b'] }, nth: 1, value: 3 }]);
    assert.throws(
      () => check([{ where: { path: ['a', 'b'] }, value: 3 }]),
      /value: expected 3, got 2/,
    );
  });

  it('fails on a missing mark, a missing field and a wrong count', () => {
    assert.throws(() => check([{ where: { path: ['z'] } }]), /no mark/);
    assert.throws(() => check([{ depth: 0 }]), /depth: expected 0/);
    assert.throws(() => check([], 4), /expected 4 marks, got 3/);
  });

  it('compares numbers to six significant digits or 1e-6', () => {
    assert.deepEqual(
      differences(Float64Array.of(1234.564, 9e-7), [1234.56, 0]),
      [],
    );
    assert.equal(differences([1234.57, 2e-6, NaN], [1234.56, 0, 0]).length, 3);
  });
});

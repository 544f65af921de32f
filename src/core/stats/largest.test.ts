import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addUp, keepLargest, largestFirst } from './largest.js';

const top = (amounts, count) => {
  const sizes = Object.values(amounts);
  const kept = keepLargest(Object.keys(amounts), sizes, count);
  return addUp(kept, sizes).map((sum, at) => `${kept.labels[at]} ${sum}`);
};

test('the largest keep their order, and the rest add up last', () => {
  assert.deepEqual(top({ a: 1, b: 5, c: 2, d: 9 }, 2), [
    'b 5',
    'd 9',
    'Other 3',
  ]);
});

test('nothing is added up while all fit', () => {
  assert.deepEqual(top({ other: 1, b: 5 }, 2), ['other 1', 'b 5']);
  assert.deepEqual(top({ a: 1, b: 5 }), ['a 1', 'b 5']);
});

test('an "Other" in the data joins the rest, however large', () => {
  assert.deepEqual(top({ other: 50, b: 5, c: 2 }, 1), ['b 5', 'Other 52']);
});

test('of losses alone, the deepest are kept', () => {
  assert.deepEqual(top({ a: -1, b: -5, c: -2 }, 1), ['b -5', 'Other -3']);
});

test('equal sizes keep their order, and missing ones come last', () => {
  assert.deepEqual(largestFirst([NaN, 2, 7, 2, -1]), [2, 1, 3, 4, 0]);
});

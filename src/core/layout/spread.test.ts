import assert from 'node:assert/strict';
import { test } from 'node:test';
import { spreadApart } from './spread.js';

const spread = (places, ends = [0, 100]) =>
  spreadApart(
    places.map((at) => ({ at, size: 10 })),
    ends,
  );

test('what has room stays, and a crowd parts about its middle', () => {
  assert.deepEqual(spread([10, 49, 50, 51, 90]), [10, 40, 50, 60, 90]);
});

test('a crowd at an end is pushed inwards', () => {
  assert.deepEqual(spread([0, 1, 18, 100]), [5, 15, 25, 95]);
});

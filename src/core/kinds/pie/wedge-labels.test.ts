import assert from 'node:assert/strict';
import { test } from 'node:test';
import { percentOf } from './wedge-labels.js';

test('only a whole pie reads as 100%, and no wedge as 0%', () => {
  const shares = [0.0001, 0.0006, 0.5, 0.9994, 0.9999, 1];
  assert.deepEqual(
    shares.map((share) => percentOf({ share }, 'en')),
    ['<0.1%', '0.1%', '50.0%', '99.9%', '>99.9%', '100.0%'],
  );
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { coordinates } from '../../../test/sample-layers.js';
import { nearestPoint } from './nearest-point.js';

// Drawn at (10, 100), (20, 90), nowhere, (40, 70) and (40, 70).
const layer = {
  x: coordinates([0, 1, NaN, 3, 3], 10, 10),
  y: coordinates([0, 1, 2, 3, 3], -10, 100),
};

test('gives the nearest row and its distance in pixels', () => {
  assert.deepEqual(nearestPoint(layer, { x: 23, y: 94 }, 30), {
    index: 1,
    distance: 5,
  });
});

test('gives nothing beyond reach', () => {
  assert.equal(nearestPoint(layer, { x: 23, y: 94 }, 4.9), undefined);
});

test('prefers the row drawn on top', () => {
  assert.equal(nearestPoint(layer, { x: 40, y: 70 }, Infinity).index, 4);
});

test('skips rows outside the clip but keeps those on its edge', () => {
  const clip = { x: 20, y: 0, width: 100, height: 100 };
  assert.equal(nearestPoint(layer, { x: 10, y: 100 }, 50, clip).index, 1);
});

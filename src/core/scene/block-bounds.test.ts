import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { coordinates } from '../../../test/sample-layers.js';
import { BLOCK, blockBounds } from './block-bounds.js';
import { nearestPoint } from './nearest-point.js';
import { traceOf } from './pixels/line-trace.js';

const SEEDED = { seed: 1, numRuns: 150 };
const ODD = [NaN, Infinity, -Infinity, 1e4, -1e4];

/** Up to 2,000 values that mostly creep on from 0 to 100, with a few odd ones. */
const column = (length) =>
  fc
    .tuple(
      fc.constantFrom(0, 0.2, 40),
      fc.array(fc.tuple(fc.nat(length - 1), fc.constantFrom(...ODD)), {
        maxLength: 3,
      }),
    )
    .map(([wobble, odd]) => {
      const values = Float64Array.from(
        { length },
        (_, row) => (100 * row) / length + wobble * Math.sin(row * row),
      );
      for (const [row, value] of odd) values[row] = value;
      return values;
    });

const axis = (length) =>
  fc
    .tuple(
      column(length),
      fc.constantFrom(0.03, -0.03, 1, -1, 9),
      fc.constantFrom(-400, 0.5, 50, 100),
    )
    .map((parts) => coordinates(...parts));

const layers = fc
  .integer({ min: 1, max: 2000 })
  .chain((length) => fc.record({ x: axis(length), y: axis(length) }));

const withBounds = ({ x, y }) => ({
  x: { ...x, bounds: blockBounds(x.values) },
  y: { ...y, bounds: blockBounds(y.values) },
});

test('gives the ends of each block, and of the short one at the end', () => {
  const values = new Float64Array(2 * BLOCK + 2).fill(5);
  values.set([9, -1], BLOCK - 1);
  values.set([-Infinity, 7], 2 * BLOCK);
  assert.deepEqual([...blockBounds(values)], [5, 9, -1, 5, -Infinity, 7]);
});

test('a missing value anywhere in a block makes its least NaN', () => {
  for (const values of [
    [NaN, 2, 1],
    [2, NaN, 1],
    [2, 1, NaN],
  ])
    assert.equal(blockBounds(Float64Array.from(values))[0], NaN);
});

test('a line is traced the same with bounds as row by row', () => {
  const area = { x: 0, y: 0, width: 100, height: 100, ratio: 1 };
  const trace = (layer) =>
    traceOf({ type: 'line', stroke: '#000000', ...layer }, area);
  fc.assert(
    fc.property(layers, (layer) =>
      assert.deepEqual(trace(withBounds(layer)), trace(layer)),
    ),
    SEEDED,
  );
});

test('the nearest point is found as by measuring to every row', () => {
  const place = fc.integer({ min: 0, max: 100 });
  const point = fc.record({ x: place, y: place });
  const reach = fc.constantFrom(5, 40, Infinity);
  const at = ({ values, scale, offset }, row) => values[row] * scale + offset;
  fc.assert(
    fc.property(layers, point, reach, (layer, { x, y }, reach) => {
      const distances = [...layer.x.values.keys()]
        .map((row) => Math.hypot(at(layer.x, row) - x, at(layer.y, row) - y))
        .filter((distance) => distance <= reach && distance < Infinity);
      const found = nearestPoint(withBounds(layer), { x, y }, reach);
      if (!distances.length) assert.equal(found, undefined);
      else assert.ok(Math.abs(found.distance - Math.min(...distances)) < 1e-6);
    }),
    SEEDED,
  );
});

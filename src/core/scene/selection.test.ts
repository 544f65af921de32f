import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rowsInBox, selectionNodes, unionOfRows } from './selection.js';

const clip = { x: 0, y: 0, width: 200, height: 200 };

/** A point on each whole pixel of a square, row by row. */
function lattice(side, size = 2) {
  const rows = Int32Array.from({ length: side * side }, (_, row) => row);
  const along = (place) => ({
    values: Float64Array.from(rows, place),
    scale: 1,
    offset: 0,
  });
  const layer = {
    type: 'points',
    x: along((row) => row % side),
    y: along((row) => Math.floor(row / side)),
    size,
  };
  return { targets: [{ points: () => ({ layer, rows, clip }) }] };
}

const drawnAgain = ([, selected]) =>
  selected?.children[0].x.values.filter(Number.isFinite).length;
const BRUSH = { x: 49.5, y: 19.5, width: 31, height: 11 };

test('a box of very many small points shows through a hole in the veil', () => {
  const scene = lattice(200);
  const rows = rowsInBox(scene, BRUSH);
  const nodes = selectionNodes(scene, rows, '#ffffff');
  assert.equal(rows.length, 31 * 11);
  assert.equal(nodes.length, 1);
  assert.ok(nodes[0].evenOdd);
  assert.deepEqual(
    nodes[0].d
      .match(/[\d.]+/g)
      .slice(5, 9)
      .map(Number),
    [49, 19, 32, 12],
  );
});

test('selected points are drawn again if another lies among them, or they are few or large', () => {
  const holed = rowsInBox(lattice(200), BRUSH).filter((_, at) => at !== 100);
  assert.equal(
    drawnAgain(selectionNodes(lattice(200), holed, '#ffffff')),
    31 * 11 - 1,
  );
  for (const scene of [lattice(100), lattice(200, 8)])
    assert.equal(
      drawnAgain(selectionNodes(scene, rowsInBox(scene, BRUSH), '#ffffff')),
      31 * 11,
    );
});

test('a union has each row once, in order', () => {
  for (const lists of [
    [Int32Array.of(1, 4, 7)],
    [Int32Array.of(1, 4, 4, 7)],
    [Int32Array.of(7, 1, 4)],
    [[4], [7, 1]],
  ])
    assert.deepEqual([...unionOfRows(lists)], [1, 4, 7]);
});

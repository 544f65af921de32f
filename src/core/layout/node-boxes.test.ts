import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readTextStyle, readTokens } from '../drawing/read-text.js';
import { boxesOverlap } from '../scene/boxes.js';
import { alignNodes, movedNode } from './align-nodes.js';
import { aspectOf, toData, toPixels } from './data-space.js';
import { drawToken } from './draw-token.js';
import { boxOf, markerBox, nodesOverlap } from './node-boxes.js';

const rect = (x, y, width, height) => ({ type: 'rect', x, y, width, height });
const path = (d, rest) => ({ type: 'path', d, ...rest });
const along = (...values) => ({
  values: Float64Array.from(values),
  scale: 10,
  offset: 0,
});
const font = { family: 'mono', size: 100, weight: 400, style: 'normal' };
const text = { type: 'text', text: 'a', x: 0, y: 0, width: 200, font };
const points = {
  type: 'points',
  x: along(1, NaN, 5),
  y: along(2, 90, 4),
  symbol: 'o',
  size: 6,
};

function assertBox({ x, y, width, height }, expected) {
  const actual = [x, y, width, height];
  assert.ok(
    actual.every((value, at) => Math.abs(value - expected[at]) < 0.01),
    `${actual} is not ${expected}`,
  );
}

describe('the box of', () => {
  for (const [name, node, expected] of [
    [
      'a stroked rectangle',
      { ...rect(1, 2, 3, 4), stroke: '#000000', strokeWidth: 2 },
      [0, 1, 5, 6],
    ],
    ['text', { ...text, anchor: 'end' }, [-200, -93, 200, 117]],
    ['text turned a quarter', { ...text, rotation: 90 }, [-24, 0, 117, 200]],
    [
      'text bent over half a circle',
      { ...text, anchor: 'middle', width: 100 * Math.PI, bend: 100 },
      [-193, -93, 386, 193],
    ],
    ['straight lines', path('m1 1 2 0h3v4L0-1z'), [0, -1, 6, 6]],
    [
      'a circle in compact notation',
      path('M0 0a5 5 0 1110 0a5 5 0 11-10 0'),
      [0, -5, 10, 10],
    ],
    ['a quarter arc', path('M10 0A10 10 0 0 1 0 10'), [0, 0, 10, 10]],
    [
      'three quarters of an arc',
      path('M10 0A10 10 0 1 0 0 10'),
      [-10, -10, 20, 20],
    ],
    [
      'a turned arc with radii too small',
      path('M0 0A2 1 90 0 1 0 20'),
      [0, 0, 5, 20],
    ],
    ['cubic curves', path('M0 0C0 8 10 8 10 0S20-8 20 0'), [0, -6, 20, 12]],
    ['quadratic curves', path('M0 0q5 10 10 0t10 0'), [0, -5, 20, 10]],
    [
      'a transformed path',
      path('M0 0h1v2', { transform: [0, 2, -2, 0, 10, 10] }),
      [6, 10, 4, 2],
    ],
    ['markers, less the missing', points, [7, 17, 46, 26]],
    ['a line', { ...points, type: 'line' }, [10, 20, 40, 20]],
    [
      'rectangles',
      { type: 'rects', boxes: Float32Array.of(0, 0, 1, 1, 5, 5, 2, 3) },
      [0, 0, 7, 8],
    ],
    ['a raster', { ...rect(1, 2, 3, 4), type: 'raster' }, [1, 2, 3, 4]],
    [
      'a clipped group',
      {
        type: 'group',
        clip: rect(0, 0, 10, 10),
        children: [rect(5, 5, 20, 2), rect(50, 0, 1, 1)],
      },
      [5, 5, 5, 2],
    ],
  ]) {
    it(`${name} is right, and moves with it`, () => {
      const [x, y, ...size] = expected;
      assertBox(boxOf(node), expected);
      assertBox(boxOf(movedNode(node, 3, -4)), [x + 3, y - 4, ...size]);
    });
  }

  it('one marker follows its own size', () => {
    assertBox(markerBox({ ...points, sizes: [1, 1, 10] }, 2), [45, 35, 10, 10]);
    assert.equal(markerBox(points, 1), undefined);
  });

  it('nothing is undefined, and that of a broken path an error', () => {
    assert.equal(boxOf({ type: 'group', children: [path('')] }), undefined);
    assert.throws(() => boxOf(path('M0 0L1')), { code: 'bad-syntax' });
    assert.throws(() => boxOf(path('M0 0z 1')), { code: 'bad-syntax' });
  });
});

describe('overlap', () => {
  it('includes containment and crossing, but not touching', () => {
    const others = [
      rect(2, 2, 1, 1),
      rect(-5, 4, 20, 1),
      rect(10, 0, 5, 5),
      rect(10, 10, 1, 1),
    ];
    for (const overlap of [nodesOverlap, boxesOverlap]) {
      assert.deepEqual(
        others.map((other) => overlap(rect(0, 0, 10, 10), other)),
        [true, true, false, false],
      );
    }
  });
});

describe('a panel', () => {
  const panel = { box: rect(50, 10, 400, 200), xlim: [0, 10], ylim: [-1, 1] };

  it('turns data into pixels and back', () => {
    assert.deepEqual(toPixels(panel, { x: 2.5, y: 0.5 }), { x: 150, y: 60 });
    assertBox(toPixels(panel, rect(0, 0, 5, 1)), [50, 10, 200, 100]);
    assertBox(toData(panel, rect(50, 10, 200, 100)), [0, 0, 5, 1]);
  });

  it('may be reversed or logarithmic', () => {
    const other = { ...panel, xlim: [10, 0], ylim: [1, 100], yscale: 'log' };
    assert.deepEqual(toPixels(other, { x: 0, y: 10 }), { x: 450, y: 110 });
    assert.deepEqual(toData(other, { x: 450, y: 110 }), { x: 0, y: 10 });
    assert.throws(() => aspectOf({ ...panel, xscale: 'log' }), /xlim.*above 0/);
  });

  it('has an aspect: 100 px for a unit of y over 40 for one of x', () => {
    assert.equal(aspectOf(panel), 2.5);
  });
});

describe('aligning nodes', () => {
  it('sets them side by side, on their tops or bottoms', () => {
    const nodes = [rect(99, 5, 10, 10), rect(0, 7, 20, 4)];
    const corners = (how) =>
      alignNodes(nodes, { width: 100, gap: 2, ...how }).flatMap(({ x, y }) => [
        x,
        y,
      ]);
    assert.deepEqual(corners({ align: 'right' }), [68, 5, 80, 7]);
    assert.deepEqual(corners({ align: 'justify', y: 50 }), [0, 50, 80, 50]);
    assert.deepEqual(
      corners({ align: 'justify-center', isLast: true, y: 50, va: 'bottom' }),
      [34, 40, 46, 46],
    );
  });
});

describe('a token', () => {
  it('has its own style over the general one, and a padded background', () => {
    const general = readTextStyle({ color: 'blue', fontsize: 12 });
    const [token] = readTokens([
      { text: 'ab', style: { color: 'red', facecolor: 'k' } },
    ]);
    const { children } = drawToken(token, { x: 10, y: 20 }, general, () => 30, {
      wordSpacing: 4,
    });
    const [background, word] = children;
    assert.deepEqual(
      [word.fill, word.font.size, word.x, word.y],
      ['#ff0000', 12, 10, 20],
    );
    assert.deepEqual(
      [background.fill, background.x, background.width],
      ['#000000', 8, 34],
    );
  });
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readFigures } from '../../../test/digits.js';
import { channelsOf } from './color.js';
import { colorAt, colormapTable } from './colormaps.js';
import { colormapNames, namedColormap } from './named-colormaps.js';

const { continuous, qualitative } = readFigures('colormaps');
const colorsIn = (packed) => packed.match(/.{6}/g).map((hex) => `#${hex}`);

test('every matplotlib map has its name listed', () => {
  assert.deepEqual(
    colormapNames.toSorted(),
    Object.keys({ ...continuous, ...qualitative }).sort(),
  );
});

test('continuous maps stay within 2 of 255 of matplotlib', () => {
  for (const [name, packed] of Object.entries(continuous)) {
    const table = colormapTable(namedColormap(name));
    colorsIn(packed).forEach((color, i) => {
      const entry = table.subarray(i * 17 * 4, i * 17 * 4 + 4);
      const errors = channelsOf(color)
        .slice(0, 3)
        .map((value, channel) => Math.abs(value - entry[channel]));
      assert.ok(Math.max(...errors) <= 2, `${name} at ${i}: ${errors}`);
      assert.equal(entry[3], 255);
    });
  }
});

test('qualitative maps give each colour an equal bin', () => {
  for (const [name, packed] of Object.entries(qualitative)) {
    const expected = colorsIn(packed);
    const map = namedColormap(name);
    assert.deepEqual(
      expected.map((_, i) => colorAt(map, (i + 0.9) / expected.length)),
      expected,
    );
  }
});

test('names take any case and _r, and nothing else', () => {
  assert.deepEqual(namedColormap('GREY_r').colors, ['#ffffff', '#000000']);
  assert.equal(colorAt(namedColormap('Jet_R'), 0), '#800000');
  assert.equal(namedColormap('constructor'), undefined);
});

test('positions are clamped, and a missing one is transparent', () => {
  const gray = namedColormap('gray');
  assert.deepEqual(
    [-1, Infinity, NaN].map((t) => colorAt(gray, t)),
    ['#000000', '#ffffff', '#00000000'],
  );
});

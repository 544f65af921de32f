import assert from 'node:assert/strict';
import { test } from 'node:test';
import { wcagContrast } from 'culori';
import { contrast, inkOn, over, readableOn } from './color.js';
import { PALETTE } from './palettes.js';

test("contrast is WCAG's", () => {
  for (const color of PALETTE) {
    assert.ok(
      Math.abs(contrast(color, '#ffffff') - wcagContrast(color, '#ffffff')) <
        1e-3,
    );
  }
});

test('text on or in any palette colour can be read', () => {
  for (const color of PALETTE) {
    assert.ok(wcagContrast(inkOn(color), color) >= 3.5, color);
    for (const ground of ['#ffffff', '#121212']) {
      assert.ok(wcagContrast(readableOn(color, ground), ground) >= 4.49, color);
    }
  }
});

test('a translucent colour blends with its ground', () => {
  assert.equal(over('#00000033', '#ffffff'), '#cccccc');
});

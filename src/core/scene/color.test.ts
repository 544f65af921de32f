import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  differenceCiede2000,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  parse,
  wcagContrast,
} from 'culori';
import { contrast, inkOn, over, PALETTE, readableOn } from './color.js';

test('the first ten colours differ for each kind of colour blindness', () => {
  const difference = differenceCiede2000();
  for (const filter of [
    filterDeficiencyDeuter,
    filterDeficiencyProt,
    filterDeficiencyTrit,
  ]) {
    const seen = PALETTE.slice(0, 10).map((color) => filter(1)(parse(color)));
    for (const [index, one] of seen.entries()) {
      for (const other of seen.slice(0, index)) {
        assert.ok(
          difference(one, other) >= (index < 6 ? 13 : 9),
          `${PALETTE[index]} ${difference(one, other)}`,
        );
      }
    }
  }
});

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

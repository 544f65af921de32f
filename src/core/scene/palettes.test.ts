import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  differenceCiede2000,
  differenceEuclidean,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  parse,
  wcagContrast,
} from 'culori';
import { PALETTE, REST_COLOR, SAFE_COLORS } from './palettes.js';

const inLab = differenceEuclidean('lab65');

function closest(colors, difference) {
  return Math.min(
    ...colors.flatMap((one, at) =>
      colors.slice(0, at).map((other) => difference(one, other)),
    ),
  );
}

test('any two colours, and the grey of "Other", are 14 apart in CIELAB', () => {
  assert.ok(closest([...PALETTE, REST_COLOR], inLab) >= 14);
});

test('the first 14 colours differ for each kind of colour blindness', () => {
  for (const filter of [
    filterDeficiencyDeuter,
    filterDeficiencyProt,
    filterDeficiencyTrit,
  ]) {
    const seen = PALETTE.map((color) => filter(1)(parse(color)));
    assert.ok(closest(seen.slice(0, SAFE_COLORS), inLab) >= 11);
    assert.ok(closest(seen.slice(0, 6), differenceCiede2000()) >= 13);
    assert.ok(closest(seen.slice(0, 10), differenceCiede2000()) >= 9);
  }
});

test('a line in any colour has 2:1 on white and 3:1 on a dark page', () => {
  for (const color of [...PALETTE, REST_COLOR]) {
    assert.ok(wcagContrast(color, '#ffffff') >= 2, color);
    assert.ok(wcagContrast(color, '#202124') >= 3, color);
  }
});

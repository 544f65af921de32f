import assert from 'node:assert/strict';
import { test } from 'node:test';
import { plainPage } from '../drawing/plain-page.js';
import { symbolShape } from '../scene/symbols.js';
import { lineStyle } from './base-attributes.js';
import { color } from './color-values.js';
import { fraction, list, oneOrEach } from './values.js';

const context = { ...plainPage(), palette: () => ['#111111', '#222222'] };

test("colours take xkcd's names, and digits with no #", () => {
  const read = (raw) => color.parse(raw, context);
  assert.deepEqual(
    [
      'xkcd:sky blue',
      'XKCD:Puke',
      "xkcd:robin's egg",
      'xkcd:blue/green',
      '55FF3A',
    ].map(read),
    ['#75bbfd', '#a5a502', '#6dedfd', '#0f9b8e', '#55ff3a'],
  );
  assert.equal(read('xkcd:no such colour'), undefined);
});

test('a line style takes a dash tuple, alone or in a list', () => {
  for (const raw of [[0, [5, 2]], '(0, (5, 2))', '[0,[5,2]]']) {
    assert.deepEqual(lineStyle.parse(raw, context), [5, 2]);
    assert.deepEqual(list(lineStyle).parse(raw, context), [[5, 2]]);
  }
  assert.deepEqual(list(lineStyle).parse([':', [0, [1, 9]]], context), [
    ':',
    [1, 9],
  ]);
  assert.equal(lineStyle.parse([0, []], context), '-');
  assert.equal(lineStyle.parse([0, [5]], context), undefined);
});

test('a list of styles is taken in turn, and one colour stays one', () => {
  const at = (type, raw, item) =>
    oneOrEach(type).parse(raw, { ...context, item });
  assert.deepEqual(
    [0, 1, 2].map((item) => at(fraction, '0.2,0.9', item)),
    [0.2, 0.9, 0.2],
  );
  assert.equal(at(color, [0, 1], 1), '#222222');
  assert.equal(at(color, [1, 0, 0], 1), '#ff0000');
  assert.equal(at(color, [], 0), undefined);
});

test("markers go by matplotlib's names too", () => {
  assert.deepEqual(symbolShape('triangle_down'), symbolShape('v'));
  assert.deepEqual(symbolShape('thin_diamond'), symbolShape('d'));
  assert.equal(symbolShape('tri_up').length, 9);
});

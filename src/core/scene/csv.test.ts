import assert from 'node:assert/strict';
import { test } from 'node:test';
import { csvParseRows } from 'd3-dsv';
import { csvOf } from './csv.js';

const written = (cells) =>
  csvParseRows(
    csvOf({ columns: cells.map(() => 'c'), length: 1, row: () => cells }),
  )[1];

test('quotes, commas and line breaks survive', () => {
  assert.deepEqual(written(['a "b", c\nd', -1.5, null, NaN]), [
    'a "b", c\nd',
    '-1.5',
    '',
    '',
  ]);
});

test('a cell that a spreadsheet would run stays text', () => {
  const formulas = ['=1+1', '+A1', '-A1', '@SUM(A1)', '\t=1', ' =1'];
  assert.deepEqual(
    written(formulas),
    formulas.map((cell) => `'${cell}`),
  );
  assert.deepEqual(written(['-3', 'a=b']), ['-3', 'a=b']);
});

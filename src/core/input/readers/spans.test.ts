import fc from 'fast-check';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readDataset } from '../dataset.js';

// "Aa" and "BB" have the same hash, and so have all their joins of one length.
const names = fc.constantFrom(
  'Aa',
  'BB',
  'AaBB',
  'BBAa',
  'AaAa',
  'Oslo',
  'Oslo, NO',
  '東京',
);

it('tells the names of a column apart, however they repeat and are written', () => {
  const cell = fc.record({
    name: names,
    isQuoted: fc.boolean(),
    pad: fc.constantFrom('', ' '),
  });
  const check = (cells) => {
    const lines = cells.map(
      ({ name, isQuoted, pad }, row) =>
        `${row},${pad}${isQuoted || name.includes(',') ? `"${name}"` : name}`,
    );
    const expected = cells.map(({ name }) => name);
    const sources = [['id,place', ...lines].join('\n'), { place: expected }];
    for (const source of sources) {
      const reading = { header_row: 1, skip_rows: ['0'] };
      const table = readDataset(
        source,
        typeof source === 'string' ? reading : {},
        () => {},
      ).table();
      const { codes, labels } = table.categories('place');
      assert.deepEqual(
        Array.from(codes, (code) => labels[code]),
        expected,
      );
      assert.deepEqual(labels, [...new Set(expected)]);
    }
  };
  fc.assert(
    fc.property(
      fc.array(cell, { minLength: 2, maxLength: 60, size: 'max' }),
      check,
    ),
    { seed: 8, numRuns: 200 },
  );
});

it('reads the cells that a short row lacks as missing', () => {
  const table = readDataset(
    'a,b,c\n1,2,Oslo\n3,4\n5,6,Oslo\n7\n8,9,Rome',
    { skip_rows: ['0'] },
    () => {},
  ).table();
  assert.deepEqual([...table.numbers('b').values], [2, 4, 6, NaN, 9]);
  assert.deepEqual([...table.categories('c').codes], [0, -1, 0, -1, 1]);
});

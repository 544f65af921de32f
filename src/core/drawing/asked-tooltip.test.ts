import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readDataset } from '../input/dataset.js';
import { askedTooltip } from './asked-tooltip.js';

const CSV = `month,price,lap
2024-01-01,$1200.50,0:01:05
2024-02-01,$900,0:02:10
2024-03-01,$950,0:02:15`;
const subject = { table: readDataset(CSV, {}, () => {}).table(), rows: [0] };

test('a list of columns shows each cell with its unit, and a date at its grain', () => {
  assert.deepEqual(askedTooltip('month,price,lap', subject, 'en').rows, [
    ['month', 'Jan 2024'],
    ['price', '$1,200.5'],
    ['lap', '1:05'],
  ]);
});

test('a template writes the unit itself', () => {
  assert.equal(
    askedTooltip('${price} in {month}', subject, 'en').title,
    '$1,200.5 in Jan 2024',
  );
});

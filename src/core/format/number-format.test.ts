import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { numberFormat } from './number-format.js';

const SETTINGS = [
  { notation: 'compact', maximumSignificantDigits: 3 },
  { notation: 'compact', maximumSignificantDigits: 4 },
  {},
  { maximumFractionDigits: 0 },
  { maximumFractionDigits: 2 },
  { maximumSignificantDigits: 2 },
  { maximumSignificantDigits: 6 },
  { maximumSignificantDigits: 3, maximumFractionDigits: 1 },
  { minimumFractionDigits: 1, maximumFractionDigits: 3 },
  { minimumFractionDigits: 2, maximumFractionDigits: 2, useGrouping: false },
  { minimumFractionDigits: 20, maximumFractionDigits: 20 },
  { style: 'percent', maximumFractionDigits: 1 },
  { style: 'percent', maximumSignificantDigits: 2 },
  { style: 'decimal', maximumFractionDigits: 1 },
  { notation: 'compact', maximumFractionDigits: 1 },
  { signDisplay: 'negative', maximumFractionDigits: 1 },
];

// Short decimals are the ones that fall on ties.
const decimal = fc
  .tuple(
    fc.integer({ min: -200_000, max: 200_000 }),
    fc.integer({ min: -9, max: 9 }),
  )
  .map(([digits, power]) => Number(`${digits}e${power}`));
const awkward = fc.constantFrom(
  0,
  -0,
  1.005,
  0.9999999,
  999.9999999999999,
  0.285,
  -0.0001,
  NaN,
  -Infinity,
);

test('short numbers change their letter where Intl does', () => {
  for (const maximumSignificantDigits of [1, 3, 4, 16]) {
    const settings = { notation: 'compact', maximumSignificantDigits } as const;
    const intl = new Intl.NumberFormat('en', settings);
    for (let power = -2; power < 18; power++) {
      for (const start of [1, -1.25, 9.994, 9.996, 9.9996, 10 - 2e-15]) {
        const value = start * 10 ** power;
        assert.equal(
          numberFormat('en', settings).format(value),
          intl.format(value),
        );
      }
    }
  }
});

test('English numbers are written just as Intl writes them', () => {
  for (const locale of ['en', 'en-US', 'en-GB', 'en-IN', 'de']) {
    for (const settings of SETTINGS) {
      const intl = new Intl.NumberFormat(locale, settings);
      fc.assert(
        fc.property(fc.oneof(decimal, awkward, fc.double()), (value) =>
          assert.equal(
            numberFormat(locale, settings).format(value),
            intl.format(value),
          ),
        ),
        { seed: 1, numRuns: 300 },
      );
    }
  }
});

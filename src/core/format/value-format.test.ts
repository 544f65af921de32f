import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { formatterOf } from './value-format.js';

const python = JSON.parse(
  readFileSync(new URL('../../../test/figures/formats.json', import.meta.url)),
);
const write = (format, values, use = {}) =>
  values.map((value) =>
    formatterOf(format, { locale: 'en', keyword: 'y_format', ...use })(value),
  );

describe('as Python writes it', () => {
  for (const [values, table] of [
    [python.values, python.format],
    [python.wholes, python.formatWhole],
  ]) {
    for (const [spec, expected] of Object.entries(table)) {
      it(`{:${spec}}`, () =>
        assert.deepEqual(write(`{:${spec}}`, values), expected));
    }
  }

  for (const [format, expected] of Object.entries(python.printf)) {
    it(format, () => assert.deepEqual(write(format, python.values), expected));
  }

  for (const [format, expected] of Object.entries(python.strftime)) {
    it(`${format} of a date`, () => {
      const times = python.times.map(Date.parse);
      assert.deepEqual(write(format, times, { isTime: true }), expected);
    });
  }
});

describe('a format', () => {
  for (const [format, expected, use] of [
    ['${:,.0f}', '$1,234'],
    [',.1f', '1,234.5'],
    ['{x:.1f} {{kg}}', '1234.5 {kg}'],
    ['{{{0:.0f}}}', '{1234}'],
    ['{:,.2f} €', '1.234,50 €', { locale: 'de' }],
    ['%.1e', '1,2e+03', { locale: 'de' }],
    ['{:.0%}', '123450\u00a0%', { locale: 'de' }],
    [{ style: 'currency', currency: 'GBP' }, '£1,234.50'],
    ['{:%B %Y, %H:%M}', 'Januar 1970, 00:00', { isTime: true, locale: 'de' }],
    [{ month: 'long' }, 'January', { isTime: true }],
  ]) {
    it(`writes ${expected}`, () =>
      assert.deepEqual(write(format, [1234.5], use), [expected]));
  }

  for (const [format, message] of [
    ['kg', /y_format is "kg", which has no place for a number/],
    ['%b %Y', /no place for a number/],
    ['{:.2q}', /y_format has the format ".2q"/],
    [{ style: 'currency' }, /y_format is not a valid set of Intl options/],
  ]) {
    it(`is refused: ${JSON.stringify(format)}`, () =>
      assert.throws(() => write(format, [1]), message));
  }
});

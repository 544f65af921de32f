import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { formatNumber, formatShare } from './number-format.js';
import { fillTemplate } from './template.js';

const fields = new Map(
  Object.entries({
    label: '$& {value}',
    value: 1234.5,
    percent: { share: 0.256 },
  }),
);
const fill = (template, locale = 'en') =>
  fillTemplate(template, fields, locale, 'labels');

describe('a template', () => {
  for (const [template, expected] of [
    ['{value} is {percent}', '1,234.5 is 25.6%'],
    ['{value:.2f} {value:,.1f}', '1234.50 1,234.5'],
    ['{percent:.0%} {percent:.2f}', '26% 25.60'],
    ['{label}', '$& {value}'],
  ]) {
    it(`fills ${template}`, () => assert.equal(fill(template), expected));
  }

  it('follows the language', () => {
    assert.equal(fill('{value} {percent}', 'de'), '1.234,5 25,6\u00a0%');
  });

  it('names an unknown field and the nearest one', () => {
    assert.throws(
      () => fill('{valeu}'),
      /labels has no field \{valeu\}.*mean "value"/,
    );
    assert.throws(() => fill('{constructor}'), { code: 'bad-keyword' });
  });
});

describe('numbers for people', () => {
  it('have no float noise, no negative zero and few exponents', () => {
    const texts = [0.1 + 0.2, -0, 1e9, 2e-7].map((value) =>
      formatNumber(value, 'en'),
    );
    assert.deepEqual(texts, ['0.3', '0', '1,000,000,000', '2e-7']);
  });

  it('read 0% only for none and 100% only for all', () => {
    const texts = [0, 1e-5, 0.99999, 1].map((share) =>
      formatShare(share, 'en'),
    );
    assert.deepEqual(texts, ['0%', '<0.1%', '>99.9%', '100%']);
  });
});

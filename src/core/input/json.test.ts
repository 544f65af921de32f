import assert from 'node:assert/strict';
import { it } from 'node:test';
import { assertRefused } from '../../../test/tables.js';
import { entriesOf, isRecord, looksLikeJson, parseJson } from './json.js';
import { MAX_NESTING } from './limits.js';

it('keeps the written order of keys', () => {
  const { inner } = parseJson('{"inner": {"b": 1, "2024": 2, "1999": 3}}');
  assert.deepEqual(entriesOf(inner), [
    ['b', 1],
    ['2024', 2],
    ['1999', 3],
  ]);
  assert.deepEqual(
    entriesOf(
      new Map([
        [2, 'a'],
        [1, 'b'],
      ]),
    ),
    [
      ['2', 'a'],
      ['1', 'b'],
    ],
  );
});

it('treats __proto__ as an ordinary key', () => {
  for (const text of ['{"__proto__": {"a": 1}}', '{“__proto__”: {“a”: 1}}']) {
    const value = parseJson(text);
    assert.deepEqual(entriesOf(value), [['__proto__', { a: 1 }]]);
    assert.equal(value.a, undefined);
  }
});

it('refuses a repeated key', () => {
  assertRefused(
    () => parseJson('[{"a": 1,\n "a" : 2}]'),
    'bad-syntax',
    /line 2, column 2.*"a" is repeated/,
  );
});

it('gives the line and column of an error', () => {
  const faults = {
    '{\n  "a": 1\n  "b": 2}': /line 3, column 3/,
    '[1, 2,,]': /column 7: expected a value/,
    "{'a': 1}": /column 2.*double quotes/,
    '{"a": "b': /column 7.*not closed/,
    '["C:\\data"]': /backslash/,
    '[1': /found the end/,
  };
  for (const [text, message] of Object.entries(faults))
    assertRefused(() => parseJson(text), 'bad-syntax', message);
});

it('refuses deep nesting by name', () => {
  const nested = (depth, leaf) =>
    '{"a":'.repeat(depth) + leaf + '}'.repeat(depth);
  for (const leaf of ['1', 'NaN']) {
    assert.ok(parseJson(nested(MAX_NESTING, leaf)));
    assertRefused(() => parseJson(nested(10_000, leaf)), 'limit', /nesting/);
  }
});

it('survives an editor', () => {
  assert.deepEqual(
    parseJson('{“Q1″:\xa01, „Don’t“: “the “best” one”, "kept": "“a”"}'),
    { Q1: 1, 'Don’t': 'the “best” one', kept: '“a”' },
  );
});

it('takes comments and what Python writes', () => {
  assert.deepEqual(parseJson('// note\n[NaN, /* low */ -Infinity, "//"]'), [
    NaN,
    -Infinity,
    '//',
  ]);
});

it('tells records and JSON from their look-alikes', () => {
  assert.deepEqual(
    [
      {},
      Object.create(null),
      [],
      new Map(),
      new Date(),
      new Int8Array(),
      null,
    ].map(isRecord),
    [true, true, false, false, false, false, false],
  );
  assert.deepEqual([' {"a"', '[ 1]', '[mm],[kg]', 'a,b'].map(looksLikeJson), [
    true,
    true,
    false,
    false,
  ]);
});

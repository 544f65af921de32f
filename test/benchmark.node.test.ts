import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { withSections } from '../bench/manual.mjs';
import { speedRow } from '../bench/tables.mjs';
import { median } from '../bench/timing.mjs';

const result = (library, time, runs = 5) => ({
  library,
  time,
  least: time,
  most: time,
  runs,
});
const rowOf = (...peers) =>
  speedRow({
    workload: { title: 'Line', target: 2 },
    results: [result('nickel-charts', 100), ...peers],
  }).slice(2);

test('the ratio is to the fastest peer, and a near miss reads as a miss', () => {
  assert.deepEqual(rowOf(result('plotly', 9000, 1), result('uplot', 199)), [
    'uPlot 199 ms, Plotly 9,000 ms (one run)',
    '1.9×',
    '2.0×, **missed**',
  ]);
  assert.equal(rowOf(result('uplot', 200))[2], '2.0×, met');
});

test('a peer that was stopped gives only a bound', () => {
  assert.deepEqual(rowOf(result('plotly', Infinity, 1)), [
    'Plotly stopped at 20 s',
    'over 200.0×',
    '2.0×, met',
  ]);
});

test('the median sorts by number', () => {
  assert.equal(median([100, 9, 20]), 20);
  assert.equal(median([100, 9, 20, 30]), 25);
});

test('writing a section leaves the rest of the page', () => {
  const page = 'a\n<!-- speed -->\nold\n<!-- /speed -->\nb';
  assert.equal(
    withSections(page, { speed: 'new' }),
    'a\n<!-- speed -->\n\nnew\n\n<!-- /speed -->\nb',
  );
  assert.throws(
    () => withSections(page, { heap: 'new' }),
    /lacks <!-- heap -->/,
  );
});

test("the peers' lock file names no registry", () => {
  const lock = readFileSync(
    new URL('../bench/package-lock.json', import.meta.url),
    'utf8',
  );
  assert.doesNotMatch(lock, /"resolved"/);
});

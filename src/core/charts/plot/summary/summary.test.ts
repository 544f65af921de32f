import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EVERY_CHART } from '../../../../../test/every-chart.js';
import { drawChart, plot } from '../../../index.js';

const summaryOf = async (spec, view?) =>
  (await drawChart(plot, spec, {}, view)).scene.summary;
const pets = { pet: ['Dogs', 'Cats', 'Fish'], n: [20, 70, 10] };
const years = { year: [2001, 2002, 2003, 2004], sold: [5, 9.123456, 2, 7] };
const XY = { x: 'x', y: 'y' };

// prettier-ignore
const CASES = {
  'the largest slices': [{ kind: 'pie', data: pets, x: 'pet', y: 'n' }, 'Largest: Cats 70%, Dogs 20%, Fish 10%.'],
  'the highest and lowest bars': [{ kind: 'bar', data: pets, x: 'pet', y: 'n' }, 'Highest: 70 (Cats). Lowest: 10 (Fish).'],
  'the same of lying bars': [{ kind: 'barh', data: pets, x: 'pet', y: 'n' }, 'Highest: 70 (Cats). Lowest: 10 (Fish).'],
  'the same of dots': [{ kind: 'scatter', data: pets, x: 'n', y: 'pet' }, 'Highest: 70 (Cats). Lowest: 10 (Fish).'],
  'the course of a line, rounded': [{ kind: 'line', data: years, x: 'year', y: 'sold' }, 'sold rises from 5 (2001) to 7 (2004). Highest: 9.12 (2002). Lowest: 2 (2003).'],
  'the course of bars over years': [{ kind: 'bar', data: years, x: 'year', y: 'sold' }, 'sold rises from 5 (2001) to 7 (2004).'],
  'a line whose rows run backwards': [{ data: { x: [3, 2, 1], y: [1, 2, 3] }, ...XY }, 'y falls from 3 (1) to 1 (3).'],
  // numpy.corrcoef gives -0.8682.
  'the lean of a cloud': [{ kind: 'scatter', data: { x: [1, 3, 2, 5, 4], y: [9, 4, 8, 3, 6] }, ...XY }, 'a falling trend (correlation -0.87)'],
  'the medians of boxes': [{ kind: 'boxplot', data: { g: [...'aaabbb'], y: [1, 2, 9, 4, 5, 6] }, y: 'y', groups: 'g' }, 'Medians range from 2 (a) to 5 (b).'],
  'the fullest bin': [{ kind: 'hist', data: { x: [0, 1.5, 1.6, 1.7, 3] }, x: 'x', bins: 3 }, 'Most common: 1 to 2.'],
  'the hottest cell': [{ kind: 'heatmap', data: { x: [...'abab'], y: [...'ppqq'], z: [1, 2, 8, 4] }, ...XY, z: 'z' }, 'Highest: 8 (q, a). Lowest: 1 (p, a).'],
  'the longest task': [{ kind: 'gantt', data: { t: ['Dig', 'Build'], a: ['2024-01-02', '2024-01-10'], b: ['2024-01-09', '2024-03-05'] }, x: 'a,b', y: 't' }, 'from Jan 2, 2024 to Mar 5, 2024. Longest: Build.'],
};

for (const [name, [spec, words]] of Object.entries(CASES)) {
  test(`a summary gives ${name}`, async () => {
    const summary = await summaryOf(spec);
    assert.ok(summary.includes(words), summary);
  });
}

test('a summary of a dense line gives its course', async () => {
  const x = Float64Array.from({ length: 100_000 }, (_, row) => row);
  const summary = await summaryOf({
    kind: 'line',
    data: { x, y: x.map((value) => value % 900) },
    ...XY,
  });
  assert.match(summary, /y rises from 0 \(0\) to 99 .* Highest: 899 \(899\)/);
});

test('a summary names what is hidden, and leaves it out of its findings', async () => {
  const data = { x: [1, 2, 1, 2], y: [1, 3, 4, 2], g: ['N', 'N', 'S', 'S'] };
  const summary = await summaryOf(
    { data, ...XY, legend: 'g' },
    { hidden: ['N'] },
  );
  assert.match(summary, /Hidden: N\. S falls from 4 \(1\) to 2 \(2\)\.$/);
});

test('every chart’s summary has figures, and none that is broken or unrounded', async () => {
  for (const { name, chart, spec } of EVERY_CHART) {
    const { summary } = (await drawChart(chart, spec)).scene;
    assert.match(summary, /\d/, name);
    assert.doesNotMatch(summary, /NaN|undefined|object|\.\d{5}|\{/, name);
  }
});

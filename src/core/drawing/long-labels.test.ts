import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bar100, drawChart, plot, sunburst, waffle } from '../index.js';
import { LONGEST_LINE } from '../layout/text-line.js';

const LABELS = {
  'one word': 'w'.repeat(300_000),
  words: 'a b '.repeat(90_000),
};

for (const [shape, label] of Object.entries(LABELS)) {
  const data = { name: [`${label}1`, `${label}2`, 'c'], amount: [3, 2, 1] };
  const charts = {
    bars: [plot, { data, kind: 'bar', x: 'name', y: 'amount' }],
    pie: [plot, { data, kind: 'pie', x: 'name', y: 'amount' }],
    boxes: [plot, { data, kind: 'boxplot', groups: 'name', y: 'amount' }],
    sunburst: [sunburst, { data: { [label]: 3, b: 2 } }],
    waffle: [waffle, { data: { [label]: 3, b: 2 } }],
    '100% bars': [bar100, { data: { ...data, other: [1, 1, 1] } }],
  };
  for (const [name, [chart, spec]] of Object.entries(charts)) {
    test(`${name}: an endless label of ${shape} is cut before it is measured`, async () => {
      let longest = 0;
      const measure = (text, { size }) => {
        longest = Math.max(longest, text.length);
        return (text.length * size) / 2;
      };
      const { scene } = await drawChart(chart, spec, { measure, width: 900 });
      assert.ok(longest > 0 && longest <= LONGEST_LINE, `${longest}`);
      assert.ok(scene.width <= 900, `${scene.width}`);
    });
  }
}

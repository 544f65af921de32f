import assert from 'node:assert/strict';
import { test } from 'node:test';
import { wcagContrast } from 'culori';
import { EVERY_CHART } from '../../../test/every-chart.js';
import { nodesOf } from '../../../test/scene-text.js';
import { drawChart } from '../index.js';
import { inkOn, NEAR_BLACK, over, WHITE } from '../scene/color.js';
import { PALETTE } from '../scene/palettes.js';

const textsIn = async ({ chart, spec }, page) =>
  nodesOf(
    (await drawChart(chart, { ...spec, subtitle: 'More' }, page)).scene,
  ).filter(
    // A waffle's characters are its marks.
    ({ type, text }) => type === 'text' && text !== spec.characters,
  );

for (const [ink, ground] of [
  ['#6c757d', '#ffffff'],
  ['#8b949e', '#0d1117'],
]) {
  test(`text keeps 4.5:1 on a page of ${ink} on ${ground}`, async () => {
    const faint = [];
    for (const example of EVERY_CHART) {
      for (const { fill, text } of await textsIn(example, { ink, ground })) {
        const isOnMark = [WHITE, NEAR_BLACK, '#000000'].includes(fill);
        if (!isOnMark && wcagContrast(over(fill, ground), ground) < 4.5)
          faint.push(`${example.name}: ${text}`);
      }
    }
    assert.deepEqual(faint, []);
  });
}

test('text on a mark has 4.5:1 on any colour', () => {
  const greys = Array.from(
    { length: 256 },
    (_, level) => `#${level.toString(16).padStart(2, '0').repeat(3)}`,
  );
  for (const fill of [...PALETTE, ...greys])
    assert.ok(wcagContrast(inkOn(fill, 4.5), fill) >= 4.5, fill);
});

test('all text grows with the reader’s font size', async () => {
  const small = [];
  for (const example of EVERY_CHART) {
    for (const { font, text } of await textsIn(example, {
      readerFontSize: 32,
      width: 1800,
    }))
      if (font.size < 16) small.push(`${example.name}: ${text} ${font.size}`);
  }
  assert.deepEqual(small, []);
});

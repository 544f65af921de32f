import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse, wcagContrast } from 'culori';
import { drawPlot } from '../../../../test/plot-drawing.js';
import { textsOf } from '../../../../test/scene-text.js';

const data = { x: [1, 2, 3, 4, 5], y: [5, 3, 4, 1, 2], s: [...'abcde'] };

test('the dark end of a colour map shows against a dark page', async () => {
  const { parts } = await drawPlot({
    data,
    x: 'x',
    y: 'y',
    color_by: 'y',
    theme: 'dark',
  });
  const [darkest] = parts('markers')[0].colors.palette;
  assert.ok(wcagContrast(darkest, '#16181d') >= 2, darkest);
});

test('a histogram is see-through only where bars overlap, or in the classic theme', async () => {
  for (const [more, isSolid] of [
    [{}, true],
    [{ legend: 's', stacked: true }, true],
    [{ legend: 's' }, false],
    [{ x: ['x', 'y'] }, false],
    [{ kde: true }, false],
    [{ theme: 'classic' }, false],
  ]) {
    const { parts } = await drawPlot({ data, kind: 'hist', x: 'x', ...more });
    const { alpha = 1 } = parse(parts('bar')[0].fill);
    assert.equal(alpha === 1, isSolid, JSON.stringify(more));
  }
});

test('three months of daily bars are named by their months', async () => {
  const days = Array.from({ length: 92 }, (_, day) =>
    new Date(Date.UTC(2015, 9, day + 1)).toISOString().slice(0, 10),
  );
  const { parts } = await drawPlot({
    kind: 'bar',
    data: { days, rain: days.map(() => 1) },
    x: 'days',
    y: 'rain',
    theme: 'gray',
  });
  assert.deepEqual(textsOf({ nodes: parts('tick-labels-major-x') }), [
    'Oct 2015',
    'Nov',
    'Dec',
  ]);
});

test('a filled panel label is never broken inside a word', async () => {
  const islands = { ...data, s: data.s.map((one) => `Torgersen${one}`) };
  const spec = {
    data: islands,
    x: 'x',
    y: 'y',
    wrap: 's',
    ncol: 3,
    theme: 'classic',
  };
  for (let width = 300; width <= 420; width += 12) {
    const { parts } = await drawPlot(spec, { width });
    assert.equal(textsOf({ nodes: parts('label-wrap') }).length, 5);
  }
});

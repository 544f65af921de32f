import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertNear,
  assertPlotRefused,
  drawPlot,
} from '../../../../../test/plot-drawing.js';
import { sceneTextProblems } from '../../../../../test/scene-text.js';
import { WARPS } from '../../../guides/scale.js';

const specOf = (y, spec = {}) => ({
  data: { x: y.map((_, row) => row), y },
  ...{ kind: 'scatter', x: 'x', y: 'y', ax_size: [400, 300] },
  ...spec,
});
const yTicks = async (y, spec) =>
  (await drawPlot(specOf(y, spec))).texts('tick-labels-major-y').join(' | ');
const xTicks = async (spec, page) =>
  (await drawPlot(spec, page)).texts('tick-labels-major-x');

// prettier-ignore
for (const [what, y, spec, expected] of [
  ['millions are short', [0, 2e7], {}, '0 | 5M | 10M | 15M | 20M'],
  ['billions are short', [1.1e9, 1.9e9], {}, '1.2B | 1.4B | 1.6B | 1.8B'],
  ["they are in the page's language", [0, 2e7], { locale: 'de' }, '0 | 5 Mio. | 10 Mio. | 15 Mio. | 20 Mio.'],
  ['a small range of large values is plain', [1000001, 1000004], {}, '1,000,001 | 1,000,002 | 1,000,003 | 1,000,004'],
  ['the minus is a true one', [-10, 10], {}, '−10 | −5 | 0 | 5 | 10'],
  ['money has its sign', ['-$1,000', '$1,000'], {}, '−$1,000 | −$500 | $0 | $500 | $1,000'],
  ['shares have theirs', ['0%', '20%'], {}, '0% | 5% | 10% | 15% | 20%'],
  ['counts are whole', [0, 1, 2], {}, '0 | 1 | 2'],
  ['measures are not', [0, 1.1, 2], {}, '0.0 | 0.5 | 1.0 | 1.5 | 2.0'],
  ['only the very small take an exponent', [0, 2e-9], {}, '0 | 5.0e−10 | 1.0e−9 | 1.5e−9 | 2.0e−9'],
  ['spans of time are on the clock', ['0:00:00', '0:02:00'], {}, '0:00 | 0:30 | 1:00 | 1:30 | 2:00'],
  ['sci_y="false" writes every digit', [0, 2e5], { sci_y: false }, '0 | 50,000 | 100,000 | 150,000 | 200,000'],
  ['a template is followed', [0, 2e3], { y_format: '${:,.0f}' }, '$0 | $500 | $1,000 | $1,500 | $2,000'],
  ['a sign goes before a currency', [-5, 5], { y_format: '${:.0f}' }, '−$4 | −$2 | $0 | $2 | $4'],
  ['Intl options are followed', [0, 0.2], { y_format: { style: 'percent' } }, '0% | 5% | 10% | 15% | 20%'],
  ['a coarse format gets fewer ticks', [0, 1.1, 2], { y_format: '.0f' }, '0 | 1 | 2'],
  ['thinned ticks keep zero and stay round', [-0.13, 1.2], { ticks_major_y_increment: 0.05 }, '0.00 | 0.20 | 0.40 | 0.60 | 0.80 | 1.00 | 1.20'],
]) {
  test(`on an axis, ${what}`, async () =>
    assert.equal((await yTicks(y, spec)).replaceAll('\u00a0', ' '), expected));
}

test('a format with no place for the value is refused', () =>
  assertPlotRefused(
    specOf([1, 2], { y_format: 'kg' }),
    'bad-keyword',
    /y_format/,
  ));

const months = {
  t: ['2024-01-01', '2024-02-01', '2024-03-01'],
  v: [0.1, 0.3, 0.2],
};

test('a format writes dates, on a time axis and under bars', async () => {
  for (const kind of ['line', 'bar'])
    assert.deepEqual(
      await xTicks({ data: months, kind, x: 't', y: 'v', x_format: '%m/%y' }),
      ['01/24', '02/24', '03/24'],
    );
});

test('ticks are no finer than their dates', async () =>
  assert.deepEqual(await xTicks({ data: months, x: 't', y: 'v' }), [
    'Jan 2024',
    'Feb',
    'Mar',
  ]));

test('several years are marked by their years, written whole', async () => {
  for (const date of [
    ['2020-01-01', '2024-01-15'],
    [2019.9, 2024.1],
  ]) {
    const ticks = await xTicks({
      data: { date, v: [1, 2] },
      x: 'date',
      y: 'v',
    });
    assert.equal(ticks.join(), '2020,2021,2022,2023,2024');
  }
});

test('bars on their side take the format of their column or of its axis', async () => {
  const data = { k: ['Ash', 'Elm'], v: [0.5, 1] };
  for (const keyword of ['x_format', 'y_format']) {
    const ticks = await xTicks({
      data,
      kind: 'barh',
      x: 'k',
      y: 'v',
      [keyword]: '.0%',
    });
    assert.equal(ticks.at(-1), '100%');
  }
});

test('a tooltip has the format, the unit, and the digits that tell values apart', async () => {
  for (const [y, spec, expected] of [
    [[47.60621, 47.60624], {}, '47.60621'],
    [[47.60621, 47.60624], { theme: 'gray' }, '47.60621'],
    [['$1,200.50', '$3'], {}, '$1,200.5'],
    [[0.125, 1], { y_format: '.1%' }, '12.5%'],
  ]) {
    const { scene } = await drawPlot(specOf(y, spec));
    const text = JSON.stringify(scene.targets[0].get(0).tooltip);
    assert.ok(text.includes(`"${expected}"`), text);
  }
});

test("symlog places values as matplotlib's does", () => {
  // SymmetricalLogTransform(10, 2, 1), as shares of the way to 1000.
  const expected = {
    0.5: 0.072906,
    2: 0.291624,
    30: 0.6003028,
    '-100': -0.7375384,
  };
  const { to, from } = WARPS.symlog;
  for (const [value, share] of Object.entries(expected)) {
    assertNear(to(+value) / to(1000), share, 1e-6);
    assertNear(from(to(+value)), +value);
  }
});

const twins = {
  data: { k: [...'pqr'], a: [5, 10, 23], b: [-300, 100, 170] },
  x: 'k',
  y: 'a,b',
  twin_x: true,
};

test('bars on twin axes share their zero, in every theme and beside a limit', async () => {
  for (const more of [{}, { theme: 'gray' }, { ymax: 40 }, { y2min: -1000 }]) {
    const [panel] = (await drawPlot({ ...twins, kind: 'bar', ...more })).panels;
    const [first, twin] = [panel.yDomain, panel.y2Domain].map(
      ([low, high]) => low / (high - low),
    );
    assertNear(first, twin);
  }
});

test('the ticks of twin axes lie on the same rules', async () => {
  const { parts } = await drawPlot({ ...twins, kind: 'line' });
  const [first, twin] = ['y', 'y2'].map((name) =>
    parts(`tick-labels-major-${name}`).map(({ children }) => children[0].y),
  );
  assert.ok(first.length > 2);
  assertNear(first, twin, 0.01);
});

const offices = (count) =>
  Array.from(
    { length: count },
    (_, at) =>
      `Department of Administrative Affairs, Regional Office number ${at + 1}`,
  );

test('long names wrap, and turn only where a word has no room', async () => {
  for (const [count, isTurned] of [
    [5, false],
    [14, true],
  ]) {
    const k = offices(count);
    const { parts, scene } = await drawPlot(
      { data: { k, v: k.map(() => 1) }, kind: 'scatter', x: 'k', y: 'v' },
      { width: 760 },
    );
    assert.equal(
      !!parts('tick-labels-major-x')[0].children[0].rotation,
      isTurned,
    );
    assert.deepEqual(sceneTextProblems(scene), []);
  }
});

test('a long word borrows room from its neighbours, and names slant before they stand on end', async () => {
  const k = 'Fog Thunderstorms Ice Rain Snow Hail Sun Wind'.split(' ');
  const spec = {
    data: { k, v: k.map(() => 1) },
    kind: 'scatter',
    x: 'k',
    y: 'v',
  };
  for (const [width, rotation] of [
    [520, undefined],
    [280, -45],
    [170, -90],
  ]) {
    const { parts, scene } = await drawPlot(spec, { width });
    const labels = parts('tick-labels-major-x');
    assert.deepEqual(
      [labels.length, labels[0].children[0].rotation],
      [8, rotation],
    );
    assert.deepEqual(sceneTextProblems(scene), []);
  }
});

test('a turned name and the zero beside it keep their size', async () => {
  for (const [count, width] of [
    [10, 400],
    [50, 620],
  ]) {
    const k = Array.from({ length: count }, (_, at) => `Hinterland${at}`);
    const data = { k, v: k.map((_, at) => 1 + (at % 5)) };
    const { parts, scene } = await drawPlot(
      { data, kind: 'bar', x: 'k', y: 'v' },
      { width },
    );
    const [x, y] = ['x', 'y'].map((axis) =>
      parts(`tick-labels-major-${axis}`).map(({ children }) => children[0]),
    );
    assert.ok(x[0].rotation);
    assert.deepEqual([x[0].text, y[0].text], ['Hinterland0', '0']);
    assert.deepEqual(
      [x[0].font.size, y[0].font.size],
      [x[1].font.size, y[1].font.size],
    );
    assert.deepEqual(sceneTextProblems(scene), []);
  }
});

test('slanted names of neighbouring panels are all kept', async () => {
  const k = ['Thunderstorms', 'Snowstorms', 'Hailstorms', 'Sandstorms'];
  const data = {
    k: [...k, ...k],
    g: [...'aaaabbbb'],
    v: [1, 2, 3, 4, 5, 6, 7, 8],
  };
  const spec = { data, kind: 'scatter', x: 'k', y: 'v', col: 'g' };
  assert.deepEqual(await xTicks(spec, { width: 360 }), [...k, ...k]);
});

test('no two names are cut to the same text, on any axis or in a legend', async () => {
  const k = offices(12).map((name) => `The ${'very '.repeat(30)}${name}`);
  const data = { k, v: k.map((_, at) => at) };
  for (const theme of ['auto', 'gray']) {
    for (const [spec, part] of [
      [{ x: 'k', y: 'v' }, 'tick-labels-major-x'],
      [{ x: 'v', y: 'k' }, 'tick-labels-major-y'],
      [{ x: 'v', y: 'v', legend: 'k' }, 'legend-entry'],
    ]) {
      const { parts } = await drawPlot({
        data,
        kind: 'scatter',
        theme,
        ...spec,
      });
      const shown = parts(part).map(({ children }) =>
        children.map((node) => node.text).join(' '),
      );
      assert.equal(new Set(shown).size, 12, `${theme} ${part}`);
    }
  }
});

test('a legend wraps a long name', async () => {
  const k = offices(2);
  const spec = {
    data: { k, v: [1, 2] },
    kind: 'scatter',
    x: 'v',
    y: 'v',
    legend: 'k',
  };
  const { texts, scene } = await drawPlot(spec, { width: 320 });
  assert.equal(texts('legend-entry').join(' '), k.join(' '));
  assert.deepEqual(sceneTextProblems(scene), []);
});

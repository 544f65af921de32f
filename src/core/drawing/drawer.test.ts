import assert from 'node:assert/strict';
import { test } from 'node:test';
import { commonKeywords } from '../keywords/common-keywords.js';
import { option } from '../keywords/keyword.js';
import { withDefaults } from '../keywords/options.js';
import { revised } from '../keywords/revised.js';
import { registerTheme } from '../keywords/themes.js';
import { number } from '../keywords/values.js';
import { loadModule } from '../load-module.js';
import { registryOf } from './chart.js';
import { drawChart } from './draw-chart.js';
import { Drawer } from './drawer.js';
import { plainPage } from './plain-page.js';

function countingChart(more = {}) {
  const seen = { sums: 0 };
  const chart = {
    tag: 'sum-chart',
    name: 'Sum',
    keywords: { ...commonKeywords, factor: option(number(), 1, '') },
    themes: { dark: { factor: 10 }, classic: { factor: 20 } },
    viewKeywords: ['factor'],
    layout(data, options, context) {
      seen.context = context;
      const sum = context.remember('sum', [data], options, () => {
        seen.sums++;
        context.warn('counted');
        return data.value.reduce((a, b) => a + b) * options.factor;
      });
      return { marks: () => [{ sum }] };
    },
    ...more,
  };
  const drawer = new Drawer(chart);
  const draw = (spec, page = {}, data = '1,2') => {
    const warnings = [];
    const layers = [
      {
        source: 'given',
        settings: registryOf(chart).read(Object.entries(spec)),
      },
    ];
    const drawing = drawer
      .prepare({
        layers,
        page: plainPage(page),
        warn: (one) => warnings.push(one),
      })
      .draw(data);
    return { ...drawing, warnings, sum: drawing.scene.marks()[0].sum };
  };
  return { chart, drawer, draw, seen };
}

const DARK_PAGE = { ink: '#eeeeee', ground: '#111111' };

test('a change of colour or size computes nothing again, and keeps the warnings', () => {
  const { draw, seen } = countingChart();
  draw({});
  const { warnings } = draw(
    { colors: 'red', title_font_size: 30 },
    { width: 300 },
  );
  assert.equal(seen.sums, 1);
  assert.deepEqual(warnings, ['counted']);
});

test('a keyword that the statistics read, or new data, computes them again', () => {
  const { draw } = countingChart();
  assert.deepEqual(
    [draw({}).sum, draw({ factor: 2 }).sum, draw({ factor: 2 }, {}, '5,5').sum],
    [3, 6, 20],
  );
});

test("the reader's view outlives new data, but not a change of a view keyword", () => {
  const { draw, drawer } = countingChart();
  draw({});
  drawer.view = { hidden: ['a'] };
  draw({}, {}, '7,8');
  assert.deepEqual(drawer.view, { hidden: ['a'] });
  draw({ factor: 3 });
  assert.deepEqual(drawer.view, {});
});

test("auto is dark where the page's text is light, and text takes the page's colour", () => {
  const { draw } = countingChart();
  const { sum, options } = draw({}, DARK_PAGE);
  assert.equal(sum, 30);
  assert.equal(options.title_font_color, '#eeeeee');
  assert.equal(options.fig_fill_color, undefined);
});

test('gray and classic set a revised default back, on any page', () => {
  const { draw } = countingChart({
    keywords: {
      ...commonKeywords,
      factor: option(number(), revised(5, 2), ''),
    },
    themes: {},
  });
  const factors = (theme, page = {}) => {
    const { options } = draw({ theme }, page);
    const own = withDefaults(options, { factor: revised(7, undefined) });
    return [options.factor, own.factor];
  };
  for (const page of [{}, DARK_PAGE]) {
    for (const theme of ['auto', 'white', 'dark', {}])
      assert.deepEqual(factors(theme, page), [5, 7]);
    for (const theme of ['gray', 'classic', { theme: 'gray' }])
      assert.deepEqual(factors(theme, page), [2, 2]);
  }
});

test('a theme or fill that does not suit the page brings its own paper and ink', () => {
  const { draw } = countingChart();
  assert.equal(draw({ theme: 'dark' }).options.title_font_color, '#ffffff');
  assert.equal(draw({ theme: 'white' }, DARK_PAGE).ground, '#ffffff');
  assert.equal(draw({ theme: 'classic' }, DARK_PAGE).ground, '#ffffff');
  assert.equal(
    draw({ fig_fill_color: '#ddd' }, DARK_PAGE).options.title_font_color,
    '#16181d',
  );
});

test('a registered theme builds on another, and loses to the user', () => {
  const { draw } = countingChart();
  registerTheme('house', {
    theme: 'classic',
    titleFontSize: 30,
    'caption-font-size': 9,
  });
  const { options, sum } = draw({ theme: 'house', caption_font_size: 11 });
  assert.deepEqual(
    [options.title_font_size, options.caption_font_size, sum],
    [30, 11, 60],
  );
  assert.equal(
    draw({ theme: '{"title_font_size": 25}' }).options.title_font_size,
    25,
  );
});

test('an unknown or circular theme is an error', () => {
  const { draw } = countingChart();
  registerTheme('loop', { theme: 'loop' });
  assert.throws(() => draw({ theme: 'clasic' }), /Did you mean "classic"/);
  assert.throws(() => draw({ theme: 'loop' }), /builds on itself/);
});

test('drawChart waits for what a chart prepares, and names what fails', async () => {
  const loading = (what, load) => {
    let summary;
    return countingChart({
      prepare: async () => (summary = await loadModule(what, load)),
      layout: () => ({ summary }),
    }).chart;
  };
  const { scene } = await drawChart(
    loading('a word', async () => 'here'),
    { data: [1] },
  );
  assert.equal(scene.summary, 'here');
  const broken = loading('a lost word', () => Promise.reject(new Error('404')));
  await assert.rejects(
    drawChart(broken, { data: [1] }),
    /Could not load a lost word \(404\)/,
  );
});

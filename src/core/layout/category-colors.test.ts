import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { lch, wcagContrast } from 'culori';
import { bar100, drawChart, plot, sunburst, waffle } from '../index.js';
import { Drawer } from '../drawing/drawer.js';
import { plainPage } from '../drawing/plain-page.js';
import { PALETTE, REST_COLOR } from '../scene/palettes.js';

const DARK = { ink: '#e8e8e8', ground: '#16181c' };

const TAGS = [
  [sunburst, { path: 'k', value: 'v' }, (mark) => mark.path?.[0]],
  [waffle, { label: 'k', value: 'v' }, (mark) => mark.label],
  [bar100, { label: 'k', value: 'v' }, (mark) => mark.label],
  [plot, { kind: 'pie', x: 'k', y: 'v' }, (mark) => mark.x],
  [plot, { kind: 'line', x: 'v', y: 'v', legend: 'k' }, (mark) => mark.series],
];

/** For each tag, the colours of the labels and the warnings. Later labels are larger. */
function onEveryTag(labels, keywords = {}, page = {}) {
  const data = { k: labels, v: labels.map((_, at) => 50 + at * 3) };
  return Promise.all(
    TAGS.map(async ([chart, spec, labelOf]) => {
      const all = { data, ...spec, ...keywords };
      const { scene, warnings } = await drawChart(chart, all, page);
      const marks = scene.marks();
      const colors = labels.map(
        (label) => marks.find((mark) => labelOf(mark) === label).color,
      );
      return { colors, warnings };
    }),
  );
}

async function sharedColors(...parameters) {
  const [first, ...others] = await onEveryTag(...parameters);
  for (const { colors } of others) assert.deepEqual(colors, first.colors);
  return first.colors;
}

/** Colours one drawing after another. Labels and colours are single letters. */
function painter() {
  const drawer = new Drawer(bar100);
  const letters = { '#ff0000': 'r', '#008000': 'g', '#0000ff': 'b' };
  return (labels, colors) => {
    const settings = new Map(Object.entries({ palette: 'r,g,b', colors }));
    const { scene } = drawer
      .prepare({
        layers: [{ source: 'given', settings }],
        page: plainPage(),
        warn() {},
      })
      .draw(Object.fromEntries([...labels].map((label) => [label, 1])));
    return scene
      .marks()
      .map(({ color }) => letters[color] ?? 'x')
      .join('');
  };
}

describe('the colours of categories', () => {
  it('cycle through the palette, or through a list', () => {
    assert.equal(painter()('ABCD'), 'rgbr');
    assert.equal(painter()('ABC', 'k,b'), 'xbx');
  });

  it('stay with their labels, and a new label takes a free one', () => {
    const paint = painter();
    assert.deepEqual(
      [paint('ABC'), paint('CB'), paint('BDC')],
      ['rgb', 'bg', 'grb'],
    );
  });

  it('stop repeating when a colour comes free', () => {
    const paint = painter();
    assert.deepEqual([paint('ABCD'), paint('AD')], ['rgbr', 'rg']);
  });

  it('start afresh with a new list', () => {
    const paint = painter();
    paint('AB');
    assert.equal(paint('B', 'k,b'), 'x');
  });

  it('never repeat one that a map gave to another label', () => {
    const paint = painter();
    assert.equal(paint('AB', { B: 'k' }), 'rx');
    assert.equal(paint('AB', { B: 'r' }), 'br');
  });

  it('are the same on all four tags, with "Other" in grey', async () => {
    assert.deepEqual(await sharedColors(['Ash', 'Elm', 'Other', 'Yew']), [
      PALETTE[0],
      PALETTE[1],
      REST_COLOR,
      PALETTE[2],
    ]);
  });

  it('never repeat in silence, in any theme', async () => {
    const labels = Array.from({ length: 21 }, (_, at) => `Part ${at}`);
    for (const theme of ['auto', 'gray']) {
      for (const { warnings } of await onEveryTag(labels, { theme }))
        assert.match(warnings.join(), /Colours repeat.*21 labels and 20/);
    }
    for (const { warnings } of await onEveryTag(labels.slice(1)))
      assert.deepEqual(warnings, []);
  });

  it('form a ramp that a line can be drawn in, on either ground', async () => {
    for (const [page, ground, least] of [
      [{}, '#ffffff', 2],
      [DARK, DARK.ground, 3],
    ]) {
      const keywords = { color_scheme: 'ramp' };
      const colors = await sharedColors([...'ABCDEFG'], keywords, page);
      const contrasts = colors.map((color) => wcagContrast(color, ground));
      assert.ok(contrasts[0] >= least);
      assert.ok(contrasts.every((one, at) => !at || one > contrasts[at - 1]));
    }
  });

  it('diverge about a quiet middle', async () => {
    const keywords = { color_scheme: 'diverging' };
    const colors = await sharedColors([...'ABCDE'], keywords);
    const [a, b, c, d, e] = colors.map((color) => lch(color).c);
    assert.ok(a > b && b > c && c < d && d < e && c < 5);
  });
});

import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import examples from '../../../../demo/examples/bar100.mjs';
import {
  drawBars,
  marksOf,
  segmentBoxes,
  textsIn,
} from '../../../../test/bar-charts.js';
import { loadDataset } from '../../../../test/figures.js';
import { nodesOf, sceneTextProblems } from '../../../../test/scene-text.js';
import { plainPage } from '../../drawing/plain-page.js';
import { boxOf } from '../../layout/node-boxes.js';
import { centerOf } from '../../scene/boxes.js';
import { contrast } from '../../scene/color.js';

const LONG = 'Expenditure on research and development of the public sector';
const values = { Small: { Yes: 1, No: 1 }, Large: { Yes: 500, No: 500 } };
const words = (scene, part) => textsIn(scene, part).map(({ text }) => text);
const manyBars = (count, nameOf = (at) => `Bar ${at}`) =>
  Array.from({ length: count }, (_, at) => ({
    name: nameOf(at),
    values: [1, 2, 3, 4, 5, 6, 7].map((part) => part + (at % 5)),
  }));

describe('the picture of bars', () => {
  it('has equal bars for equal shares, and tooltips with share and value', async () => {
    const { scene } = await drawBars({ values });
    const [small, , large] = segmentBoxes(scene);
    assert.deepEqual({ ...small, y: 0 }, { ...large, y: 0 });
    assert.ok(small.y < large.y);
    const { title, rows } = scene.targets[0].get(2).tooltip;
    assert.equal(title, 'Large · Yes');
    assert.deepEqual(rows, [
      ['Share', '50%'],
      ['Value', '500'],
      ['Total', '1,000'],
    ]);
  });

  it('gives true shares in labels and exports, not the raised ones', async () => {
    const { scene } = await drawBars({
      values: [1, 99],
      min_percentage: 30,
      data_labels: true,
    });
    assert.deepEqual(words(scene, 'data-labels'), ['1%', '99%']);
    assert.deepEqual(scene.table().row(0), [null, null, 1, 1]);
    assert.equal(scene.summary, '1 bar divided into shares of 100%. 99%, 1%.');
  });

  it('labels equal values alike, and only where the label fits', async () => {
    const { scene } = await drawBars({ values: '1,1,1,0', data_labels: '' });
    assert.deepEqual(words(scene, 'data-labels'), ['33%', '33%', '33%']);
  });

  it('fills the templates of labels and totals', async () => {
    const { scene } = await drawBars({
      values,
      data_labels: '{bar} {label} {value}',
      totals: 'n = {total}',
    });
    assert.equal(words(scene, 'data-labels')[3], 'Large No 500');
    assert.deepEqual(words(scene, 'totals'), ['n = 2', 'n = 1,000']);
  });

  it('has its axis on top, or else below with a grid', async () => {
    for (const style_plot of [true, false]) {
      const { scene } = await drawBars({
        values,
        style_plot,
        label_x: 'Share',
      });
      const [bar] = segmentBoxes(scene);
      for (const text of [
        ...textsIn(scene, 'tick-labels'),
        ...textsIn(scene, 'label-x'),
      ]) {
        assert.equal(text.y < bar.y, style_plot);
      }
      const { d } = nodesOf(scene).find(({ part }) => part === 'grid');
      const [, from, to] = /(\d+)V(\d+)/.exec(d);
      assert.equal(Math.abs(to - from) > bar.height, !style_plot);
    }
  });

  it('has whole pixels and even gaps', async () => {
    for (const width of [333, 640, 901]) {
      const { scene } = await drawBars(
        { values: manyBars(9) },
        { width, height: 411 },
      );
      const boxes = segmentBoxes(scene);
      const gaps = boxes
        .slice(1)
        .map((box, at) =>
          box.y === boxes[at].y
            ? `along ${box.x - boxes[at].x - boxes[at].width}`
            : `across ${box.y - boxes[at].y}`,
        );
      assert.equal(new Set(gaps).size, 2);
      assert.ok(boxes.flatMap(Object.values).every(Number.isInteger));
    }
  });

  it('stacks vertical bars upwards, from left to right', async () => {
    const { scene } = await drawBars({ values, orientation: 'vertical' });
    const [yes, no, next] = segmentBoxes(scene);
    assert.ok(no.y + no.height < yes.y && no.x === yes.x && next.x > yes.x);
  });

  it('draws 1,000 bars in 600 px as 7 layers with no seams, and measures few names', async () => {
    let measured = 0;
    const measure = (text, font) => (
      measured++,
      plainPage().measure(text, font)
    );
    const { scene } = await drawBars(
      { values: manyBars(1000) },
      { height: 600, measure },
    );
    const layers = nodesOf(scene).filter(({ type }) => type === 'rects');
    assert.equal(scene.height, 600);
    assert.deepEqual(
      layers.map(({ boxes }) => boxes.length),
      Array(7).fill(4000),
    );
    const { boxes } = layers[0];
    for (let at = 4; at < boxes.length; at += 4) {
      assert.equal(boxes[at + 1], boxes[at - 3] + boxes[at - 1]);
    }
    assert.ok(measured < 300 && words(scene, 'names').length > 10);
  });
});

describe('styles', () => {
  it('of a value win over the bar’s, and those over the element’s', async () => {
    const marks = await marksOf({
      color: 'blue',
      alpha: 0.2,
      values: [
        { name: 'a', values: [1, { value: 1, style: { alpha: 1 } }] },
        {
          name: 'b',
          style: { color: 'red' },
          values: [1, { value: 1, style: { facecolor: 'lime' } }],
        },
      ],
    });
    assert.deepEqual(
      marks.map(({ color }) => color),
      ['#0000ff33', '#0000ff', '#ff000033', '#00ff0033'],
    );
  });

  it('write the legend in the segments’ colours, darkened until they read', async () => {
    const { scene } = await drawBars({ values, colors: ['navy', 'yellow'] });
    const [yes, no] = textsIn(scene, 'legend');
    assert.equal(yes.fill, '#000080');
    assert.ok(contrast(no.fill, '#ffffff') >= 4.5);
  });

  it('hatch a segment up to its edges, and its swatch too', async () => {
    for (const hatch of ['/', '\\', 'xx', '+']) {
      const { scene } = await drawBars({
        values: [1, { value: 1, label: 'B', style: { hatch } }],
      });
      const patterns = nodesOf(scene).filter(({ part }) => part === 'hatch');
      assert.equal(patterns.length, 2);
      assert.deepEqual(
        boxOf({ ...patterns[0], stroke: undefined }),
        segmentBoxes(scene)[1],
      );
    }
    await assert.rejects(
      drawBars({ values, hatch: '?' }),
      /pattern of the signs/,
    );
  });

  it('merge a value’s label_style over the general one', async () => {
    const { scene } = await drawBars({
      label_style: { fontsize: 20, color: 'red' },
      values: [
        { value: 1, label: 'A', label_style: { color: 'blue' } },
        { value: 1, label: 'B' },
      ],
    });
    const styles = textsIn(scene, 'legend').map(({ fill, font }) => [
      fill,
      font.size,
    ]);
    assert.deepEqual(styles, [
      ['#0000ff', 20],
      ['#ff0000', 20],
    ]);
  });
});

describe('the reader', () => {
  for (const orientation of ['horizontal', 'vertical']) {
    it(`hits each segment of ${orientation} bars, and nothing outside them`, async () => {
      const { scene } = await drawBars({
        values: manyBars(12),
        orientation,
        diverging: true,
      });
      segmentBoxes(scene).forEach((box, index) => {
        assert.equal(scene.targets[0].find(centerOf(box)).index, index);
      });
      assert.equal(scene.targets[0].find({ x: 1, y: 1 }), undefined);
    });
  }

  it('steps along a bar, and across bars on one label past an empty bar', async () => {
    const { scene } = await drawBars({ data: 'q,a,b\nx,1,1\ny,,\nz,1,1' });
    const { step } = scene.targets[0];
    const moves = [
      [0, 'right'],
      [1, 'left'],
      [1, 'down'],
      [3, 'up'],
      [3, 'down'],
      [0, 'left'],
    ];
    assert.deepEqual(
      moves.map((move) => step(...move)),
      [1, 0, 3, 1, undefined, undefined],
    );
  });

  it('highlights a label’s segments from the legend', async () => {
    const { scene } = await drawBars({ values });
    const layers = nodesOf(scene).filter(({ type }) => type === 'rects');
    assert.deepEqual(scene.targets[1].get(1).highlight, [layers[1].key]);
  });
});

describe('no text overlaps or is cut off', () => {
  for (const { name, src, spec } of examples) {
    it(`in the example ${name}`, async () => {
      const data = src && (await loadDataset(src));
      for (const width of [320, 900]) {
        const { scene, warnings } = await drawBars(
          { data, ...spec },
          { width },
        );
        assert.deepEqual([...warnings, ...sceneTextProblems(scene)], []);
      }
    });
  }

  it('with twenty categories and 60-character labels at 320 px', async () => {
    const labels = Array.from({ length: 20 }, (_, at) =>
      at % 7 ? `Kind ${at}` : `${at} ${LONG}`,
    );
    const bar = labels.map((_, at) => at);
    for (const orientation of ['horizontal', 'vertical']) {
      const spec = {
        title: LONG,
        labels,
        values: { [LONG]: bar, Other: bar },
        orientation,
        totals: true,
        data_labels: true,
      };
      const { scene } = await drawBars(spec, { width: 320 });
      assert.deepEqual(sceneTextProblems(scene), []);
      const entries = nodesOf(scene).filter(
        ({ part }) => part === 'legend-entry',
      );
      assert.equal(entries.length, 20);
    }
  });

  it('whatever the number of bars, the size and the keywords', async () => {
    const cases = fc.record({
      count: fc.oneof(
        fc.integer({ min: 1, max: 40 }),
        fc.integer({ min: 1, max: 400 }),
      ),
      length: fc.integer({ min: 0, max: 60 }),
      width: fc.integer({ min: 280, max: 1200 }),
      height: fc.option(fc.integer({ min: 200, max: 700 }), { nil: undefined }),
      keywords: fc.record({
        orientation: fc.constantFrom('horizontal', 'vertical'),
        diverging: fc.boolean(),
        style_plot: fc.boolean(),
        totals: fc.boolean(),
        data_labels: fc.boolean(),
        label_x: fc.constantFrom(undefined, 'Share', LONG),
        names_font_size: fc.constantFrom(10, 13, 20),
      }),
    });
    const property = fc.asyncProperty(
      cases,
      async ({ count, length, width, height, keywords }) => {
        const bars = manyBars(count, (at) => `${at} ${LONG.slice(0, length)}`);
        const { scene } = await drawBars(
          { values: bars, ...keywords },
          { width, height },
        );
        assert.deepEqual(sceneTextProblems(scene), []);
        assert.equal(scene.height, height ?? scene.height);
      },
    );
    await fc.assert(property, { seed: 102, numRuns: 80 });
  });
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  nodesOf,
  sceneTextProblems,
  textsOf,
} from '../../../test/scene-text.js';
import { drawChart } from '../drawing/draw-chart.js';
import { commonKeywords } from '../keywords/common-keywords.js';
import { boxOf } from '../layout/node-boxes.js';
import { boxesOverlap } from '../scene/boxes.js';
import { framed } from './frame.js';
import { layoutLegend } from './legend.js';

const LONG = 'Expenditure on research and development of the public sector';
const TWENTY = Array.from({ length: 20 }, (_, at) =>
  at === 3 ? LONG : `Kind ${at}`,
);
const HEADINGS = { title: LONG, subtitle: LONG, caption: LONG };

/** Frames a plain rectangle. */
async function frame(labels, spec = {}, page = {}, side = 'auto') {
  const entries = labels.map((label) => ({
    label,
    key: label,
    color: '#336699',
  }));
  const layout = (_, options, context) =>
    framed(
      options,
      context,
      { entries, side, layout: layoutLegend },
      (room) => {
        const height = room.height ?? 100;
        return {
          height,
          targets: [],
          nodes: [{ type: 'rect', part: 'body', ...room, height }],
        };
      },
    );
  const drawn = await drawChart(
    { name: 'Plot', keywords: commonKeywords, layout },
    { data: [1], ...spec },
    page,
  );
  const box = (part) => {
    const node = nodesOf(drawn.scene).find((one) => one.part === part);
    return node && boxOf(node);
  };
  return { ...drawn, box };
}

describe('the frame', () => {
  it('adds nothing to a bare body', async () => {
    const { scene, box } = await frame([]);
    assert.deepEqual(
      [scene.height, box('body')],
      [100, { x: 0, y: 0, width: 900, height: 100 }],
    );
  });

  it('stacks its parts inside a height from CSS', async () => {
    const { scene, box } = await frame(['A'], HEADINGS, { height: 400 });
    const boxes = ['title', 'subtitle', 'legend', 'body', 'caption'].map(box);
    boxes
      .slice(1)
      .forEach(({ y }, at) => assert.ok(y >= boxes[at].y + boxes[at].height));
    assert.equal(scene.height, 400);
    assert.deepEqual(sceneTextProblems(scene), []);
  });

  it('moves a legend at the side below the body on a phone', async () => {
    const wide = await frame(['A'], {}, {}, 'right');
    const narrow = await frame(['A'], {}, { width: 320 }, 'right');
    assert.ok(wide.box('legend').x > wide.box('body').width);
    assert.ok(narrow.box('legend').y > 100);
  });

  it('keeps a margin inside a painted figure', async () => {
    const { box } = await frame([], { fig_fill_color: 'ivory' });
    assert.deepEqual([box('body').x, box('figure').width], [12, 900]);
  });
});

describe('a label', () => {
  it('can be turned off, boxed, given a size and rotated', async () => {
    const titled = (spec) => frame([], { title: 'Some title', ...spec });
    assert.equal((await titled({ title_on: false })).box('title'), undefined);
    const boxed = await titled({
      title_fill_color: 'pink',
      title_size: [0, 80],
    });
    assert.deepEqual(boxed.box('title'), {
      x: 0,
      y: 0,
      width: 900,
      height: 80,
    });
    const { scene, box } = await titled({ title_rotation: 90 });
    assert.ok(box('title').height > 3 * box('title').width);
    assert.deepEqual(sceneTextProblems(scene), []);
  });
});

describe('the legend', () => {
  for (const side of ['above', 'below', 'left', 'right']) {
    it(`${side} is tidy with twenty entries and a 60-character label`, async () => {
      for (const width of [320, 500, 900]) {
        for (const legend_align of [
          'left',
          'center',
          'right',
          'justify',
          'justify-end',
        ]) {
          for (const extra of [
            {},
            { legend_ncol: 4, legend_title: LONG, legend_edge_color: 'k' },
          ]) {
            const { scene, box } = await frame(
              TWENTY,
              { ...HEADINGS, legend_align, ...extra },
              { width },
              side,
            );
            assert.deepEqual(sceneTextProblems(scene), []);
            assert.ok(!boxesOverlap(box('legend'), box('body')));
            assert.equal(scene.targets[0].count, 20);
          }
        }
      }
    });
  }

  it('gives a shortened label whole in a tooltip', async () => {
    const { scene } = await frame([LONG], { legend_lines: 1 }, { width: 200 });
    assert.match(textsOf(scene)[0], /^Expenditure.*…$/);
    assert.equal(scene.targets[0].get(0).tooltip.title, LONG);
  });

  it('has the number of columns asked for', async () => {
    const { scene } = await frame([...'ABCDEF'], { legend_ncol: 2 });
    const texts = nodesOf(scene).filter(({ type }) => type === 'text');
    assert.equal(new Set(texts.map(({ y }) => y)).size, 3);
  });

  it('counts the entries past its limit', async () => {
    const { scene, warnings } = await frame(
      Array.from({ length: 130 }, (_, at) => `${at}`),
    );
    assert.equal(textsOf(scene).at(-1), '+30');
    assert.match(warnings[0], /100 of 130/);
  });
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import examples from '../../../../demo/examples/waffle.mjs';
import { loadDataset } from '../../../../test/figures.js';
import {
  nodesOf,
  sceneTextProblems,
  textsOf,
} from '../../../../test/scene-text.js';
import {
  assertRefused,
  blockBoxes,
  boxesOf,
  drawBare as draw,
  partsOf,
} from '../../../../test/waffles.js';
import { boxesOverlap, centerOf, textBox, union } from '../../scene/boxes.js';

const values = { A: 30, B: 16, C: 4 };
const gridOf = (scene) => union(blockBoxes(scene));
const textNodes = (scene) =>
  nodesOf(scene).filter((node) => node.type === 'text');
const textNamed = (scene, text) =>
  textNodes(scene).find((node) => node.text === text);

describe('blocks', () => {
  it('are whole pixels with even gaps, at any width', async () => {
    for (const width of [97, 320, 333.5, 900, 2400]) {
      const { scene } = await draw({ values, title: 'Votes' }, { width });
      const boxes = blockBoxes(scene);
      assert.ok(boxes.flatMap(Object.values).every(Number.isInteger));
      const lefts = [...new Set(boxes.map(({ x }) => x))];
      assert.equal(
        new Set(lefts.slice(1).map((x, at) => x - lefts[at])).size,
        1,
      );
      assert.ok(gridOf(scene).width <= Math.min(width, 400));
    }
  });

  it('take their shape and gaps from the ratios', async () => {
    const shape = {
      block_size: 20,
      block_aspect_ratio: 1.5,
      interval_ratio_x: 1,
      interval_ratio_y: 0.5,
    };
    const [first, above, beside] = blockBoxes(
      (await draw({ values: [4], rows: 2, ...shape })).scene,
    );
    assert.deepEqual(
      [first.width, first.height, beside.x - first.x, first.y - above.y],
      [30, 20, 60, 30],
    );
  });

  it('become areas when too small to see', async () => {
    const { scene, warnings } = await draw(
      { rows: 5, values: '3000,2000' },
      { width: 320 },
    );
    const areas = blockBoxes(scene).map(({ x, width, height }) =>
      [x, width, height].map(Math.round),
    );
    assert.deepEqual(areas, [
      [0, 192, 40],
      [192, 128, 40],
    ]);
    assert.match(warnings.join(), /block_value/);
  });

  it('cost three boxes a category at most, once they are areas', async () => {
    const { scene } = await draw(
      { values: [50_001, 29_998, 20_001], rows: 250 },
      { width: 800, height: 600 },
    );
    const areas = partsOf(scene, 'blocks').map(boxesOf);
    assert.deepEqual(
      areas.map((boxes) => boxes.length),
      [2, 3, 2],
    );
    const covered = areas[1].reduce(
      (sum, box) => sum + box.width * box.height,
      0,
    );
    assert.equal(covered, 29_998 * 4);
  });

  it('fill a given height', async () => {
    const { scene } = await draw({ values: [1] }, { height: 590 });
    assert.deepEqual([scene.height, gridOf(scene).height], [590, 590]);
  });

  it('sit at their anchor', async () => {
    const corners = {
      NW: [0, 0],
      N: [140, 0],
      E: [280, 90],
      C: [140, 90],
      SW: [0, 180],
      SE: [280, 180],
    };
    for (const [plot_anchor, corner] of Object.entries(corners)) {
      const { scene } = await draw({
        values: [1],
        rows: 1,
        block_size: 20,
        figsize: [3, 2],
        plot_anchor,
      });
      assert.deepEqual([scene.width, scene.height], [300, 200]);
      assert.deepEqual([gridOf(scene).x, gridOf(scene).y], corner);
    }
  });
});

describe('colours', () => {
  const colorsOf = async (spec) =>
    (await draw({ values, ...spec })).marks.map(({ color }) => color);

  it('are Set2 in the classic theme', async () => {
    assert.deepEqual(await colorsOf({ theme: 'classic' }), [
      '#66c2a5',
      '#fc8d62',
      '#8da0cb',
    ]);
  });

  it('sample a continuous map evenly, and cycle a qualitative one', async () => {
    assert.deepEqual(await colorsOf({ cmap_name: 'gray' }), [
      '#000000',
      '#808080',
      '#ffffff',
    ]);
    const cycled = await colorsOf({
      cmap_name: 'Accent',
      values: Array(9).fill(1),
    });
    assert.deepEqual([cycled[0], cycled[8]], ['#7fc97f', '#7fc97f']);
  });

  it('go by the data’s name or by the label', async () => {
    const colors = await colorsOf({
      labels: 'X,Y,Z',
      colors: { A: '#111111', Y: '#222222' },
    });
    assert.deepEqual(colors.slice(0, 2), ['#111111', '#222222']);
  });
});

describe('tight', () => {
  it('warns of a key that it does not have', async () => {
    const { warnings } = await draw({ values, tight: { pad: 1, wpad: 2 } });
    assert.deepEqual(warnings, [
      'tight.wpad is ignored. Use pad, w_pad, h_pad or rect.',
    ]);
  });
});

describe('the legend', () => {
  it("lines up with the grid's corner in the examples of PyWaffle's manual", async () => {
    const placed = async (legend) => {
      const { scene } = await draw({
        values,
        title: { label: 'Example plot', loc: 'left' },
        legend_pinned: false,
        legend,
      });
      return [gridOf(scene), textBox(textNamed(scene, 'A'))];
    };
    for (const x of [1, 1.05, 1.2, 1.3]) {
      const [grid, entry] = await placed({
        loc: 'upper left',
        bbox_to_anchor: [x, 1],
      });
      const gap = entry.x - grid.x - grid.width;
      assert.ok(
        gap > 0 && gap < 50 && Math.abs(entry.y - grid.y) < 6,
        `${gap}, ${entry.y - grid.y}`,
      );
    }
    const [grid, entry] = await placed({
      loc: 'lower left',
      bbox_to_anchor: [0, -0.4],
      ncol: 3,
    });
    assert.ok(
      entry.y > grid.y + grid.height && Math.abs(entry.x - grid.x) < 25,
    );
  });

  const places = [
    [{ loc: 'upper left', bbox_to_anchor: [1, 1] }, 'right'],
    [{ loc: 'upper right', bbox_to_anchor: [0, 1] }, 'left'],
    [{ loc: 'lower left', bbox_to_anchor: [0, -0.4] }, 'below'],
    [{ loc: 'upper center', bbox_to_anchor: [0.5, -0.05] }, 'below'],
    [{ loc: 'lower left', bbox_to_anchor: [0, 1.02, 1, 0.1] }, 'above'],
    [{ loc: 'upper right' }, 'above'],
    [{ loc: 'center left' }, 'left'],
    [{ bbox_to_anchor: [1.05, 1] }, 'right'],
  ];
  for (const [legend, side] of places) {
    it(`goes ${side} for ${JSON.stringify(legend)}`, async () => {
      const { scene } = await draw({ values, legend });
      const [grid, entry] = [gridOf(scene), textBox(textNamed(scene, 'A'))];
      const sides = {
        right: entry.x > grid.x + grid.width,
        left: entry.x + entry.width < grid.x,
        below: entry.y > grid.y + grid.height,
        above: entry.y + entry.height < grid.y,
      };
      assert.ok(sides[side]);
    });
  }

  it('takes matplotlib’s arguments, as JSON too', async () => {
    const legend =
      '{"labels":["x","y","z"],"fontsize":20,"title":"Key","framealpha":1,"shadow":true}';
    const { scene, warnings } = await draw({ values: [1, 2, 3], legend });
    assert.deepEqual(textsOf(scene), ['Key', 'x', 'y', 'z']);
    assert.equal(textNamed(scene, 'x').font.size, 20);
    assert.ok(partsOf(scene, 'legend')[0].children[0].stroke);
    assert.match(warnings.join(), /legend_shadow/);
  });

  it('fills legend_format', async () => {
    const { scene } = await draw({
      values,
      legend_format: '{label}: {value} ({percent})',
    });
    assert.deepEqual(textsOf(scene), [
      'A: 30 (60%)',
      'B: 16 (32%)',
      'C: 4 (8%)',
    ]);
  });

  it('is left out for a bare list, or when turned off', async () => {
    assert.deepEqual(textsOf((await draw({ values: [1, 2] })).scene), []);
    assert.deepEqual(
      textsOf((await draw({ values, legend: 'false' })).scene),
      [],
    );
  });
});

describe('titles and notes', () => {
  it('takes a title object, and leaves braces in text alone', async () => {
    const title = {
      label: 'Votes',
      loc: 'right',
      fontdict: { fontsize: 20, color: 'r' },
    };
    const { font, fill, x, width } = textNamed(
      (await draw({ values, title })).scene,
      'Votes',
    );
    assert.deepEqual(
      [font.size, fill, Math.round(x + width)],
      [20, '#ff0000', 900],
    );
    assert.ok(
      textNamed(
        (await draw({ values, title: '{Draft} votes' })).scene,
        '{Draft} votes',
      ),
    );
  });

  it('shows both suptitle and title', async () => {
    const { scene } = await draw({
      values: [1],
      suptitle: 'Figure',
      title: 'Plot',
    });
    assert.deepEqual(textsOf(scene), ['Figure', 'Plot']);
  });

  it('places a note in shares of the figure, from the bottom left', async () => {
    const text = { x: 0.25, y: 0.75, s: 'Note', color: '#ff0000', alpha: 0.2 };
    const note = textNamed(
      (await draw({ values, figsize: [4, 4], text })).scene,
      'Note',
    );
    assert.ok(Math.abs(note.x - 100) < 1 && Math.abs(note.y - 100) < 1);
    assert.equal(note.fill, '#ff000033');
  });

  it('turns a watermark with its frame, over the blocks', async () => {
    const framed = {
      s: 'Draft',
      rotation: 90,
      bbox: { lw: 3, ec: 'k', fc: [1, 1, 1, 0.5], alpha: 0.2 },
    };
    const [frame, words] = partsOf(
      (await draw({ values, text: framed })).scene,
      'note',
    )[0].children;
    assert.deepEqual(
      [words.rotation, frame.transform[1], frame.strokeWidth, frame.fill],
      [-90, -1, 3, '#ffffff33'],
    );

    const { scene } = await draw({ values, text: 'Draft' });
    const [mark, grid] = [
      textBox(textNamed(scene, 'Draft')),
      gridOf(scene),
    ].map(centerOf);
    assert.ok(Math.hypot(mark.x - grid.x, mark.y - grid.y) < 2);
  });

  it('keeps a note inside the figure', async () => {
    const text = [
      { s: 'A very long watermark', fontsize: 90, x: 1, y: 0, rotation: 10 },
    ];
    assert.deepEqual(
      sceneTextProblems(
        (await draw({ values: [1], text }, { width: 320 })).scene,
      ),
      [],
    );
  });

  it('names what is wrong with a note', async () => {
    await assertRefused({ values, text: { x: 0 } }, 'bad-keyword', /has no s/);
    await assertRefused(
      { values, text: { s: 'a', ha: 'up' } },
      'bad-keyword',
      /text\.ha.*left, center, right/,
    );
    assert.match(
      (await draw({ values, text: { s: 'a', colr: 'r' } })).warnings.join(),
      /"color"/,
    );
  });
});

describe('a tidy chart', () => {
  function assertTidy(scene) {
    assert.deepEqual(sceneTextProblems(scene), []);
    const layers = partsOf(scene, 'blocks').filter((node) => node.boxes);
    const words = textNodes({
      nodes: scene.nodes.filter((node) => node.part !== 'note'),
    }).map(textBox);
    for (const box of layers.flatMap(boxesOf)) {
      assert.ok(
        box.x >= 0 &&
          box.x + box.width <= scene.width &&
          box.y + box.height <= scene.height,
      );
      assert.ok(!words.some((word) => boxesOverlap(word, box)));
    }
  }

  const long = 'A category whose name goes on for all of sixty characters ok';
  const crowd = Object.fromEntries(
    Array.from({ length: 20 }, (_, at) => [
      at ? `Category ${at}` : long,
      20 - at,
    ]),
  );
  for (const width of [320, 900]) {
    for (const legend_location of ['auto', 'left', 'right', 'below']) {
      it(`has twenty categories at ${width} px, legend ${legend_location}`, async () => {
        const spec = { values: crowd, title: long, legend_location };
        assertTidy((await draw(spec, { width })).scene);
        const plots = {
          121: { title: long, legend_location },
          122: { legend_location },
        };
        assertTidy((await draw({ ...spec, plots }, { width })).scene);
      });
    }
  }

  for (const { name, spec, src } of examples) {
    it(`is ${name}`, async () => {
      const data = src ? { data: await loadDataset(src) } : {};
      for (const width of [320, 900]) {
        const { scene, warnings } = await draw({ ...spec, ...data }, { width });
        assertTidy(scene);
        assert.deepEqual(warnings, []);
      }
    });
  }
});

describe('for readers', () => {
  it('has a summary and a table', async () => {
    const { scene } = await draw({ values: { B: 16, A: 30, C: 4 } });
    assert.equal(scene.summary, 'Shares of 50: A 60%, B 32%, C 8%.');
    assert.deepEqual(scene.table().columns, [
      'Label',
      'Value',
      'Percent',
      'Blocks',
    ]);
    assert.deepEqual(scene.table().row(1), ['A', 30, 60, 60]);
  });
});

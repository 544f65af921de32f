// Calls of the kinds that the Python libraries' own tests make, on inputs of our own.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { nodesOf, textsOf } from '../../../test/scene-text.js';
import { drawChart, plot } from '../index.js';

const data = {
  t: [1, 2, 3, 4, 5, 6],
  a: [2, 5, 4, 8, 3, 7],
  b: [1, 2, 3, 4, 5, 6],
  site: ['n', 's', 'n', 's', 'n', 's'],
  lot: [1, 1, 2, 2, 3, 3],
};
const dots = { data, kind: 'scatter', x: 't', y: 'a' };

async function draw(spec) {
  const { scene, warnings } = await drawChart(plot, spec, { width: 800 });
  assert.deepEqual(warnings, []);
  const nodes = nodesOf(scene);
  return {
    marks: scene.marks(),
    texts: textsOf(scene),
    nodes,
    partsOf: (part) => nodes.filter((node) => node.part === part),
  };
}

describe('a list of styles', () => {
  it('gives each note its own', async () => {
    const { nodes } = await draw({
      ...dots,
      text: ['One', 'Two', 'Three'],
      text_position: [
        [10, 10],
        [10, 60],
        [10, 110],
      ],
      text_font_color: ['#aa0000', '#00bb00'],
      text_font_size: [14, 8, 18],
    });
    assert.deepEqual(
      nodes
        .filter(({ text }) => /^(One|Two|Three)$/.test(text))
        .map(({ fill, font }) => `${fill} ${font.size}`),
      ['#aa0000 14', '#00bb00 8', '#aa0000 18'],
    );
  });

  it('leaves a series bare where its marker is null', async () => {
    const { partsOf } = await draw({
      ...dots,
      kind: 'plot',
      y: ['a', 'b'],
      markers: [null, 'square'],
    });
    assert.deepEqual(
      partsOf('markers').map(({ symbol }) => symbol),
      ['square'],
    );
  });
});

it('names the columns of panels, or not', async () => {
  const panels = { ...dots, row: 'lot', col: 'site' };
  const named = async (spec) =>
    (await draw({ ...panels, ...spec })).texts
      .filter((text) => /^(lot=1|site=n)$/.test(text))
      .sort();
  assert.deepEqual(await named({ rc_label_names: true }), ['lot=1', 'site=n']);
  assert.deepEqual(await named({ label_rc_names: false }), []);
  assert.deepEqual(
    await named({ label_row_names: false, label_col_names: true }),
    ['site=n'],
  );
});

it('gives guide lines their labels, panel by panel too', async () => {
  const { texts } = await draw({
    ...dots,
    col: 'site',
    ax_hlines: [3, 4],
    ax_hlines_by_plot: true,
    ax_hlines_label: ['Low', 'High'],
    ax_vlines: 2,
    ax_vlines_label: 'Start',
    ax2_hlines: 5,
    ax2_hlines_label: 'Goal',
    ax2_vlines: 5,
    ax2_vlines_label: 'End',
  });
  for (const label of ['Low', 'High', 'Start', 'Goal', 'End'])
    assert.ok(texts.includes(label), label);
});

it('anchors a legend at a point of the plot, or beside it', async () => {
  const placed = async (legend_bbox_to_anchor) => {
    const { marks, partsOf } = await draw({
      ...dots,
      legend: 'site',
      loc: 2,
      legend_bbox_to_anchor,
    });
    const panel = marks.find(({ type }) => type === 'panel');
    const { x, y } = partsOf('legend')[0].children[0];
    return [(x - panel.x) / panel.width, (y - panel.y) / panel.height];
  };
  const [across, down] = await placed([0.3, 0.6]);
  assert.ok(Math.abs(across - 0.3) < 0.01 && Math.abs(down - 0.4) < 0.01);
  assert.ok((await placed([1, 1]))[0] > 1);
});

it("takes a colour map's name as the palette", async () => {
  const { marks } = await draw({ ...dots, legend: 'site', palette: 'Set3' });
  assert.deepEqual(
    marks.filter(({ type }) => type === 'series').map(({ color }) => color),
    ['#8dd3c7', '#ffffb3'],
  );
});

it('filters the planes of a mosaic', async () => {
  const mosaic = {
    data: [
      [9, 5, 8, 5],
      [5, 1, 5, 2],
    ],
    cfa: 'rggb',
    filter: 'Plane=="r"',
  };
  const ofType = async (spec, type) =>
    (await draw({ ...mosaic, ...spec })).marks.filter(
      (mark) => mark.type === type,
    );
  assert.equal(
    (await ofType({ kind: 'imshow', wrap: 'Plane' }, 'panel')).length,
    1,
  );
  const bins = await ofType({ kind: 'hist' }, 'bin');
  assert.equal(
    bins.reduce((sum, { count }) => sum + count, 0),
    2,
  );
});

it('leaves an empty column out of several groups, and says so', async () => {
  const { scene, warnings } = await drawChart(plot, {
    data: { ...data, none: data.t.map(() => null) },
    kind: 'boxplot',
    groups: ['site', 'none'],
    y: 'a',
  });
  assert.equal(scene.marks().filter(({ type }) => type === 'box').length, 2);
  assert.match(warnings.join(), /groups leaves out "none"/);
});

it('styles reference lines and fits in turn, with dash tuples too', async () => {
  const { partsOf } = await draw({
    ...dots,
    legend: 'site',
    ref_line: ['b', 'lot'],
    ref_line_color: ['#aa0011', '#00bb22'],
    ref_line_style: ['-', [0, [5, 2]]],
    fit: 1,
    fit_width: [1, 3],
  });
  assert.deepEqual(
    partsOf('ref-line').map(({ stroke, dash }) => [stroke, dash]),
    [
      ['#aa0011', undefined],
      ['#00bb22', [5, 2]],
    ],
  );
  assert.deepEqual(
    partsOf('fit').map(({ strokeWidth }) => strokeWidth),
    [1, 3],
  );
});

describe('bars', () => {
  const bars = { data, kind: 'bar', x: 'lot', y: 'a' };
  const colorsOf = async (spec) =>
    (await draw({ ...bars, bar_fill_color: ['r', 'b'], ...spec })).marks
      .filter(({ type }) => type === 'bar')
      .map(({ color }) => (color === '#ff0000' ? 'r' : 'b'))
      .join('');

  it('take a list of colours by the series, or else by the bar', async () => {
    assert.equal(await colorsOf({}), 'rbr');
    assert.equal(await colorsOf({ legend: 'site' }), 'rrrbbb');
  });

  it('put markers on their rolling mean', async () => {
    const { partsOf } = await draw({
      ...bars,
      rolling_mean: 2,
      markers: true,
      marker_size: 4,
    });
    assert.deepEqual([...partsOf('markers')[0].y.values], [NaN, 9.5, 11]);
  });
});

describe('boxes', () => {
  const boxes = { data, kind: 'boxplot', groups: 'lot', y: 'a' };

  it('take lists of styles in turn, and so do their points', async () => {
    const { partsOf } = await draw({
      ...boxes,
      box_fill_color: ['r', 'b'],
      box_whisker_width: [1, 2, 3],
      box_marker_edge_color: ['k', 'r', 'b'],
      box_marker_type: ['o', '+'],
    });
    assert.deepEqual(
      partsOf('box').map(({ fill }) => fill),
      ['#ff0000', '#0000ff', '#ff0000'],
    );
    assert.deepEqual(
      partsOf('box-whisker').map(({ strokeWidth }) => strokeWidth),
      [1, 2, 3],
    );
    assert.deepEqual(
      partsOf('markers').map(({ symbol, stroke, x }) => [
        symbol,
        stroke,
        x.values.filter(Number.isFinite).length,
      ]),
      [
        ['o', '#000000', 2],
        ['+', '#ff0000', 2],
        ['o', '#0000ff', 2],
      ],
    );
  });

  it("give a violin's median a marker", async () => {
    const { partsOf } = await draw({
      ...boxes,
      violin: true,
      violin_median_marker: '+',
    });
    assert.deepEqual(
      partsOf('violin-median').map(({ symbol, y }) => symbol + y.values[0]),
      ['+3.5', '+6', '+5'],
    );
  });
});

it('styles each histogram and its curve in turn', async () => {
  const { partsOf } = await draw({
    data,
    kind: 'hist',
    x: 'a',
    legend: 'site',
    kde: true,
    kde_width: [1, 4],
  });
  assert.deepEqual(
    partsOf('kde').map(({ strokeWidth }) => strokeWidth),
    [1, 4],
  );
});

it('gives each task a colour with color_by_bar', async () => {
  const tasks = {
    job: ['Dig', 'Pour'],
    from: ['2025-01-01', '2025-01-05'],
    to: ['2025-01-04', '2025-01-08'],
  };
  const { marks } = await draw({
    data: tasks,
    kind: 'gantt',
    x: ['from', 'to'],
    y: 'job',
    color_by_bar: true,
  });
  assert.equal(new Set(marks.flatMap(({ color }) => color ?? [])).size, 2);
});

it("turns a category heatmap's numbers off with annot", async () => {
  const countOf = async (annot) =>
    (
      await draw({
        data,
        kind: 'category-heatmap',
        category: 'site',
        variables: 'a,b',
        annot,
      })
    ).texts.length;
  assert.equal((await countOf(true)) - (await countOf(false)), 4);
});

it("draws a lone series' rolling mean in the colour of its key", async () => {
  const { marks, partsOf } = await draw({
    data,
    kind: 'bar',
    x: 'lot',
    y: 'a',
    rolling_mean: 2,
    legend: true,
  });
  const [swatch] = partsOf('legend-entry').at(-1).children;
  assert.equal(swatch.stroke, marks.find(({ stat }) => stat).color);
});

it('draws the histogram of a one-level image as a peak', async () => {
  const { nodes } = await draw({
    kind: 'hist',
    data: [
      [7, 7, 7],
      [7, 7, 7],
    ],
  });
  assert.ok(nodes.find(({ type }) => type === 'rects').boxes[3] > 100);
});

it("doesn't snap a box's hairlines to pixels, where they could vanish", async () => {
  const { partsOf } = await draw({
    data,
    kind: 'boxplot',
    y: 'a',
    theme: 'classic',
  });
  assert.equal(partsOf('box-edge')[0].crisp, false);
});

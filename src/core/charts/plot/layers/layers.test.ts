import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertNear,
  assertPlotRefused,
} from '../../../../../test/plot-drawing.js';
import { drawPlot } from '../../../../../test/plot-kinds.js';
import {
  nodesOf,
  sceneTextProblems,
  textsOf,
} from '../../../../../test/scene-text.js';
import { contrast } from '../../../scene/color.js';
import { registerKind } from '../register-kind.js';

const data = {
  Shop: ['Kiel', 'Oslo', 'Rome', 'Bern'],
  Year: [2019, 2020, 2021, 2024],
  Revenue: [120, 190, 150, 90],
  Margin: [0.1, 0.3, 0.25, 0.2],
  Side: ['North', 'North', 'South', 'South'],
};
const BAR = { kind: 'bar', y: 'Revenue' };
const LINE = { kind: 'line', y: 'Margin', axis: 'y2' };

const pixelsOf = ({ values, scale, offset }) =>
  Array.from(values, (value) => value * scale + offset);
const barMiddles = ({ parts }, side = 0) =>
  parts('bar')
    .flatMap(({ boxes }) =>
      [...boxes].flatMap((start, at) =>
        at % 4 === side ? start + boxes[at + 2] / 2 : [],
      ),
    )
    .sort((a, b) => a - b);

test('a list of one layer draws what its keywords draw on the element', async () => {
  const plain = await drawPlot({ data, x: 'Shop', ...BAR });
  const layered = await drawPlot({ data, x: 'Shop', layers: [BAR] });
  assert.equal(
    JSON.stringify(layered.scene.nodes),
    JSON.stringify(plain.scene.nodes),
  );
  assert.deepEqual(
    layered.marks('bar'),
    plain.marks('bar').map((mark) => ({ ...mark, layer: 0 })),
  );
});

test('an axis of a column and its mean is named after the column', async () => {
  const layers = [
    { ...BAR, aggregate: 'mean' },
    { kind: 'scatter', y: 'Revenue' },
  ];
  const { scene } = await drawPlot({ data, x: 'Side', layers });
  assert.deepEqual(
    textsOf(scene).filter((text) => /Revenue/.test(text)),
    ['Revenue'],
  );
});

for (const theme of ['white', 'dark']) {
  test(`a line shows on bars of its own column, in the theme ${theme}`, async () => {
    const layers = [BAR, { kind: 'line', y: 'Revenue' }];
    const { parts } = await drawPlot({ data, x: 'Shop', layers, theme });
    assert.ok(contrast(parts('lines')[0].stroke, parts('bar')[0].fill) > 2.5);
  });
}

for (const [kind, x, side] of [
  ['bar', 'Shop', 0],
  ['barh', 'Shop', 1],
  ['bar', 'Year', 0],
]) {
  test(`dots stand on the bars of their series, over a ${kind} by ${x}`, async () => {
    const grouped = {
      Shop: ['Kiel', 'Kiel', 'Oslo', 'Oslo', 'Rome'],
      Year: [2020, 2020, 2021, 2021, 2022],
      Side: ['North', 'South', 'North', 'South', 'South'],
      Revenue: [1, 2, 3, 4, 5],
    };
    const plot = await drawPlot({
      data: grouped,
      x,
      y: 'Revenue',
      legend: 'Side',
      layers: [{ kind }, { kind: 'scatter' }],
    });
    const layers = nodesOf(plot.scene);
    for (const key of ['North', 'South']) {
      const own = layers.filter((node) => node.key === key);
      const dots = own.find(({ type }) => type === 'points');
      assertNear(
        pixelsOf(dots[side ? 'y' : 'x']).sort((a, b) => a - b),
        barMiddles({ parts: () => own.filter(({ boxes }) => boxes) }, side),
        1.5,
      );
    }
  });
}

test('bars leave their values out from under the dots of their own column, unless asked', async () => {
  const hasValue = async (bar, y) => {
    const layers = [
      { ...BAR, ...bar },
      { kind: 'scatter', y },
    ];
    const { scene } = await drawPlot({ data, x: 'Shop', layers });
    return textsOf(scene).includes('190');
  };
  assert.equal(await hasValue({}, 'Revenue'), false);
  assert.equal(await hasValue({ data_labels: true }, 'Revenue'), true);
  assert.equal(await hasValue({}, 'Margin'), true);
});

test('a row that two layers lack is counted once', async () => {
  const gappy = { ...data, Revenue: [120, null, 150, 90] };
  const layers = [{ kind: 'line' }, { kind: 'scatter' }];
  const { warnings } = await drawPlot({
    data: gappy,
    x: 'Year',
    y: 'Revenue',
    layers,
  });
  assert.deepEqual(
    [...new Set(warnings)],
    ['Left out 1 point with a missing x or y.'],
  );
});

test('a twin axis names its columns, though the legend does too', async () => {
  const layers = [BAR, LINE, { ...LINE, y: 'Growth' }];
  const { scene } = await drawPlot({
    data: { ...data, Growth: [0.2, 0.1, 0.3, 0.1] },
    x: 'Shop',
    layers,
  });
  assert.ok(textsOf(scene).includes('Margin & Growth'));
});

test('histograms in layers count in the same bins, and show through each other', async () => {
  const values = Array.from({ length: 400 }, (_, at) => ((at * 37) % 101) / 7);
  const table = { Low: values, High: values.map((value) => 3 * value + 5) };
  const layers = [
    { kind: 'hist', x: 'Low' },
    { kind: 'hist', x: 'High' },
  ];
  const widthsOf = async (layers) => {
    const { scene, marks } = await drawPlot({ data: table, layers });
    const fills = nodesOf(scene).filter(
      ({ key, fill }) => key && fill && fill !== 'none',
    );
    assert.ok(fills.length && fills.every(({ fill }) => fill.length === 9));
    return new Set(
      marks('bin').map(({ start, end }) => (end - start).toFixed(6)),
    ).size;
  };
  assert.equal(await widthsOf(layers), 1);
  assert.equal(await widthsOf([layers[0], { ...layers[1], bins: 3 }]), 2);
});

test('boxes over boxes differ in width and colour', async () => {
  const layers = ['Revenue', 'Year'].map((y) => ({ kind: 'box', y }));
  const { parts } = await drawPlot({ data, layers });
  const [under, over] = parts('box');
  const widthOf = ({ d }) => {
    const xs = d.match(/(?<=[ML])[\d.]+/g).map(Number);
    return Math.max(...xs) - Math.min(...xs);
  };
  assert.notEqual(under.fill, over.fill);
  assertNear([widthOf(over)], [widthOf(under) / 2], 1.01);
});

test('bars over bars are narrower, so that both show', async () => {
  const layers = [{ kind: 'bar', y: 'Margin' }, BAR];
  const { parts } = await drawPlot({ data, x: 'Shop', layers });
  const [under, over] = parts('bar').map(({ boxes }) => boxes[2]);
  assertNear([over], [under / 2], 1.01);
});

for (const x of ['Shop', 'Year']) {
  for (const layers of [
    [BAR, LINE],
    [LINE, BAR],
  ]) {
    test(`a line runs through the middles of bars by ${x}, as layer ${layers.indexOf(LINE)}`, async () => {
      const plot = await drawPlot({ data, x, layers });
      assert.deepEqual(plot.warnings, []);
      assertNear(pixelsOf(plot.parts('lines')[0].x), barMiddles(plot), 1);
      assert.equal(plot.marks('series')[0].layer, layers.indexOf(LINE));
      assert.ok(plot.panel.yDomain[1] > 190 && plot.panel.y2Domain[1] < 1);
      assert.notEqual(
        plot.marks('series')[0].color,
        plot.marks('bar')[0].color,
      );
      assert.deepEqual(sceneTextProblems(plot.scene), []);
    });
  }
}

test('a line follows the order of ranked bars, and each point keeps its name', async () => {
  const plot = await drawPlot({
    data,
    x: 'Shop',
    layers: [LINE, { ...BAR, sort_by: 'Revenue' }],
  });
  const [{ x, y, category }] = plot.marks('series');
  assert.deepEqual(x, [0, 1, 2, 3]);
  assert.deepEqual(category, ['Oslo', 'Rome', 'Kiel', 'Bern']);
  assert.deepEqual(y, [0.3, 0.25, 0.1, 0.2]);
});

test(`a line on the twin axis stands on the bars' zero, unless it is far from it`, async () => {
  const lowest = async (y) =>
    (await drawPlot({ data, x: 'Shop', layers: [BAR, { ...LINE, y }] })).panel
      .y2Domain[0];
  assert.equal(await lowest('Margin'), 0);
  assert.ok((await lowest('Year')) > 2000);
});

test('a line runs over the boxes of its names', async () => {
  const layers = [{ kind: 'boxplot' }, { kind: 'line', stat: 'max' }];
  const plot = await drawPlot({ data, x: 'Side', y: 'Revenue', layers });
  assertNear(
    pixelsOf(plot.parts('stat')[0].x),
    [1, 2].map((at) => plot.pixelAt(at, 0).x),
    1e-6,
  );
  assert.deepEqual(
    plot.marks('box').map(({ group }) => group),
    [['North'], ['South']],
  );
});

test('with no x, all layers run along the column that the first chose', async () => {
  const { Year: _, ...named } = data;
  const { marks } = await drawPlot({ data: named, layers: [BAR, LINE] });
  assert.deepEqual(
    marks('series')[0].category.toSorted(),
    data.Shop.toSorted(),
  );
});

test('dots beside horizontal bars lie on their side too', async () => {
  const plot = await drawPlot({
    data,
    x: 'Shop',
    layers: [
      { ...BAR, kind: 'barh' },
      { kind: 'scatter', y: 'Margin', axis: 'y2' },
    ],
  });
  assertNear(
    pixelsOf(plot.parts('markers')[0].y).sort((a, b) => a - b),
    barMiddles(plot, 1),
    1,
  );
  assert.ok(plot.panel.x2Domain[1] < 1);
});

test('one tooltip lists the bar and the line, and the pointer reaches both', async () => {
  const plot = await drawPlot({
    data,
    x: 'Shop',
    layers: [BAR, { kind: 'line', y: 'Revenue', name: 'Again' }],
  });
  const [{ x, category }] = plot.marks('series');
  const at = x[category.indexOf('Oslo')];
  const [onLine, onBar] = [plot.targetAt(at, 188), plot.targetAt(at, 40)];
  assert.deepEqual([onLine.mark.layer, onBar.mark.layer], [1, 0]);
  assert.deepEqual([...onLine.rows()], [1]);
  for (const { tooltip } of [onLine, onBar]) {
    assert.equal(tooltip.title, 'Oslo');
    assert.deepEqual(tooltip.rows.map(String).sort(), [
      'Again,190',
      'Revenue,190',
    ]);
  }
});

test(`a layer's filter and legend replace the element's`, async () => {
  const { marks, warnings } = await drawPlot({
    data,
    kind: 'scatter',
    x: 'Year',
    y: 'Revenue',
    legend: 'Side',
    filter: 'Year < 2024',
    layers: [{}, { kind: 'line', legend: false, filter: 'Year > 2019' }],
  });
  assert.deepEqual(warnings, []);
  assert.deepEqual(
    marks('series').map(({ layer, series, y }) => [layer, series, y]),
    [
      [0, 'North', [120, 190]],
      [0, 'South', [150]],
      [1, undefined, [190, 150, 90]],
    ],
  );
});

test('series of one name share a colour and an entry, and are hidden together', async () => {
  const spec = {
    data,
    x: 'Year',
    y: 'Revenue',
    legend: 'Side',
    layers: [{ kind: 'line' }, { kind: 'scatter' }],
  };
  const { marks, parts } = await drawPlot(spec);
  assert.equal(new Set(marks('series').map(({ color }) => color)).size, 2);
  assert.equal(parts('legend-entry').length, 2);
  const hidden = await drawPlot(spec, 900, { hidden: ['North'] });
  assert.deepEqual(
    hidden.marks('series').map(({ series }) => series),
    ['South', 'South'],
  );
});

test('a layer with its own data is repeated in the panels that it has no column for', async () => {
  const goal = {
    kind: 'line',
    name: 'Goal',
    data: { Year: [2018, 2026], Revenue: [100, 300] },
  };
  const plot = await drawPlot({
    data,
    kind: 'scatter',
    x: 'Year',
    y: 'Revenue',
    col: 'Side',
    filter: 'Margin > 0',
    layers: [goal, {}],
  });
  assert.deepEqual(
    plot.marks('panel').map(({ label }) => label),
    ['Side=North', 'Side=South'],
  );
  assert.deepEqual(
    plot.marks('series').map(({ panel, layer, y }) => [panel, layer, y]),
    [
      [0, 0, [100, 300]],
      [0, 1, [120, 190]],
      [1, 0, [100, 300]],
      [1, 1, [150, 90]],
    ],
  );
  assert.equal(plot.scene.targets[0].get(0).rows, undefined);
});

test('layers that all bring data need none on the element', async () => {
  const layers = [1, 2].map((by) => ({ data: `a,b\n1,${by}\n2,${3 * by}` }));
  const { marks } = await drawPlot({ x: 'a', y: 'b', layers });
  assert.deepEqual(
    marks('series').map(({ series, y }) => [series, y]),
    [
      ['b (1)', [1, 3]],
      ['b (2)', [2, 6]],
    ],
  );
});

test('a panel that only one layer has rows for is drawn, in each figure', async () => {
  const layers = [{ ...BAR, filter: 'Side == "South"' }, LINE];
  for (const grouping of [{ wrap: 'Side' }, { fig_groups: 'Side' }]) {
    const { marks } = await drawPlot({ data, x: 'Shop', layers, ...grouping });
    assert.deepEqual(
      [marks('panel').length, marks('bar').length, marks('series').length],
      [2, 2, 2],
    );
  }
});

test('what a layer says of its axis holds for the axis that it is on', async () => {
  const layers = [
    BAR,
    { ...LINE, ymin: 0, ymax: 0.5, y_format: '.0%', label_y: 'Kept' },
  ];
  const { panel, scene, warnings } = await drawPlot({
    data,
    x: 'Shop',
    layers,
  });
  assert.deepEqual(warnings, []);
  assert.deepEqual(panel.y2Domain, [0, 0.5]);
  assert.ok(['50%', 'Kept'].every((text) => textsOf(scene).includes(text)));
});

test('the data table holds the values of every layer', async () => {
  const [columns, ...rows] = (
    await drawPlot({ data, x: 'Shop', layers: [BAR, LINE] })
  ).rows();
  const column = (name) =>
    rows.flatMap((row) => row[columns.indexOf(name)] ?? []);
  assert.deepEqual(column('Revenue').sort(), data.Revenue.toSorted());
  assert.deepEqual(column('Margin').sort(), data.Margin.toSorted());
});

test('a registered kind is a layer, on the twin axis and over bars by year', async () => {
  registerKind('pins', {
    layout({ series: [{ table, x, y }] }) {
      const points = { x: table.numbers(x).values, y: table.numbers(y).values };
      const draw = (area) => ({
        nodes: [
          {
            type: 'line',
            part: 'pins',
            x: area.x.coordinates(points.x),
            y: area.y.coordinates(points.y),
          },
        ],
        marks: () => [{ type: 'pin', top: area.y.limits[1] }],
      });
      return { data: [points], draw };
    },
  });
  const plot = await drawPlot({
    data,
    x: 'Year',
    layers: [BAR, { ...LINE, kind: 'pins' }],
  });
  assertNear(pixelsOf(plot.parts('pins')[0].x), barMiddles(plot), 1);
  assert.deepEqual(plot.marks('pin'), [
    { type: 'pin', top: plot.panel.y2Domain[1], panel: 0, layer: 1 },
  ]);
});

test('kinds that cannot share a panel are both named', async () => {
  const refused = (layers, message) =>
    assertPlotRefused(
      { data, x: 'Shop', y: 'Revenue', layers },
      'bad-keyword',
      message,
    );
  await refused(
    [{ kind: 'line' }, { kind: 'pie' }],
    /"pie" and "line" can't share a panel/,
  );
  await refused(
    [BAR, { kind: 'scatter', x: 'Margin' }],
    /"scatter" and "bar".*numbers and the second names/,
  );
  await refused([{ kind: 'overview' }, BAR], /"overview" and "bar"/);
});

test('a fault in a layer names the layer', async () => {
  const spec = (layer) => ({ data, x: 'Shop', layers: [BAR, layer] });
  await assertPlotRefused(
    spec({ ...LINE, axis: 'right' }),
    'bad-keyword',
    /^In layers\[1\]: axis is "right"/,
  );
  await assertPlotRefused(
    spec({ ...LINE, src: 'a.csv' }),
    'bad-keyword',
    /Give it data/,
  );
  await assert.rejects(
    drawPlot(spec({ y: 'Margim' })),
    /In layers\[1\].*"Margin"/,
  );
  assert.match(
    (await drawPlot(spec({ ...LINE, bins: 3 }))).warnings.join(),
    /bins is ignored/,
  );
});

test('goal lines and control limits are in view, unless a limit excludes them', async () => {
  for (const guide of [{ ax_hlines: 300 }, { ucl: 300 }]) {
    const spec = { data, x: 'Shop', ...BAR, ...guide };
    assert.ok((await drawPlot(spec)).panel.yDomain[1] > 300);
    assert.equal(
      (await drawPlot({ ...spec, ymax: 200 })).panel.yDomain[1],
      200,
    );
  }
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { textsOf } from '../../../../test/scene-text.js';
import { drawSunburst as draw } from '../../../../test/sunburst.js';
import { commonKeywords } from '../../keywords/common-keywords.js';
import { luminance } from '../../scene/color.js';
import { PALETTE } from '../../scene/palettes.js';
import { sunburstKeywords } from './index.js';

const data = { 'a/x': 3, 'a/y': 1, b: 4 };
const TABLE = 'p,q,n,kind,score\na,x,3,old,10\na,y,1,new,30\nb,z,4,new,50';
const table = { data: TABLE, path: 'p,q', value: 'n' };

test('each top branch has one colour, lighter with depth, and edges take the ground', async () => {
  const { markOf, partsOf } = await draw(
    { data },
    { ground: '#101010', ink: '#eeeeee' },
  );
  assert.deepEqual([markOf('a').color, markOf('b').color], PALETTE.slice(0, 2));
  assert.equal(markOf('a/x').color, markOf('a/y').color);
  assert.ok(luminance(markOf('a/x').color) > luminance(markOf('a').color));
  assert.ok(partsOf('wedge').every(({ stroke }) => stroke === '#101010'));
});

test('classic colours by angle and lightens by depth', async () => {
  const { markOf, partsOf, labels } = await draw({
    data: { 'a/x': 2, b: 3 },
    order: 'keep',
    theme: 'classic',
    plot_center: true,
  });
  // autumn(0.2) is (1, 0.2, 0), raised by 0.7 / 3 in the first ring and by 1.4 / 3 in the second.
  assert.equal(markOf('a').color, '#ff633b');
  assert.equal(markOf('a/x').color, '#ff9277');
  assert.equal(markOf('').color, '#ffffff');
  assert.ok(
    partsOf('wedge').every(
      (node) => node.stroke === '#000000' && node.strokeWidth === 0.75,
    ),
  );
  assert.deepEqual(labels, ['a (2.00)', 'b (3.00)', 'x (2.00)']);
});

test("colors wins over a theme's colour map", async () => {
  const { markOf } = await draw({
    data,
    theme: 'classic',
    colors: { a: 'teal' },
  });
  assert.equal(markOf('a').color, '#008080');
});

test('color_by text gives a legend, and a mixed parent is neutral', async () => {
  const { markOf, scene } = await draw({
    ...table,
    color_by: 'kind',
    colors: ['red', 'blue'],
  });
  assert.deepEqual(
    ['a/x', 'a/y', 'b'].map((path) => markOf(path).color),
    ['#ff0000', '#0000ff', '#0000ff'],
  );
  assert.match(markOf('a').color, /^#d\wd\wd\w$/);
  assert.deepEqual(textsOf(scene).slice(-3), ['kind', 'old', 'new']);
});

test('color_by numbers takes weighted means, with a colour bar', async () => {
  const { markOf, scene } = await draw({
    ...table,
    color_by: 'score',
    cmap: 'gray',
  });
  // The mean of a is (3 × 10 + 30) / 4 = 15, an eighth of the way from 10 to 50.
  assert.deepEqual(
    ['a/x', 'a', 'b'].map((path) => markOf(path).color),
    ['#000000', '#202020', '#ffffff'],
  );
  assert.deepEqual(textsOf(scene).slice(-3), ['score', '10', '50']);
  assert.deepEqual(scene.targets[0].get(1).tooltip.rows.at(-1), [
    'score',
    '15',
  ]);
});

test('color_by reads a field of nested nodes, and refuses bare paths', async () => {
  const children = [
    { name: 'a', value: 1, team: 'x' },
    { name: 'b', value: 1, team: 'y' },
  ];
  const { marks } = await draw({
    data: { children },
    color_by: 'team',
    colors: { x: 'red', y: 'blue' },
  });
  assert.deepEqual(
    marks.map(({ color }) => color),
    ['#ff0000', '#0000ff'],
  );
  await assert.rejects(
    draw({ data, color_by: 'team' }),
    /color_by needs a table/,
  );
});

test('text on a wedge contrasts with it', async () => {
  const { partsOf } = await draw({
    data: { a: 1, b: 1 },
    colors: ['navy', 'yellow'],
  });
  const [onNavy, onYellow] = partsOf('label').map(({ fill }) =>
    luminance(fill),
  );
  assert.ok(onNavy > 0.9 && onYellow < 0.05);
});

for (const width of [360, 900]) {
  test(`at ${width} px a thin wedge's label is radial, upright and shortened`, async () => {
    const { partsOf, scene } = await draw(
      { data: { Big: 95, 'Research and development/Lab': 5 } },
      { width },
    );
    const [big, thin] = partsOf('label');
    assert.ok(big.bend);
    assert.match(thin.text, /^Resea.*…$/);
    assert.equal(thin.bend, undefined);
    assert.equal(Math.round(thin.rotation), 81);
    assert.equal(
      scene.targets[0].get(2).tooltip.title,
      'Research and development',
    );
  });
}

test("an outermost wedge's label runs outward, whole", async () => {
  const name = 'Antidisestablishmentarianism-and-more';
  const { partsOf } = await draw({
    data: { [name]: 1, rest: 19 },
    order: 'keep',
    start_angle: 81,
    label_leaders: false,
  });
  assert.equal(partsOf('label')[0].text, name);
  assert.ok(partsOf('label')[0].x > 450 + 190);
});

test('a cut label loses its number whole, and keeps the end that tells it from its siblings', async () => {
  const alike = {
    'Department of the interior/x': 1,
    'Department of the navy/x': 1,
    rest: 60,
  };
  const { labels } = await draw({
    data: alike,
    label_format: '{name} {value}',
  });
  assert.deepEqual(
    labels.slice(1, 3).map((text) => text.replace('the ', '')),
    ['…interior', '…navy'],
  );
});

test('label_format fills its four fields, and names an unknown one', async () => {
  const { labels } = await draw({
    data,
    label_format: '{path} {name} {value} {percent}',
  });
  assert.equal(labels[2], 'a/x x 3 37.5%');
  await assert.rejects(
    draw({ data, label_format: '{nmae}' }),
    /no field \{nmae\}/,
  );
});

test('interactive shows only the label of the wedge that the reader is on, however thin', async () => {
  const { labels, scene } = await draw({
    data: { big: 999, sliver: 1 },
    interactive: true,
  });
  const shown = (index) =>
    scene.targets[0].get(index).overlay.flatMap(({ text }) => text ?? []);
  assert.deepEqual([labels, shown(1), shown(2)], [[], ['big'], ['sliver']]);
});

const SETTINGS = {
  wedge_width: [0.7, ({ markOf }) => markOf('a/x').innerRadius, 0.7],
  wedge_spacing: [
    [0.25, 0.5],
    ({ markOf }) => [markOf('a').innerRadius, markOf('a/x').innerRadius],
    [0.25, 1.15],
  ],
  face_color: [[1, 0, 0, 1], ({ markOf }) => markOf('a').color, '#ff0000'],
  edge_color: [
    'k',
    ({ partsOf }) =>
      partsOf('wedge')
        .map(({ stroke }) => stroke)
        .slice(0, 2),
    ['#000000', '#ffffff'],
  ],
  line_width: [
    3,
    ({ partsOf }) => partsOf('wedge').map(({ strokeWidth }) => strokeWidth),
    [3, 1, 1, 1],
  ],
  alpha: [0.2, ({ markOf }) => markOf('a').color, `${PALETTE[0]}33`],
  textbox_props: [
    { fc: 'red' },
    ({ partsOf }) => partsOf('label-box').map(({ fill }) => fill),
    ['#ff0000'],
  ],
  format_path_text: ['First', ({ labels }) => labels, ['First', 'b', 'x', 'y']],
  format_text: [
    'one\ntwo',
    ({ labels }) => labels,
    ['one', 'two', 'b', 'x', 'y'],
  ],
};

for (const [name, [value, read, expected]] of Object.entries(SETTINGS)) {
  test(`${name} works as a hook and in wedges`, async () => {
    const hook = (path) => (path.join('/') === 'a' ? value : undefined);
    assert.deepEqual(
      read(await draw({ data, hole: 0, [name]: hook })),
      expected,
    );
    assert.deepEqual(
      read(await draw({ data, hole: 0, wedges: { a: { [name]: value } } })),
      expected,
    );
  });
}

test('format_value_text writes the labels, the centre and the tooltip', async () => {
  const { labels, partsOf, scene } = await draw({
    data,
    format_value_text: (value) => `${value} kg`,
  });
  assert.equal(labels[0], 'a (4 kg)');
  assert.equal(partsOf('center')[1].text, '8 kg');
  assert.deepEqual(scene.targets[0].get(1).tooltip.rows[0], ['Value', '4 kg']);
});

test('textbox_props is told how the text runs', async () => {
  const textbox_props = (_, type) => ({
    fc: type === 'radial' ? 'red' : 'blue',
  });
  const { partsOf } = await draw({
    data: { wide: 96, narrow: 4 },
    textbox_props,
  });
  assert.deepEqual(
    partsOf('label-box').map(({ fill }) => fill),
    ['#0000ff', '#ff0000'],
  );
});

test("base_textbox_props takes matplotlib's terms", async () => {
  const base_textbox_props = {
    boxstyle: 'square, pad=0.5',
    fc: 'w',
    ec: 'k',
    lw: 2,
    alpha: 0.2,
    zorder: 1,
  };
  const { partsOf, warnings } = await draw({ data, base_textbox_props });
  const [{ fill, stroke, strokeWidth, d }] = partsOf('label-box');
  assert.deepEqual([fill, stroke, strokeWidth], ['#ffffff33', '#00000033', 2]);
  assert.match(d, /a0 0/);
  assert.match(warnings.join(), /"zorder" in textbox_props is ignored/);
});

test('a bad setting names its wedge, and an unknown one is a warning', async () => {
  await assert.rejects(
    draw({ data, wedge_width: () => -1 }),
    /wedge_width of "a" is -1/,
  );
  const { warnings } = await draw({
    data,
    wedges: { 'a/q': {}, a: { face_colour: 'red' } },
  });
  assert.match(warnings[0], /"a\/q" is ignored/);
  assert.match(warnings[1], /Did you mean "face_color"/);
});

const BY_ATTRIBUTE = {
  fill_color: 'pink',
  fill_alpha: 0.5,
  edge_color: 'pink',
  edge_alpha: 0.5,
  edge_width: 2,
  font: 'Georgia',
  font_color: 'pink',
  font_size: 11,
  font_style: 'italic',
  font_weight: 300,
  on: false,
};
const CHANGES = {
  order: 'value',
  root: 'b',
  max_depth: 1,
  start_angle: 10,
  direction: 'counterclockwise',
  origin: [0.1, 0],
  hole: 0.5,
  ring_width: 1,
  plot_center: true,
  plot_minimal_angle: 100,
  cmap: 'Blues',
  color_by: 'score',
  legend_location: 'below',
  label_format: '{value}',
  label_orientation: 'horizontal',
  label_minimal_angle: 100,
  base_textbox_props: { lw: 3 },
  interactive: true,
};
const TESTED_BY_NAME = [
  'label_leaders',
  'center_short_from',
  'data_labels',
  ...Object.keys(SETTINGS),
  ...'path path_separator node_id parent name value branch_values zoom wedges format_value_text'.split(
    ' ',
  ),
];

test('every keyword changes the picture', async () => {
  const base = {
    ...table,
    data: `${TABLE}\na,x/deep,1,old,1`,
    root: 'a',
    color_by: 'kind',
    label_fill_color: 'white',
    label_edge_color: 'black',
  };
  const pictureOf = async (spec) =>
    JSON.stringify((await draw(spec)).scene.nodes);
  for (const [name, keyword] of Object.entries(sunburstKeywords)) {
    if (name in commonKeywords || TESTED_BY_NAME.includes(name)) continue;
    const own = keyword.alias ?? name;
    const value =
      own === 'data'
        ? TABLE
        : (CHANGES[own] ?? BY_ATTRIBUTE[own.replace(/^[a-z]+_/, '')]);
    const spec = own === 'max_depth' ? { ...base, root: undefined } : base;
    assert.notEqual(value, undefined, `${name} has no test value`);
    assert.notEqual(
      await pictureOf({ ...spec, [name]: value }),
      await pictureOf(spec),
      name,
    );
  }
});

test('hooks get the empty path only with plot_center', async () => {
  const format_text = (path) => path.at(-1)?.toUpperCase() ?? 'Everything';
  const centerOf = async (spec) =>
    (await draw({ data, format_text, ...spec })).partsOf('center')[0].text;
  assert.equal(await centerOf({}), 'Total');
  assert.equal(await centerOf({ plot_center: true }), 'Everything');
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadDataset } from '../../../../test/figures.js';
import { drawSunburst as draw } from '../../../../test/sunburst.js';

const PATHS = { 'a/x': 3, 'a/y': 1, b: 2 };
const NODES = [
  {
    name: 'a',
    children: [
      { name: 'x', value: 3 },
      { name: 'y', size: 1 },
    ],
  },
  { name: 'b', value: 2 },
];
const LINKS = 'id,parent,name,size\n4,2,x,3\n1,,all,\n2,1,a,\n3,1,b,2\n5,2,y,1';

const FORMS = {
  'pairs with list paths': {
    data: [
      [['a', 'x'], 3],
      ['a/y', 1],
      [['b'], 2],
    ],
  },
  'pairs with text paths': { data: Object.entries(PATHS) },
  'a Map with list keys': {
    data: new Map([
      [['a', 'x'], 3],
      [['a', 'y'], 1],
      [['b'], 2],
    ]),
  },
  'another separator': {
    data: { 'a > x': 3, 'a > y': 1, b: 2 },
    path_separator: '>',
  },
  'plain nested objects': { data: { a: { x: 3, y: '1' }, b: 2 } },
  'a nested tree': { data: { name: 'all', children: NODES } },
  'a list of one root': { data: [{ name: 'all', children: NODES }] },
  'a list of several roots': { data: NODES },
  'nodes with other fields': {
    data: JSON.stringify(NODES)
      .replaceAll('"name"', '"n"')
      .replace(/"value"|"size"/g, '"v"'),
    name: 'n',
    value: 'v',
  },
  'level columns': {
    data: 'p,q,n,m\na,x,3,9\na,y,1,9\nb,,2,9',
    path: 'p,q',
    value: 'n',
  },
  'level columns with no keyword': { data: 'p,q,n\na,x,3\na,y,1\nb,,2' },
  'counted rows': {
    data: 'p,q,n\na,x,7\na,x,7\na,x,7\na,y,7\nb,,7\nb,,7',
    path: ['p', 'q'],
  },
  'a column of paths': {
    data: 'file,n\n/a/x,3\n/a/y,1\n/b,2',
    path: 'file',
    value: 'n',
  },
  'ids and parents with no keyword': { data: LINKS },
  'ids and parents by keyword': {
    data: LINKS.replace('id,parent,name,size', 'k,up,n,v'),
    node_id: 'k',
    parent: 'up',
    name: 'n',
    value: 'v',
  },
  'names and parents': { data: 'name,parent,value\na,,\nb,,2\nx,a,3\ny,a,1' },
  totals: { data: { a: 4, ...PATHS }, branch_values: 'total' },
  "Python's name for the data": { input_pv: PATHS },
};

for (const [form, spec] of Object.entries(FORMS)) {
  test(`${form}: the same chart as paths`, async () => {
    const { marks, values, warnings } = await draw(spec);
    assert.deepEqual(values, { a: 4, b: 2, 'a/x': 3, 'a/y': 1 });
    assert.deepEqual(marks, (await draw({ data: PATHS })).marks);
    assert.deepEqual(warnings, []);
  });
}

test('flare is recognised with no keyword, and its root is the centre', async () => {
  const { marks, values, partsOf } = await draw({
    data: await loadDataset('flare.json'),
  });
  assert.equal(marks.length, 251);
  assert.equal(values.vis, 432629);
  assert.deepEqual(
    partsOf('center').map(({ text }) => text),
    ['flare', '956,129'],
  );
});

test('ids with no value count the leaves', async () => {
  const { values } = await draw({ data: LINKS, parent: 'parent' });
  assert.deepEqual(values, { a: 2, b: 1, 'a/x': 1, 'a/y': 1 });
});

test("a parent's own value is a gap after its children", async () => {
  const { markOf } = await draw({ data: { a: 1, 'a/x': 3 } });
  assert.deepEqual(
    [markOf('a').value, markOf('a/x').startAngle, markOf('a/x').endAngle],
    [4, 0, 270],
  );
});

test('repeated paths add up, and one name may have several parents', async () => {
  const { values } = await draw({
    data: [
      [['a', 'x'], 1],
      [['b', 'x'], 5],
      [['a', 'x'], 2],
    ],
  });
  assert.deepEqual(values, { a: 3, b: 5, 'a/x': 3, 'b/x': 5 });
});

test('a total forgives float noise', async () => {
  const data = { a: 0.3, 'a/x': 0.1, 'a/y': 0.2 };
  const { markOf } = await draw({ data, branch_values: 'total' });
  assert.ok(Math.abs(markOf('a/x').endAngle - 360) < 1e-9);
});

test('awkward names are ordinary names', async () => {
  const names = ['__proto__', 'constructor', '<b>', 'a/b', 'children', 'name'];
  const data = names.map((name) => [[name, name], 1]);
  const { marks, labels } = await draw({ data, root: 'a/b' });
  assert.deepEqual(
    marks.map(({ path }) => path),
    [['a/b', 'a/b']],
  );
  assert.deepEqual(labels, ['a/b']);
  assert.deepEqual((await draw({ data })).paths.slice(0, 6), names);
  const json = '{"__proto__": {"constructor": 2}, "name": 1, "children": 1}';
  assert.deepEqual((await draw({ data: json })).paths, [
    '__proto__',
    'name',
    'children',
    '__proto__/constructor',
  ]);
});

test('an empty separator keeps names whole', async () => {
  const { marks } = await draw({ data: { 'and/or': 1 }, path_separator: '' });
  assert.deepEqual(
    marks.map(({ path }) => path),
    [['and/or']],
  );
});

test('rows with no value are counted in a warning', async () => {
  const { paths, warnings } = await draw({ data: 'p,n\na,1\nb,\nc,n/a' });
  assert.deepEqual(paths, ['a']);
  assert.match(warnings.join(), /2 of 3 rows with no value, such as "b"/);
});

test('of several amounts the first is taken, and a warning says so', async () => {
  const { values, warnings } = await draw({ data: 'p,n,m\na,5,6\nb,7,8' });
  assert.deepEqual(values, { a: 5, b: 7 });
  assert.match(warnings.join(), /"n" as value, and not "m"/);
});

test('the data is left as it was', async () => {
  const data = { name: 'all', children: structuredClone(NODES).reverse() };
  const before = structuredClone(data);
  await draw({ data });
  assert.deepEqual(data, before);
});

const loop = { name: 'loop', children: [] };
loop.children.push(loop, loop);
const chain = Array.from({ length: 10_000 }, (_, id) => ({
  id,
  parent: id ? id - 1 : null,
  value: 1,
}));

const REFUSALS = {
  'a negative value': [{ data: { 'a/b': -1 } }, /"a\/b" is -1/],
  'an infinite value': [{ data: { a: Infinity } }, /"a" is Infinity/],
  NaN: [{ data: { a: NaN, b: 1 } }, /"a" is NaN/],
  'a word as a value': [{ data: { a: 'many', b: 1 } }, /"a" is "many"/],
  'a negative cell': [{ data: 'p,n\na,1\nb,-2' }, /"b" is -2/],
  'an infinite total': [
    { data: { a: 1e308, b: 1e308 } },
    /total is not finite/,
  ],
  'an empty path': [{ data: { '/': 1 } }, /\["\/",1\] has an empty path/],
  'a table with no name at all': [
    { data: 'p,n\n,1\n,2', path: 'p' },
    /Row 1 has an empty path/,
  ],
  'a node with no name': [
    { data: [{ name: 'a', children: [{ value: 1 }] }, NODES[1]] },
    /child of "a" has an empty path/,
  ],
  'children that are no list': [
    { data: { name: 'r', children: [{ name: 'a', children: 3 }] } },
    /Under "a" is 3/,
  ],
  'a cycle of ids': [
    { data: 'id,parent\nr,\na,b\nb,a' },
    /row 2 \("a"\) form a cycle/,
  ],
  'a cycle of objects': [{ data: loop }, /"loop" contains itself/],
  'a missing parent': [
    { data: 'id,parent\nr,\na,z' },
    /parent "z" of row 2 is missing/,
  ],
  'a repeated id': [
    { data: 'id,parent\nr,\na,r\na,r' },
    /Row 3 repeats the id "a"/,
  ],
  'nothing above zero': [{ data: { a: 0 } }, /above zero/],
  'a total below its parts': [
    { data: { a: 3, ...PATHS }, branch_values: 'total' },
    /"a" is 3, but its children add up to 4/,
  ],
  'a list of numbers': [{ data: [1, 2] }, /Give paths such as/],
  'an unknown column': [
    { data: 'Region,n\na,1', path: 'Regoin' },
    /Did you mean "Region"/,
  ],
  'a path 10,000 deep': [
    { data: { ['a/'.repeat(10_000)]: 1 } },
    /limit of 1000 levels at "a\/a/,
  ],
  'ids 10,000 deep': [{ data: chain }, /limit of 1000 levels/],
  'nodes 10,000 deep': [
    {
      data: chain.reduce(
        (child) => ({ name: 'a', children: [child] }),
        NODES[1],
      ),
    },
    /limit of 1000 levels/,
  ],
};

for (const [fault, [spec, message]] of Object.entries(REFUSALS)) {
  test(`${fault} is refused by name`, () =>
    assert.rejects(draw(spec), { name: 'ChartError', message }));
}

test('a chain at the limit draws', async () => {
  const { marks, partsOf } = await draw({ data: { ['a/'.repeat(1000)]: 1 } });
  assert.equal(marks.length, 1000);
  assert.equal(partsOf('wedge').length, 1000);
});

test('the column to colour by gives the values only if no other can', async () => {
  assert.deepEqual(
    (await draw({ data: 'p,n,m\na,5,6', color_by: 'n' })).values,
    { a: 6 },
  );
  assert.deepEqual((await draw({ data: 'p,n\na,5', color_by: 'n' })).values, {
    a: 5,
  });
});

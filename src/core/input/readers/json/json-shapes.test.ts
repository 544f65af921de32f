import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertRefused, columnsOf, read } from '../../../../../test/tables.js';
import { drawChart, plot, sunburst, waffle } from '../../../index.js';
import { csvOf } from '../../../scene/csv.js';
import { readDataset } from '../../dataset.js';
import { FetchedFile } from '../../sources.js';

const ROWS = [
  { pet: 'Cat', n: 30 },
  { pet: 'Dog', n: 10 },
];
const COLUMNS = { pet: ['Cat', 'Dog'], n: [30, 10] };
const datasetOf = (value) => readDataset(value, {}, assert.fail);

describe('JSON that is surely a table', () => {
  // The first five are what pandas writes, by orient.
  const shapes = {
    columns: '{"pet":{"0":"Cat","1":"Dog"},"n":{"0":30,"1":10}}',
    index: '{"0":{"pet":"Cat","n":30},"1":{"pet":"Dog","n":10}}',
    split:
      '{"columns":["pet","n"],"index":[0,1],"data":[["Cat",30],["Dog",10]]}',
    table: `{"schema":{"fields":[{"name":"pet","type":"string"},{"name":"n","type":"integer"}],"pandas_version":"1.4.0"},"data":${JSON.stringify(ROWS)}}`,
    'rows under a key': { status: 'ok', count: 2, results: ROWS },
    'rows under two keys': { response: { pets: ROWS } },
    'columns under a key': { zone: 'GMT', units: { n: 'kg' }, daily: COLUMNS },
    'rows after a description of the page': [{ page: 1, pages: 1 }, ROWS],
    'trailing commas': '[{"pet": "Cat", "n": 30,}, {"pet": "Dog", "n": 10},\n]',
    GeoJSON: {
      type: 'FeatureCollection',
      features: ROWS.map((properties) => ({
        type: 'Feature',
        properties,
        geometry: null,
      })),
    },
  };
  for (const [name, source] of Object.entries(shapes)) {
    it(`reads ${name}`, () => {
      assert.deepEqual(columnsOf(source), COLUMNS);
      assert.equal(datasetOf(source).isTable, true);
    });
  }
});

it('keeps an index that is not a count, and reads epoch keys as dates', () => {
  assert.deepEqual(columnsOf('{"n":{"1704067200000":1,"1704153600000":2}}'), {
    index: ['2024-01-01', '2024-01-02'],
    n: [1, 2],
  });
  assert.deepEqual(columnsOf({ name: 'n', index: ['a', 'b'], data: [1, 2] }), {
    index: ['a', 'b'],
    n: [1, 2],
  });
  const split = { columns: ['n'], index: [1704067200000], data: [[1]] };
  assert.deepEqual(columnsOf(split), { index: ['2024-01-01'], n: [1] });
  assert.deepEqual(columnsOf({ a: 1, b: 2 }), {
    key: ['a', 'b'],
    value: [1, 2],
  });
});

it('lets the keywords tell rows from columns where nothing else does', () => {
  const value = { a: { x: 1, y: 2 }, b: { x: 3, y: 4 } };
  const naming = (name) => ({ isNamedColumn: (names) => names.includes(name) });
  assert.deepEqual(columnsOf(value, naming('y')).y, [2, 4]);
  assert.deepEqual(columnsOf(value, naming('b')).b, [3, 4]);
});

it('leaves the shapes of trees and bars to their charts', () => {
  const shapes = [
    { name: 'all', children: [{ name: 'a', value: 1 }] },
    { Fruit: [{ name: 'Fig', value: 1 }], Nut: [{ name: 'Cob', value: 2 }] },
    { name: 'Poll', values: [{ label: 'Yes', value: 1 }] },
    { Q1: { 0: 5, 1: 3 }, Q2: { 0: 1, 1: 9 } },
    { Yes: { value: 1, color: 'red' } },
  ];
  for (const value of shapes) {
    assert.equal(datasetOf(value).value, value);
    assert.equal(datasetOf(value).isTable, false);
  }
});

it('is a table to the charts that have no nested shape', async () => {
  const data = {
    men: { Lima: 5, Oslo: 3, Rome: 2 },
    women: { Lima: 4, Oslo: 1, Rome: 9 },
  };
  for (const chart of [plot, waffle]) {
    const drawn = await drawChart(chart, { data });
    assert.match(csvOf(drawn.scene.table()), /Lima,5/);
    assert.deepEqual(
      drawn.schema().map(({ name }) => name),
      ['index', 'men', 'women'],
    );
  }
  assert.deepEqual((await drawChart(sunburst, { data })).schema(), []);
});

it('names nested fields with dots, and gives a point its place', () => {
  const rows = [
    { id: 'a', stats: null },
    { id: 'b', stats: { hp: 5, base: { cost: 2 } } },
  ];
  assert.deepEqual(columnsOf(rows), {
    id: ['a', 'b'],
    'stats.hp': [null, 5],
    'stats.base.cost': [null, 2],
  });
  const geometry = { type: 'Point', coordinates: [13.4, 52.5] };
  assert.deepEqual(
    columnsOf([{ type: 'Feature', properties: { mag: 3 }, geometry }]),
    {
      mag: [3],
      longitude: [13.4],
      latitude: [52.5],
    },
  );
});

describe('rows_at', () => {
  const value = {
    ok: true,
    'v1.0': [{ pets: ROWS }],
    birds: [{ n: 1 }, { n: 2 }, { n: 3 }],
  };

  it('is named where there are several lists, and settles it', () => {
    assert.match(
      read(value).warnings[0],
      /"birds" were read.*rows_at.*v1\.0\.0\.pets/,
    );
    for (const rows_at of ['v1.0.0.pets', 'v1.0[0].pets']) {
      assert.deepEqual(columnsOf(value, { rows_at }), COLUMNS);
      assert.deepEqual(read(value, { rows_at }).warnings, []);
    }
  });

  it('lists the paths that there are', () => {
    for (const rows_at of ['bird', 'ok', '__proto__'])
      assertRefused(
        () => read(value, { rows_at }),
        'bad-keyword',
        /There are rows at "birds"/,
      );
  });

  it('says so where it does nothing, and so does sheet', () => {
    assert.match(
      read('a,b\nx,1', { rows_at: 'data' }).warnings[0],
      /no effect/,
    );
    assert.match(read(ROWS, { sheet: '2' }).warnings[0], /no effect/);
  });
});

it('refuses a server’s error, but not a count of errors', () => {
  const sent = (value) => new FetchedFile(Buffer.from(JSON.stringify(value)));
  for (const value of [
    { error: 'Bad key' },
    { errors: [{ message: 'Bad key' }] },
    { success: false, message: 'Bad key' },
  ])
    assertRefused(() => datasetOf(sent(value)), 'load-failed', /Bad key/);
  assert.deepEqual(datasetOf(sent({ error: 5, ok: 9 })).value, {
    error: 5,
    ok: 9,
  });
});

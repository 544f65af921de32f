import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sceneTextProblems } from '../../../../test/scene-text.js';
import { drawSunburst as draw } from '../../../../test/sunburst.js';

const textsOf = ({ partsOf }) => partsOf('label').map(({ text }) => text);

test('small wedges are named outside, with a line each, at every width', async () => {
  const data = {
    Chrome: 640,
    Safari: 290,
    Edge: 40,
    Opera: 12,
    Brave: 8,
    Vivaldi: 5,
    Lynx: 1,
  };
  for (const width of [360, 700, 1200]) {
    const drawn = await draw({ data }, { width });
    assert.deepEqual(textsOf(drawn).sort(), Object.keys(data).sort());
    assert.ok(drawn.partsOf('leader').length >= 3);
    assert.deepEqual(sceneTextProblems(drawn.scene), []);
  }
  for (const spec of [{ label_leaders: false }, { theme: 'gray' }])
    assert.deepEqual((await draw({ data, ...spec })).partsOf('leader'), []);
});

test('two names are never cut to the same text, in any theme', async () => {
  const names = [...'ABCDEFGH'].map(
    (letter) => `Reconstruction${letter}programme`,
  );
  const data = Object.fromEntries(
    names.map((name, at) => [`${at}/${name}/x`, 1]),
  );
  for (const theme of ['auto', 'gray']) {
    const texts = textsOf(await draw({ data, theme }, { width: 360 }));
    const cut = texts.filter((text) => text.includes('…'));
    assert.equal(new Set(cut).size, cut.length);
  }
});

test('months and years keep their own order, and other names go largest first', async () => {
  const data = { 'March/a': 1, 'March/b': 5, 'January/a': 2, 'February/a': 9 };
  assert.deepEqual((await draw({ data })).paths, [
    'January',
    'February',
    'March',
    'January/a',
    'February/a',
    'March/b',
    'March/a',
  ]);
  const table = {
    data: 'year,v\n2021,5\n2019,1\n2020,9',
    path: 'year',
    value: 'v',
  };
  assert.deepEqual((await draw(table)).paths, ['2019', '2020', '2021']);
  assert.deepEqual((await draw({ ...table, order: 'value reverse' })).paths, [
    '2020',
    '2021',
    '2019',
  ]);
});

test('data_labels writes the values under the names', async () => {
  const drawn = await draw({ data: { a: 1200, b: 800 }, data_labels: true });
  assert.deepEqual(textsOf(drawn), ['a', '1,200', 'b', '800']);
});

test('a branch of blanks takes no colour from the named ones', async () => {
  const colorOf = async (data) =>
    (await draw({ data, path: 'a,b' })).markOf('Drama').color;
  assert.equal(
    await colorOf('a,b\n,R\nDrama,R'),
    await colorOf('a,b\nDrama,R'),
  );
});

test('the middle gives a large total short, with its unit, and a span of time as one', async () => {
  const totalOf = async (spec) => (await draw(spec)).partsOf('center')[1].text;
  const data = 'k,v\nA,$7000000000\nB,$309618600';
  assert.equal(await totalOf({ data }), '$7.31B');
  assert.equal(
    await totalOf({ data: { a: 2e6 }, center_short_from: 1e7 }),
    '2,000,000',
  );
  assert.equal(
    await totalOf({
      data: 'task,spent\nMail,1:30:00\nCalls,0:45:00',
      path: 'task',
      value: 'spent',
    }),
    '2:15:00',
  );
});

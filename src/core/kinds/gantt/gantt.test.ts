import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadDataset } from '../../../../test/figures.js';
import {
  assertNear,
  assertPlotRefused,
  drawKind,
  THEMES,
} from '../../../../test/grid-plots.js';
import { sceneTextProblems, textsOf } from '../../../../test/scene-text.js';

const xy = { kind: 'gantt', x: 'Start,Stop', y: 'Task' };
const plan = {
  ...xy,
  data: `Task,Start,Stop,Team,Dependency
Build,2024-01-11,2024-01-21,A,Draw
Draw,2024-01-01,2024-01-06,B,
Build,2024-01-16,2024-01-31,B,
Open,2024-02-05,2024-02-05,A,"Build, Draw"`,
};
const order = async (more) =>
  (await drawKind({ ...plan, ...more }))
    .marks('task')
    .map(({ y, series = '' }) => y + series)
    .join();

test('overlapping rows of a task merge, and the earliest is on top', async () => {
  const { table, parts } = await drawKind(plan);
  assert.deepEqual(table(), [
    ['Task', 'Start', 'Stop'],
    ['Draw', '2024-01-01', '2024-01-06'],
    ['Build', '2024-01-11', '2024-01-31'],
    ['Open', '2024-02-05', '2024-02-05'],
  ]);
  const [draw, build] = parts('bar');
  assertNear(build.width, 4 * draw.width, 1e-6);
  assertNear(draw.height, 0.7 * (build.y - draw.y));
  assert.equal(parts('milestone').length, 1);
});

test('sort, legend and workstreams order the rows', async () => {
  assert.equal(await order({ sort: 'descending' }), 'Draw,Build,Open');
  assert.equal(await order({ sort: 'ascending' }), 'Open,Build,Draw');
  assert.equal(await order({ sort: false }), 'Build,Draw,Open');
  assert.equal(await order({ legend: 'Team' }), 'DrawB,BuildA,BuildB,OpenA');
  assert.equal(
    await order({ legend: 'Team', order_by_legend: true }),
    'BuildA,OpenA,DrawB,BuildB',
  );
  assert.equal(
    await order({ legend: 'Team', workstreams: 'Team' }),
    'DrawB,BuildB,BuildA,OpenA',
  );
});

test('each panel has only its own tasks', async () => {
  const { scene } = await drawKind({ ...plan, col: 'Team' });
  const names = textsOf(scene).filter((text) =>
    /^(Build|Draw|Open)$/.test(text),
  );
  assert.deepEqual(names.sort(), ['Build', 'Build', 'Draw', 'Open']);
});

test('each dependency is an arrow, and an unknown one a warning', async () => {
  const { parts } = await drawKind(plan);
  assert.equal(parts('dependency')[1].d.match(/z/g).length, 3);
  const { warnings } = await drawKind({
    ...plan,
    data: plan.data.replace('A,Draw', 'A,Drew'),
  });
  assert.match(warnings.join(), /"Drew".*Did you mean "Draw"/);
});

test('bar labels join their columns, and color_by="bar" colours each task', async () => {
  const { parts, marks } = await drawKind({
    ...plan,
    bar_labels: 'Task,Team',
    color_by: 'bar',
  });
  assert.deepEqual(
    parts('bar-label').map(({ text }) => text),
    ['Draw | B', 'Build | A, B', 'Open | A'],
  );
  assert.equal(new Set(marks('task').map(({ color }) => color)).size, 3);
});

test('years stand for their first day, in the data and in limits', async () => {
  const data = await loadDataset('monarchs.json');
  const { marks } = await drawKind({
    kind: 'gantt',
    data,
    x: 'start,end',
    y: 'name',
    xmin: 1600,
  });
  assert.equal(marks('task')[0].stop, Date.parse('1603-01-01'));
  assert.equal(marks('panel')[0].xDomain[0], Date.parse('1600-01-01'));
});

test('hiding every series leaves an empty chart', async () => {
  const { marks, scene } = await drawKind({ ...plan, legend: 'Team' }, 900, {
    hidden: ['A', 'B'],
  });
  assert.equal(marks('task').length, 0);
  assert.doesNotMatch(JSON.stringify(scene.nodes), /NaN|null/);
});

test('one task, and long names, fit in every theme at 360 px', async () => {
  const long =
    'A task whose name goes on for much longer than a phone is wide ';
  for (const theme of THEMES) {
    for (const count of [1, 12]) {
      const data = Array.from({ length: count }, (_, at) => ({
        Task: long + at,
        Start: 2000 + at,
        Stop: 2000 + 2 * at,
      }));
      const drawn = await drawKind(
        { ...xy, data, theme, bar_labels: 'Task', today: 2001 },
        360,
      );
      assert.deepEqual(sceneTextProblems(drawn.scene), []);
      assert.equal(drawn.marks('task').length, count);
    }
  }
});

test('rows that end before they start or lack a date are counted', async () => {
  const data = `${plan.data}\nBack,2024-03-02,2024-03-01,A,\nGap,2024-03-02,,A,`;
  const { warnings } = await drawKind({ ...plan, data });
  assert.match(
    warnings.join(),
    /Left out 1 row for lack.*Left out 1 row because "Stop" is before/,
  );
});

test('what makes no Gantt chart is refused with the cause', async () => {
  const ids = Float64Array.from({ length: 5000 }, (_, at) => at);
  await assertPlotRefused(
    { ...plan, x: 'Start' },
    'bad-keyword',
    /two date columns/,
  );
  await assertPlotRefused(
    { ...xy, data: 'Task,Start,Stop\na,1,2' },
    'bad-data',
    /two date columns/,
  );
  await assertPlotRefused(
    { ...xy, data: [{ Task: 'a', Start: null, Stop: null }] },
    'no-rows',
    /nothing to draw/,
  );
  await assertPlotRefused(
    { ...xy, data: { Task: ids, Start: ids, Stop: ids } },
    'limit',
    /2000 tasks/,
  );
});

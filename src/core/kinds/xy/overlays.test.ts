import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, drawPlot } from '../../../../test/plot-drawing.js';
import { sceneTextProblems } from '../../../../test/scene-text.js';

const xy = (x, y, spec = {}, more = {}) => ({
  data: { x, y, ...more },
  x: 'x',
  y: 'y',
  ...spec,
});
const steps = [0, 1, 2, 3, 4];

test('scatter has no lines, and line no markers', async () => {
  const layers = async (kind) => {
    const { parts } = await drawPlot(xy(steps, steps, { kind }));
    return [parts('lines').length, parts('markers').length];
  };
  assert.deepEqual(
    [await layers('plot'), await layers('scatter'), await layers('line')],
    [
      [1, 1],
      [0, 1],
      [1, 0],
    ],
  );
});

test('a fit writes its equation, with a plus before a zero', async () => {
  const written = async (of, fit) =>
    (
      await drawPlot(
        xy(steps, steps.map(of), {
          fit,
          fit_eqn: true,
          fit_rsq: true,
          theme: 'gray',
        }),
      )
    ).texts('fit-text');
  assert.deepEqual(await written((x) => 1.5 * x * x - 0.25 * x + 3, 2), [
    'y=1.5*x^2-0.25*x+3.0',
    'R^2=1.0',
  ]);
  assert.equal((await written((x) => 2 * x, true))[0], 'y=2.0*x+0.0');
  assert.equal((await written((x) => 2e-6 * x, 1))[0], 'y=2.00e-06*x+0.0');
});

test('a fit counts only the points inside the limits', async () => {
  const { marks, texts } = await drawPlot(
    xy(steps, [0, 1, 2, 3, 99], { fit: 1, xmax: 3 }),
  );
  assertNear(marks('fit')[0].coefficients, [1, 0]);
  assert.deepEqual(texts('legend'), ['Fit']);
});

test("a named series' fit spans its own x range, and has no legend entry", async () => {
  const drawn = async (more) => {
    const { parts, texts } = await drawPlot(
      xy(
        [1, 2, 3, 7, 8, 9],
        [1, 3, 4, 2, 5, 6],
        { kind: 'scatter', legend: 'g', fit: 1, ...more },
        { g: [...'aaabbb'] },
      ),
    );
    const ends = parts('fit').flatMap(({ x }) => [
      x.values[0],
      x.values.at(-1),
    ]);
    return {
      ends,
      entries: texts('legend').filter((text) => /Fit|Trend/.test(text)),
    };
  };
  const own = await drawn();
  assertNear(own.ends, [1, 3, 7, 9]);
  assert.deepEqual(own.entries, []);
  assertNear((await drawn({ xmax: 8.5 })).ends, [1, 3, 7, 8.5]);
  assert.deepEqual((await drawn({ fit_legend_text: 'Trend' })).entries, [
    'Trend',
  ]);
  const gray = await drawn({ theme: 'gray', xmin: 0, xmax: 10 });
  assertNear(gray.ends, [0, 10, 0, 10]);
  assert.deepEqual(gray.entries, ['a [Fit]', 'b [Fit]']);
});

test('a confidence band is named in words', async () => {
  const entry = async (spec) =>
    (await drawPlot(xy([1, 1, 2, 2], [1, 2, 3, 5], spec))).texts('legend');
  assert.deepEqual(await entry({ conf_int: 0.57 }), [
    '57% confidence interval',
  ]);
  assert.deepEqual(await entry({ conf_int: 99.9 }), [
    '99.9% confidence interval',
  ]);
  assert.deepEqual(await entry({ conf_int: 0.95, theme: 'gray' }), [
    'ci = 0.95',
  ]);
});

test('see-through dots and bubbles are more solid on a dark ground', async () => {
  for (const more of [{}, { size_by: 'y' }]) {
    const opacity = async (theme) => {
      const { parts } = await drawPlot(
        xy(steps, [3, 1, 4, 1, 5], { kind: 'scatter', theme, ...more }),
      );
      return parseInt(parts('markers')[0].fill.slice(7), 16) / 255;
    };
    assert.ok((await opacity('dark')) > (await opacity('white')) + 0.1);
  }
});

test('too few points for a fit is a warning', async () => {
  const { marks, warnings } = await drawPlot(xy([1], [1], { fit: 1 }));
  assert.deepEqual(marks('fit'), []);
  assert.match(warnings[0], /needs 2 distinct x/);
});

test('stat replaces the joining line, and stat_val aggregates x too', async () => {
  const { marks, parts } = await drawPlot(
    xy(
      [1, 3, 10, 20],
      [2, 4, 6, 10],
      { stat: 'mean', stat_val: 'g' },
      { g: [...'aabb'] },
    ),
  );
  const { x, y } = marks('series').find((mark) => mark.stat === 'mean');
  assert.deepEqual(
    [x, y, parts('lines').length, parts('markers').length],
    [[2, 15], [3, 8], 0, 1],
  );
});

test('an unknown stat is a warning that suggests a name', async () => {
  assert.match(
    (await drawPlot(xy(steps, steps, { stat: 'meen' }))).warnings[0],
    /Did you mean "mean"/,
  );
});

test('perc_int takes shares or percentages, and wins over conf_int', async () => {
  for (const perc_int of [
    [0.25, 0.75],
    [25, 75],
  ]) {
    const [band] = (
      await drawPlot(xy([1, 1, 1, 1, 1], steps, { perc_int, conf_int: 0.9 }))
    ).marks('band');
    assert.deepEqual([band.x, band.low, band.high], [[1], [1], [3]]);
  }
});

test('a reference line is a column or an array, and stays in view', async () => {
  const named = await drawPlot(
    xy(
      [1, 2],
      [1, 2],
      { ref_line: 'goal', ax_limit_padding: 0 },
      { goal: [5, 9] },
    ),
  );
  assert.deepEqual(
    [named.texts('legend'), named.panels[0].yDomain],
    [['goal'], [1, 9]],
  );
  const listed = await drawPlot(
    xy([1, 2, 3], [1, 2, 3], { ref_line: [7, 8, 9], filter: 'x>1' }),
  );
  assert.deepEqual(
    [listed.texts('legend'), listed.marks('series')[1].y],
    [['Ref Line'], [8, 9]],
  );
  assert.match(
    (await drawPlot(xy([1], [1], { ref_line: 'none' }))).warnings[0],
    /no such column/,
  );
});

test('jitter moves the markers the same way each time, and not the values', async () => {
  const [one, other] = [
    await drawPlot(xy(steps, steps, { jitter: true })),
    await drawPlot(xy(steps, steps, { jitter: true })),
  ];
  const moved = [...one.parts('markers')[0].x.values];
  assert.notDeepEqual(moved, steps);
  assertNear(moved, steps, 0.15);
  assert.deepEqual(
    [[...other.parts('markers')[0].x.values], one.marks('series')[0].x],
    [moved, steps],
  );
});

test('point labels never overlap, and those with no room are reported', async () => {
  const x = Array.from({ length: 200 }, (_, index) => index);
  const { scene, warnings, texts } = await drawPlot(
    xy(
      x,
      x,
      { label_points: 'name' },
      { name: x.map((index) => `Point ${index}`) },
    ),
  );
  assert.deepEqual(sceneTextProblems(scene), []);
  assert.match(
    warnings[0],
    new RegExp(`Only ${texts('point-label').length} points`),
  );
});

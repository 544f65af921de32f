import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkCase, loadCases, loadDataset } from '../../../test/figures.js';
import { drawPlot } from '../../../test/plot-kinds.js';
import { nodesOf, sceneTextProblems } from '../../../test/scene-text.js';

for (const figure of await loadCases('five-cent-plot')) {
  if (figure.spec.kind !== 'boxplot' && figure.spec.kind !== 'hist') continue;
  test(`marks match the figures: ${figure.name}`, async () => {
    const { scene } = await drawPlot({
      ...figure.spec,
      data: await loadDataset(figure.file!),
    });
    checkCase(figure, scene.marks());
  });
}

const everything = {
  notch: true,
  mean_diamonds: true,
  grand_mean: true,
  group_means: true,
};
const PLOTS = {
  box: [{ kind: 'box', y: 'v', groups: 'k', ...everything }, 'box'],
  violin: [{ kind: 'box', y: 'v', groups: 'k', violin: true }, 'box'],
  hist: [{ kind: 'hist', x: 'v', kde: true }, 'bin'],
  cdf: [{ kind: 'hist', x: 'v', cdf: true, horizontal: true }, 'bin'],
  bar: [
    { kind: 'bar', x: 'k', y: 'v', error_bars: true, rolling_mean: 2 },
    'bar',
  ],
  barh: [{ kind: 'barh', x: 'k', y: 'v', stacked: true }, 'bar'],
  nq: [{ kind: 'nq', x: 'v' }, 'series'],
} as const;

function rowsOf(count, valueAt, labelAt = (row) => `k${row % 3}`) {
  return Array.from({ length: count }, (_, row) => ({
    v: valueAt(row),
    w: row,
    k: labelAt(row),
    a: `a${row % 2}`,
    b: `b${Math.floor(row / 6) % 2}`,
    many: `series ${row % 40}`,
  }));
}

const usual = rowsOf(240, (row) => 1 + ((row * 37) % 101));
const CASES = {
  'one row': { data: rowsOf(1, () => 7) },
  'a constant column': { data: rowsOf(30, () => 7) },
  zeros: { data: rowsOf(30, () => 0) },
  'values near 1e-12': { data: rowsOf(30, (row) => 1e-12 * (1 + row / 7)) },
  'values near 1e15': { data: rowsOf(30, (row) => 1e15 + row) },
  'infinite and missing values': {
    data: rowsOf(30, (row) => [Infinity, null, -Infinity][row] ?? row),
  },
  'a group with no values': {
    data: rowsOf(30, (row) => (row % 3 ? row : null)),
  },
  '40 groups': {
    data: rowsOf(
      240,
      (row) => row,
      (row) => `Group ${row % 40}`,
    ),
  },
  'long labels': {
    data: rowsOf(
      60,
      (row) => row,
      (row) => `Department of Extraordinarily Long Names, branch ${row % 5}`,
    ),
  },
  '40 series': { data: usual, legend: 'many' },
  'log axes over zero': { data: rowsOf(30, (row) => row - 3), ax_scale: 'log' },
  'row and col': { data: usual, row: 'a', col: 'b' },
  wrap: { data: usual, wrap: 'a,b' },
  fig_groups: { data: usual, fig_groups: 'a', legend: 'b' },
  groups: { data: usual, groups: 'a,b' },
  'a numeric color_by': { data: usual, color_by: 'w' },
  'the white theme': { data: usual, theme: 'white', legend: 'a' },
  'the dark theme': { data: usual, theme: 'dark', legend: 'a' },
  'the classic theme': { data: usual, theme: 'classic', legend: 'a' },
};

for (const [name, [spec, type]] of Object.entries(PLOTS)) {
  for (const [what, more] of Object.entries(CASES)) {
    test(`${name} draws ${what} on a phone`, async () => {
      const { scene, marks, rows } = await drawPlot({ ...spec, ...more }, 360);
      assert.ok(marks(type).length && rows().length > 1);
      assert.ok(scene.width <= 360);
      assert.deepEqual(sceneTextProblems(scene), []);
      for (const { d = '', boxes = [] } of nodesOf(scene)) {
        assert.doesNotMatch(d + boxes.join(), /NaN|Infinity/);
      }
    });
  }

  test(`${name} counts the values that it leaves out`, async () => {
    const { warnings } = await drawPlot({
      ...spec,
      data: rowsOf(30, (row) => (row < 4 ? null : row)),
    });
    assert.ok(warnings.some((warning) => warning.startsWith('Left out 4 ')));
  });

  test(`${name} says so when every value is missing`, async () => {
    await assert.rejects(
      drawPlot({ ...spec, data: rowsOf(5, () => null) }),
      /has no values/,
    );
  });

  test(`${name} draws with every series hidden`, async () => {
    const grouped = { ...spec, data: usual, legend: 'a' };
    const hidden = nodesOf((await drawPlot(grouped)).scene).flatMap(
      ({ key }) => key ?? [],
    );
    assert.deepEqual(
      (await drawPlot(grouped, 900, { hidden })).marks(type),
      [],
    );
  });
}

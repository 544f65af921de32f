import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertPlotRefused,
  drawPlot,
} from '../../../../../test/plot-drawing.js';
import { sceneTextProblems } from '../../../../../test/scene-text.js';

const rows = Array.from({ length: 72 }, (_, row) => ({
  a: row % 3,
  b: Math.floor(row / 3) % 3,
  value: 1 + ((row * 7) % 11) + (row < 36 ? 0 : 20),
  name: 'uvw'[row % 3],
  start: `2024-01-${10 + (row % 9)}`,
  stop: `2024-02-${10 + (row % 9)}`,
  side: row % 18 < 9 ? 'left' : 'right',
  level: row % 36 < 18 ? 'low' : 'high',
  era: row < 36 ? 'old' : 'new',
  day: row < 36 ? '2023-03-01' : '2024-05-01',
  paint: 'red',
}));

// prettier-ignore
const KINDS = {
  plot: { x: 'a', y: 'value' },
  boxplot: { y: 'value', groups: 'name' },
  hist: { x: 'value' },
  bar: { x: 'name', y: 'value' },
  nq: { x: 'value' },
  pie: { x: 'name', y: 'value' },
  gantt: { x: 'start,stop', y: 'name' },
  heatmap: { x: 'a', y: 'b', z: 'value', cbar: true },
  contour: { x: 'a', y: 'b', z: 'value', cbar: true },
  imshow: { x: 'a', y: 'b', z: 'value', cbar: true },
};

for (const [kind, columns] of Object.entries(KINDS)) {
  test(`${kind} works with row, col, wrap, fig_groups and filter`, async () => {
    const groupings = [
      [{ row: 'side', col: 'level', filter: 'side=="left" | level=="low"' }, 4],
      [{ wrap: 'side,level', fig_groups: 'era' }, 8],
    ];
    for (const [grouping, count] of groupings) {
      for (const width of [360, 900]) {
        const { scene, panels } = await drawPlot(
          { data: rows, kind, ...columns, ...grouping },
          { width },
        );
        assert.deepEqual(
          [panels.length, sceneTextProblems(scene), scene.width <= width],
          [count, [], true],
        );
      }
    }
  });
}

const specOf = (kind, more = {}) => ({
  data: rows,
  kind,
  ...KINDS[kind],
  ...more,
});
const GRIDS = ['heatmap', 'contour', 'imshow'];
const distinct = (values) => new Set(values.map(String)).size;

for (const kind of Object.keys(KINDS)) {
  test(`${kind} takes ncol, and parts of a date as groups`, async () => {
    const { panels, scene } = await drawPlot(
      specOf(kind, { wrap: 'side,level', ncol: 1, fig_groups: 'year(day)' }),
    );
    assert.deepEqual(
      [panels.length, distinct(panels.map(({ x }) => x)) <= 2],
      [8, true],
    );
    assert.equal(scene.table().row(0)[0], 'Year=2023');
  });

  test(`${kind} keeps a series' colour in a panel that lacks the others`, async () => {
    const spec = specOf(kind, {
      legend: 'side',
      col: 'era',
      filter: 'era=="old" | side=="right"',
    });
    if (['heatmap', 'imshow', 'pie'].includes(kind))
      return assertPlotRefused(spec, 'bad-keyword', /can't take legend/);
    const { scene, texts } = await drawPlot({
      ...spec,
      sort: true,
      colors: ['#110000', '#002200'],
    });
    const painted = scene.nodes
      .filter(({ part }) => part === 'data')
      .map((panel) =>
        ['#110000', '#002200'].map((color) =>
          JSON.stringify(panel).includes(color),
        ),
      );
    assert.deepEqual(painted, [
      [false, true],
      [true, true],
    ]);
    assert.deepEqual(texts('legend').slice(0, 3), ['side', 'left', 'right']);
  });

  if (kind === 'pie') continue;
  test(`${kind} shares its ranges as the share keywords say`, async () => {
    const axis = GRIDS.includes(kind)
      ? 'z'
      : ({ hist: 'x', nq: 'x', gantt: 'x' }[kind] ?? 'y');
    const data = rows.map((row) =>
      row.era === 'new' ? { ...row, stop: '2024-06-01' } : row,
    );
    const ranges = async (more) => {
      const { panels, parts } = await drawPlot(
        specOf(kind, { data, col: 'era', ...more }),
      );
      return axis === 'z'
        ? parts('cbar').length
        : distinct(panels.map((panel) => panel[`${axis}Domain`]));
    };
    assert.deepEqual(
      [
        await ranges({}),
        await ranges({ [`share_${axis}`]: false }),
        await ranges({ share_row: true }),
        await ranges({ share_col: true }),
      ],
      [1, 2, 1, 2],
    );
  });
}

// prettier-ignore
const STRAYS = {
  groups: 'side', z: 'b', fit: 1, stat: 'mean', ref_line: 'value', bins: 5, horizontal: true, violin: true, levels: 4, data_labels: true,
  percents: true, sigma: 1, today: '2024-01-20', stretch: 1, method: 'single', marker_size: 2, lines_width: 4, cbar: true, ncol: 1,
  color_by: 'value', color_data: 'paint', tooltip: 'era', ymax: 1.5, ax_scale: 'logy', ax_hlines: 1, x_range: ['1', 'w'], y_range: ['1', 'w'], swap: true,
};

for (const kind of Object.keys(KINDS)) {
  test(`${kind} accepts no keyword only to ignore it`, async () => {
    const outcomeOf = (more) =>
      drawPlot(specOf(kind, { cbar: false, data_labels: false, ...more })).then(
        ({ scene, warnings }) =>
          JSON.stringify([
            scene,
            scene.targets.map((set) => set.get(0)?.tooltip),
            warnings,
          ]),
        (error) => (assert.equal(error.name, 'ChartError'), 'refused'),
      );
    const plain = await outcomeOf({});
    const ignored: string[] = [];
    for (const [name, value] of Object.entries(STRAYS))
      if ((await outcomeOf({ [name]: value })) === plain) ignored.push(name);
    assert.deepEqual(ignored, []);
  });
}

test('a keyword of another kind warns, unless it is off or from a theme', async () => {
  const warningsOf = async (kind, more) =>
    (await drawPlot(specOf(kind, more))).warnings;
  assert.deepEqual(await warningsOf('hist', { fit: 2 }), [
    'fit is ignored, since this plot of the kind "hist" has no use for it.',
  ]);
  assert.match(
    `${await warningsOf('heatmap', { groups: 'side' })}`,
    /^groups is ignored/,
  );
  assert.match(
    `${await warningsOf('pca', { method: 'single' })}`,
    /^method is ignored/,
  );
  assert.match(
    `${await warningsOf('hist', { color_by: 'a' })}`,
    /^color_by is ignored/,
  );
  assert.match(
    `${await warningsOf('plot', { wrap: 'side', share_row: true })}`,
    /^share_row is ignored/,
  );
  assert.deepEqual(
    [
      await warningsOf('hist', { fit: false, horizontal: true }),
      await warningsOf('hist', { theme: { fit: 2, box_width: 0.2 } }),
      await warningsOf('pca', { fit: 1, category: 'era' }),
    ],
    [[], [], []],
  );
});

test('a list of groups may mix columns and parts of a date', async () => {
  const { marks } = await drawPlot(
    specOf('boxplot', { groups: 'month(day), side' }),
  );
  assert.deepEqual(
    marks('box').map(({ group }) => group.join()),
    ['Mar,left', 'Mar,right', 'May,left', 'May,right'],
  );
});

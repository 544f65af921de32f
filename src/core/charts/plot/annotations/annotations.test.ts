import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertNear,
  assertPlotRefused,
} from '../../../../../test/plot-drawing.js';
import { drawPlot } from '../../../../../test/plot-kinds.js';
import { sceneTextProblems, textsOf } from '../../../../../test/scene-text.js';
import { boxOf } from '../../../layout/node-boxes.js';
import { pathPoints } from '../../../layout/path-points.js';
import {
  boxesOverlap,
  contains,
  encloses,
  textBox,
  union,
} from '../../../scene/boxes.js';
import { seededNormal } from '../../../stats/jitter.js';

const LONG = 'The night shift began, and output rose for good';
const bars = {
  kind: 'bar',
  data: { q: ['Q1', 'Q2', 'Q3'], v: [120, 190, 80] },
  x: 'q',
  y: 'v',
};
const days = {
  data: { day: ['2024-01-01', '2024-01-11', '2024-01-21'], v: [1, 3, 2] },
  x: 'day',
  y: 'v',
};
const textBoxOf = ({ children }) =>
  union(children.filter(({ type }) => type === 'text').map(textBox));
const written = (nodes) => textsOf({ nodes }).join(' ');

test('texts keep clear of the dots and of each other, and a leader joins each to its point', async () => {
  const random = seededNormal();
  for (let round = 0; round < 5; round++) {
    const [x, y] = [0, 1].map(() =>
      Array.from({ length: 120 }, () => random()),
    );
    const annotations = [0, 1, 2, 3].map((row) => ({
      text: `Sample number ${row}`,
      x: x[row],
      y: y[row],
    }));
    const plot = await drawPlot({
      kind: 'scatter',
      data: { x, y },
      x: 'x',
      y: 'y',
      annotations,
    });
    assert.deepEqual([plot.warnings, sceneTextProblems(plot.scene)], [[], []]);
    plot.parts('annotation').forEach((note, row) => {
      const box = textBoxOf(note);
      assert.ok(encloses(plot.panel, box));
      assert.ok(!x.some((_, at) => contains(box, plot.pixelAt(x[at], y[at]))));
      const [start] = pathPoints(note.children[0].d);
      assertNear(
        [start.x, start.y],
        Object.values(plot.pixelAt(x[row], y[row])),
        4.01,
      );
    });
  }
});

test('a note at a named bar stands clear of the bars, upright or on their side', async () => {
  for (const kind of ['bar', 'barh']) {
    const plot = await drawPlot({
      ...bars,
      kind,
      annotations: [{ text: 'Best', x: 'Q2', y: 150 }],
    });
    const [mark] = plot.marks('annotation');
    assert.deepEqual(
      [mark.category, kind === 'bar' ? mark.y : mark.x],
      ['Q2', 150],
    );
    const text = textBoxOf(plot.parts('annotation')[0]);
    const [{ boxes }] = plot.parts('bar');
    for (let at = 0; at < boxes.length; at += 4) {
      const [x, y, width, height] = boxes.slice(at, at + 4);
      assert.ok(!boxesOverlap(text, { x, y, width, height }));
    }
  }
});

test('one value is a rule, and two are a range behind the marks', async () => {
  const annotations = [
    { text: 'Strike', x: ['2024-01-06', '2024-01-11'] },
    { text: 'Goal', y: 5 },
    { x: '2024-01-16' },
  ];
  const plot = await drawPlot({ ...days, annotations });
  const [range, goal, rule] = plot.parts('annotation-mark');
  const dayAt = (day) => plot.pixelAt(Date.UTC(2024, 0, day), 5).x;
  assertNear(
    [range.x, range.x + range.width, range.height],
    [dayAt(6), dayAt(11), plot.panel.height],
    0.01,
  );
  assertNear(
    pathPoints(goal.d).map(({ y }) => y),
    Array(2).fill(plot.pixelAt(0, 5).y),
    0.01,
  );
  assertNear(
    pathPoints(rule.d).map(({ x }) => x),
    [dayAt(16), dayAt(16)],
    0.01,
  );
  assert.equal(plot.parts('data')[0].children[0], range);
});

test('a range of names covers their whole bars', async () => {
  const plot = await drawPlot({
    ...bars,
    annotations: [{ text: 'Summer', x: ['Q2', 'Q3'] }],
  });
  assert.deepEqual(plot.marks('annotation')[0].x, [0.5, 2.5]);
  assert.deepEqual(plot.rows().at(-1).slice(-2), ['Summer', 'Q2 – Q3']);
});

test('on a phone a long text is a numbered note under the chart, and a short one stays', async () => {
  const annotations = [
    { text: 'Low', x: '2024-01-01', y: 1 },
    { text: LONG, x: '2024-01-11', y: 3 },
  ];
  const [wide, phone] = [
    await drawPlot({ ...days, annotations }),
    await drawPlot({ ...days, annotations }, 360),
  ];
  assert.deepEqual(
    [written(wide.parts('annotation')), wide.parts('annotation-note')],
    [`Low ${LONG}`, []],
  );
  assert.equal(written(phone.parts('annotation')), 'Low 1');
  assert.equal(written(phone.parts('annotation-note')), `1 ${LONG}`);
  assert.ok(
    boxOf(phone.parts('annotation-note')[0]).y >
      phone.panel.y + phone.panel.height,
  );
  assert.deepEqual(sceneTextProblems(phone.scene), []);
});

test('an annotation is in every panel unless it names one, and may use the twin axis', async () => {
  const data = {
    x: [1, 2, 1, 2],
    a: [1, 2, 3, 4],
    b: [100, 300, 200, 400],
    side: [...'llrr'],
  };
  const annotations = [
    { text: 'All', x: 1.5 },
    { text: 'Right', y: 350, axis: 'y2', panel: 'r' },
  ];
  const plot = await drawPlot({
    data,
    x: 'x',
    y: ['a', 'b'],
    twin_x: true,
    col: 'side',
    annotations,
  });
  assert.deepEqual(
    plot.marks('annotation').map(({ text, panel }) => [text, panel]),
    [
      ['All', 0],
      ['All', 1],
      ['Right', 1],
    ],
  );
  assert.ok(plot.panel.yDomain[1] < 5);
});

test('the keyboard reaches an annotation, which is spoken with its place', async () => {
  const { scene } = await drawPlot({
    ...days,
    annotations: [{ text: 'Peak', x: '2024-01-11', y: 3 }],
  });
  assert.equal(scene.targets.at(-1).get(0).label, 'Peak, Jan 11, 2024, 3');
});

test('a zoom leaves out what is no longer in view', async () => {
  const spec = {
    ...days,
    annotations: [{ text: 'Peak', x: '2024-01-11', y: 3 }],
  };
  const [{ key }] = (await drawPlot(spec)).scene.zoomAreas[0].axes;
  const zoomed = await drawPlot(spec, 900, {
    domains: { [key]: [Date.UTC(2024, 0, 1), Date.UTC(2024, 0, 5)] },
  });
  assert.deepEqual([zoomed.parts('annotation'), zoomed.warnings], [[], []]);
});

test('one that a limit keeps out of view is reported', async () => {
  const { warnings } = await drawPlot({
    ...days,
    ymax: 4,
    annotations: [{ text: 'Goal', y: 9 }],
  });
  assert.deepEqual(warnings, ['The annotation "Goal" lies outside the axes.']);
});

test('a name that the axis lacks warns, and a malformed note is refused', async () => {
  const { warnings } = await drawPlot({
    ...bars,
    annotations: [{ text: 'Best', x: 'Q9', y: 1 }],
  });
  assert.match(
    warnings.join(),
    /annotations\[0\] is left out: x is "Q9", which is not on the axis/,
  );
  const refused = (note, message) =>
    assertPlotRefused({ ...days, annotations: [note] }, 'bad-keyword', message);
  await refused({ text: 'Nowhere' }, /Give it x, y or both/);
  await refused({ txet: 'a', y: 1 }, /no field "txet"/);
  await refused({ y: [1, 2, 3] }, /\[from, to\]/);
  await refused({ x: 'soon' }, /annotations\[0\].*"soon"/);
});

test('a blank panel stays blank, and a pie says that it takes none', async () => {
  const data = { x: [1, 2, 3], y: [1, 2, 3], a: [...'ppq'], b: [...'uvu'] };
  const annotations = [{ text: 'Goal', y: 2 }];
  const grid = await drawPlot({
    data,
    x: 'x',
    y: 'y',
    row: 'a',
    col: 'b',
    annotations,
  });
  assert.equal(grid.parts('annotation').length, 3);
  const pie = await drawPlot({ ...bars, kind: 'pie', annotations });
  assert.match(pie.warnings.join(), /annotations is ignored/);
});

test('the keyword text can stand at a named bar', async () => {
  const plot = await drawPlot({
    ...bars,
    text: 'Best',
    text_coordinate: 'data',
    text_position: ['Q2', 150],
  });
  assertNear(boxOf(plot.parts('text')[0]).x, plot.pixelAt(1, 150).x, 1);
});

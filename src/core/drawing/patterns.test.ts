import assert from 'node:assert/strict';
import { test } from 'node:test';
import { nodesOf } from '../../../test/scene-text.js';
import { bar100, drawChart, plot, sunburst, waffle } from '../index.js';
import { hatchPath } from '../layout/hatch.js';
import { pathOutlines } from '../layout/path-points.js';

const data = {
  x: [1, 2, 1, 2, 1, 2],
  n: [5, 6, 4, 3, 2, 1],
  name: [...'aabbcc'],
};
const XY = { x: 'x', y: 'n', legend: 'name' };

const nodesWith = async (chart, spec, view?) =>
  nodesOf(
    (await drawChart(chart, { data, patterns: true, ...spec }, {}, view)).scene,
  );

/** The slope of a hatch's first line, or its dots. */
function lookOf({ d }) {
  const [points] = pathOutlines(d);
  return points.length > 2
    ? 'dots'
    : Math.sign((points[1].y - points[0].y) * (points[1].x - points[0].x));
}

for (const [name, chart, spec] of [
  ['a sunburst', sunburst, { path: 'name', value: 'n' }],
  ['a waffle', waffle, { label: 'name', value: 'n' }],
  ['a 100% bar', bar100, { label: 'name', value: 'n' }],
  ['a pie', plot, { kind: 'pie', x: 'name', y: 'n' }],
  ['bars', plot, { kind: 'bar', ...XY }],
]) {
  test(`${name} has one plain fill, and a hatch for each other`, async () => {
    const hatches = (await nodesWith(chart, spec)).filter(
      ({ part }) => part === 'hatch',
    );
    assert.deepEqual(new Set(hatches.map(lookOf)), new Set([-1, 'dots']));
    const plain = await nodesWith(chart, { ...spec, patterns: undefined });
    assert.ok(!plain.some(({ part }) => part === 'hatch'));
  });
}

test('lines get dashes and markers get symbols, unless the author chose them', async () => {
  const looks = async (spec, type, field) =>
    new Set(
      (await nodesWith(plot, { ...XY, ...spec }))
        .filter((node) => node.type === type)
        .map((node) => `${node[field]}`),
    );
  assert.equal((await looks({ kind: 'line' }, 'line', 'dash')).size, 3);
  assert.equal(
    (await looks({ kind: 'line', lines_style: ':' }, 'line', 'dash')).size,
    1,
  );
  assert.deepEqual(
    await looks({ kind: 'scatter' }, 'points', 'symbol'),
    new Set(['o', 's', '^']),
  );
  assert.deepEqual(
    await looks({ kind: 'scatter', markers: ['D'] }, 'points', 'symbol'),
    new Set(['D']),
  );
});

test('lines whose names crowd at their ends get dashes too', async () => {
  const crowded = { ...data, n: [9, 1, 5, 1.01, 1, 1.02] };
  const nodes = await nodesWith(plot, { ...XY, kind: 'line', data: crowded });
  const lines = nodes.filter(({ type }) => type === 'line');
  assert.equal(new Set(lines.map(({ dash }) => `${dash}`)).size, 3);
});

test('a hatch stays inside its shape, and out of a hole', () => {
  const ring = pathOutlines('M0 0h48v48h-48z M18 18h12v12h-12z');
  assert.equal(
    hatchPath('-', ring),
    'M0 11.5H48M0 23.5H18M30 23.5H48M0 35.5H48',
  );
});

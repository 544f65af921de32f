import assert from 'node:assert/strict';
import { test } from 'node:test';
import { differenceCie76, wcagLuminance } from 'culori';
import {
  assertPlotRefused,
  drawPlot,
} from '../../../../../test/plot-drawing.js';
import { sceneTextProblems } from '../../../../../test/scene-text.js';
import { colorAt, isDiverging } from '../../../scene/colormaps.js';
import { namedColormap } from '../../../scene/named-colormaps.js';

const specOf = (z, spec = {}) => ({
  data: { x: z.map((_, at) => `c${at}`), y: z.map(() => 'row'), z },
  ...{ kind: 'heatmap', x: 'x', y: 'y', z: 'z' },
  ...spec,
});
const colorsOf = async (z, spec) =>
  (await drawPlot(specOf(z, spec))).marks('cell').map((cell) => cell.color);

function assertShares(colors, name, shares) {
  shares.forEach((share, at) => {
    const wanted = colorAt(namedColormap(name), share);
    assert.ok(
      differenceCie76()(colors[at], wanted) < 1.5,
      `${colors[at]} is not ${wanted}.`,
    );
  });
}

test('colours are keyed above the plot, unless the bar is off or has a side', async () => {
  for (const width of [320, 900]) {
    const { box, panels, scene } = await drawPlot(specOf([1, 5, 9]), { width });
    assert.ok(box('cbar').y < panels[0].y);
    assert.deepEqual(sceneTextProblems(scene), []);
  }
  const { box, panels } = await drawPlot(
    specOf([1, 5], { cbar_location: 'right' }),
  );
  assert.ok(box('cbar').x > panels[0].x + panels[0].width);
  for (const spec of [{ cbar: false }, { theme: 'gray' }])
    assert.deepEqual((await drawPlot(specOf([1, 5], spec))).parts('cbar'), []);
});

test('more is darker on a light page, and lighter on a dark one', async () => {
  for (const [theme, sign] of [
    ['white', -1],
    ['dark', 1],
  ]) {
    const [low, middle, high] = (await colorsOf([1, 5, 9], { theme })).map(
      wcagLuminance,
    );
    assert.ok(sign * (middle - low) > 0 && sign * (high - middle) > 0);
  }
});

test('a diverging map is centred on zero, or on cmap_center', async () => {
  const z = [-2, 0, 2, 10];
  assertShares(await colorsOf(z, { cmap: 'RdBu' }), 'RdBu', [0.4, 0.5, 0.6, 1]);
  assertShares(
    await colorsOf(z, { cmap: 'RdBu', cmap_center: 2 }),
    'RdBu',
    [0.25, 0.375, 0.5, 1],
  );
  for (const spec of [
    { theme: 'gray' },
    { zmin: -2, zmax: 10 },
    { cmap_center: 'none' },
  ])
    assertShares(await colorsOf(z, { cmap: 'RdBu', ...spec }), 'RdBu', [
      0,
      1 / 6,
      1 / 3,
      1,
    ]);
});

test("the diverging maps are matplotlib's", () => {
  const diverging =
    'PiYG PRGn BrBG PuOr RdGy RdBu RdYlBu RdYlGn Spectral coolwarm bwr seismic RdBu_r';
  const others =
    'viridis inferno Blues gray jet turbo hsv twilight tab10 cubehelix rainbow nipy_spectral';
  for (const name of diverging.split(' '))
    assert.ok(isDiverging(namedColormap(name)), name);
  for (const name of others.split(' '))
    assert.ok(!isDiverging(namedColormap(name)), name);
});

test('z_scale="log" gives each decade an equal share, in marks and in pixels', async () => {
  const spec = specOf([1, 10, 100, 10000], { z_scale: 'log', cmap: 'viridis' });
  const { marks, parts, texts } = await drawPlot(spec);
  const shares = [0, 0.25, 0.5, 1];
  assertShares(
    marks('cell').map((cell) => cell.color),
    'viridis',
    shares,
  );
  const { pixels } = parts('cells')[0];
  assertShares(
    shares.map((_, at) => `rgb(${pixels.subarray(4 * at, 4 * at + 3)})`),
    'viridis',
    shares,
  );
  assert.deepEqual(texts('tick-labels-major-z'), [
    '1',
    '10',
    '100',
    '1K',
    '10K',
  ]);
  await assertPlotRefused(
    { ...spec, cmap_center: 0 },
    'bad-keyword',
    /cmap_center/,
  );
});

test('the key shows when values lie past its ends', async () => {
  for (const [spec, expected] of [
    [{}, [0, 0]],
    [{ zmax: 6 }, [0, 1]],
    [{ zmin: 2, zmax: 20 }, [1, 0]],
  ]) {
    const { parts } = await drawPlot(specOf([1, 5, 9], spec));
    assert.deepEqual(
      [parts('cbar-under').length, parts('cbar-over').length],
      expected,
    );
  }
});

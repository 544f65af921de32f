import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cloud, coordinates } from '../../../../test/sample-layers.js';
import { layerPixels } from './layer-pixels.js';

const AREA = { x: 0, y: 0, width: 200, height: 150, ratio: 1 };

function painted(...layers) {
  const { data } = layerPixels(layers, AREA);
  const rgba = (x, y) => [
    ...data.subarray((y * 200 + x) * 4, (y * 200 + x + 1) * 4),
  ];
  return { data, rgba, alpha: (x, y) => rgba(x, y)[3] };
}

function points(xs, ys, rest = {}) {
  return {
    type: 'points',
    x: coordinates(xs),
    y: coordinates(ys),
    symbol: 'o',
    size: 7,
    fill: '#ff0000',
    ...rest,
  };
}

function line(xs, ys, rest = {}) {
  return {
    type: 'line',
    x: coordinates(xs),
    y: coordinates(ys),
    stroke: '#0000ff',
    strokeWidth: 1,
    ...rest,
  };
}

test('a lone outlier among a million points is drawn', () => {
  const layer = points(
    new Float64Array(1e6).fill(50),
    new Float64Array(1e6).fill(50),
  );
  layer.x.values[123] = 190;
  assert.deepEqual(painted(layer).rgba(190, 50), [255, 0, 0, 255]);
});

test('translucent markers add up like coats of paint', () => {
  for (const coats of [1, 2, 5, 16]) {
    const same = Array(coats).fill(50.5);
    const expected = 255 * (1 - 0.8 ** coats);
    assert.ok(
      Math.abs(
        painted(points(same, same, { fill: '#ff000033' })).alpha(50, 50) -
          expected,
      ) <= 1,
    );
  }
});

/** Small squares: 5,000 at one place, which make the layer a swarm, and then the given ones. */
const swarm = (xs, ys, rest = {}) =>
  points([...Array(5000).fill(20), ...xs], [...Array(5000).fill(20), ...ys], {
    symbol: 's',
    size: 4,
    ...rest,
  });

test('a swarm shows a lone marker, and the edge of one centred outside', () => {
  const { alpha, rgba } = painted(
    swarm([150, -1, 201, NaN, 1e300], [90, 60, 120, 5, 5]),
  );
  assert.deepEqual(rgba(150, 90), [255, 0, 0, 255]);
  // A square's corners are 0.625 of its size from its centre, which is placed to an eighth of a pixel.
  const cover = (4 * 0.625) / Math.SQRT2 - 1;
  for (const edge of [alpha(0, 60), alpha(199, 120)])
    assert.ok(Math.abs(edge / 255 - cover) < 0.13, `${edge}`);
  assert.deepEqual([alpha(199, 59), alpha(0, 121)], [0, 0]);
  assert.deepEqual([alpha(153, 90), alpha(5, 5)], [0, 0]);
});

test('the markers of a swarm add up like coats of paint', () => {
  for (const coats of [1, 2, 5, 16, 70_000]) {
    const same = Array(coats).fill(80);
    const alpha = painted(swarm(same, same, { fill: '#ff000033' })).alpha(
      80,
      80,
    );
    assert.ok(Math.abs(alpha - 255 * (1 - 0.8 ** coats)) <= 1, `${coats}`);
  }
});

test('the faintest markers still add up to solid', () => {
  const layer = cloud(400_000, { fill: '#ff000001' });
  assert.ok(painted(layer).alpha(100, 75) > 245);
});

test('leaving out hidden rows changes nothing that shows', () => {
  for (const paint of [
    { fill: '#ff0000' },
    { fill: '#ff000099' },
    { stroke: '#ff0000' },
  ]) {
    const whole = cloud(100_000, { ...paint, size: 6 });
    const part = ({ values, ...rest }, index) => ({
      ...rest,
      values: values.subarray(index * 1000, (index + 1) * 1000),
    });
    const parts = Array.from({ length: 100 }, (_, index) => ({
      ...whole,
      x: part(whole.x, index),
      y: part(whole.y, index),
    }));
    const [batched, plain] = [painted(whole).data, painted(...parts).data];
    const lost = plain.filter(
      (alpha, at) => at % 4 === 3 && alpha === 255 && batched[at] < 64,
    );
    assert.equal(lost.length, 0);
    const gained = plain.filter(
      (alpha, at) => at % 4 === 3 && alpha < 64 && batched[at] === 255,
    );
    assert.equal(gained.length, 0);
  }
});

test('later rows and later layers are on top', () => {
  const colors = { palette: ['#00ff00'], codes: [-1, 0] };
  assert.deepEqual(
    painted(points([9, 9], [9, 9], { colors })).rgba(9, 9),
    [0, 255, 0, 255],
  );
  assert.deepEqual(
    painted(points([9], [9]), line([0, 20], [9.5, 9.5])).rgba(9, 9),
    [0, 0, 255, 255],
  );
});

test('a large marker shows around a small one at the same place', () => {
  assert.equal(
    painted(points([50, 50], [50, 50], { sizes: [60, 3] })).alpha(75, 50),
    255,
  );
});

test('a marker centred outside shows its edge and does not wrap around', () => {
  const { alpha } = painted(points([-1, 201], [20, 60]));
  assert.deepEqual(
    [alpha(0, 20), alpha(199, 60), alpha(199, 19), alpha(0, 61)],
    [255, 255, 0, 0],
  );
});

test('missing and endless values draw nothing', () => {
  const layer = points([NaN, 5, Infinity, 1e300, 9], [5, NaN, 5, 5, 9], {
    sizes: [7, 7, 7, 7, NaN],
  });
  assert.ok(painted(layer).data.every((byte) => byte === 0));
});

test('a one-sample spike in a million-point line shows at full strength', () => {
  const layer = line(
    new Float64Array(1e6).map((_, row) => row / 5000),
    new Float64Array(1e6).fill(100.5),
  );
  layer.y.values[502_345] = 10;
  const { alpha } = painted(layer);
  assert.deepEqual(
    [alpha(100, 11), alpha(100, 7), alpha(102, 50), alpha(30, 100)],
    [255, 0, 0, 255],
  );
});

test('a line that doubles back follows the order of its rows', () => {
  const { alpha } = painted(
    line([10.5, 90.5, 90.5, 10.5], [10.5, 10.5, 60.5, 60.5]),
  );
  assert.deepEqual(
    [alpha(50, 10), alpha(90, 30), alpha(50, 60), alpha(10, 30)],
    [255, 255, 255, 0],
  );
});

test('a missing value breaks a line, and a point left alone is a dot', () => {
  const { alpha } = painted(
    line([10, 20, 30, 40.5, 50, 60, 70], [9.5, 9.5, NaN, 9.5, NaN, 9.5, 9.5]),
  );
  assert.deepEqual(
    [15, 30, 40, 50, 65].map((x) => alpha(x, 9)),
    [255, 0, 255, 0, 255],
  );
});

test('a line between points far outside crosses at the right place', () => {
  const { alpha } = painted(line([-1e12, 1e12], [-1e12, 1e12]));
  assert.deepEqual([alpha(70, 70), alpha(70, 73)], [255, 0]);
});

test('a translucent line does not darken where it crosses itself', () => {
  const layer = line([10, 90, 90, 10], [10, 90, 10, 90], {
    stroke: '#0000ff80',
    strokeWidth: 4,
  });
  assert.equal(painted(layer).alpha(50, 50), 128);
});

test('a raster fills its box with sharp cells, or blends them when smooth', () => {
  const pixels = Uint8ClampedArray.of(0, 0, 0, 255, 200, 0, 0, 255);
  const layer = {
    type: 'raster',
    x: 10,
    y: 0,
    width: 100,
    height: 10,
    columns: 2,
    rows: 1,
    pixels,
  };
  const sharp = painted(layer);
  assert.deepEqual(
    [
      sharp.alpha(9, 5),
      sharp.rgba(59, 5)[0],
      sharp.rgba(60, 5)[0],
      sharp.alpha(110, 5),
    ],
    [0, 0, 200, 0],
  );
  assert.equal(painted({ ...layer, smooth: true }).rgba(60, 5)[0], 102);
});

test('series that share stamps each look as they do alone', () => {
  const looks = [
    {},
    { fill: '#0000ff' },
    { fill: '#0000ff80' },
    { size: 11 },
    { symbol: 's' },
    { stroke: '#000000' },
    { stroke: '#000000', strokeWidth: 3 },
  ];
  const layers = looks.map((look, at) => points([20 + 25 * at], [50], look));
  const together = painted(...layers).data;
  for (const layer of layers) {
    const alone = painted(layer).data;
    assert.ok(alone.some(Boolean));
    assert.ok(alone.every((byte, at) => !byte || byte === together[at]));
  }
});

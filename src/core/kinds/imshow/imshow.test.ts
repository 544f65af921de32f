import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadDataset } from '../../../../test/figures.js';
import { assertPlotRefused, drawKind } from '../../../../test/grid-plots.js';
import { textsOf } from '../../../../test/scene-text.js';

const kind = 'imshow';
const mosaic = {
  kind,
  data: [
    [1, 2, 10, 20],
    [3, 4, 30, 40],
  ],
};
const pixelsOf = async (spec) => [
  ...(await drawKind({ kind, ...spec })).parts('cells')[0].pixels,
];

test('an image keeps its aspect, and has no labels', async () => {
  const { scene, marks } = await drawKind({
    kind,
    data: await loadDataset('volcano.json'),
    theme: 'gray',
  });
  const [{ width, height }] = marks('panel');
  assert.deepEqual([width, height], [400, Math.round((400 * 61) / 87)]);
  assert.deepEqual(textsOf(scene), []);
});

test('greys run from the least value to the greatest, or over a stretch', async () => {
  const greys = async (stretch) =>
    (await pixelsOf({ data: [[0, 10, 20]], stretch })).filter(
      (_, at) => at % 4 === 0,
    );
  assert.deepEqual(await greys(undefined), [0, 128, 255]);
  // The mean is 10, and so is the standard deviation.
  assert.deepEqual(await greys(2), [64, 128, 191]);
  assert.deepEqual(await greys([1, 3]), [0, 64, 128]);
});

test('colours are read as bytes, as shares, and from image data', async () => {
  const expected = [255, 0, 0, 255, 0, 51, 255, 255];
  for (const data of [
    [
      [
        [255, 0, 0],
        [0, 51, 255],
      ],
    ],
    [
      [
        [1, 0, 0],
        [0, 0.2, 1],
      ],
    ],
    [
      [
        [255, 0, 0, 1],
        [0, 51, 255, 1],
      ],
    ],
    { width: 2, height: 1, data: Uint8ClampedArray.from(expected) },
  ]) {
    assert.deepEqual(await pixelsOf({ data }), expected);
  }
  const { table } = await drawKind({ kind, data: [[[255, 0, 0]]] });
  assert.deepEqual(table()[1], ['0', '0', '#ff0000']);
});

test('cfa gives each plane of the mosaic a panel', async () => {
  const planes = async (more) => {
    const { marks } = await drawKind({ ...mosaic, ...more });
    return marks('panel').map(({ label, panel }) =>
      [
        label,
        ...marks('cell')
          .filter((cell) => cell.panel === panel)
          .map(({ value }) => value),
      ].join(),
    );
  };
  assert.deepEqual(await planes({ cfa: 'rggb' }), [
    'r,1,10',
    'gr,2,20',
    'gb,3,30',
    'b,4,40',
  ]);
  assert.deepEqual(await planes({ cfa: 'gbrg' }), [
    'r,3,30',
    'gr,4,40',
    'gb,1,10',
    'b,2,20',
  ]);
  assert.equal(
    (await planes({ cfa: 'rggb', col: 'Plane' }))[1],
    'Plane=gr,2,20',
  );
});

test('what a colour image cannot take is refused', async () => {
  const data = [[[255, 0, 0]]];
  await assertPlotRefused(
    { kind, data, cbar: true },
    'bad-keyword',
    /cbar.*colour image/,
  );
  await assertPlotRefused({ kind: 'heatmap', data }, 'bad-data', /imshow/);
  await assertPlotRefused(
    { kind, data: [...data, [[1, 2]]] },
    'bad-data',
    /Row 2/,
  );
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { nodesOf } from '../../test/scene-text.js';
import * as core from './index.js';

const WIDTH = 600;
const TEXT = `${'All of us go on to say it as we do. '.repeat(9)}End.`;
const LABELS = Array.from({ length: 8 }, (_, at) => `Category ${at}`);
const amounts = Object.fromEntries(LABELS.map((label, at) => [label, at + 1]));

const rows = LABELS.map((label, at) => ({ label, n: at + 1 }));

const CHARTS = {
  bar100: { data: amounts },
  waffle: { data: amounts, legend_location: 'above', data_labels: false },
  sunburst: {
    data: rows,
    path: 'label',
    value: 'n',
    color_by: 'label',
    legend_location: 'above',
  },
  plot: {
    data: rows,
    x: 'n',
    y: 'n',
    legend: 'label',
    legend_location: 'below',
    ax_size: [480, 200],
    theme: 'gray',
  },
};

/** The room left and right of each line of a part. */
function marginsOf(scene, part) {
  const group = nodesOf(scene).find((node) => node.part === part);
  const lines = new Map();
  for (const child of group.children) {
    const box = core.boxOf(child);
    const row = Math.round(box.y);
    const [left, right] = lines.get(row) ?? [Infinity, Infinity];
    lines.set(row, [
      Math.min(left, box.x),
      Math.min(right, scene.width - box.x - box.width),
    ]);
  }
  return [...lines.values()];
}

/** Where a line lies between the two margins of justified text. */
function placeOf([left, right], [leftEdge, rightEdge]) {
  const [before, after] = [left - leftEdge, right - rightEdge];
  if (Math.abs(before) < 1) return Math.abs(after) < 1 ? 'flush' : 'left';
  if (Math.abs(after) < 1) return 'right';
  return Math.abs(before - after) < 1.5 ? 'center' : 'astray';
}

for (const [name, data] of Object.entries(CHARTS)) {
  describe(`the text of ${name}`, () => {
    for (const part of ['title', 'subtitle', 'caption', 'legend']) {
      const linesIn = async (align) => {
        const text = part === 'legend' ? {} : { [part]: TEXT };
        const spec = { ...data, ...text, [`${part}_align`]: align };
        const { scene } = await core.drawChart(core[name], spec, {
          width: WIDTH,
        });
        return marginsOf(scene, part);
      };

      it(`follows each alignment in the ${part}`, async () => {
        const [edges] = await linesIn('justify');
        assert.ok(edges[0] + edges[1] < WIDTH / 4);
        for (const [align, first, last] of [
          ['left', 'left', 'left'],
          ['center', 'center', 'center'],
          ['right', 'right', 'right'],
          ['justify', 'flush', 'left'],
          ['justify-start', 'flush', 'left'],
          ['justify-left', 'flush', 'left'],
          ['justify-center', 'flush', 'center'],
          ['justify-end', 'flush', 'right'],
          ['justify-right', 'flush', 'right'],
        ]) {
          const places = (await linesIn(align)).map((line) =>
            placeOf(line, edges),
          );
          // A ragged line may fill its width by chance.
          const end = places.pop();
          const body = places.find((place) => place !== 'flush') ?? 'flush';
          assert.deepEqual([align, body, end], [align, first, last]);
        }
        await assert.rejects(linesIn('middle'), core.ChartError);
      });
    }
  });
}

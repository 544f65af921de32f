// Draws a plot in Node, for the tests of its kinds.
import assert from 'node:assert/strict';
import { drawChart } from '../src/core/drawing/draw-chart.js';
import { plot } from '../src/core/kinds/index.js';
import { placeAt } from '../src/core/scene/targets.js';
import { differences } from './figures.js';
import { nodesOf } from './scene-text.js';

export async function drawPlot(spec, width = 900, view = {}) {
  const { scene, warnings } = await drawChart(plot, spec, { width }, view);
  const marks = (type) => marksOf(scene, type);
  const [panel] = marks('panel');
  const shareOf = (value, [low, high]) => (value - low) / (high - low);
  /** The pixel of two values in the first panel. */
  const pixelAt = (x, y) => ({
    x: panel.x + panel.width * shareOf(x, panel.xDomain),
    y: panel.y + panel.height * (1 - shareOf(y, panel.yDomain)),
  });
  return {
    scene,
    warnings,
    marks,
    panel,
    pixelAt,
    parts: (part) => nodesOf(scene).filter((node) => node.part === part),
    targetAt(x, y) {
      return targetOf(scene, pixelAt(x, y));
    },
    rows() {
      const table = scene.table();
      return [
        table.columns,
        ...Array.from({ length: table.length }, (_, at) => table.row(at)),
      ];
    },
  };
}

function marksOf(scene, type) {
  return scene.marks().filter((mark) => mark.type === type);
}

function targetOf(scene, point) {
  const place = placeAt(scene, point);
  return place && scene.targets[place.set].get(place.index);
}

/** Equal to six digits; `actual` may have more fields. */
export function assertClose(actual, expected) {
  assert.deepEqual(differences(actual, expected), []);
}

// Draws plots in Node and finds things in them.
import assert from 'node:assert/strict';
import { drawChart } from '../src/core/drawing/draw-chart.js';
import { plot } from '../src/core/kinds/index.js';
import { boxOf } from '../src/core/layout/node-boxes.js';
import { union } from '../src/core/scene/boxes.js';
import { nodesOf, textsOf } from './scene-text.js';

export async function drawPlot(spec, page = {}, view = {}) {
  const { scene, warnings } = await drawChart(plot, spec, page, view);
  const marks = (type) => scene.marks().filter((mark) => mark.type === type);
  const parts = (part) => nodesOf(scene).filter((node) => node.part === part);
  return {
    scene,
    warnings,
    marks,
    parts,
    panels: marks('panel'),
    texts: (part) => textsOf({ nodes: parts(part) }),
    box: (part) => union(parts(part).map(boxOf)),
  };
}

export function assertPlotRefused(spec, code, message) {
  return assert.rejects(drawPlot(spec), { name: 'ChartError', code, message });
}

export function assertNear(actual, expected, tolerance = 1e-9) {
  const [found, wanted] = [[actual].flat(), [expected].flat()];
  const agrees =
    found.length === wanted.length &&
    wanted.every((value, at) => Math.abs(found[at] - value) <= tolerance);
  assert.ok(agrees, `Expected ${wanted}, got ${found}.`);
}

// Support for the waffle's tests in Node.
import assert from 'node:assert/strict';
import { waffle } from '../src/core/charts/waffle/index.js';
import { drawChart } from '../src/core/drawing/draw-chart.js';
import { nodesOf } from './scene-text.js';

export async function draw(spec, page = {}) {
  const { scene, warnings } = await drawChart(waffle, spec, {
    width: 900,
    ...page,
  });
  const marks = scene.marks();
  return { scene, warnings, marks, blocks: marks.map((mark) => mark.blocks) };
}

/** Without the legend's numbers, for tests of all else. */
export function drawBare(spec, page = {}) {
  return draw({ data_labels: false, ...spec }, page);
}

export function assertRefused(spec, code, message) {
  return assert.rejects(draw(spec), { name: 'ChartError', code, message });
}

export function partsOf(scene, part) {
  return nodesOf(scene).filter((node) => node.part === part);
}

/** The rectangles of a layer. */
export function boxesOf({ boxes }) {
  return Array.from({ length: boxes.length / 4 }, (_, at) => {
    const [x, y, width, height] = boxes.subarray(at * 4, at * 4 + 4);
    return { x, y, width, height };
  });
}

export function blockBoxes(scene, part = 'blocks') {
  return partsOf(scene, part).flatMap(boxesOf);
}

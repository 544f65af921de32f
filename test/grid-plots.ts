import assert from 'node:assert/strict';
import { drawChart } from '../src/core/drawing/draw-chart.js';
import { plot } from '../src/core/kinds/index.js';
import { nodesOf } from './scene-text.js';

export const THEMES = ['gray', 'white', 'dark', 'classic'];

/** A plot with its marks of one type, and its nodes by part. */
export async function drawKind(spec, width = 900, view = {}) {
  const { scene, warnings } = await drawChart(plot, spec, { width }, view);
  const table = () => {
    const { columns, length, row } = scene.table();
    return [columns, ...Array.from({ length }, (_, index) => row(index))];
  };
  return {
    scene,
    warnings,
    table,
    marks: (type) => scene.marks().filter((mark) => mark.type === type),
    parts: (part) => nodesOf(scene).filter((node) => node.part === part),
  };
}

export async function assertPlotRefused(spec, code, message) {
  await assert.rejects(drawKind(spec), { name: 'ChartError', code, message });
}

export function assertNear(actual, expected, slack = 1e-9) {
  assert.ok(
    Math.abs(actual - expected) <= slack,
    `${actual} is not ${expected}`,
  );
}

import { bar100 } from '../src/core/charts/bar100/index.js';
import { drawChart } from '../src/core/drawing/draw-chart.js';
import { nodesOf } from './scene-text.js';

export function drawBars(spec, page = {}) {
  return drawChart(bar100, spec, page);
}

export async function marksOf(spec) {
  return (await drawBars(spec)).scene.marks();
}

/** The text nodes inside one part of a scene, such as `names`. */
export function textsIn(scene, part) {
  const nodes = nodesOf(scene).filter((node) => node.part === part);
  return nodesOf({ nodes }).filter((node) => node.type === 'text');
}

/** Each segment's box, in the order of the marks. */
export function segmentBoxes(scene) {
  const [targets] = scene.targets;
  return Array.from({ length: targets.count }, (_, at) => targets.get(at).box);
}

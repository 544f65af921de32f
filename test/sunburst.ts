import { sunburst } from '../src/core/charts/sunburst/index.js';
import { drawChart } from '../src/core/drawing/draw-chart.js';
import { nodesOf } from './scene-text.js';

/** A sunburst's scene, with its marks, warnings and parts at hand. */
export async function drawSunburst(spec, page = {}, view = {}) {
  const { scene, warnings } = await drawChart(sunburst, spec, page, view);
  const partsOf = (part) => nodesOf(scene).filter((node) => node.part === part);
  const marks = scene.marks();
  return {
    scene,
    warnings,
    marks,
    partsOf,
    labels: partsOf('label').map((node) => node.text),
    paths: marks.map(({ path }) => path.join('/')),
    values: Object.fromEntries(
      marks.map(({ path, value }) => [path.join('/'), value]),
    ),
    markOf: (text) => marks.find(({ path }) => path.join('/') === text),
  };
}

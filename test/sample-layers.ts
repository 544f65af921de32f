// Layers of every kind and paint, for the tests that compare one painter with another.
import type { Scene, SceneNode } from '../src/core/scene/scene.js';
import { seededNormal } from '../src/core/stats/jitter.js';

export const SAMPLE_SIZE = { width: 200, height: 150 };

const BLUE = '#1f77b4';
const RED = '#d62728';

export function coordinates(values: ArrayLike<number>, scale = 1, offset = 0) {
  return { values: Float64Array.from(values), scale, offset };
}

export function sceneOf(
  nodes: readonly SceneNode[],
  size = SAMPLE_SIZE,
): Scene {
  const table = () => ({ columns: [], length: 0, row: () => [] });
  return {
    ...size,
    nodes,
    targets: [],
    summary: 'A sample.',
    marks: () => [],
    table,
  };
}

function series(length: number, valueAt: (row: number) => number) {
  return Array.from({ length }, (_, row) => valueAt(row));
}

export function cloud(length: number, paint: object, seed = 1): SceneNode {
  const normal = seededNormal(seed);
  const x = coordinates(series(length, normal), 32, 100);
  const y = coordinates(series(length, normal), -24, 75);
  return { type: 'points', x, y, symbol: 'o', size: 7, ...paint };
}

function wave(
  length: number,
  noise: number,
  paint: object,
  gaps = false,
): SceneNode {
  const normal = seededNormal(2);
  const valueAt = (row: number) =>
    gaps && [3, 5].includes(row % 12)
      ? NaN
      : Math.sin((row / length) * 12) + noise * normal();
  const x = coordinates(
    series(length, (row) => row),
    180 / length,
    10,
  );
  return {
    type: 'line',
    x,
    y: coordinates(series(length, valueAt), 40, 75),
    stroke: BLUE,
    ...paint,
  };
}

function blocks(paint: object): SceneNode {
  const boxes = series(
    600,
    (at) =>
      [
        10.32 + ((at >> 2) % 15) * 11.9,
        10.12 + Math.floor(at / 60) * 12.7,
        9.6,
        10.2,
      ][at % 4],
  );
  return { type: 'rects', boxes: Float32Array.from(boxes), ...paint };
}

function raster(smooth: boolean): SceneNode {
  const channels = series(
    12 * 9 * 4,
    (at) => [(at * 5) % 256, at / 2, 140, at === 203 ? 0 : 255][at % 4],
  );
  const box = { x: 10, y: 10, width: 180, height: 126 };
  return {
    type: 'raster',
    ...box,
    columns: 12,
    rows: 9,
    pixels: Uint8ClampedArray.from(channels),
    smooth,
  };
}

export function sampleLayers(): Record<string, SceneNode[]> {
  const colors = {
    palette: [RED, '#2ca02c'],
    codes: series(500, (row) => (row % 3) - 1),
  };
  return {
    'filled circles': [cloud(500, { fill: BLUE })],
    'hollow circles': [cloud(500, { stroke: BLUE, strokeWidth: 1.5 })],
    'translucent markers with an edge': [
      cloud(500, { fill: `${BLUE}80`, stroke: '#ffffff', size: 10 }),
    ],
    'a faint crowd': [cloud(15_000, { fill: `${RED}10`, size: 5 })],
    'a swarm of small squares': [
      cloud(4000, { fill: BLUE, symbol: 's', size: 2 }),
    ],
    'a swarm of faint dots': [cloud(8000, { fill: `${RED}40`, size: 3 })],
    // Firefox draws a small ring of one pixel's width too faintly to compare with.
    'a swarm of rings': [
      cloud(2000, { stroke: BLUE, size: 3, strokeWidth: 1.5 }),
    ],
    'one swarm over another': [
      cloud(4000, { fill: BLUE, size: 3 }),
      cloud(2000, { fill: `${RED}80`, size: 2 }, 2),
    ],
    'a size and a colour per row': [
      cloud(500, {
        fill: `${BLUE}b0`,
        colors,
        sizes: series(500, (row) => 3 + (row % 17)),
      }),
    ],
    'every symbol': [...'.,sxX+PdD^v<>*phH8|_'].map((symbol, index) =>
      cloud(8, { symbol, size: 11, fill: index % 2 ? BLUE : RED }, index + 1),
    ),
    characters: [cloud(30, { symbol: 'A', size: 11, fill: RED })],
    'a smooth line': [wave(5000, 0, { strokeWidth: 2 })],
    'a noisy line': [
      wave(20_000, 0.2, { stroke: `${BLUE}c0`, strokeWidth: 1.5 }),
    ],
    'a hairline': [wave(5000, 0, { strokeWidth: 1 })],
    'two hairlines, one noisy': [
      wave(20_000, 0.2, { strokeWidth: 1 }),
      wave(5000, 0, { strokeWidth: 1, stroke: RED }),
    ],
    'a dashed line': [wave(60, 0, { strokeWidth: 2, dash: [8, 5] })],
    'a line with gaps': [wave(60, 0.1, { strokeWidth: 2 }, true)],
    'layers over one another': [
      blocks({ fill: '#dddddd' }),
      cloud(200, { fill: RED }),
      wave(50, 0, { strokeWidth: 4 }),
    ],
    blocks: [blocks({ fill: BLUE })],
    'blocks with an edge': [blocks({ fill: `${BLUE}80`, stroke: RED })],
    'round blocks': [blocks({ fill: BLUE, radius: 3 })],
    'a sharp raster': [raster(false)],
    'a smooth raster': [raster(true)],
    'a raster under markers': [raster(false), cloud(200, { fill: RED })],
  };
}

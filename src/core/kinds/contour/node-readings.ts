import type {
  Painted,
  Panel,
  PlotArea,
  Scale,
} from '../../charts/plot/kind.js';
import { isoText } from '../../input/cells/iso-text.js';
import { once } from '../../input/columns/lazy-table.js';
import { rowsBehind } from '../../input/columns/rows-behind.js';
import { grown } from '../../scene/boxes.js';
import { inkOn } from '../../scene/color.js';
import type { Cell, Mark, Point, Target } from '../../scene/scene.js';
import {
  cellTargets,
  filledCells,
  latticeOf,
  type Track,
} from '../grid/lattice.js';
import type { ContourSurface } from './surface.js';

const RING = 4;

/** A target and a table row for each node of the surface. */
export function nodeReadings(
  panel: Panel,
  surface: ContourSurface,
  area: PlotArea,
  markAt: (height: number) => Mark,
): Pick<Painted, 'targets' | 'table'> {
  const columns = [panel.x[0], panel.y[0], panel.z as string];
  const names = columns.map((name) => panel.labelOf(name));
  const width = surface.x.length;
  const valuesOf = (node: number): number[] => [
    surface.x[node % width],
    surface.y[Math.floor(node / width)],
    surface.z[node],
  ];

  const targetOf = (column: number, row: number): Target => {
    const node = row * width + column;
    const [x, y, z] = valuesOf(node);
    const point = { x: area.x.at(x), y: area.y.at(y), width: 0, height: 0 };
    // Only the first digits of an interpolated value mean anything.
    const height = surface.rows
      ? area.z.format(z)
      : `≈ ${area.z.format(rounded(z, area.z))}`;
    const shown = (value: number, scale: Scale): string =>
      scale.format(surface.rows ? value : rounded(value, scale));
    const asked = panel.options.tooltip?.length
      ? panel.tooltip(
          panel.table,
          surface.rows?.[node] ?? nearestRow(panel, point, area),
        )
      : undefined;
    const dot = { ...grown(point, 2), radius: 2, fill: inkOn(area.z.color(z)) };
    return {
      box: grown(point, RING),
      outline: `M${point.x - RING} ${point.y}a${RING} ${RING} 0 1 0 0-.01z`,
      overlay: [{ type: 'rect', ...dot }],
      mark: { ...markAt(z), x, y, value: z },
      rows: () =>
        rowsBehind(panel.table, [
          surface.rows?.[node] ?? nearestRow(panel, point, area),
        ]),
      tooltip: {
        ...(asked ?? {
          title: `${names[2]}: ${height}`,
          rows: [
            [names[0], shown(x, area.x)],
            [names[1], shown(y, area.y)],
          ],
        }),
        color: area.z.color(z),
      },
    };
  };

  const lattice = latticeOf(
    area,
    nodeTrack(area.x, surface.x),
    nodeTrack(area.y, surface.y),
  );
  const has = (node: number): boolean => !Number.isNaN(surface.z[node]);
  const filled = once(() => filledCells(surface.z));
  const cellOf = (value: number, axis: number): Cell =>
    panel.table.typeOf(columns[axis]) === 'time' ? isoText(value) : value;
  return {
    targets: [cellTargets(lattice, has, targetOf)],
    table: () => ({
      columns: names,
      length: filled().length,
      row: (index) => valuesOf(filled()[index]).map(cellOf),
    }),
  };
}

/** A resampled node has no row of its own. */
function nearestRow(
  { table, x, y }: Panel,
  point: Point,
  area: PlotArea,
): number {
  const [xs, ys] = [x[0], y[0]].map((name) => table.numbers(name).values);
  let [nearest, least] = [0, Infinity];
  for (let row = 0; row < xs.length; row++) {
    const distance =
      (area.x.at(xs[row]) - point.x) ** 2 + (area.y.at(ys[row]) - point.y) ** 2;
    if (distance < least) [nearest, least] = [row, distance];
  }
  return nearest;
}

/** To between a hundredth and a thousandth of the scale's range. */
function rounded(value: number, { limits: [low, high] }: Scale): number {
  const step = 10 ** (Math.floor(Math.log10(high - low)) - 2);
  return step ? Math.round(value / step) * step : value;
}

/** Each node's lane reaches half way to its neighbours. The nodes ascend. */
function nodeTrack(scale: Scale, nodes: Float64Array): Track {
  const [low, high] = [...scale.domain].sort((a, b) => a - b);
  const slack = (high - low) * 1e-9;
  const last = nodes.length - 1;
  const border = (lane: number): number =>
    (nodes[Math.max(0, lane - 1)] + nodes[Math.min(last, lane)]) / 2;
  const from = nodes.filter((node) => node < low - slack).length;
  const to = nodes.filter((node) => node <= high + slack).length;
  return {
    count: nodes.length,
    edge: (lane) => scale.at(border(lane)),
    from,
    to,
    laneAt(pixel) {
      const value = scale.invert(pixel);
      return nodes.findLastIndex((_, lane) => border(lane) <= value + slack);
    },
  };
}

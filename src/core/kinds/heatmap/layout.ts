import { followsContainer } from '../../charts/plot/figure/area-size.js';
import { hasGivenSize } from '../../charts/plot/given-size.js';
import type {
  KindOptions,
  Panel,
  PanelPlan,
  Size,
  Source,
  SubPlot,
} from '../../charts/plot/kind.js';
import { isGiven } from '../../keywords/options.js';
import { MAX_LENGTH } from '../../keywords/values.js';
import { boxPaintOf } from '../../layout/styles.js';
import type { SceneNode } from '../../scene/scene.js';
import { withAspect } from '../grid/aspect.js';
import { cellKeywords } from '../grid/cell-keywords.js';
import { cellPixels, cellReadings, rasterOf } from '../grid/cell-painting.js';
import { gridSource } from '../grid/grid-source.js';
import {
  cellBox,
  evenTrack,
  latticeOf,
  type Lattice,
} from '../grid/lattice.js';
import { isMatrix } from '../grid/matrix-table.js';
import { laneAxis, pivot, type Lanes } from '../grid/pivot.js';
import { sequenceAxis, sequenceOf } from '../samples/sequence.js';
import { dataLabels } from './data-labels.js';
import type { heatmapKeywords } from './keywords.js';

export const ignores = /^(groups|color_data)$|^(marker|lines)/;

type Own = typeof heatmapKeywords;

/** Cells shrink to keep a heatmap about a screen high, unless `cell_size` is given. */
const USUAL_HEIGHT = 720;
/** A strip of this few lanes keeps room for their labels, however long it is. */
const STRIP = { lanes: 12, thickness: 16 };

const TALLEST_ROW = 64;

export function compose(source: Source<Own>): SubPlot {
  const { table, keywords, defaults } = gridSource(source, 'heatmap', true);
  const isClassic = source.context.theme === 'classic';
  return {
    table,
    keywords: { ...keywords, ...cellKeywords(source) },
    defaults: {
      ...defaults,
      ...(isClassic
        ? { tick_labels_major_x_rotation: 90 }
        : { ax_fill_alpha: isGiven(source.options, 'ax_fill_color') ? 1 : 0 }),
    },
  };
}

export function layout(panel: Panel<Own>): PanelPlan {
  const { options, context } = panel;
  const cells = panel.remember(
    'cells',
    () =>
      pivot(panel, (axis, labels) =>
        isMatrix(panel) || (!options.keep_gaps && !options.round_ticks)
          ? { labels }
          : sequenceOf(
              panel.sharing(axis),
              panel[axis][0],
              labels,
              !options[`${axis}_range`]?.length,
            ),
      ),
    panel.sharing('x').map(({ table }) => table),
  );
  const columns = cells.columns.labels.length;
  const rows = cells.rows.labels.length;
  const [x, y] = [
    axisOf(panel, 'x', cells.columns),
    axisOf(panel, 'y', cells.rows),
  ];
  const fillsWidth =
    followsContainer(options) && !isGiven(options, 'cell_size');
  // Two long runs of numbers, as in a matrix, are a map and keep their proportions.
  const isMap = !x.plan.categories && !y.plan.categories;

  return {
    x: x.plan,
    y: { ...y.plan, reversed: true },
    z: {},
    data: [{ z: cells.values }],
    byRow:
      fillsWidth && y.plan.categories && !y.plan.roundTicks
        ? { count: rows, height: rowHeight(rows, columns, context.width) }
        : undefined,
    size(offered, room) {
      if (!fillsWidth) return gridSize(options, columns, rows, offered, room);
      if (isMap) return withAspect(offered, columns, rows);
      return {
        ...offered,
        height: Math.min(offered.height, rows * TALLEST_ROW),
      };
    },
    draw(area) {
      const lattice = latticeOf(
        area,
        evenTrack(area.x, columns, x.origin),
        evenTrack(area.y, rows, y.origin),
      );
      const alpha = options.heatmap_fill_alpha;
      const blank = options.heatmap_fill_color;
      const whole = cellBox(lattice, 0, 0, columns, rows);
      const nodes: SceneNode[] = [
        ...(blank ? [{ type: 'rect', ...whole, fill: blank } as const] : []),
        rasterOf(lattice, cellPixels(panel, cells.values, area.z, alpha)),
        ...cellEdges(options, lattice, context.ground),
        ...dataLabels(panel, cells.values, lattice, area),
      ];
      return { nodes, ...cellReadings(panel, cells, lattice, area) };
    },
  };
}

function axisOf(
  panel: Panel<Own>,
  axis: 'x' | 'y',
  lanes: Lanes,
): ReturnType<typeof laneAxis> {
  const own = laneAxis(lanes);
  if (!own.plan.categories) return own;
  return { ...own, plan: sequenceAxis(panel, panel[axis][0], lanes) };
}

/** About as high as a cell is wide, within what reads well. */
function rowHeight(rows: number, columns: number, width: number): number {
  const height = Math.min(width / columns, 400 / rows, TALLEST_ROW);
  return Math.round(Math.max(18, height));
}

function gridSize(
  options: KindOptions<Own>,
  columns: number,
  rows: number,
  offered: Size,
  room: Size,
): Size {
  const hasCellSize = isGiven(options, 'cell_size');
  const hasSize = hasGivenSize(options);
  if (hasSize && !hasCellSize) return offered;

  const height = Math.min(room.height, hasCellSize ? MAX_LENGTH : USUAL_HEIGHT);
  const fit = Math.min(options.cell_size, room.width / columns, height / rows);
  // Whole pixels keep the cells equal, where that wastes little.
  const side = fit >= 8 ? Math.floor(fit) : fit;
  const lengthOf = (lanes: number, most: number): number => {
    const isStrip = !hasCellSize && lanes <= STRIP.lanes;
    const least = isStrip ? Math.min(most, lanes * STRIP.thickness) : 1;
    return Math.round(Math.max(least, side * lanes));
  };
  return {
    width: lengthOf(columns, room.width),
    height: lengthOf(rows, height),
  };
}

/** Lines between the cells, along each axis on which they leave most of the cell to see. */
function cellEdges(
  options: KindOptions<Own>,
  lattice: Lattice,
  ground: string,
): SceneNode[] {
  const { stroke, strokeWidth } = boxPaintOf(options, 'heatmap', {
    stroke: ground,
  });
  if (!strokeWidth) return [];
  const { across, down } = lattice;
  const cell = cellBox(lattice, 0, 0);
  const { x, y, width, height } = cellBox(
    lattice,
    across.from,
    down.from,
    across.to - across.from,
    down.to - down.from,
  );
  const least = Math.max(6, 3 * strokeWidth);
  let d = '';
  for (let at = across.from; cell.width >= least && at <= across.to; at++) {
    d += `M${across.edge(at).toFixed(2)} ${y}v${height}`;
  }
  for (let at = down.from; cell.height >= least && at <= down.to; at++) {
    d += `M${x} ${down.edge(at).toFixed(2)}h${width}`;
  }
  const part = 'cell-edges';
  return d ? [{ type: 'path', part, d, stroke, strokeWidth, crisp: true }] : [];
}

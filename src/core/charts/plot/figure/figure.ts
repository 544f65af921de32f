import { figureGround } from '../../../guides/frame.js';
import type { LayoutContext } from '../../../layout/context.js';
import type { Box, Point, Scene, SceneNode } from '../../../scene/scene.js';
import { annotationLayer } from '../annotations/annotation-layer.js';
import { resolveAxes } from '../axes/axes.js';
import type { Figure } from '../data/figures.js';
import type { SeriesStyles } from '../data/series-styles.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import { summaryOf } from '../summary/summary.js';
import { arrange, type Arrangement } from './arrangement.js';
import { cellsOf, withGuides, type PanelSlot } from './cells.js';
import { joinedTables } from './data-table.js';
import { withEndNames } from './end-names.js';
import { guidesOf } from './guides.js';
import { anchoredCorner, cornerInside } from './inside-legend.js';
import { legendContent } from './legend.js';
import { filenameOf } from './naming.js';
import { drawPanel, type DrawnPanel } from './panel.js';
import { cleanedTickLabels } from './tick-cleanup.js';

/** Where a figure stands among those of `fig_groups`: only the first has the title, and only the last the caption. */
export interface FigurePlace {
  readonly top: number;
  readonly header: boolean;
  readonly footer: boolean;
}

/** Lays out one figure, from its plot areas outwards. */
export function layoutFigure(
  figure: Figure,
  styles: SeriesStyles,
  place: FigurePlace,
  context: LayoutContext,
): Scene {
  const { options } = figure;
  const { top } = place;
  const guided = cellsOf(figure, styles, context).map((cell) =>
    withGuides(cell, [...guidesOf(cell), ...annotationLayer(cell)]),
  );
  context.afterStage?.();
  const { cells: drawn, legend: content } = withEndNames(
    figure,
    guided,
    legendContent(figure, guided, context),
    context,
  );
  const axesOf = resolveAxes(drawn, context);
  context.afterStage?.();
  const cells = drawn.map((cell) => withBorrowedAxes(cell, drawn));

  const arranged = arrange(
    { figure, cells, axesOf, legend: content, ...place },
    context,
  );
  const { grid, width, height } = arranged;
  const bounds = { x: 0, y: top, width, height };
  const left = arranged.margin;
  const { boxes, areas, pieces } = arranged.tracks.place({
    x: left,
    y: top + arranged.gridTop,
  });
  const panels = cells.map((cell, index) =>
    drawPanel(grid, cell, boxes[index], bounds),
  );
  const legend = arranged.legend?.place(
    legendCorner(arranged, areas, panels, top, options),
  );

  const nodes: SceneNode[] = [
    ...figureGround(options, bounds),
    ...(arranged.header?.place({ x: left, y: top + arranged.headerTop }) ?? []),
    ...arranged.banners.map(([label, y]) =>
      label.place({ ...areas, y: top + y, height: label.height }),
    ),
    ...panels.flatMap((panel) => panel.nodes),
    ...pieces.flatMap(([piece, ...place]) => piece.nodes?.(...place) ?? []),
    ...cleanedTickLabels(
      pieces.map(([piece, strip]) => piece.tickLabels?.(strip) ?? []),
      bounds,
      options,
    ),
    ...(legend ? [legend.node] : []),
    ...(arranged.footer?.place({ x: left, y: top + arranged.footerTop }) ?? []),
  ];
  return {
    width,
    height,
    nodes,
    targets: [
      ...panels.flatMap((panel) => panel.targets),
      ...(legend ? [legend.targets] : []),
    ],
    zoomAreas: panels.flatMap((panel) => panel.zoomArea ?? []),
    summarize: () =>
      options.description ||
      summaryOf({ figure, cells: drawn, panels, axesOf }, context),
    filename: filenameOf(figure, drawn, axesOf),
    marks: () => panels.flatMap((panel) => panel.marks()),
    table: () =>
      joinedTables(
        panels.map((panel) => panel.table()),
        'Panel',
        panels.map((panel) => panel.label),
      ),
  };
}

/** With no frames, a blank panel needs the rules of the others for the grid to read as one. */
function withBorrowedAxes(
  cell: PanelSlot,
  cells: readonly PanelSlot[],
): PanelSlot {
  const { keys, panel } = cell;
  if (cell.plan || panel.options.grid_axis !== 'auto') return cell;
  const lender = cells.find(
    (other) =>
      other.plan &&
      !other.plan.bare &&
      other.keys.x === keys.x &&
      other.keys.y === keys.y,
  );
  if (!lender?.plan) return cell;
  const { x, y, size, byRow } = lender.plan;
  return { ...cell, plan: { x, y, size, byRow } };
}

function legendCorner(
  arranged: Arrangement,
  areas: Box,
  panels: readonly DrawnPanel[],
  top: number,
  options: FigureOptions,
): Point {
  const {
    legendPlace: place,
    legend = { width: 0, height: 0 },
    grid,
  } = arranged;
  const y = top + arranged.legendTop;
  if (place === 'outside')
    return {
      x: arranged.margin + arranged.tracks.width + options.ws_leg_ax,
      y,
    };
  if (place === 'above' || place === 'below') return { x: arranged.margin, y };
  const { legend_bbox_to_anchor: anchor, legend_location = '' } = options;
  if (anchor) return anchoredCorner(anchor, legend_location, legend, areas);
  const drawn = panels.map(
    ({ area }, index) => [area, grid.cells[index].plan?.data ?? []] as const,
  );
  return cornerInside(place, legend, areas, drawn);
}

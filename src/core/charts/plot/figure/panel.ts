import { isHorizontal, pixelRange } from '../../../guides/axis/sides.js';
import { scaleOf, type Scalable } from '../../../guides/scale.js';
import type { LayoutContext } from '../../../layout/context.js';
import { backdrop, boxPaintOf } from '../../../layout/styles.js';
import { contrast, inkOn, over } from '../../../scene/color.js';
import { colorAt } from '../../../scene/colormaps.js';
import type {
  Box,
  Color,
  DataTable,
  Mark,
  SceneNode,
  Targets,
  ZoomArea,
} from '../../../scene/scene.js';
import { withGetters } from '../../../with-getters.js';
import { axisFormat } from '../axes/axis-format.js';
import { colormapOf } from '../axes/color-scale.js';
import { gridLines, spines, tickMarks } from '../axes/rules.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { AxisName, ColorScale, PlotArea, Scale } from '../kind.js';
import { paintLayers } from '../layers/painted-layers.js';
import { partOn, type PanelSlot } from './cells.js';
import { isRightmost, sidedAxes, type PanelGrid } from './grid.js';
import { notesOf } from './notes.js';
import { rowColors } from './row-coloring.js';
import { stripTexts } from './strips.js';

export interface DrawnPanel {
  readonly area: PlotArea;
  readonly label: string;
  readonly nodes: readonly SceneNode[];
  readonly targets: readonly Targets[];
  readonly zoomArea?: ZoomArea;
  marks(): Mark[];
  table(): DataTable;
}

const UNIT_AXIS: Omit<Scalable, 'format'> = {
  type: 'linear',
  domain: [0, 1],
  limits: [0, 1],
  warped: (values) => values,
};

/** The opaque colour of a plot area, and a text colour that reads on it. */
export function areaColors(
  options: FigureOptions,
  context: LayoutContext,
  bare?: boolean,
): Record<'ground' | 'ink', Color> {
  const { fill } = boxPaintOf(options, 'ax');
  const ground = fill && !bare ? over(fill, context.ground) : context.ground;
  const wanted = options.font_color ?? context.ink;
  return {
    ground,
    ink: contrast(over(wanted, ground), ground) >= 3 ? wanted : inkOn(ground),
  };
}

/** Draws what lies in and on one plot area. */
export function drawPanel(
  grid: PanelGrid,
  cell: PanelSlot,
  box: Box,
  figure: Box,
): DrawnPanel {
  const { plan, panel, plot } = cell;
  const { options, index } = panel;
  const area = areaOf(grid, cell, box);
  const sided = sidedAxes(cell, grid.axesOf);
  const painted = paintLayers(cell.layers, area, index, grid.context.view);
  const ruled = (draw: typeof gridLines): SceneNode[] =>
    sided.flatMap(([axis, side]) =>
      draw(
        axis,
        grid.rulerOf(axis, side, cell),
        area[axis.name],
        side,
        box,
        area.ink,
      ),
    );

  const isFramed = plan && !plan.bare;
  const nodes: SceneNode[] = [
    ...(isFramed
      ? [
          {
            type: 'rect',
            part: 'ax',
            ...box,
            fill: boxPaintOf(options, 'ax').fill,
          } as const,
        ]
      : []),
    ...(sided[2]
      ? backdrop(box, { fill: boxPaintOf(options, 'ax2').fill })
      : []),
    ...ruled(gridLines),
    ...ruled(tickMarks),
    { type: 'group', part: 'data', clip: box, children: painted.nodes },
    ...(isFramed ? spines(box, options, sided[2]?.[1]) : []),
    ...painted.over,
    ...(plan && options.text ? notesOf(panel, plan, area, figure) : []),
  ];

  const { row, col } = stripTexts(cell);
  const label =
    plot.title ??
    cell.facet.values.wrap ??
    [row, col].filter(Boolean).join(', ');
  const domains = Object.fromEntries(
    (cell.series.length ? sided : []).map(([axis]) => [
      `${axis.name}Domain`,
      [...axis.domain],
    ]),
  );
  const axes = sided.map(([axis, side]) => ({
    key: axis.key,
    name: axis.name,
    horizontal: isHorizontal(side),
    time: axis.plan.time,
    categories: axis.plan.categories,
    at: area[axis.name].at,
    invert: area[axis.name].invert,
  }));
  return {
    area,
    label,
    nodes,
    targets: painted.targets,
    zoomArea: axes.length ? { box, axes } : undefined,
    marks: () => [
      { type: 'panel', panel: index, label, ...box, ...domains },
      ...painted.marks(),
    ],
    table: painted.table,
  };
}

export function areaOf(grid: PanelGrid, cell: PanelSlot, box: Box): PlotArea {
  const { axesOf, context } = grid;
  const { options } = partOn(cell, 'z').panel;
  // A plan with no axes, such as a pie's, still has values to write.
  const axisOf = (name: AxisName): Scalable =>
    axesOf(cell, name) ??
    axesOf(cell, name[0] as AxisName) ?? {
      ...UNIT_AXIS,
      format: (...written) =>
        axisFormat(name, cell, cell.plan?.[name] ?? {}, [0, 0]).format(
          ...written,
        ),
    };
  const along = (name: AxisName): Scale =>
    scaleOf(axisOf(name), pixelRange(name[0] === 'x' ? 'bottom' : 'left', box));
  const shares = scaleOf(axisOf('z'), [0, 1]);
  const z: ColorScale = withGetters(shares, {
    get colormap() {
      return (
        axesOf(cell, 'z')?.colormap() ?? colormapOf(UNIT_AXIS, options, context)
      );
    },
    color: (value: number) => colorAt(z.colormap, shares.at(value)),
  });
  return {
    ...{
      box,
      z,
      x: along('x'),
      y: along('y'),
      x2: along('x2'),
      y2: along('y2'),
    },
    ...areaColors(options, context, cell.plan?.bare),
    isRightmost: isRightmost(grid, cell),
    rowColors: (table) =>
      options.color_data || options.color_by
        ? rowColors(partOn(cell, 'z'), table, z)
        : undefined,
  };
}

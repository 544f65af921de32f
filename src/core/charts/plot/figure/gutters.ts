import { isGiven } from '../../../keywords/options.js';
import { plainText } from '../../../keywords/text-values.js';
import type { LayoutContext } from '../../../layout/context.js';
import { layoutLabel, type Label } from '../../../layout/label.js';
import { textStyleOf } from '../../../layout/styles.js';
import { readableOn } from '../../../scene/color.js';
import type { Box, SceneNode } from '../../../scene/scene.js';
import { axisColumns, type AxesOf, type Axis } from '../axes/axes.js';
import { outsideTickLength, SIDES } from '../axes/rules.js';
import { scaleOf } from '../axes/scale.js';
import { rulerOf, type Ruler } from '../axes/ruler.js';
import {
  isHorizontal,
  placeTickLabel,
  type PlacedLabel,
} from '../axes/tick-labels.js';
import type { AxisName, Range, Side, Size } from '../kind.js';
import type { Cell } from './cells.js';
import { colorBar, colorBarSide } from './color-bar.js';

/** Something beside a plot area. `gap` lies between it and whatever is nearer the plot. */
export interface Piece {
  readonly gap: number;
  readonly depth: number;
  /** Drawn once along the whole grid, rather than beside one panel. */
  readonly spans?: boolean;
  nodes?(strip: Box): SceneNode[];
  tickLabels?(strip: Box): PlacedLabel[];
}

/** Each side's pieces from the plot area outwards. The same place holds the same thing in every panel, so that they line up. */
export type Gutters = Record<Side, (Piece | undefined)[]>;

const [MARGIN, TICK_LABELS, LABEL, STRIP, COLOR_BAR] = [0, 1, 2, 3, 4];

/** A figure's cells at one size. */
export interface Grid {
  readonly cells: readonly Cell[];
  readonly ncol: number;
  readonly size: Size;
  readonly axesOf: AxesOf;
  readonly context: LayoutContext;
  rulerOf(axis: Axis, side: Side, cell: Cell): Ruler;
}

export function gridOf(
  cells: readonly Cell[],
  ncol: number,
  size: Size,
  axesOf: AxesOf,
  context: LayoutContext,
): Grid {
  const rulers = new Map<Axis, Ruler>();
  const grid: Grid = {
    ...{ cells, ncol, size, axesOf, context },
    rulerOf(axis, side, cell) {
      if (!rulers.has(axis)) {
        const named =
          axesOf(cell, 'y')?.plan.categories &&
          !axesOf(cell, 'x')?.plan.categories
            ? 'y'
            : 'x';
        const texts =
          axis.name === named && axis.options.ticks?.length
            ? axis.options.ticks
            : undefined;
        rulers.set(
          axis,
          rulerOf(
            axis,
            lengthAlong(side, size) *
              (spansGrid(grid, axis.name) ? panelsAlong(side, grid) : 1),
            isHorizontal(side),
            texts,
            context,
          ),
        );
      }
      return rulers.get(axis) as Ruler;
    },
  };
  return grid;
}

function panelsAlong(side: Side, { cells, ncol }: Grid): number {
  return isHorizontal(side) ? ncol : Math.ceil(cells.length / ncol);
}

/** Whether one colour bar serves all panels. */
function spansGrid({ cells }: Grid, name: AxisName): boolean {
  return name === 'z' && cells.every(({ keys }) => keys.z === cells[0].keys.z);
}

export function lengthAlong(side: Side, size: Size): number {
  return isHorizontal(side) ? size.width : size.height;
}

/** The pixels that an axis runs between, from the left or the bottom. */
export function pixelRange(side: Side, box: Box): Range {
  return isHorizontal(side)
    ? [box.x, box.x + box.width]
    : [box.y + box.height, box.y];
}

/** A cell's axes, but for z, each with its side. */
export function sidedAxes(cell: Cell, axesOf: AxesOf): [Axis, Side][] {
  if (!cell.plan) return [];
  const { x_axis_location, y_axis_location } = cell.panel.options;
  const [x, x2] =
    x_axis_location === 'below' ? ['bottom', 'top'] : ['top', 'bottom'];
  const [y, y2] =
    y_axis_location === 'left' ? ['left', 'right'] : ['right', 'left'];
  return Object.entries({ x, y, x2, y2 }).flatMap(
    ([name, side]): [Axis, Side][] => {
      const axis = axesOf(cell, name as AxisName);
      return axis ? [[axis, side as Side]] : [];
    },
  );
}

export function neighbourOf(
  { cells, ncol }: Grid,
  index: number,
  side: Side,
): Cell | undefined {
  const column = index % ncol;
  if (
    (side === 'left' && column === 0) ||
    (side === 'right' && column === ncol - 1)
  )
    return undefined;
  return cells[index + { left: -1, right: 1, top: -ncol, bottom: ncol }[side]];
}

export function isRightmost(grid: Grid, { panel, plot }: Cell): boolean {
  const next = neighbourOf(grid, panel.index, 'right');
  return !next?.plan || next.plot !== plot;
}

export function guttersOf(grid: Grid, index: number): Gutters {
  const cell = grid.cells[index];
  const { options } = cell.panel;
  const gutters: Gutters = { left: [], right: [], top: [], bottom: [] };
  const margins =
    cell.plan?.margins?.(grid.size, { isRightmost: isRightmost(grid, cell) }) ??
    {};
  for (const side of SIDES) {
    if (margins[side]) gutters[side][MARGIN] = { gap: 0, depth: margins[side] };
  }

  for (const [axis, side] of sidedAxes(cell, grid.axesOf)) {
    const next = neighbourOf(grid, index, side);
    const repeats =
      !next?.plan || next.plot !== cell.plot || options.separate_labels;
    if (
      repeats ||
      options.separate_ticks ||
      next.keys[axis.name] !== axis.key
    ) {
      const gap = options.ws_ticks_ax + outsideTickLength(axis);
      gutters[side][TICK_LABELS] = tickLabelsPiece(
        axis,
        grid.rulerOf(axis, side, cell),
        side,
        gap,
      );
    }
    if (repeats || labelText(next, axis.name) !== labelText(cell, axis.name)) {
      gutters[side][LABEL] = labelPiece(grid, cell, axis.name, side);
    }
  }

  const heading = cell.plot.title ?? cell.facet.values.wrap;
  if (!neighbourOf(grid, index, 'right'))
    gutters.right[STRIP] = stripPiece(
      grid,
      cell,
      fittedStrip(grid, cell, 'row'),
      'label_row',
    );
  if (!neighbourOf(grid, index, 'top'))
    gutters.top[STRIP] = stripPiece(
      grid,
      cell,
      fittedStrip(grid, cell, 'col'),
      'label_col',
    );
  if (heading)
    gutters.top[STRIP] = stripPiece(grid, cell, heading, 'label_wrap');

  const z = grid.axesOf(cell, 'z');
  if (z && options.cbar) {
    const side = colorBarSide(options, grid.context);
    colorBarPieces(grid, cell, z, side).forEach(
      (piece, at) => (gutters[side][COLOR_BAR + at] = piece),
    );
  }
  return gutters;
}

/** The bar, its tick labels and its label: once along the grid if all panels share z. */
function colorBarPieces(
  grid: Grid,
  cell: Cell,
  z: Axis,
  side: Side,
): (Piece | undefined)[] {
  const { options, index } = cell.panel;
  const sharers = grid.cells.filter((other) => other.keys.z === z.key);
  if (neighbourOf(grid, index, side)?.keys.z === z.key) return [];
  const spans = spansGrid(grid, 'z');
  const ruler = grid.rulerOf(z, side, cell);
  const lean = { left: 1, right: -1 }[options.cbar_label_align as string] ?? 0;
  const gap = (options.cbar_label_standoff ?? 0) + outsideTickLength(z);
  const pieces = [
    colorBar(z, ruler, side),
    tickLabelsPiece(z, ruler, side, gap, lean),
    labelPiece(grid, sharers.find((other) => other.plan) ?? cell, 'z', side),
  ];
  return pieces.map((piece) => piece && { ...piece, spans });
}

/** The texts of a cell's row and column labels. */
export function stripTexts({
  plot,
  facet,
  panel,
}: Cell): Partial<Record<'row' | 'col', string>> {
  const [row, col] = (['row', 'col'] as const).map((keyword) => {
    const value = facet.values[keyword];
    return value && `${panel.labelOf(plot.split.columns[keyword][0])}=${value}`;
  });
  return { row, col };
}

/** On small panels, `Name=value` takes two lines, or else loses the name. */
function fittedStrip(
  { cells, size, context }: Grid,
  cell: Cell,
  keyword: 'row' | 'col',
): string | undefined {
  const whole = stripTexts(cell)[keyword];
  const value = cell.facet.values[keyword];
  if (!whole || !value) return undefined;
  const { font } = textStyleOf(cell.panel.options, `label_${keyword}`, context);
  const room = (keyword === 'row' ? size.height : size.width) - 16;
  const name = whole.slice(0, -value.length);
  const fits = (text: string): boolean => context.measure(text, font) <= room;
  const values = [
    ...new Set(cells.map(({ facet }) => facet.values[keyword] ?? '')),
  ];
  if (values.every((other) => fits(name + other))) return whole;
  return fits(name) && values.every(fits) ? `${name}\n${value}` : value;
}

export function labelText(cell: Cell, name: AxisName): string {
  const given = cell.panel.options[`label_${name}`];
  if (given) return plainText(given);
  return (
    cell.plan?.[name]?.label ??
    axisColumns(cell, name).map(cell.panel.labelOf).join(' & ')
  );
}

function pieceOf(
  label: Label | undefined,
  side: Side,
  gap: number,
): Piece | undefined {
  return (
    label && {
      gap,
      depth: isHorizontal(side) ? label.height : label.width,
      nodes: (strip) => [label.place(strip)],
    }
  );
}

function tickLabelsPiece(
  axis: Axis,
  ruler: Ruler,
  side: Side,
  gap: number,
  lean = 0,
): Piece | undefined {
  if (!ruler.labels.length) return undefined;
  return {
    gap,
    depth: ruler.depth,
    tickLabels(strip) {
      const { at } = scaleOf(axis, pixelRange(side, strip));
      return ruler.labels.map((label) =>
        placeTickLabel(label, at(label.value), side, strip, lean),
      );
    },
  };
}

function labelPiece(
  grid: Grid,
  cell: Cell,
  name: AxisName,
  side: Side,
): Piece | undefined {
  const { context, cells } = grid;
  const { options } = cell.panel;
  const element = `label_${name}` as const;
  const text = labelText(cell, name);
  let style = textStyleOf(options, element, context);
  const isTwinned =
    name !== 'z' && options[name[0] === 'x' ? 'twin_y' : 'twin_x'];
  if (
    isTwinned &&
    !cell.panel.legend.length &&
    !isGiven(options, `${element}_font_color`)
  ) {
    const color = cell.series.find(
      (series) => series.secondary === name.length > 1,
    )?.color;
    if (color)
      style = {
        ...style,
        fill:
          context.theme === 'classic'
            ? color
            : readableOn(color, context.ground, 3),
      };
  }

  // A label too long for a small panel is written once for all.
  const own = lengthAlong(side, grid.size);
  const count = panelsAlong(side, grid);
  const isCommon = (other: Cell): boolean =>
    other.plot === cell.plot &&
    (!other.plan || labelText(other, name) === text);
  const spans =
    count > 1 &&
    name !== 'z' &&
    !options.separate_labels &&
    context.measure(text, style.font) > own &&
    cells.every(isCommon);
  const rotation = { left: 90, right: 270, top: 0, bottom: 0 }[side];
  const isAcross =
    ((options[`${element}_rotation`] ?? rotation) - rotation) % 180 !== 0;
  const length = isAcross
    ? Math.min(160, context.width / 4)
    : spans || spansGrid(grid, name)
      ? own * count
      : own;
  const label = layoutLabel(
    options[element] ?? text,
    options,
    element,
    { length, maxLines: 3, rotation, style },
    context,
  );
  const piece = pieceOf(label, side, options.ws_label_tick);
  if (!label || !piece) return undefined;
  // A painted label hugs its text.
  const hugging = (strip: Box): Box =>
    isHorizontal(side)
      ? {
          ...strip,
          x: strip.x + (strip.width - label.width) / 2,
          width: label.width,
        }
      : {
          ...strip,
          y: strip.y + (strip.height - label.height) / 2,
          height: label.height,
        };
  return { ...piece, spans, nodes: (strip) => [label.place(hugging(strip))] };
}

function stripPiece(
  { size, context }: Grid,
  { panel: { options } }: Cell,
  text: string | undefined,
  element: 'label_row' | 'label_col' | 'label_wrap',
): Piece | undefined {
  const isRow = element === 'label_row';
  const side = isRow ? 'right' : 'top';
  const layout = {
    length: lengthAlong(side, size) - 4,
    maxLines: 2,
    rotation: isRow ? 270 : 0,
  };
  const isClose = element === 'label_wrap' && !isGiven(options, 'ws_label_col');
  const gap = isRow
    ? options.ws_label_row
    : isClose
      ? options.label_wrap_fill_color
        ? 0
        : 4
      : options.ws_label_col;
  return pieceOf(
    layoutLabel(text, options, element, layout, context),
    side,
    gap,
  );
}

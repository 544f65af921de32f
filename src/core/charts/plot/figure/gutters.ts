import { PHONE_WIDTH } from '../../../guides/frame.js';
import { isGiven } from '../../../keywords/options.js';
import { plainText } from '../../../keywords/text-values.js';
import type { LayoutContext } from '../../../layout/context.js';
import { layoutLabel } from '../../../layout/label.js';
import { textStyleOf } from '../../../layout/styles.js';
import { readableOn } from '../../../scene/color.js';
import type { Box } from '../../../scene/scene.js';
import { axisColumns, type Axis } from '../axes/axes.js';
import type { Ruler } from '../axes/ruler.js';
import { outsideTickLength } from '../axes/rules.js';
import { scaleOf } from '../axes/scale.js';
import { isHorizontal, SIDES } from '../axes/sides.js';
import { placeTickLabel } from '../axes/tick-labels.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { AxisName, Side } from '../kind.js';
import type { PanelSlot } from './cells.js';
import { colorBar, overPlot } from './color-bar.js';
import {
  isRightmost,
  lengthAlong,
  neighbourOf,
  panelsAlong,
  pixelRange,
  sidedAxes,
  spansGrid,
  type PanelGrid,
} from './grid.js';
import { pieceOf, type Piece } from './piece.js';
import { fittedStrip, stripPiece } from './strips.js';

/** Each side's pieces from the plot area outwards. The same place holds the same thing in every panel, so that they line up. */
export type Gutters = Record<Side, (Piece | undefined)[]>;

/** A colour bar inside the plot area has the first three places. */
const [MARGIN, TICK_LABELS, LABEL, STRIP, COLOR_BAR] = [3, 4, 5, 6, 7];

export function guttersOf(grid: PanelGrid, index: number): Gutters {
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
    const pieces = colorBarPieces(grid, cell, z, side);
    if (options.cbar_location === 'center' && grid.context.width >= PHONE_WIDTH)
      Object.assign(gutters[side], overPlot(pieces, side, grid.context.ground));
    else pieces.forEach((piece, at) => (gutters[side][COLOR_BAR + at] = piece));
  }
  return gutters;
}

/** The bar, its tick labels and its label: once along the grid if all panels share z. */
function colorBarPieces(
  grid: PanelGrid,
  cell: PanelSlot,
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

export function labelText(cell: PanelSlot, name: AxisName): string {
  const given = cell.panel.options[`label_${name}`];
  if (given) return plainText(given);
  return (
    cell.plan?.[name]?.label ??
    axisColumns(cell, name).map(cell.panel.labelOf).join(' & ')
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
  grid: PanelGrid,
  cell: PanelSlot,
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
  const isCommon = (other: PanelSlot): boolean =>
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

function colorBarSide(options: FigureOptions, context: LayoutContext): Side {
  const orientation =
    options.cbar_orientation ??
    (context.width < PHONE_WIDTH ? 'horizontal' : 'vertical');
  const center = orientation === 'vertical' ? 'right' : 'bottom';
  return (
    {
      above: 'top',
      below: 'bottom',
      left: 'left',
      right: 'right',
      center,
    } as const
  )[options.cbar_location ?? 'center'];
}

import { SIDES } from '../../../guides/axis/sides.js';
import { PHONE_WIDTH } from '../../../guides/frame.js';
import { outsideTickLength } from '../axes/rules.js';
import type { Side } from '../kind.js';
import {
  flatLabel,
  labelAlong,
  labelText,
  liesFlat,
  needsLabel,
} from './axis-labels.js';
import type { PanelSlot } from './cells.js';
import { colorBarOf, overPlot } from './color-bar.js';
import { neighbourOf, sidedAxes, type PanelGrid } from './grid.js';
import { areaOf } from './panel.js';
import { tickLabelsPiece, type Piece } from './piece.js';
import { fittedStrip, stripPiece } from './strips.js';

/** Each side's pieces from the plot area outwards. The same place holds the same thing in every panel, so that they line up. */
export type Gutters = Record<Side, (Piece | undefined)[]>;

/** A colour bar inside the plot area has the first three places. */
const [
  MARGIN,
  TICK_LABELS,
  LABEL,
  OWN_FLAT_LABEL,
  STRIP,
  FLAT_LABEL,
  COLOR_BAR,
] = [3, 4, 5, 6, 7, 8, 9];

export function guttersOf(grid: PanelGrid, index: number): Gutters {
  const cell = grid.cells[index];
  const { options } = cell.panel;
  const gutters: Gutters = { left: [], right: [], top: [], bottom: [] };
  const margins =
    cell.plan?.margins?.(
      grid.size,
      areaOf(grid, cell, { x: 0, y: 0, ...grid.size }),
    ) ?? {};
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
    const saysSame = (other?: PanelSlot): boolean =>
      !!other?.plan &&
      other.plot === cell.plot &&
      !options.separate_labels &&
      labelText(other, axis.name) === labelText(cell, axis.name);
    if (saysSame(next) || !needsLabel(cell, axis)) continue;
    if (!liesFlat(axis, side))
      gutters[side][LABEL] = labelAlong(grid, cell, axis.name, side);
    else if (!earlier(grid, index, side).some(saysSame)) {
      const { gap = 0, depth = 0 } = gutters[side][TICK_LABELS] ?? {};
      const isShared = grid.cells.some((one) => one !== cell && saysSame(one));
      const across = saysSame(grid.cells[index + (side === 'left' ? 1 : -1)]);
      const slot = isShared ? FLAT_LABEL : OWN_FLAT_LABEL;
      const label = flatLabel(grid, cell, axis.name, side, {
        reach: gap + depth,
        panels: (across ? grid.ncol : 1) / (grid.axesOf(cell, 'y2') ? 2 : 1),
      });
      gutters.top[slot] = together(gutters.top[slot], label);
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
  if (z?.options.cbar) {
    const { side, pieces } = colorBarOf(grid, cell, z);
    if (
      z.options.cbar_location === 'center' &&
      grid.context.width >= PHONE_WIDTH
    )
      Object.assign(gutters[side], overPlot(pieces, side, grid.context.ground));
    else pieces.forEach((piece, at) => (gutters[side][COLOR_BAR + at] = piece));
  }
  return gutters;
}

/** The panels before one that could carry its flat label. */
function earlier(
  { cells, ncol }: PanelGrid,
  index: number,
  side: Side,
): PanelSlot[] {
  const before = cells.slice(0, index);
  return side === 'left'
    ? before
    : before.filter((_, at) => (index - at) % ncol === 0);
}

/** Two pieces in one place, such as the flat labels of twin axes. */
function together(one?: Piece, other?: Piece): Piece | undefined {
  if (!one || !other) return one ?? other;
  return {
    ...one,
    depth: Math.max(one.depth, other.depth),
    nodes: (...place) =>
      [one, other].flatMap((piece) => piece.nodes?.(...place) ?? []),
  };
}

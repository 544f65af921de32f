import type { Ruler } from '../../../guides/axis/ruler.js';
import { isHorizontal } from '../../../guides/axis/sides.js';
import type { LayoutContext } from '../../../layout/context.js';
import type { AxesOf } from '../axes/axes.js';
import { axisRuler } from '../axes/axis-ruler.js';
import type { Axis } from '../axes/axis.js';
import type { AxisName, Side, Size } from '../kind.js';
import type { PanelSlot } from './cells.js';

/** A figure's cells at one size. */
export interface PanelGrid {
  readonly cells: readonly PanelSlot[];
  readonly ncol: number;
  readonly size: Size;
  readonly axesOf: AxesOf;
  readonly context: LayoutContext;
  rulerOf(axis: Axis, side: Side, cell: PanelSlot): Ruler;
}

export function gridOf(
  cells: readonly PanelSlot[],
  ncol: number,
  size: Size,
  axesOf: AxesOf,
  context: LayoutContext,
): PanelGrid {
  const rulers = new Map<Axis, Ruler>();
  const grid: PanelGrid = {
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
        const panels = spansGrid(grid, axis.name) ? panelsAlong(side, grid) : 1;
        const length = lengthAlong(side, size) * panels;
        rulers.set(axis, axisRuler(axis, length, side, texts, context));
      }
      return rulers.get(axis) as Ruler;
    },
  };
  return grid;
}

export function panelsAlong(side: Side, { cells, ncol }: PanelGrid): number {
  return isHorizontal(side) ? ncol : Math.ceil(cells.length / ncol);
}

/** Whether one colour bar serves all panels. */
export function spansGrid({ cells }: PanelGrid, name: AxisName): boolean {
  return name === 'z' && cells.every(({ keys }) => keys.z === cells[0].keys.z);
}

export function lengthAlong(side: Side, size: Size): number {
  return isHorizontal(side) ? size.width : size.height;
}

/** A cell's axes, but for z, each with its side. */
export function sidedAxes(cell: PanelSlot, axesOf: AxesOf): [Axis, Side][] {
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
  { cells, ncol }: PanelGrid,
  index: number,
  side: Side,
): PanelSlot | undefined {
  const column = index % ncol;
  if (
    (side === 'left' && column === 0) ||
    (side === 'right' && column === ncol - 1)
  )
    return undefined;
  return cells[index + { left: -1, right: 1, top: -ncol, bottom: ncol }[side]];
}

export function isRightmost(
  grid: PanelGrid,
  { panel, plot }: PanelSlot,
): boolean {
  const next = neighbourOf(grid, panel.index, 'right');
  return !next?.plan || next.plot !== plot;
}

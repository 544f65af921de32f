import { PHONE_WIDTH } from '../../../guides/frame.js';
import type { LayoutContext } from '../../../layout/context.js';
import { textStyleOf } from '../../../layout/styles.js';
import { leastRowHeight } from '../axes/row-names.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { Size } from '../kind.js';
import type { PanelSlot } from './cells.js';

/** The side of a plot area whose `ax_size` is a word. */
export const USUAL_SIDE = 400;
/** A plot area that shrinks keeps its shape down to this height. */
export const LEAST_SHRUNK_HEIGHT = 240;

/** Of a figure's height, about this much goes to the axes. */
const AXES_HEIGHT = 56;
const TALLEST_AREA = 500;
const LEAST_PANEL_HEIGHT = 120;
/** Rows past this height share it, and some lose their names. */
const TALLEST_LIST = 12000;
const MOST_MEASURED = 750;

/** Whether the figure has its container's width, since no keyword gives a size. */
export function followsContainer(options: FigureOptions): boolean {
  return !options.ax_size && !options.figsize;
}

export function askedSize({ ax_size }: FigureOptions): readonly number[] {
  return typeof ax_size === 'object' ? ax_size : [USUAL_SIDE, USUAL_SIDE];
}

/** The size that a panel is offered, in the most room that there is for it. */
export function offeredSize(
  cell: PanelSlot,
  options: FigureOptions,
  room: Size,
  nrow: number,
  context: LayoutContext,
): Size {
  if (followsContainer(options)) {
    const height = context.height
      ? room.height
      : Math.max(
          heightOfRows(cell, context),
          cell.plan?.byRow ? 0 : naturalHeight(room, nrow, context),
        );
    return { width: room.width, height: Math.round(height) };
  }
  const [width, height] = askedSize(options);
  const fills = options.ax_size === 'fill' || !!options.figsize;
  const shrunk = Math.max(
    Math.min(height, LEAST_SHRUNK_HEIGHT, room.width * 2.2),
    Math.round(height * Math.min(1, room.width / width)),
  );
  return {
    width: fills ? room.width : Math.min(width, room.width),
    height:
      fills && context.height ? room.height : Math.min(shrunk, room.height),
  };
}

function naturalHeight(
  room: Size,
  nrow: number,
  { width }: LayoutContext,
): number {
  const wanted = Math.max(0.8 * Math.min(width, PHONE_WIDTH), 0.6 * width);
  const alone = Math.min(TALLEST_AREA, wanted - AXES_HEIGHT);
  const amongOthers = Math.min(0.9 * room.width, (1.5 * alone) / nrow);
  return Math.max(LEAST_PANEL_HEIGHT, Math.min(alone, amongOthers));
}

/** The height at which each name of the y axis has room, or each row that a kind asks for. */
function heightOfRows(
  { plan, panel }: PanelSlot,
  context: LayoutContext,
): number {
  const named =
    plan?.y?.roundTicks || plan?.size ? [] : (plan?.y?.categories ?? []);
  const { count, height } = plan?.byRow ?? { count: named.length, height: 0 };
  if (!plan || !count) return 0;
  const { font } = textStyleOf(panel.options, 'tick_labels_major_y', context);
  const { categories, ticks = [] } = plan.y ?? {};
  const names = (categories ?? ticks.map(({ label }) => label)).slice(
    0,
    MOST_MEASURED,
  );
  const least = leastRowHeight(
    names,
    font,
    panel.options.tick_labels_lines,
    context,
  );
  return Math.min(TALLEST_LIST, count * Math.max(height, least));
}

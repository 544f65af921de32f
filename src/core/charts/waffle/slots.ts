import { ChartError } from '../../chart-error.js';
import { boxesOverlap } from '../../scene/boxes.js';
import type { Box } from '../../scene/scene.js';
import { quoted } from '../../suggest.js';

/** One cell of a division of the figure, as matplotlib's subplots have it. */
export interface PlotSlot {
  readonly rows: number;
  readonly columns: number;
  readonly row: number;
  readonly column: number;
}

/** Plots that would be narrower than this flow into fewer columns. */
const NARROWEST_SLOT = 130;

/** Reads `312`, `3,1,2` or `(3, 1, 2)`. */
export function slotOfKey(key: string): PlotSlot {
  const [, ...parts] =
    /^(\d)(\d)(\d)$/.exec(key) ??
    /^[([]?(\d+), *(\d+), *(\d+)[)\]]?$/.exec(key.trim()) ??
    [];
  const [rows, columns, index] = parts.map(Number);
  if (index >= 1 && index <= rows * columns) {
    return {
      rows,
      columns,
      row: Math.floor((index - 1) / columns),
      column: (index - 1) % columns,
    };
  }
  throw new ChartError(
    'bad-keyword',
    `${quoted(key)} is no position. Give rows, columns and an index from 1, such as 311 or "3,1,1".`,
  );
}

/** A slot in shares of the figure. */
export function shareBox({ rows, columns, row, column }: PlotSlot): Box {
  return {
    x: column / columns,
    y: row / rows,
    width: 1 / columns,
    height: 1 / rows,
  };
}

/** The slots that were asked for while they fit, or else lines of plots, each `roomy` wide if possible. */
export function arrangeSlots(
  asked: readonly (PlotSlot | undefined)[],
  { width, roomy, wrap }: { width: number; roomy: number; wrap?: number },
): readonly PlotSlot[] {
  const most = Math.min(
    wrap ?? Infinity,
    Math.floor(width / NARROWEST_SLOT) || 1,
  );
  const slots = asked.filter((slot) => slot !== undefined);
  checkApart(slots.map(shareBox));
  if (slots.length && slots.every(({ columns }) => columns <= most))
    return slots;

  const fitting = Math.min(
    most,
    asked.length,
    wrap ?? (Math.floor(width / roomy) || 1),
  );
  const rows = Math.ceil(asked.length / fitting);
  const columns = wrap ? fitting : Math.ceil(asked.length / rows);
  return asked.map((_, at) => ({
    rows,
    columns,
    row: Math.floor(at / columns),
    column: at % columns,
  }));
}

function checkApart(boxes: readonly Box[]): void {
  const overlap = boxes.some((box, at) =>
    boxes.slice(0, at).some((other) => boxesOverlap(box, other)),
  );
  if (overlap) {
    throw new ChartError(
      'bad-keyword',
      'Two positions in plots overlap. Give each plot a place of its own.',
    );
  }
}

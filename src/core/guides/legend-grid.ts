import { alignItems, lineAlignment } from '../layout/align.js';
import type { Box } from '../scene/scene.js';

export interface LegendRoom {
  /** `row` flows like text, across the whole of `maxWidth`. `column` stacks, and is only as wide as it needs. */
  readonly direction: 'row' | 'column';
  readonly maxWidth: number;
  /** A column taller than this flows into further columns, if they fit. */
  readonly maxHeight?: number;
  /** The alignment where `legend_align` gives none. */
  readonly align?: string;
  /** Makes a row only as wide as it needs. */
  readonly hug?: boolean;
}

interface Arranging extends LegendRoom {
  readonly titleWidth: number;
  readonly rowHeight: number;
  readonly gap: number;
  readonly columns?: number;
  /** Whether an entry that is too wide wraps, rather than being cut. */
  readonly wraps: boolean;
  /** An entry's height where it has this width, and so may wrap. */
  heightOf(index: number, width: number): number;
}

interface Arrangement {
  readonly width: number;
  readonly height: number;
  readonly title: Box;
  /** Each entry's box; narrower than the entry where it has to wrap or be cut. */
  readonly cells: readonly Box[];
}

/** Entries that need more lines than this are easier to scan in columns. */
const MOST_FLOWING_LINES = 2;

/** A column is cut no narrower than this to make room for another. */
const LEAST_COLUMN_WIDTH = 130;

export function arrangeEntries(
  widths: readonly number[],
  arranging: Arranging,
): Arrangement {
  if (arranging.direction === 'row' && !arranging.columns) {
    const flowing = inLines(widths, arranging);
    const lines = flowing.height / arranging.rowHeight;
    if (lines <= MOST_FLOWING_LINES || arranging.align?.startsWith('justify')) {
      return flowing;
    }
  }
  return inColumns(widths, arranging);
}

function inLines(widths: readonly number[], arranging: Arranging): Arrangement {
  const { maxWidth, titleWidth, rowHeight, gap, align = 'left' } = arranging;
  const lines: number[][] = [];
  let used = Infinity;
  let widest = 0;
  for (const whole of titleWidth ? [titleWidth, ...widths] : widths) {
    const width = Math.min(whole, maxWidth);
    used += gap + width;
    if (used > maxWidth) {
      lines.push([]);
      used = width;
    }
    lines[lines.length - 1].push(width);
    widest = Math.max(widest, used);
  }

  const range = { x: 0, width: arranging.hug ? widest : maxWidth };
  let index = titleWidth ? -1 : 0;
  let bottom = 0;
  const boxes = lines.flatMap((line, row) => {
    const how = lineAlignment(align, row === lines.length - 1);
    const heights = line.map((width) =>
      index++ < 0 ? rowHeight : arranging.heightOf(index - 1, width),
    );
    const y = bottom;
    bottom += Math.max(...heights);
    return alignItems(line, range, how, gap).map((x, at) => ({
      x,
      y,
      width: line[at],
      height: heights[at],
    }));
  });
  return {
    width: range.width,
    height: bottom,
    title: boxes[0],
    cells: titleWidth ? boxes.slice(1) : boxes,
  };
}

function inColumns(
  widths: readonly number[],
  arranging: Arranging,
): Arrangement {
  const { maxWidth, titleWidth, rowHeight, gap, align = 'left' } = arranging;
  const top = titleWidth ? rowHeight : 0;
  const rows = Math.ceil(widths.length / columnCount(widths, arranging, top));
  const columns = cutToFit(columnWidths(widths, rows), maxWidth, gap);
  const needed = Math.max(titleWidth, span(columns, gap));
  const isStack = arranging.direction === 'column' || arranging.hug;
  const range = { x: 0, width: isStack ? needed : maxWidth };
  const lefts = alignItems(columns, range, lineAlignment(align), gap);

  const how = lineAlignment(align, true);
  const bottoms = columns.map(() => top);
  const cells = widths.map((whole, index) => {
    const column = Math.floor(index / rows);
    const width = Math.min(whole, columns[column]);
    const x =
      isStack && columns.length === 1
        ? alignItems([width], range, how)[0]
        : lefts[column];
    const height = arranging.heightOf(index, width);
    bottoms[column] += height;
    return { x, y: bottoms[column] - height, width, height };
  });
  const [titleX] = alignItems([titleWidth], range, how);
  return {
    width: range.width,
    height: Math.max(...bottoms),
    title: { x: titleX, y: 0, width: titleWidth, height: rowHeight },
    cells,
  };
}

function columnCount(
  widths: readonly number[],
  { direction, maxWidth, maxHeight, rowHeight, gap, columns, wraps }: Arranging,
  top: number,
): number {
  const rowsThatFit = Math.floor(((maxHeight ?? Infinity) - top) / rowHeight);
  const stacked = Math.ceil(widths.length / Math.max(1, rowsThatFit));
  let count = columns ?? (direction === 'row' ? widths.length : stacked);
  count = Math.min(count, widths.length);

  // Cutting or wrapping a few long labels is better than one column down the whole page, but most stay whole.
  const usual = [...widths].sort((a, b) => a - b)[
    Math.floor((widths.length - 1) * (wraps ? 0.65 : 0.85))
  ];
  const least = columns
    ? LEAST_COLUMN_WIDTH / 2
    : Math.max(LEAST_COLUMN_WIDTH, usual);
  const cut = widths.map((width) => Math.min(width, least));
  while (
    count > 1 &&
    span(columnWidths(cut, Math.ceil(cut.length / count)), gap) > maxWidth
  ) {
    count--;
  }
  return Math.max(1, count);
}

function columnWidths(widths: readonly number[], rows: number): number[] {
  const columns: number[] = [];
  widths.forEach((width, index) => {
    const column = Math.floor(index / rows);
    columns[column] = Math.max(columns[column] ?? 0, width);
  });
  return columns;
}

/** Narrows the widest columns until all fit. */
function cutToFit(columns: number[], maxWidth: number, gap: number): number[] {
  let room = maxWidth - gap * (columns.length - 1);
  const ascending = [...columns].sort((a, b) => a - b);
  for (const [index, width] of ascending.entries()) {
    const share = room / (columns.length - index);
    if (width > share) return columns.map((one) => Math.min(one, share));
    room -= width;
  }
  return columns;
}

function span(columns: readonly number[], gap: number): number {
  return columns.reduce((sum, width) => sum + width + gap, -gap);
}

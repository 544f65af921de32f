import { ChartError, type Warn } from '../../chart-error.js';
import { isGiven } from '../../keywords/options.js';
import type { WaffleOptions } from './keywords.js';
import { denoised, roundBlocks, sumOf } from './rounding.js';

/** The most cells in one figure. */
export const MAX_BLOCKS = 1_000_000;

const USUAL_SIDE = 10;

/** A stretch of cells, counted in filling order. Its ends are fractions where blocks are partial. */
export interface CellSpan {
  readonly start: number;
  readonly end: number;
}

export interface BlockGrid {
  readonly rows: number;
  readonly columns: number;
  /** Whether a line of filling is a row. */
  readonly vertical: boolean;
  readonly snake: boolean;
  readonly fromRight: boolean;
  readonly fromTop: boolean;
  /** One for each category. */
  readonly spans: readonly CellSpan[];
  /** The cells that are drawn empty. */
  readonly empty: CellSpan;
  /** The sum of the values, or `total`. */
  readonly whole: number;
  /** What one block stands for, in a grid that grows. */
  readonly blockValue?: number;
}

/** Decides how many blocks each value gets, and which cells. */
export function fillGrid(
  values: readonly number[],
  options: WaffleOptions,
  warn: Warn,
): BlockGrid {
  const { vertical, total, block_arranging_style: style } = options;
  const { rows, columns } = givenSides(options);
  const fixed = rows && columns && rows * columns;
  if (fixed && options.block_value) {
    warn(
      'block_value is ignored with both rows and columns. Remove one of them.',
    );
  }
  const lineLength = vertical ? columns : rows;
  const freshLine = style === 'new-line' && !fixed ? lineLength : undefined;
  if (style === 'new-line' && !freshLine) {
    warn(
      'new-line is ignored. It needs rows alone, or columns alone with vertical.',
    );
  }

  const sum = sumOf(values);
  const whole = wholeOf(sum, total);
  const blockValue = fixed ? undefined : (options.block_value ?? 1);
  const amounts = [...values, Math.max(0, whole - sum)].map((value) =>
    fixed ? (value / (whole || 1)) * fixed : value / blockValue!,
  );
  checkBlocks(fixed ?? sumOf(amounts));
  const rule = options.rounding_rule ?? (fixed ? 'exact' : 'nearest');
  const blocks = roundBlocks(amounts, rule).slice(0, -1);
  const [wholeBlocks] = roundBlocks([sumOf(amounts)], rule);
  const rest = total && !fixed ? Math.max(0, wholeBlocks - sumOf(blocks)) : 0;
  if (fixed && rule !== 'none' && sumOf(blocks) > fixed) {
    warn(
      `Rounding gives ${sumOf(blocks)} blocks for ${fixed} cells, so the last are cut. Use rounding_rule "exact".`,
    );
  }

  const spans = spansOf([...blocks, rest], fixed ?? Infinity, freshLine);
  const left = spans.pop()!;
  const grownSide = Math.ceil(left.end / (rows ?? columns!)) || 1;
  const size = { rows: rows ?? grownSide, columns: columns ?? grownSide };
  const cells = size.rows * size.columns;
  checkBlocks(cells);
  const drawsAll = total
    ? fixed
    : !left.end || isGiven(options, 'block_empty_color');
  return {
    ...size,
    vertical,
    snake: style === 'snake',
    fromRight: options.starting_location[1] === 'E',
    fromTop: options.starting_location[0] === 'N',
    spans,
    empty: drawsAll ? { start: left.start, end: cells } : left,
    whole,
    blockValue,
  };
}

function givenSides({ rows, columns, block_value }: WaffleOptions): {
  rows?: number;
  columns?: number;
} {
  if (rows || columns) return { rows, columns };
  // A block can only keep a set value in a grid that grows.
  return { rows: USUAL_SIDE, columns: block_value ? undefined : USUAL_SIDE };
}

function wholeOf(sum: number, total = sum): number {
  if (sum < Infinity && denoised(total) >= denoised(sum)) return total;
  throw new ChartError(
    'bad-data',
    `The values add up to ${denoised(sum)}, which is more than ${sum < Infinity ? `total (${total})` : 'a number can hold'}.`,
  );
}

export function checkBlocks(count: number): void {
  if (count <= MAX_BLOCKS) return;
  throw new ChartError(
    'limit',
    `The chart needs ${Math.ceil(count).toLocaleString('en')} blocks, over the limit of 1,000,000. Set a larger block_value, or fewer rows and columns.`,
  );
}

function spansOf(
  blocks: readonly number[],
  cells: number,
  freshLine?: number,
): CellSpan[] {
  let end = 0;
  return blocks.map((count) => {
    const start =
      freshLine && count ? Math.ceil(end / freshLine) * freshLine : end;
    // Sums of partial blocks drift, and must not spill a sliver into the next cell.
    const reach = Math.round((start + count) * 1e9) / 1e9;
    const isWhole = Math.abs(reach - Math.round(reach)) < 1e-6;
    end = Math.min(cells, isWhole ? Math.round(reach) : reach);
    return { start, end };
  });
}

/** Visits each cell of a span, with the part of it that the span covers. */
export function eachCell(
  { start, end }: CellSpan,
  visit: (from: number, to: number) => void,
): void {
  for (let from = start; from < end; from = Math.floor(from) + 1) {
    visit(from, Math.min(end, Math.floor(from) + 1));
  }
}

// What the reader and the page get from the drawn waffles: targets, marks, the table and the summary.
import { amountText } from '../../format/amount.js';
import { listed } from '../../format/listing.js';
import { formatShare } from '../../format/number-format.js';
import type { Body } from '../../guides/frame.js';
import type { LayoutContext } from '../../layout/context.js';
import { outlineOf, union } from '../../scene/boxes.js';
import type { Cell, Mark, Targets, Tooltip } from '../../scene/scene.js';
import type { PlacedWaffle } from './blocks.js';
import { areasOf, cellsOf, placeUnder, runBox } from './cells.js';
import { denoised } from './rounding.js';
import type { Category, Waffle } from './waffle.js';

const MOST_IN_SUMMARY = 5;

export function readingOf(
  waffles: readonly PlacedWaffle[],
  context: LayoutContext,
): Pick<Body, 'targets' | 'marks' | 'table' | 'summarize'> {
  return {
    targets: waffles.map((waffle, plot) => targetsOf(waffle, plot, context)),
    marks: () =>
      waffles.flatMap((waffle, plot) =>
        shownIn(waffle).map((one) => markOf(waffle, one, plot)),
      ),
    table: () => tableOf(waffles),
    summarize: () => summaryOf(waffles, context),
  };
}

export function shareOf(
  { grid }: Waffle,
  { value, isHidden }: Category,
): number {
  return isHidden ? 0 : value / (grid.whole || 1);
}

function shownIn({ categories }: Waffle): Category[] {
  return categories.filter(({ isHidden }) => !isHidden);
}

function blocksOf({ start, end }: Category): number {
  return Math.round((end - start) * 1e9) / 1e9;
}

function markOf({ grid }: Waffle, category: Category, plot: number): Mark {
  const { label, value, color } = category;
  return {
    type: 'category',
    plot,
    label,
    value,
    color,
    blocks: blocksOf(category),
    cells: cellsOf(grid, category),
  };
}

export function tooltipOf(
  waffle: Waffle,
  category: Category,
  { locale, say }: LayoutContext,
): Tooltip {
  const { shownLabel: label, value, color } = category;
  return {
    title: waffle.name ? `${waffle.name}: ${label}` : label,
    color,
    rows: [
      [say('Value'), amountText(value, waffle.quantity, locale)],
      [say('Share'), formatShare(shareOf(waffle, category), locale)],
    ],
  };
}

/** The keyboard steps from category to category; the pointer gets the block that it is over. */
function targetsOf(
  waffle: PlacedWaffle,
  plot: number,
  context: LayoutContext,
): Targets {
  const { categories } = waffle;
  const marks: Mark[] = [];
  return {
    count: categories.length,
    find(point) {
      const place = placeUnder(waffle, point);
      const index = categories.findIndex(
        ({ start, end }) => place >= start && place < end,
      );
      return index < 0 ? undefined : { index, distance: 0 };
    },
    get(index, point) {
      const category = categories[index];
      if (!category || category.start === category.end) return undefined;
      const cell = point ? Math.floor(placeUnder(waffle, point)) : NaN;
      const areas =
        cell >= 0
          ? [runBox(waffle, cell, cell + 1)]
          : areasOf(waffle, category);
      return {
        box: union(areas),
        outline: areas.map(outlineOf).join(''),
        mark: (marks[index] ??= markOf(waffle, category, plot)),
        tooltip: tooltipOf(waffle, category, context),
        highlight: [category.key],
        rows: category.rows,
      };
    },
  };
}

function tableOf(waffles: readonly Waffle[]): ReturnType<Body['table']> {
  const first = waffles.length > 1 ? 0 : 1;
  const rows = waffles.flatMap((waffle, plot) =>
    shownIn(waffle).map((category): Cell[] => [
      waffle.name ?? plot + 1,
      category.label,
      denoised(category.value),
      Number((shareOf(waffle, category) * 100).toPrecision(4)),
      blocksOf(category),
    ]),
  );
  return {
    columns: ['Plot', 'Label', 'Value', 'Percent', 'Blocks'].slice(first),
    length: rows.length,
    row: (index) => rows[index].slice(first),
  };
}

function summaryOf(
  waffles: readonly Waffle[],
  { locale, say }: LayoutContext,
): string {
  const [waffle] = waffles;
  const largest = [...waffle.categories].sort((a, b) => b.value - a.value);
  const shares = largest
    .slice(0, MOST_IN_SUMMARY)
    .map(
      (one) => `${one.shownLabel} ${formatShare(shareOf(waffle, one), locale)}`,
    );
  const list = listed(shares, MOST_IN_SUMMARY, say, largest.length);
  if (waffles.length === 1)
    return say('Shares of {total}: {list}.', {
      total: waffle.grid.whole,
      list,
    });
  return say('{count} figures. The first: {summary}', {
    count: waffles.length,
    summary: `${waffle.name ? `${waffle.name}: ` : ''}${list}.`,
  });
}

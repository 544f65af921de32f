// A figure of several waffles, with one block size and, where they agree, one legend.
import type { Body, FrameLegend, Room } from '../../guides/frame.js';
import type { LegendEntry } from '../../guides/legend.js';
import { checkLimit } from '../../input/limits.js';
import type { ShapedData } from '../../input/shaping.js';
import { withKeywordInError } from '../../keywords/options.js';
import { plainText } from '../../keywords/text-values.js';
import type { LayoutContext } from '../../layout/context.js';
import type { Scene } from '../../scene/scene.js';
import { MAX_CATEGORIES } from './amounts.js';
import { wantedHeight } from './block-size.js';
import { layoutFigure, padOf } from './figure.js';
import { checkBlocks } from './grid.js';
import type { WaffleOptions } from './keywords.js';
import { legendOf } from './legend.js';
import { measurePanel, type PlacedPanel } from './panel.js';
import { plotsOf, type WafflePlot } from './plots.js';
import { readingOf } from './reading.js';
import { sumOf } from './rounding.js';
import { arrangeSlots, shareBox, type PlotSlot } from './slots.js';
import { buildWaffle, type Waffle } from './waffle.js';

export const MAX_PICTURES_IN_ALL = 50_000;

const GAP_ACROSS = 28;
const GAP_DOWN = 20;
/** The width for each column of blocks that a plot would like. */
const ROOMY_PITCH = 12;

export function layoutSeveral(
  data: ShapedData,
  options: WaffleOptions,
  context: LayoutContext,
): Scene {
  const plots = plotsOf(data, options, context);
  const sums = new Map<string, number>();
  for (const { amounts } of plots) {
    amounts.names?.forEach((name, at) =>
      sums.set(name, (sums.get(name) ?? 0) + amounts.values[at]),
    );
  }
  checkLimit(sums.size, MAX_CATEGORIES, 'categories');
  const waffles = plots.map((plot, at) => {
    // A list is coloured by position, since its labels may differ from plot to plot: "Cars (120)".
    const family = { sums: plot.amounts.names && sums, scope: `plot ${at}` };
    const build = (): Waffle =>
      buildWaffle(plot.amounts, plot.options, context, family);
    const waffle = plot.key
      ? withKeywordInError(`plots[${plot.key}]`, build)
      : build();
    return { ...waffle, name: plainText(plot.options.plot_title) || undefined };
  });
  checkBlocks(cellCount(waffles));
  const pictured = waffles.filter(({ categories }) => categories[0].picture);
  checkLimit(cellCount(pictured), MAX_PICTURES_IN_ALL, 'icons and characters');

  const own =
    options.col || options.row
      ? undefined
      : waffles.map((waffle) => legendOf(waffle, context));
  const shared = own
    ? mergedLegend(own, plots, waffles)
    : legendOf(totalOf(waffles), context, waffles.length > 1);
  return layoutFigure(options, context, shared, (room) => {
    const roomy =
      GAP_ACROSS +
      ROOMY_PITCH * Math.max(...waffles.map(({ grid }) => grid.columns));
    const slots = arrangeSlots(
      plots.map(({ slot }) => slot),
      { width: room.width, roomy, wrap: options.wrap },
    );
    return layoutPanels(
      waffles,
      shared ? undefined : own,
      slots,
      room,
      options,
      context,
    );
  });
}

function cellCount(waffles: readonly Waffle[]): number {
  return sumOf(waffles.map(({ grid }) => grid.rows * grid.columns));
}

/** Small multiples have the same categories, and their legend gives the sums. */
function totalOf(waffles: readonly Waffle[]): Waffle {
  const [first] = waffles;
  return {
    ...first,
    name: undefined,
    grid: {
      ...first.grid,
      whole: sumOf(waffles.map(({ grid }) => grid.whole)),
    },
    categories: first.categories.map((category, at) => ({
      ...category,
      value: sumOf(waffles.map(({ categories }) => categories[at].value)),
    })),
  };
}

/** One legend for all, unless a plot sets its own, or a colour or a name means different things in two of them. */
function mergedLegend(
  legends: readonly FrameLegend[],
  plots: readonly WafflePlot[],
  waffles: readonly Waffle[],
): FrameLegend | undefined {
  const blockValues = new Set(waffles.map(({ grid }) => grid.blockValue ?? 1));
  if (blockValues.size > 1 || plots.some((plot) => plot.setsLegend))
    return undefined;
  const byLook = new Map<string, LegendEntry>();
  legends.forEach(({ entries }, plot) =>
    entries.forEach((entry, at) => {
      const picture = waffles[plot].categories[at]?.picture?.source;
      byLook.set(`${entry.label} ${entry.color} ${picture}`, {
        ...entry,
        tooltip: undefined,
      });
    }),
  );
  const entries = [...byLook.values()];
  const distinct = (field: 'key' | 'color'): number =>
    new Set(entries.map((entry) => entry[field])).size;
  const longest = Math.max(...legends.map((legend) => legend.entries.length));
  const agree =
    distinct('key') === entries.length &&
    (entries.length === longest || distinct('color') === entries.length);
  // The line that gives the block's value has no key, and stays last.
  entries.sort(
    (a, b) => Number(a.key === undefined) - Number(b.key === undefined),
  );
  return agree ? { ...legends[0], entries } : undefined;
}

function layoutPanels(
  waffles: readonly Waffle[],
  legends: readonly FrameLegend[] | undefined,
  slots: readonly PlotSlot[],
  room: Room,
  options: WaffleOptions,
  context: LayoutContext,
): Body {
  const gapX = padOf(options, 'w_pad') ?? GAP_ACROSS;
  const gapY = padOf(options, 'h_pad') ?? GAP_DOWN;
  const shares = slots.map(shareBox);
  const panels = shares.map((share, at) => {
    const width = Math.max(
      1,
      Math.floor((room.width + gapX) * share.width - gapX),
    );
    const height =
      room.height &&
      Math.max(1, Math.floor((room.height + gapY) * share.height - gapY));
    return measurePanel(waffles[at], legends?.[at], { width, height }, context);
  });
  // Plots in one line start their grids at one height, whatever the length of their titles.
  const titleHeights = shares.map(({ y }) =>
    Math.max(
      ...panels.map((panel, at) =>
        shares[at].y === y ? panel.titleHeight : 0,
      ),
    ),
  );
  const fitting = panels.map((panel, at) => panel.fit(titleHeights[at]));
  const wanted = waffles.map(wantedHeight);

  const placed: PlacedPanel[] = [];
  const fromTop = [...shares.keys()].sort((a, b) => shares[a].y - shares[b].y);
  for (const at of fromTop) {
    const { x, y } = shares[at];
    const above = placed.filter(
      (_, other) => shares[other].y + shares[other].height <= y + 1e-9,
    );
    const top = Math.max(
      room.y + (room.height ? Math.round((room.height + gapY) * y) : 0),
      ...above.map(({ bottom }) => bottom + gapY),
    );
    const peers = fitting.filter((_, other) => wanted[other] === wanted[at]);
    const corner = { x: room.x + Math.round((room.width + gapX) * x), y: top };
    placed[at] = panels[at].place(corner, titleHeights[at], Math.min(...peers));
  }

  const reading = readingOf(
    placed.map(({ waffle }) => waffle),
    context,
  );
  return {
    ...reading,
    height: Math.max(
      room.height ?? 0,
      ...placed.map(({ bottom }) => bottom - room.y),
    ),
    nodes: placed.flatMap(({ nodes }) => nodes),
    targets: placed.flatMap(({ targets }, at) => [
      reading.targets[at],
      ...targets,
    ]),
  };
}

import { type LegendEntry, switchable } from '../../../guides/legend.js';
import { isOrdered } from '../../../input/columns/table.js';
import { isGiven } from '../../../keywords/options.js';
import type { LayoutContext } from '../../../layout/context.js';
import type { Figure } from '../data/figures.js';
import type { Panel, PlotArea } from '../kind.js';
import type { PanelSlot } from './cells.js';
import { handWritten } from './legend-items.js';
import { colorCategories } from './row-coloring.js';

export interface LegendContent {
  readonly entries: readonly LegendEntry[];
  /** The same, in the order for a column: a stack's series from its top. */
  readonly downwards: readonly LegendEntry[];
  readonly title?: string;
  readonly swatchWidth?: number;
  readonly swatchHeight?: number;
}

/** One entry for each series of the figure, then those of its kinds and guides. */
export function legendContent(
  figure: Figure,
  cells: readonly PanelSlot[],
  context: LayoutContext,
): LegendContent {
  const { options } = figure;
  const wide = { swatchWidth: 10 + 10 * Math.max(1, options.legend_points) };
  if (options.legend_items?.some(Boolean)) {
    const entries = options.legend_items.map((item, index) =>
      handWritten(item, index, options),
    );
    return { ...wide, entries, downwards: entries };
  }

  const ofSeries = new Map<string, LegendEntry | undefined>();
  for (const plot of figure.plots)
    for (const { key } of plot.split.names) ofSeries.set(key, undefined);
  for (const { series: all, plan, panel } of cells) {
    for (const series of all) {
      const { key, label } = series;
      const swatch = plan?.swatch?.bind(plan, series);
      if (label && !(plan?.bare && !panel.legend.length) && !ofSeries.get(key))
        ofSeries.set(key, {
          key,
          label: withoutSharedColumn(label, panel),
          color: series.color,
          swatch,
        });
    }
  }
  const layers = cells.flatMap((cell) => cell.layers);
  const entriesOf = (isGuide: boolean): LegendEntry[] =>
    layers.flatMap(({ plan, role }) =>
      (role === 'guide') === isGuide ? (plan.entries ?? []) : [],
    );
  const further = [
    ...entriesOf(false),
    ...cells[0].parts.flatMap(colorCategories),
    ...entriesOf(true),
  ];
  const distinct = new Map(
    further.map((entry) => [entry.key ?? entry.label, entry]),
  );
  const entries = [
    ...[...ofSeries.values()].filter((entry) => entry !== undefined),
    ...distinct.values(),
  ].map((entry) => switchable(entry, context.view));

  const grouped = cells
    .flatMap((cell) => cell.parts)
    .find((part) => part.panel.legend.length)?.panel;
  const markerSize = options.legend_marker_size ?? 0;
  const isSeries = ({ key }: LegendEntry): boolean => ofSeries.has(key ?? '');
  const isReversed =
    options.legend_follows_picture &&
    !options.legend_order &&
    cells.some(({ plan }) => plan?.stacksUp);
  return {
    entries,
    downwards: isReversed
      ? [
          ...entries.filter(isSeries).reverse(),
          ...entries.filter((entry) => !isSeries(entry)),
        ]
      : entries,
    title: grouped?.legend.map(grouped.labelOf).join(' | '),
    ...(entries.some((entry) => entry.swatch) && {
      swatchWidth: Math.max(
        wide.swatchWidth,
        markerSize * options.legend_points,
      ),
    }),
    ...(markerSize > 12 && { swatchHeight: markerSize }),
  };
}

/** Several x columns against one y are told apart by x alone. */
function withoutSharedColumn(
  label: string,
  { x, y, labelOf, options }: Panel,
): string {
  const isShared =
    options.axis_labels === 'needed' && x.length > 1 && y.length === 1;
  return isShared ? label.replace(`${labelOf(y[0])} / `, '') : label;
}

/** The legend of a single panel whose series are all lines, in the order of their ends from the top. */
export function inOrderOfEnds(
  legend: LegendContent,
  cell: PanelSlot,
  area: PlotArea,
): LegendContent {
  const { options, legend: columns, table } = cell.panel;
  const hasOwnOrder =
    options.legend_order ||
    isGiven(options, 'sort') ||
    columns.some((column) => table.find(column) && isOrdered(table, column));
  if (!options.legend_follows_picture || hasOwnOrder) return legend;
  const heights = new Map(
    cell.layers.flatMap(({ plan, part, view }) =>
      part.series.flatMap((series) => {
        const end = plan.endOf?.(series, view?.(area) ?? area);
        return end ? [[series.key, end.y] as const] : [];
      }),
    ),
  );
  // The order stands still while the reader zooms or hides a line.
  const { memory, view } = cell.panel.context;
  if (!view.hidden?.length && !Object.keys(view.domains ?? {}).length)
    memory.set('line ends', heights);
  const kept = (memory.get('line ends') ?? heights) as typeof heights;
  if (cell.series.some(({ key }) => !kept.has(key))) return legend;
  const heightOf = ({ key = '' }: LegendEntry): number =>
    kept.get(key) ?? Number.MAX_VALUE;
  const sorted = legend.entries.toSorted((a, b) => heightOf(a) - heightOf(b));
  return { ...legend, entries: sorted, downwards: sorted };
}

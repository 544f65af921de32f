import { isGiven, sourceOf, withDefaults } from '../../../keywords/options.js';
import type { LayoutContext } from '../../../layout/context.js';
import { askedTooltip } from '../data/asked-tooltip.js';
import { labelOf } from '../data/column-labels.js';
import type { Figure, Plot } from '../data/figures.js';
import { groupsOf } from '../data/grouping.js';
import {
  fixedColor,
  paletteColors,
  type SeriesStyles,
} from '../data/series-styles.js';
import type { Facet } from '../data/split.js';
import { AXES, type AxisName } from '../keywords/axis-keywords.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { Panel, PanelPlan, Series } from '../kind.js';

/** One place in a figure's grid of panels. */
export interface PanelSlot {
  readonly plot: Plot;
  readonly facet: Facet;
  readonly panel: Panel;
  /** Hidden ones too. */
  readonly series: readonly Series[];
  /** Cells with the same key share that axis. */
  readonly keys: Readonly<Record<AxisName, string>>;
  /** Undefined for a blank panel. */
  plan?: PanelPlan;
}

const NO_AXES = {
  ax_fill_alpha: 0,
  spines: false,
  grid: false,
  ticks_major: false,
  tick_labels: false,
  label_on: false,
};

/** Builds each panel, and asks its kind what it needs. */
export function cellsOf(
  figure: Figure,
  styles: SeriesStyles,
  context: LayoutContext,
): PanelSlot[] {
  const cells: PanelSlot[] = [];
  for (const plot of figure.plots) {
    const options = panelOptions(plot);
    // A tooltip's faults are reported now, not when the reader first points.
    if (options.tooltip && plot.split.table.length)
      askedTooltip(plot.split.table, 0, options, context.locale);
    plot.split.facets.forEach((facet, place) => {
      const series = facet.series.map((rows) => ({
        ...rows,
        ...styles(plot, rows),
      }));
      const keys = Object.fromEntries(
        AXES.map((axis) => [
          axis,
          `${axis} ${plot.id} ${shareGroup(axis, plot, place, context)}`,
        ]),
      );
      const cell = { plot, facet, series, keys: keys as PanelSlot['keys'] };
      cells.push({
        ...cell,
        panel: panelOf(cell, cells.length, options, cells, context),
      });
    });
  }
  for (const cell of cells) {
    if (cell.series.length)
      cell.plan = withColorBy(cell.plot.layout(cell.panel), cell);
  }
  return cells;
}

function panelOptions({ options, split }: Plot): FigureOptions {
  const { colorBy, listed } = split.columns;
  const isScaled = colorBy && split.table.typeOf(colorBy) !== 'text';
  if (!isScaled && !listed.wrap && options.ax_on) return options;
  return withDefaults(options, {
    ...(isScaled && { cbar: true, cmap: 'viridis' }),
    ...(!options.ax_on && NO_AXES),
    ...(listed.wrap && { separate_labels: true }),
  });
}

/** A numeric `color_by` is the z axis of a kind that has none. */
function withColorBy(plan: PanelPlan, { plot, panel }: PanelSlot): PanelPlan {
  const { colorBy } = plot.split.columns;
  if (!colorBy || plan.z || panel.table.typeOf(colorBy) === 'text') return plan;
  const { type, values } = panel.table.numbers(colorBy);
  return {
    ...plan,
    z: { label: panel.labelOf(colorBy), time: type === 'time' },
    data: [...(plan.data ?? []), { z: values }],
  };
}

function shareGroup(
  axis: AxisName,
  { options, kind, split }: Plot,
  place: number,
  { warn }: LayoutContext,
): string {
  const hasOwnLimits = [options[`${axis}min`], options[`${axis}max`]].some(
    (limits) => limits && limits.length > 1,
  );
  if (hasOwnLimits || kind.unshared?.includes(axis)) return `panel ${place}`;
  const share = `share_${axis}` as const;
  if (split.columns.wrap.length && axis !== 'z') {
    const loosening =
      !options[share] && isGiven(options, share)
        ? share
        : (['share_row', 'share_col'] as const).find((name) => options[name]);
    if (loosening) {
      warn(
        `${loosening} is ignored, since wrapped panels share their axes. Use row or col for ranges of their own.`,
      );
    }
    return options[share] || sourceOf(options, share) !== 'default'
      ? 'all'
      : `panel ${place}`;
  }
  const ncol =
    split.ncol ?? options.ncol ?? Math.ceil(Math.sqrt(split.facets.length));
  if (options.share_row && options.share_col) return 'all';
  if (options.share_row) return `row ${Math.floor(place / ncol)}`;
  if (options.share_col) return `column ${place % ncol}`;
  return options[share] ? 'all' : `panel ${place}`;
}

function panelOf(
  cell: Omit<PanelSlot, 'panel'>,
  index: number,
  options: FigureOptions,
  cells: readonly PanelSlot[],
  context: LayoutContext,
): Panel {
  const { plot, facet, keys } = cell;
  const { columns, table } = plot.split;
  const hidden = context.view.hidden ?? [];
  const sharers = (axis: AxisName): PanelSlot[] =>
    cells.filter(
      (other) => other.keys[axis] === keys[axis] && other.series.length,
    );
  return {
    index,
    options,
    context,
    table: facet.table,
    get unfiltered() {
      return plot.unfiltered();
    },
    x: facet.x,
    y: facet.y,
    z: columns.z[0],
    groups: columns.groups,
    legend: columns.legend,
    series: cell.series.filter(({ key }) => !hidden.includes(key)),
    labelOf: (column) => labelOf(options, column),
    sharing: (axis) => sharers(axis).map((other) => other.panel),
    remember: (name, compute, inputs = []) =>
      context.remember(
        `panel ${plot.id} ${index} ${name}`,
        [facet, JSON.stringify(hidden), ...inputs],
        options,
        compute,
      ),
    categories: (axis, column) =>
      context.remember(
        `categories ${keys[axis]} ${column}`,
        [plot.split, sharers(axis).length],
        options,
        () => {
          const listed =
            axis === 'z'
              ? undefined
              : options[axis[0] === 'x' ? 'x_range' : 'y_range'];
          if (listed?.length) return [...new Set(listed)];
          const present = new Set(
            sharers(axis).flatMap(
              (other) => other.facet.table.categories(column).labels,
            ),
          );
          const ascending = groupsOf(table, [column], options)
            .map(({ labels }) => labels[0])
            .filter((label) => present.has(label));
          return options.sort === 'descending'
            ? ascending.reverse()
            : ascending;
        },
      ),
    colorsOf(labels, column) {
      // Colours follow the whole column, so that a label has the same one in every panel.
      const all =
        column && table.find(column)
          ? context.remember(
              `labels ${plot.id} ${column}`,
              [table],
              options,
              () =>
                groupsOf(table, [column], options).map(
                  (group) => group.labels[0],
                ),
            )
          : [];
      const colors = paletteColors(labels, options, context, {
        scope: `${plot.id} ${column}`,
        among: all,
      });
      return labels.map(
        (label, at) => fixedColor(options, label, column) ?? colors[at],
      );
    },
    tooltip: (rows, row) =>
      options.tooltip
        ? askedTooltip(rows, row, options, context.locale)
        : undefined,
  };
}

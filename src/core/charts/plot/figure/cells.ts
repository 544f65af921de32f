import { once } from '../../../input/once.js';
import { isGiven, sourceOf, withDefaults } from '../../../keywords/options.js';
import { revised } from '../../../keywords/revised.js';
import type { LayoutContext } from '../../../layout/context.js';
import { labelsAsIn } from '../data/column-dates.js';
import { labelOf } from '../data/column-labels.js';
import type { Figure, Plot } from '../data/figures.js';
import { categoriesOf, groupsOf } from '../data/grouping.js';
import { rowTooltip } from '../data/row-tooltip.js';
import {
  fixedColor,
  paletteColors,
  type SeriesStyles,
} from '../data/series-styles.js';
import { AXES, type AxisName } from '../keywords/axis-keywords.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { Panel, PanelPlan } from '../kind.js';
import { mergedPlan, type PanelNeeds } from '../layers/merged-plan.js';
import {
  layersOf,
  panelAxis,
  type PanelLayer,
  type PanelPart,
} from '../layers/panel-layer.js';
import { shadedOver } from '../layers/shaded-styles.js';
import { agreeingLayers } from '../layers/shared-axes.js';
import { sizeScaleOf } from './size-scale.js';

/** One place in a figure's grid of panels. Its `plot`, `facet` and `panel` are those of the first of its parts. */
export interface PanelSlot extends PanelPart {
  /** One for each item of `layers`, or else just one. */
  readonly parts: readonly PanelPart[];
  /** Cells with the same key share that axis. */
  readonly keys: Readonly<Record<AxisName, string>>;
  readonly layers: readonly PanelLayer[];
  /** What all its layers need. Undefined for a blank panel. */
  readonly plan?: PanelNeeds;
}

/** A part, and the keys of the axes that it is drawn against. */
type KeyedPart = PanelPart & Pick<PanelSlot, 'keys'>;

const NO_AXES = {
  ax_fill_alpha: 0,
  spines: false,
  grid: false,
  ticks_major: false,
  tick_labels: false,
  label_on: false,
};

/** Builds each panel, and asks the kinds in it what they need. */
export function cellsOf(
  figure: Figure,
  styles: SeriesStyles,
  context: LayoutContext,
): PanelSlot[] {
  const { plots } = figure;
  const stacks = plots[0].layer ? [plots] : plots.map((plot) => [plot]);
  const cells: PanelSlot[] = [];
  for (const stack of stacks) {
    const [first] = stack;
    const keys = first.split.facets.map((_, place) => {
      const entries = AXES.map((axis) => [
        axis,
        `${axis} ${first.id} ${shareGroup(axis, first, place, context)}`,
      ]);
      return Object.fromEntries(entries) as PanelSlot['keys'];
    });
    const stacked: KeyedPart[] = [];
    const byPlot = stack.map((plot, at) => {
      const own = at
        ? shadedOver(stack.slice(0, at), styles, context.ink)
        : styles;
      return partsOf(plot, keys, cells.length, own, stacked, context);
    });
    const panels = keys.map((own, place) => ({
      keys: own,
      parts: byPlot.map((parts) => parts[place]),
    }));
    const layers =
      stack.length > 1
        ? agreeingLayers(panels)
        : panels.map(({ parts }) => layersOf(parts[0]));
    panels.forEach(({ parts, keys }, place) =>
      cells.push({
        ...parts[0],
        parts,
        keys,
        series: parts.flatMap(({ plot, series }) =>
          plot.layer?.twin
            ? series.map((one) => ({ ...one, secondary: true }))
            : series,
        ),
        layers: layers[place],
        plan: mergedPlan(layers[place]),
      }),
    );
  }
  return cells;
}

/** A cell with guides over its layers. */
export function withGuides(
  cell: PanelSlot,
  guides: readonly PanelPlan[],
): PanelSlot {
  if (!guides.length) return cell;
  const [part] = cell.parts;
  const layers = [
    ...cell.layers,
    ...guides.map((plan): PanelLayer => ({ plan, part, role: 'guide' })),
  ];
  return { ...cell, layers, plan: mergedPlan(layers) };
}

/** The part that an axis takes its columns and keywords from: the first that is drawn against it. */
export function partOn(cell: PanelSlot, axis: AxisName): PanelPart {
  return cell.layers.find(({ plan }) => plan[axis])?.part ?? cell.parts[0];
}

/** A plot's part of each of its panels, which are numbered from `start`. They join `stacked`, the parts of all the layers. */
function partsOf(
  plot: Plot,
  keys: readonly PanelSlot['keys'][],
  start: number,
  styles: SeriesStyles,
  stacked: KeyedPart[],
  context: LayoutContext,
): PanelPart[] {
  const options = panelOptions(plot);
  const sizeScale = once(() => sizeScaleOf(plot, context));
  const parts = plot.split.facets.map((facet, place): KeyedPart => {
    const series = facet.series.map((rows) => ({
      ...rows,
      ...styles(plot, rows),
      sizeScale,
    }));
    const part = { plot, facet, series, keys: keys[place] };
    const panel = panelOf(part, start + place, options, stacked, context);
    return { ...part, panel };
  });
  stacked.push(...parts);
  return parts;
}

function panelOptions({ options, split }: Plot): FigureOptions {
  const { colorBy, listed } = split.columns;
  const isScaled = colorBy && split.table.typeOf(colorBy) !== 'text';
  if (!isScaled && !listed.wrap && options.ax_on) return options;
  return withDefaults(options, {
    ...(isScaled && { cbar: true, cmap: revised(undefined, 'viridis') }),
    ...(!options.ax_on && NO_AXES),
    ...(listed.wrap && { separate_labels: true }),
  });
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
  cell: Omit<KeyedPart, 'panel'>,
  index: number,
  options: FigureOptions,
  cells: readonly KeyedPart[],
  context: LayoutContext,
): Panel {
  const { plot, facet, keys } = cell;
  const { columns, table } = plot.split;
  const hidden = context.view.hidden ?? [];
  const keyOf = (axis: AxisName): string => keys[panelAxis(plot, axis)];
  const kin = (axis: AxisName): KeyedPart[] =>
    cells.filter(
      (other) =>
        other.plot.kind === plot.kind &&
        other.keys[panelAxis(other.plot, axis)] === keyOf(axis) &&
        other.series.length,
    );
  const sharers = (axis: AxisName): KeyedPart[] =>
    kin(axis).filter((other) => other.plot === plot);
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
    hiddenSeries: cell.series.filter(({ key }) => hidden.includes(key)),
    labelOf: (column) => labelOf(options, column, context),
    sharing: (axis) => sharers(axis).map((other) => other.panel),
    sharingInLayers: (axis) => kin(axis).map((other) => other.panel),
    remember: (name, compute, inputs = []) =>
      context.remember(
        `panel ${plot.id} ${index} ${name}`,
        [facet, JSON.stringify(hidden), ...inputs],
        options,
        compute,
      ),
    categories: (axis, column) =>
      context.remember(
        `categories ${plot.id} ${keyOf(axis)} ${column}`,
        [plot.split, sharers(axis).length],
        options,
        () => {
          const listed =
            axis === 'z'
              ? undefined
              : options[axis[0] === 'x' ? 'x_range' : 'y_range'];
          if (listed?.length)
            return [...new Set(labelsAsIn(table, column, listed))];
          const present = new Set(
            sharers(axis).flatMap(
              (other) => other.facet.table.categories(column).labels,
            ),
          );
          const ascending = categoriesOf(plot.split, column, options).filter(
            (label) => present.has(label),
          );
          return options.sort === 'descending'
            ? ascending.reverse()
            : ascending;
        },
      ),
    colorsOf(labels, column, isCut) {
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
        isCut,
      });
      return labels.map(
        (label, at) => fixedColor(options, label, column) ?? colors[at],
      );
    },
    tooltip: (rows, row) => rowTooltip(rows, row, options, context.locale),
  };
}

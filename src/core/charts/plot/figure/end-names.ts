// Names lines at their right ends, in place of their entries in the legend.
import type { LegendEntry } from '../../../guides/legend.js';
import { isGiven } from '../../../keywords/options.js';
import type { LayoutContext } from '../../../layout/context.js';
import { spreadApart } from '../../../layout/spread.js';
import {
  restyled,
  textStyleOf,
  type TextStyle,
} from '../../../layout/styles.js';
import { flowText } from '../../../layout/text-flow.js';
import { lineSpacing } from '../../../layout/text-line.js';
import { grown } from '../../../scene/boxes.js';
import { readableOn, withAlpha } from '../../../scene/color.js';
import type { SceneNode, Target } from '../../../scene/scene.js';
import { targetList } from '../../../scene/targets.js';
import type { Figure } from '../data/figures.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { LineEnd, Painted, PanelPlan, PlotArea } from '../kind.js';
import { speakForThemselves } from './axis-labels.js';
import { withGuides, type PanelSlot } from './cells.js';
import type { LegendContent } from './legend.js';

const MOST_NAMES = 8;
/** Between the end of the lines and their names. */
const GAP = 9;
const WIDEST = 170;

/** Keywords that ask for a legend proper. */
// prettier-ignore
const LEGEND_LOOKS = ['legend_location', 'legend_ncol', 'legend_align', 'legend_items', 'legend_order', 'legend_fill_color', 'legend_edge_color', 'legend_points', 'legend_marker_size', 'legend_marker_alpha', 'ws_leg_ax', 'legend_bbox_to_anchor'] as const;

interface Name {
  readonly entry: LegendEntry;
  readonly width: number;
  readonly height: number;
  endIn(area: PlotArea): LineEnd | undefined;
}

/** Moves the series of a single panel from the legend to the ends of their lines, if all are lines and their names have room there. */
export function withEndNames(
  { options }: Figure,
  cells: readonly PanelSlot[],
  legend: LegendContent,
  context: LayoutContext,
): { cells: readonly PanelSlot[]; legend: LegendContent } {
  const [cell] = cells;
  const keys = new Set<string | undefined>(cell.series.map(({ key }) => key));
  const isSeries = ({ key }: LegendEntry): boolean => keys.has(key);
  const entries = legend.entries.filter(isSeries);
  const names =
    cells.length === 1 && maySpeakAtEnds(cell, entries, options)
      ? namesOf(cell, entries, options, context)
      : undefined;
  if (!names) return { cells, legend };
  const isOther = (entry: LegendEntry): boolean => !isSeries(entry);
  return {
    cells: [withGuides(cell, [nameLayer(names, options, context)])],
    legend: {
      ...legend,
      title: undefined,
      entries: legend.entries.filter(isOther),
      downwards: legend.downwards.filter(isOther),
    },
  };
}

function maySpeakAtEnds(
  { plan, parts, panel }: PanelSlot,
  entries: readonly LegendEntry[],
  options: FigureOptions,
): boolean {
  if (!plan?.endOf || !entries.length || entries.length > MOST_NAMES)
    return false;
  if (!options.line_labels || !options.legend_on) return false;
  const isRightTaken =
    plan.y2 ?? plan.z ?? panel.options.y_axis_location === 'right';
  // Bare numbers need the legend's heading.
  const needsHeading =
    !isGiven(options, 'line_labels') &&
    parts.some((part) => part.panel.legend.length) &&
    !speakForThemselves(
      entries.map(({ label }) => label),
      options,
    );
  return !(
    isRightTaken ||
    needsHeading ||
    options.legend_title ||
    LEGEND_LOOKS.some((name) => isGiven(options, name))
  );
}

function styleOf(options: FigureOptions, context: LayoutContext): TextStyle {
  const style = textStyleOf(options, 'legend', context);
  return isGiven(options, 'legend_font_weight')
    ? style
    : restyled(style, { weight: 600 });
}

/** Undefined if a series is no line, or the names would take too much of the figure. */
function namesOf(
  cell: PanelSlot,
  entries: readonly LegendEntry[],
  options: FigureOptions,
  context: LayoutContext,
): Name[] | undefined {
  const { measure, width: pageWidth } = context;
  const style = styleOf(options, context);
  const width = Math.min(WIDEST * context.textScale, pageWidth * 0.28);
  const names = entries.flatMap((entry): Name[] => {
    const layer = cell.layers.findLast(
      ({ plan, part }) =>
        plan.endOf && part.series.some(({ key }) => key === entry.key),
    );
    const series = layer?.part.series.find(({ key }) => key === entry.key);
    const { box, truncated } = flowText(
      entry.label,
      { width, style, maxLines: 2 },
      measure,
    );
    const isWhole = entry.label
      .split(/\s/)
      .every((word) => measure(word, style.font) <= width);
    if (!layer || !series || truncated || !isWhole) return [];
    const endIn = (area: PlotArea): LineEnd | undefined =>
      layer.plan.endOf?.(series, layer.view?.(area) ?? area);
    return [
      { entry, width: Math.ceil(box.width) + 1, height: box.height, endIn },
    ];
  });
  const room =
    typeof options.ax_size === 'object'
      ? options.ax_size[1]
      : Math.min(context.height ?? Infinity, Math.max(280, pageWidth * 0.5)) -
        70;
  const height = names.reduce((sum, name) => sum + name.height, 0);
  return names.length === entries.length && height <= room ? names : undefined;
}

function nameLayer(
  names: readonly Name[],
  options: FigureOptions,
  context: LayoutContext,
): PanelPlan {
  const widest = Math.max(...names.map(({ width }) => width));
  return {
    // The same at any zoom, so that the plot area holds still.
    margins: () => ({ right: GAP + widest }),
    draw: (area) => paintNames(names, area, options, context),
  };
}

function paintNames(
  names: readonly Name[],
  area: PlotArea,
  options: FigureOptions,
  context: LayoutContext,
): Painted {
  const { box, ground } = area;
  const style = styleOf(options, context);
  const ends = names.map((name) => name.endIn(area));
  const right = box.x + box.width;
  const left =
    Math.max(right - box.width * 0.06, ...ends.map((end) => end?.x ?? 0)) + GAP;

  // A hidden line's name stays where it was, so that a second click brings the line back.
  const last = context.memory.get('end names') as
    Map<unknown, number> | undefined;
  const shareOf = (at: number): number => {
    const end = ends[at];
    const share = end
      ? (end.y - box.y) / box.height
      : last?.get(names[at].entry.key);
    return Math.max(0, Math.min(1, share ?? 1));
  };
  const order = names
    .map((_, at) => at)
    .sort((a, b) => shareOf(a) - shareOf(b));
  const half = lineSpacing(style.font) / 2;
  const middles = spreadApart(
    order.map((at) => ({
      at: box.y + shareOf(at) * box.height,
      size: names[at].height,
    })),
    [box.y - half / 2, box.y + box.height + half / 2],
  );
  const middleOf = (at: number): number => middles[order.indexOf(at)];
  context.memory.set(
    'end names',
    new Map(
      names.map(({ entry }, at) => [
        entry.key,
        (middleOf(at) - box.y) / box.height,
      ]),
    ),
  );

  const children: SceneNode[] = [];
  const targets = names.map(({ entry, width, height }, at): Target => {
    const { key, label, hidden, select } = entry;
    const end = ends[at];
    const color = end?.color.slice(0, 7) ?? entry.color ?? style.fill;
    const own = isGiven(options, 'legend_font_color')
      ? style.fill
      : readableOn(color, ground);
    const fill = hidden ? withAlpha(style.fill, 0.5) : own;
    const middle = middleOf(at);
    const frame = { x: left, y: middle - height / 2, width, height };
    const text = flowText(
      label,
      { ...frame, align: 'left', style: { ...style, fill } },
      context.measure,
    );
    const lines = text.lines.flat();
    children.push({
      type: 'group',
      part: 'legend-entry',
      key,
      children: [
        ...(end ? leader(end, left, middle, color, area) : []),
        ...lines.map((node) => ({ ...node, halo: ground })),
        ...lines.flatMap(({ x, y, width: length, font }): SceneNode[] =>
          hidden
            ? [
                {
                  type: 'path',
                  d: `M${x} ${y - font.size * 0.3}h${length}`,
                  stroke: fill,
                },
              ]
            : [],
        ),
      ],
    });
    return {
      box: grown(frame, 3, 0),
      label: hidden ? context.say('{name} (hidden)', { name: label }) : label,
      highlight: key === undefined || hidden ? undefined : [key],
      select,
    };
  });
  return {
    over: [{ type: 'group', part: 'legend', children }],
    targets: [
      {
        ...targetList(keyboardOrder(order, context).map((at) => targets[at])),
        isLegend: true,
      },
    ],
  };
}

/** Joins a name to a line that ends short of it, or at another height. */
function leader(
  end: LineEnd,
  left: number,
  middle: number,
  color: string,
  { box }: PlotArea,
): SceneNode[] {
  const isShort = left - end.x > 3 * GAP;
  const isInView = end.y >= box.y && end.y <= box.y + box.height;
  if (!isInView || (!isShort && Math.abs(end.y - middle) < 6)) return [];
  const bend = Math.max(end.x + 3, left - 2 * GAP);
  return [
    {
      type: 'path',
      part: 'leader',
      d: `M${end.x + 3} ${end.y}H${bend}L${left - 2} ${middle}`,
      stroke: withAlpha(color, 0.6),
      strokeWidth: 1,
      dash: isShort ? [1, 3] : undefined,
    },
  ];
}

/** From the top. While lines are hidden the order holds, so that the keyboard stays on its name. */
function keyboardOrder(
  order: number[],
  { memory, view }: LayoutContext,
): number[] {
  const last = memory.get('end names order') as number[] | undefined;
  const kept =
    view.hidden?.length && last?.length === order.length ? last : order;
  memory.set('end names order', kept);
  return kept;
}

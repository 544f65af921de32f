import type { CommonOptions } from '../keywords/common-keywords.js';
import type { TokenStyle } from '../keywords/text-values.js';
import { mirrored } from '../layout/align.js';
import type { LayoutContext } from '../layout/context.js';
import {
  backdrop,
  boxPaintOf,
  isPainted,
  restyled,
  textStyleOf,
  type TextStyle,
} from '../layout/styles.js';
import { flowText } from '../layout/text-flow.js';
import { ellipsized, lineSpacing, textLine } from '../layout/text-line.js';
import { grown } from '../scene/boxes.js';
import { withAlpha } from '../scene/color.js';
import type {
  Box,
  Color,
  Point,
  SceneNode,
  Target,
  Targets,
  Tooltip,
  View,
} from '../scene/scene.js';
import { targetList } from '../scene/targets.js';
import { arrangeEntries, type LegendRoom } from './legend-grid.js';
import { toldApart } from './name-fitting.js';

export interface LegendEntry {
  readonly label: string;
  /** The key of the nodes that it describes. They stay bright while the reader is on the entry. */
  readonly key?: string;
  /** The colour of a square swatch. With no colour and no `swatch`, the entry is text alone. */
  readonly color?: Color;
  /** Draws the swatch in its box, in place of the square. */
  readonly swatch?: (box: Box) => SceneNode[];
  readonly style?: TokenStyle;
  readonly hidden?: boolean;
  readonly select?: View;
  readonly tooltip?: Tooltip;
}

export interface LegendLayout extends LegendRoom {
  /** The heading, where `legend_title` gives none. */
  readonly title?: string;
  readonly swatchWidth?: number;
  readonly swatchHeight?: number;
  /** The fill where no keyword gives one, as for a legend over the data. */
  readonly fill?: Color;
}

/** Measured first and placed later, so that a layout can make room for it. */
export interface Legend {
  readonly width: number;
  readonly height: number;
  place(corner: Point): { node: SceneNode; targets: Targets };
}

/** Past this many entries, the legend ends in a count of the rest. */
export const MAX_LEGEND_ENTRIES = 100;

const SWATCH_GAP = 6;
const ROW_GAP = 3;

/** Makes an entry hide and show its series. */
export function switchable(
  entry: LegendEntry,
  { hidden = [] }: View,
): LegendEntry {
  const { key } = entry;
  if (key === undefined) return entry;
  const isHidden = hidden.includes(key);
  const others = hidden.filter((other) => other !== key);
  return {
    hidden: isHidden,
    select: { hidden: isHidden ? others : [...others, key] },
    ...entry,
  };
}

/** Undefined if there are no entries or the legend is off. */
export function layoutLegend(
  all: readonly LegendEntry[],
  options: CommonOptions,
  layout: LegendLayout,
  context: LayoutContext,
): Legend | undefined {
  if (all.length === 0 || !options.legend_on) return undefined;
  const { measure, rtl } = context;
  const general = textStyleOf(options, 'legend', context);
  const paint = boxPaintOf(options, 'legend', { fill: layout.fill });
  const inPixels = (sizes: number | undefined): number | undefined =>
    sizes && Math.round(sizes * general.font.size);
  const padding =
    (inPixels(options.legend_borderpad) ?? (isPainted(paint) ? 6 : 0)) +
    (paint.strokeWidth ?? 0);
  const maxWidth = Math.max(1, layout.maxWidth - 2 * padding);
  const swatchHeight =
    inPixels(options.legend_handleheight) ??
    layout.swatchHeight ??
    Math.round(general.font.size * 0.92);
  const swatchGap = inPixels(options.legend_handletextpad) ?? SWATCH_GAP;
  const swatchWidth =
    inPixels(options.legend_handlelength) ?? layout.swatchWidth ?? swatchHeight;

  const entries = shortened(all, context);
  const styles = entries.map((entry) => restyled(general, entry.style));
  const indents = entries.map((entry) =>
    (entry.color ?? entry.swatch) ? swatchWidth + swatchGap : 0,
  );
  const rowHeight =
    Math.max(swatchHeight, ...styles.map(({ font }) => lineSpacing(font))) +
    (inPixels(options.legend_labelspacing) ?? ROW_GAP);

  const heading: TextStyle = restyled(general, {
    weight: Math.max(600, general.font.weight),
  });
  const wholeTitle = options.legend_title ?? layout.title ?? '';
  const title = ellipsized(wholeTitle, heading.font, maxWidth, measure);
  /** A text in the room of an entry of some width. */
  const linesOf = (text: string, at: number, whole: number): string[] => {
    const [style, width] = [styles[at], whole - indents[at]];
    const line = ellipsized(text, style.font, width, measure);
    const maxLines = options.legend_lines;
    if (maxLines < 2 || !line.endsWith('…') || line === text) return [line];
    const { lines } = flowText(text, { width, style, maxLines }, measure);
    return lines.map((words) => words.map((word) => word.text).join(' '));
  };
  const grid = arrangeEntries(
    entries.map(
      ({ label }, at) => indents[at] + measure(label, styles[at].font),
    ),
    {
      ...layout,
      maxWidth,
      maxHeight: layout.maxHeight && layout.maxHeight - 2 * padding,
      titleWidth: measure(title, heading.font),
      rowHeight,
      heightOf: (at, width) =>
        rowHeight +
        (linesOf(entries[at].label, at, width).length - 1) *
          lineSpacing(styles[at].font),
      gap:
        inPixels(options.legend_columnspacing) ??
        Math.round(general.font.size * 1.2),
      columns: options.legend_ncol,
      wraps: options.legend_lines > 1,
      align:
        (rtl ? mirrored(options.legend_align) : options.legend_align) ??
        layout.align,
    },
  );
  const size = {
    width: Math.ceil(grid.width + 2 * padding),
    height: Math.ceil(grid.height + 2 * padding),
  };

  function place(corner: Point): { node: SceneNode; targets: Targets } {
    const moved = (cell: Box): Box => ({
      ...cell,
      x: corner.x + padding + (rtl ? grid.width - cell.x - cell.width : cell.x),
      y: corner.y + padding + cell.y,
    });
    const write = (
      text: string,
      box: Box,
      indent: number,
      style: TextStyle,
    ): SceneNode => {
      const x = rtl ? box.x + box.width - indent : box.x + indent;
      return textLine(text, { x, y: box.y + rowHeight / 2 }, style, measure, {
        at: 'middle',
        anchor: rtl ? 'end' : undefined,
      });
    };
    const children: SceneNode[] = backdrop({ ...corner, ...size }, paint);
    if (title) children.push(write(title, moved(grid.title), 0, heading));

    const labels = toldApart(
      entries.map(({ label }) => label),
      (text, at) => {
        const shown = linesOf(text, at, grid.cells[at].width).join(' ');
        return shown.endsWith('…') ? shown : undefined;
      },
    );
    const targets = entries.map((entry, at): Target => {
      const box = moved(grid.cells[at]);
      const { font, fill } = styles[at];
      const lines = linesOf(labels[at], at, box.width);
      const swatchBox = {
        x: Math.round(rtl ? box.x + box.width - swatchWidth : box.x),
        y: Math.round(box.y + (rowHeight - swatchHeight) / 2),
        width: swatchWidth,
        height: swatchHeight,
      };
      const style = { font, fill: withAlpha(fill, entry.hidden ? 0.5 : 1) };
      const background = entry.style?.background;
      children.push({
        type: 'group',
        key: entry.key,
        part: 'legend-entry',
        children: [
          ...backdrop(grown(box, 3, -1), { fill: background }),
          ...swatchOf(entry, swatchBox, fill),
          ...lines.map((text, line) => {
            const y = box.y + line * lineSpacing(font);
            return write(text, { ...box, y }, indents[at], style);
          }),
        ],
      });
      return targetOf(entry, box, lines.join(' ') !== entry.label, context);
    });
    return {
      node: { type: 'group', part: 'legend', children },
      targets: { ...targetList(targets), isLegend: true },
    };
  }

  return { ...size, place };
}

function shortened(
  entries: readonly LegendEntry[],
  { warn }: LayoutContext,
): readonly LegendEntry[] {
  const rest = entries.length - MAX_LEGEND_ENTRIES;
  if (rest <= 0) return entries;
  warn(
    `The legend lists ${MAX_LEGEND_ENTRIES} of ${entries.length} entries. Group the smaller ones, or turn the legend off.`,
  );
  return [...entries.slice(0, MAX_LEGEND_ENTRIES), { label: `+${rest}` }];
}

function swatchOf(entry: LegendEntry, box: Box, ink: Color): SceneNode[] {
  if (entry.hidden) {
    const side = box.height;
    const square = { ...box, x: box.x + (box.width - side) / 2, width: side };
    return backdrop(square, { stroke: withAlpha(ink, 0.4), strokeWidth: 1 });
  }
  if (entry.swatch) return entry.swatch(box);
  return entry.color
    ? [{ type: 'rect', ...box, radius: 2, fill: entry.color }]
    : [];
}

function targetOf(
  entry: LegendEntry,
  box: Box,
  isCut: boolean,
  { say }: LayoutContext,
): Target {
  const { label, key, color, hidden, select } = entry;
  return {
    box: grown(box, 3, 0),
    label: hidden
      ? say('{name} (hidden)', { name: label })
      : entry.tooltip
        ? undefined
        : label,
    tooltip: entry.tooltip ?? (isCut ? { title: label, color } : undefined),
    highlight: key === undefined || hidden ? undefined : [key],
    select,
  };
}

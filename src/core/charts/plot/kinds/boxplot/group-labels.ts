import { layoutLabel, type Label } from '../../../../layout/label.js';
import {
  backdrop,
  boxPaintOf,
  textStyleOf,
} from '../../../../layout/styles.js';
import { flowText } from '../../../../layout/text-flow.js';
import {
  ellipsized,
  lineSpacing,
  textLine,
} from '../../../../layout/text-line.js';
import { centerOf, grown } from '../../../../scene/boxes.js';
import type { Box, SceneNode } from '../../../../scene/scene.js';
import type { PlotArea } from '../../kind.js';
import { partInside, pixelOf } from '../rectangles.js';
import { spansOf, type BoxPanel, type Span } from './slots.js';

const PADDING = 4;
const LONGEST_TURNED = 120;
const MOST_LINES = 3;
/** The share of the container that the names of the columns may take. */
const TITLE_SHARE = 0.2;
/** In a narrower container, the names of the columns go under the labels, which leaves the width to the boxes. */
const NARROW = 520;

interface Row {
  readonly spans: readonly Span[];
  readonly title?: Label;
  /** Counter-clockwise degrees. */
  readonly rotation: number;
  readonly height: number;
}

/** The rows of labels under the boxes, nearest the axis first. */
export interface GroupLabels {
  readonly height: number;
  /** The room that the titles take at the right. */
  readonly titleWidth: number;
  draw(area: PlotArea): SceneNode[];
}

/** `labels` has a list for each slot, outermost level first. */
export function layoutGroupLabels(
  panel: BoxPanel,
  labels: readonly (readonly string[])[],
  width: number,
): GroupLabels {
  const { options, context } = panel;
  const levels = options.box_group_label_on ? (labels[0] ?? []) : [];
  const names = panel.groups.slice(0, levels.length).map(panel.labelOf);
  const isNarrow = context.width < NARROW;
  const titleOf = (
    text: string | undefined,
    length: number,
    align: string,
  ): Label | undefined =>
    layoutLabel(
      text,
      options,
      'box_group_title',
      { length, maxLines: 2, align },
      context,
    );
  const footer = isNarrow
    ? titleOf(names.join(' / '), width + 2 * PADDING, 'center')
    : undefined;
  const rows = levels
    .map((_, level) => {
      const title = isNarrow
        ? undefined
        : titleOf(names[level], context.width * TITLE_SHARE, 'left');
      return layoutRow(
        panel,
        spansOf(labels, level),
        title,
        width / labels.length,
      );
    })
    .reverse();
  const widest = Math.max(0, ...rows.map(({ title }) => title?.width ?? 0));
  return {
    height: rows.reduce(
      (total, { height }) => total + height,
      footer ? footer.height + PADDING : 0,
    ),
    titleWidth: widest && widest + options.ws_ax_box_title,
    draw(area) {
      let y = area.box.y + area.box.height;
      const nodes = rows.flatMap((row) => {
        // The spines lie just inside the plot area, and the cells' edges continue them.
        const strip = {
          ...grown(area.box, -0.5),
          y: y - 0.5,
          height: row.height,
        };
        y += row.height;
        const x = area.box.x + area.box.width + options.ws_ax_box_title;
        const title = row.title?.place({ ...strip, x, width: row.title.width });
        return [drawRow(panel, row, strip, area), ...(title ? [title] : [])];
      });
      const under = footer?.place({
        ...area.box,
        y: y + PADDING,
        height: footer.height,
      });
      return under ? [...nodes, under] : nodes;
    },
  };
}

/** The width of a slot in which the innermost labels fit on one line. */
export function roomySlot(
  { options, context }: BoxPanel,
  labels: readonly (readonly string[])[],
): number {
  const { font } = textStyleOf(options, 'box_group_label', context);
  const widths = labels.map((own) => context.measure(own.at(-1) ?? '', font));
  return Math.min(LONGEST_TURNED, Math.max(40, ...widths)) + 4 * PADDING;
}

/** Labels wrap at their spaces. If one still doesn't fit its cell, the whole row turns. */
function layoutRow(
  panel: BoxPanel,
  spans: readonly Span[],
  title: Label | undefined,
  slotWidth: number,
): Row {
  const { options, context } = panel;
  const style = textStyleOf(options, 'box_group_label', context);
  const spacing = lineSpacing(style.font);
  const widthOf = (text: string): number => context.measure(text, style.font);
  const linesOf = ({ label, first, last }: Span): number => {
    const width = (last - first + 1) * slotWidth - PADDING;
    if (widthOf(label) <= width) return 1;
    // Turning gains nothing in a cell that is wider than a turned label is long.
    const breaksWord = label.split(/\s+/).some((word) => widthOf(word) > width);
    if (breaksWord && width < LONGEST_TURNED) return Infinity;
    const { lines, truncated } = flowText(
      label,
      { width, style, maxLines: MOST_LINES },
      context.measure,
    );
    return truncated && width < LONGEST_TURNED / 2 ? Infinity : lines.length;
  };
  const lines = Math.max(...spans.map(linesOf));
  const rotation =
    options.box_group_label_rotation ?? (lines > MOST_LINES ? 90 : 0);

  const [sin, cos] = turnOf(rotation);
  const longest = Math.min(
    LONGEST_TURNED,
    Math.max(...spans.map(({ label }) => widthOf(label))),
  );
  const textHeight = rotation
    ? longest * sin + spacing * cos
    : Math.min(lines, MOST_LINES) * spacing;
  const least = options.box_group_label_size?.[1] ?? 0;
  const height = Math.max(
    Math.ceil(textHeight) + 2 * PADDING,
    title?.height ?? 0,
    least,
  );
  return { spans, title, rotation, height };
}

function drawRow(
  { options, context }: BoxPanel,
  row: Row,
  strip: Box,
  area: PlotArea,
): SceneNode {
  const style = textStyleOf(options, 'box_group_label', context);
  const paint = boxPaintOf(options, 'box_group_label');
  const spacing = lineSpacing(style.font);
  const [sin, cos] = turnOf(row.rotation);
  const frames: SceneNode[] = [];
  const texts: SceneNode[] = [];
  let free = -Infinity;

  for (const { label, first, last } of row.spans) {
    const [left, right] = [first + 0.5, last + 1.5].map((at) =>
      pixelOf(area.x, at),
    );
    const cell = partInside({ ...strip, x: left, width: right - left }, strip);
    if (!cell || cell.width < 0.1) continue;
    const center = centerOf(cell);
    const isRoomy = cell.width >= spacing;
    // Neighbours share one edge. Cells too narrow for their text would be all edge.
    if (isRoomy)
      frames.push(
        ...backdrop(grown(cell, (paint.strokeWidth ?? 0) / 2), paint),
      );

    // In a row that had to turn, a label over several boxes stays level if it fits.
    const staysLevel =
      options.box_group_label_rotation === undefined &&
      last > first &&
      context.measure(label, style.font) <= cell.width - PADDING;
    if (!row.rotation || staysLevel) {
      const maxLines = Math.floor((row.height - PADDING) / spacing);
      const width = cell.width - PADDING + 1;
      if (width < style.font.size / 2) continue;
      const flow = {
        x: center.x - width / 2,
        width,
        style,
        align: 'center',
        maxLines,
      };
      const { nodes, box } = flowText(label, flow, context.measure);
      texts.push(
        ...nodes.map((node) => ({
          ...node,
          y: node.y + center.y - box.height / 2,
        })),
      );
    } else if (center.x >= free) {
      const length = Math.min(
        LONGEST_TURNED,
        (row.height - PADDING - spacing * cos) / sin,
      );
      const shown = ellipsized(label, style.font, length, context.measure);
      const placement = {
        anchor: 'middle',
        at: 'middle',
        rotation: -row.rotation,
      } as const;
      texts.push(textLine(shown, center, style, context.measure, placement));
      free = center.x + Math.min(spacing / sin, length + PADDING);
    }
  }
  const outline =
    frames.length < row.spans.length
      ? { stroke: paint.stroke, strokeWidth: paint.strokeWidth }
      : {};
  const ground = frames.length ? outline : paint;
  return {
    type: 'group',
    part: 'box-group-label',
    children: [
      ...backdrop(grown(strip, (paint.strokeWidth ?? 0) / 2), ground),
      ...frames,
      ...texts,
    ],
  };
}

function turnOf(degrees: number): [sin: number, cos: number] {
  const angle = (degrees * Math.PI) / 180;
  return [Math.abs(Math.sin(angle)), Math.abs(Math.cos(angle))];
}

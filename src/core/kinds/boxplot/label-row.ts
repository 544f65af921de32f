import type { PlotArea } from '../../charts/plot/kind.js';
import { partInside, pixelOf } from '../../charts/plot/rectangles.js';
import { fitNames, toldApart } from '../../guides/name-fitting.js';
import type { Label } from '../../layout/label.js';
import { backdrop, boxPaintOf, textStyleOf } from '../../layout/styles.js';
import { cutTextOf, flowText } from '../../layout/text-flow.js';
import { ellipsized, lineSpacing, textLine } from '../../layout/text-line.js';
import { centerOf, grown } from '../../scene/boxes.js';
import type { Box, SceneNode } from '../../scene/scene.js';
import type { BoxPanel, Span } from './slots.js';

export const PADDING = 4;
export const LONGEST_TURNED = 120;
const LIMITS = {
  mostLines: 3,
  longestTurned: LONGEST_TURNED,
  roomy: LONGEST_TURNED,
};

/** The labels of one level of groups. */
export interface LabelRow {
  readonly spans: readonly Span[];
  readonly title?: Label;
  /** Counter-clockwise degrees. */
  readonly rotation: number;
  readonly height: number;
}

export function layoutRow(
  panel: BoxPanel,
  spans: readonly Span[],
  title: Label | undefined,
  slotWidth: number,
): LabelRow {
  const { options, context } = panel;
  const style = textStyleOf(options, 'box_group_label', context);
  const { font } = style;
  const { measure } = context;
  const names = spans.map(
    ({ label, first, last }) =>
      [label, (last - first + 1) * slotWidth - PADDING] as const,
  );
  const given = options.box_group_label_rotation;
  const limits = { ...LIMITS, font, rotation: given };
  const { rotation = 0, maxLines } = fitNames(names, limits, measure);
  const heightOf = ([label, width]: (typeof names)[number]): number =>
    flowText(label, { width, style, maxLines }, measure).box.height;
  const [sin, cos] = turnOf(rotation);
  const longest = Math.max(...names.map(([label]) => measure(label, font)));
  const textHeight = rotation
    ? Math.min(LONGEST_TURNED, longest) * sin + lineSpacing(font) * cos
    : Math.max(...names.map(heightOf));
  const least = options.box_group_label_size?.[1] ?? 0;
  const height = Math.max(
    Math.ceil(textHeight) + 2 * PADDING,
    title?.height ?? 0,
    least,
  );
  const texts = toldApart(
    spans.map(({ label }) => label),
    (text, at) => {
      const flow = rotation
        ? { width: LONGEST_TURNED, maxLines: 1 }
        : { width: names[at][1], maxLines };
      return cutTextOf(flowText(text, { ...flow, style }, measure));
    },
  );
  const named = spans.map((span, at) => ({ ...span, label: texts[at] }));
  return { spans: named, title, rotation, height };
}

export function drawRow(
  { options, context }: BoxPanel,
  row: LabelRow,
  strip: Box,
  area: PlotArea,
): SceneNode {
  const style = textStyleOf(options, 'box_group_label', context);
  const paint = boxPaintOf(options, 'box_group_label');
  const spacing = lineSpacing(style.font);
  const [sin, cos] = turnOf(row.rotation);
  const frames: SceneNode[] = [];
  const texts: SceneNode[] = [];
  // A turned label stays clear of its neighbour and of the row's ends.
  const clearance = style.font.size / 2;
  let free = strip.x + clearance;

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
    } else if (
      center.x >= free &&
      center.x <= strip.x + strip.width - clearance
    ) {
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

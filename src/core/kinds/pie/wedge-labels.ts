import type { PlotArea } from '../../charts/plot/kind.js';
import { formatShare, numberFormat } from '../../format/number-format.js';
import {
  LEADER_STUB,
  leaderLabels,
  type Callout,
} from '../../guides/leader-lines.js';
import { isGiven, sourceOf } from '../../keywords/options.js';
import { textStyleOf, type TextStyle } from '../../layout/styles.js';
import { flowText } from '../../layout/text-flow.js';
import { ellipsized, lineSpacing, textLine } from '../../layout/text-line.js';
import {
  boxesOverlap,
  cornersOf,
  encloses,
  grown,
  textBox,
} from '../../scene/boxes.js';
import { inkOn, over } from '../../scene/color.js';
import type { Box, Color, SceneNode, TextNode } from '../../scene/scene.js';
import { TURN } from '../../scene/sector.js';
import {
  middleAngle,
  pointOf,
  wedgeContains,
  type Disc,
  type PiePanel,
  type Wedge,
} from './wedge.js';

/** Keeps the text of a label at the rim clear of it. */
export const LABEL_GAP = 3;

export function percentOf({ share }: Wedge, locale: string): string {
  const format = numberFormat(locale, {
    style: 'percent',
    minimumFractionDigits: 1,
  });
  // Only none reads as 0%, and only all as 100%.
  const isExtreme = share < 0.0005 || (share >= 0.9995 && share < 1);
  return isExtreme ? formatShare(share, locale) : format.format(share);
}

export function hasLeaders({ options }: PiePanel): boolean {
  return (
    options.pie_leaders &&
    !options.pie_rotate_labels &&
    options.pie_label_distance >= 1
  );
}

/**
 * The labels and shares of the wedges, the largest first. One that finds no room is left to the tooltip.
 * A share that doesn't fit in its wedge joins the label.
 */
export function wedgeTexts(
  panel: PiePanel,
  wedges: readonly Wedge[],
  disc: Disc,
  { box: frame, y }: PlotArea,
  { named, ground }: { named: boolean; ground: Color },
): SceneNode[] {
  const { options, context } = panel;
  const placed: TextNode[] = [];
  const taken: Box[] = [];
  const style = textStyleOf(options, 'pie', context);
  const beside: Callout[] = [];
  const place = (wedge: Wedge, lines: readonly TextNode[]): boolean => {
    const boxes = lines.flatMap(coverOf);
    const fits =
      lines.length > 0 &&
      lines.every((line) => encloses(grown(frame, 1), textBox(line))) &&
      !boxes.some((box) => taken.some((other) => boxesOverlap(box, other)));
    if (!fits) return false;
    taken.push(...boxes);
    placed.push(...lines.map((line) => ({ ...line, key: wedge.key })));
    return true;
  };

  for (const wedge of [...wedges].sort((a, b) => b.share - a.share)) {
    const amount = isGiven(options, 'y_format')
      ? y.format(wedge.value, 'short')
      : percentOf(wedge, context.locale);
    const lacksShare =
      options.pie_percents &&
      !shareDistances(panel).some((distance) =>
        place(
          wedge,
          share(panel, amount, wedge, { ...disc, distance }, ground),
        ),
      );
    const percent = lacksShare ? amount : '';
    const text = named ? wedge.text + (percent && ` (${percent})`) : percent;
    if (!text) continue;
    if (hasLeaders(panel)) {
      const turns = middleAngle(wedge) / TURN + 0.25;
      beside.push({
        text,
        fallback: named ? wedge.text : undefined,
        key: wedge.key,
        bearing: 360 * (turns - Math.floor(turns)),
        radius: disc.outer * (1 + (wedge.share < 1 ? wedge.pulled : 0)),
        isWide: wedge.share * TURN * disc.outer > 1.5 * lineSpacing(style.font),
      });
      continue;
    }
    if (options.pie_rotate_labels) {
      place(wedge, turnedLabel(panel, text, wedge, disc, frame, ground));
      continue;
    }
    // Any place along the wedge's own arc still names it.
    [0.5, 0.3, 0.7, 0.1, 0.9].some((along) => {
      const angle = wedge.start + (wedge.end - wedge.start) * along;
      return place(
        wedge,
        label(panel, text, wedge, disc, angle, frame, ground),
      );
    });
  }
  const distance = options.pie_label_distance * disc.outer;
  const circle = {
    ...disc,
    radius: Math.max(disc.outer, distance - LEADER_STUB),
  };
  const labels = leaderLabels(beside, circle, frame, style, context.measure);
  return [...placed, ...[...labels.values()].flat()];
}

/** Upright boxes that cover a line of text closely, even if it is turned. */
function coverOf(line: TextNode): Box[] {
  if (!line.rotation) return [textBox(line)];
  const pieces = Math.ceil(line.width / 4);
  const sign = line.anchor === 'end' ? -1 : 1;
  const angle = (line.rotation * Math.PI) / 180;
  return Array.from({ length: pieces }, (_, piece) => {
    const along = (sign * line.width * piece) / pieces;
    return textBox({
      ...line,
      x: line.x + along * Math.cos(angle),
      y: line.y + along * Math.sin(angle),
      width: line.width / pieces,
    });
  });
}

/** Where to try a share, in radii. A wedge is wider farther out. */
function shareDistances({ options }: PiePanel): number[] {
  const isFree =
    options.pie_leaders && !isGiven(options, 'pie_percents_distance');
  return [options.pie_percents_distance, ...(isFree ? [0.7, 0.78] : [])];
}

function share(
  { options, context }: PiePanel,
  text: string,
  wedge: Wedge,
  disc: Disc & { readonly distance: number },
  ground: Color,
): TextNode[] {
  const isFree = !isGiven(options, 'pie_percents_distance');
  const radius =
    isFree && (disc.inner || wedge.share === 1)
      ? disc.inner && (disc.inner + disc.outer) / 2
      : disc.distance * disc.outer;
  const isInside = radius >= disc.inner && radius < disc.outer;
  const own = textStyleOf(options, 'pie_percents', context);
  const style =
    isInside && !sourceOf(options, 'pie_percents_font_color')
      ? { ...own, fill: inkOn(over(wedge.color, ground), context.textContrast) }
      : own;
  const center = pointOf(disc, wedge, radius);
  const line = textLine(text, center, style, context.measure, {
    anchor: 'middle',
    at: 'middle',
  });
  const fits = cornersOf(grown(textBox(line), 0, -2)).every((corner) =>
    wedgeContains(disc, wedge, corner),
  );
  return fits || !isInside ? [{ ...line, part: 'percent' }] : [];
}

function labelStyle(
  { options, context }: PiePanel,
  wedge: Wedge,
  disc: Disc,
  ground: Color,
): TextStyle {
  const style = textStyleOf(options, 'pie', context);
  const radius = options.pie_label_distance * disc.outer;
  const isOnWedge = radius >= disc.inner && radius < disc.outer;
  return isOnWedge && !sourceOf(options, 'pie_font_color')
    ? { ...style, fill: inkOn(over(wedge.color, ground), context.textContrast) }
    : style;
}

function label(
  panel: PiePanel,
  text: string,
  wedge: Wedge,
  disc: Disc,
  angle: number,
  frame: Box,
  ground: Color,
): TextNode[] {
  const distance = panel.options.pie_label_distance;
  const isOutside = distance >= 1;
  const radius = distance * disc.outer + (isOutside ? LABEL_GAP : 0);
  const anchor = pointOf(disc, wedge, radius, angle);
  // Outside, text grows away from the pie: sideways, and up or down as it nears the top or the bottom.
  const lean = (part: number): number =>
    isOutside ? Math.max(-1, Math.min(1, part)) : 0;
  const [across, down] = [
    lean(Math.cos(angle) * 6),
    lean(Math.sin(angle) * 1.3),
  ];
  const width = Math.min(
    (frame.x + frame.width - anchor.x) / ((1 + across) / 2),
    (anchor.x - frame.x) / ((1 - across) / 2),
    isOutside ? frame.width : disc.outer,
  );
  if (!(width > 0)) return [];
  const align = Math.abs(across) < 1 ? 'center' : across > 0 ? 'left' : 'right';
  const style = labelStyle(panel, wedge, disc, ground);
  const { measure } = panel.context;
  // A word is cut short rather than broken, and a share is shown whole or not at all.
  const words = text.split(' ');
  const wide = words.find((word) => measure(word, style.font) > width);
  if (wide?.includes('%')) return [];
  const maxLines = wide && words.length === 1 ? 1 : 2;
  const flow = { width, style, align, maxLines };
  const { lines, box } = flowText(text, flow, measure);
  const dx = anchor.x - box.x - (box.width * (1 - across)) / 2;
  const dy = anchor.y - box.y - (box.height * (1 - down)) / 2;
  return lines.flat().map((line) => ({
    ...line,
    part: 'label',
    x: line.x + dx,
    y: line.y + dy,
  }));
}

function turnedLabel(
  panel: PiePanel,
  text: string,
  wedge: Wedge,
  disc: Disc,
  frame: Box,
  ground: Color,
): TextNode[] {
  const { options, context } = panel;
  const angle = middleAngle(wedge);
  const radius = options.pie_label_distance * disc.outer + LABEL_GAP;
  const anchor = pointOf(disc, wedge, radius);
  const style = labelStyle(panel, wedge, disc, ground);
  const inner = grown(frame, -style.font.size / 2);
  const reach = (from: number, low: number, span: number, by: number): number =>
    Math.abs(((by > 0 ? low + span : low) - from) / by);
  const room = Math.min(
    reach(anchor.x, inner.x, inner.width, Math.cos(angle)),
    reach(anchor.y, inner.y, inner.height, Math.sin(angle)),
  );
  const shown = ellipsized(text, style.font, room, context.measure);
  const isLeft = Math.cos(angle) < 0;
  const line = textLine(shown, anchor, style, context.measure, {
    anchor: isLeft ? 'end' : 'start',
    at: 'middle',
    rotation: ((angle * 180) / Math.PI + (isLeft ? 180 : 0)) % 360,
  });
  return shown ? [{ ...line, part: 'label' }] : [];
}

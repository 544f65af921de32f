// Labels down the two sides of a pie. One that has to move from its wedge gets a line to it.
import { spreadApart } from '../../layout/spread.js';
import { textStyleOf } from '../../layout/styles.js';
import { flowText, type FlowedText } from '../../layout/text-flow.js';
import { lineSpacing } from '../../layout/text-line.js';
import { withAlpha } from '../../scene/color.js';
import type { Box, Point, SceneNode } from '../../scene/scene.js';
import { TURN } from '../../scene/sector.js';
import { sum } from '../../stats/moments.js';
import {
  middleAngle,
  pointOf,
  type Disc,
  type PiePanel,
  type Wedge,
} from './wedge.js';

/** How far a line runs straight out from the rim, and the least that it runs on from there. */
export const LEADER_STUB = 7;
const TEXT_GAP = 3;
const MOST_LINES = 3;
/** Labels this near the top, in turns, may cross to the other side. */
const NEAR_TOP = 0.05;

export interface WedgeName {
  readonly wedge: Wedge;
  /** Ways to write it, the fullest first. */
  readonly texts: readonly string[];
}

interface SideLabel extends WedgeName {
  /** Clockwise from the top, from 0 to 1. */
  readonly turn: number;
  readonly elbow: Point;
  /** Its distance from the pie's centre. */
  readonly reach: number;
}

export function sideLabels(
  panel: PiePanel,
  names: readonly WedgeName[],
  disc: Disc,
  frame: Box,
): SceneNode[] {
  const distance = panel.options.pie_label_distance * disc.outer;
  const radius = Math.max(distance, disc.outer + LEADER_STUB);
  const labels = names
    .map((name): SideLabel => {
      const turns = middleAngle(name.wedge) / TURN + 0.25;
      const elbow = pointOf(disc, name.wedge, radius);
      const reach = Math.hypot(elbow.x - disc.x, elbow.y - disc.y);
      return { ...name, turn: turns - Math.floor(turns), elbow, reach };
    })
    .sort((a, b) => a.turn - b.turn);
  const right = labels.filter(({ turn }) => turn <= 0.5);
  const left = labels.filter(({ turn }) => turn > 0.5).reverse();
  // The smallest wedges crowd just before the top, while the largest leaves room after it.
  const crowd = left.filter(({ turn }) => turn > 1 - NEAR_TOP).length;
  if (!right.some(({ turn }) => turn < NEAR_TOP))
    right.unshift(...left.splice(0, Math.floor(crowd / 2)).reverse());
  return [
    ...drawSide(panel, left, -1, disc, frame),
    ...drawSide(panel, right, 1, disc, frame),
  ];
}

/** `labels` run from the top, and `sign` is 1 on the right. */
function drawSide(
  { options, context }: PiePanel,
  labels: readonly SideLabel[],
  sign: number,
  disc: Disc,
  frame: Box,
): SceneNode[] {
  const style = textStyleOf(options, 'pie', context);
  const spacing = lineSpacing(style.font);
  const edge = sign > 0 ? frame.x + frame.width : frame.x;
  const flowed = (
    { texts }: SideLabel,
    x: number,
    most: number,
  ): FlowedText | undefined => {
    const width = sign * (edge - x) - TEXT_GAP;
    if (width < 2 * style.font.size) return undefined;
    const forms = texts.map((text) => {
      // A word is cut short rather than broken.
      const breaksWord = text
        .split(' ')
        .some((word) => context.measure(word, style.font) > width);
      const align = sign > 0 ? 'left' : 'right';
      const flow = { width, style, align, maxLines: breaksWord ? 1 : most };
      return flowText(text, flow, context.measure);
    });
    return forms.find(({ truncated }) => !truncated) ?? forms.at(-1);
  };

  const most = labels.length * 2 * spacing > frame.height ? 1 : MOST_LINES;
  const sized = labels.map((label) => {
    const widest = disc.x + sign * (label.reach + LEADER_STUB);
    const size = (flowed(label, widest, most)?.lines.length ?? 1) * spacing;
    return { ...label, size, at: label.elbow.y + leanOf(label, disc) * size / 2 };
  });
  const ends = [frame.y, frame.y + frame.height] as const;
  const bySize = sized.toSorted((a, b) => b.wedge.share - a.wedge.share);
  // The smallest wedges go unnamed, until the others' labels are near enough to follow.
  let count = Math.min(sized.length, Math.floor(frame.height / spacing));
  for (; count > 0; count--) {
    const kept = new Set(bySize.slice(0, count));
    const shown = sized.filter((label) => kept.has(label));
    if (sum(shown.map(({ size }) => size)) > frame.height) continue;
    const heights = spreadApart(shown, ends);
    const isFar = shown.some(
      ({ at }, index) => Math.abs(heights[index] - at) > 0.8 * disc.outer,
    );
    if (isFar && count > 1) continue;

    return shown.flatMap((label, index): SceneNode[] => {
      const { wedge, elbow, size, at } = label;
      const y = heights[index];
      const isLed =
        Math.abs(y - at) > 2 ||
        wedge.share * TURN * disc.outer < 1.5 * spacing ||
        sign * (elbow.x - disc.x) < 0;
      const x = disc.x + sign * asideOf(label, y, size, isLed, sign, disc);
      const text = flowed(label, x, Math.round(size / spacing));
      if (!text) return [];
      const dx =
        x + sign * TEXT_GAP - text.box.x - (sign > 0 ? 0 : text.box.width);
      const dy = y - text.box.y - text.box.height / 2;
      const lines = text.lines.flat().map((line) => ({
        ...line,
        part: 'label',
        key: wedge.key,
        x: line.x + dx,
        y: line.y + dy,
      }));
      if (!isLed) return lines;
      const corners = [pointOf(disc, wedge, disc.outer + 1), elbow, { x, y }];
      const leader = {
        type: 'path',
        part: 'leader',
        key: wedge.key,
        d: `M${corners.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`,
        stroke: withAlpha(style.fill, 0.5),
        strokeWidth: 1,
      } as const;
      return [leader, ...lines];
    });
  }
  return [];
}

/** Near the top a label lies above its point, and near the bottom below it: -1 to 1. */
function leanOf({ elbow, reach }: SideLabel, disc: Disc): number {
  return (elbow.y - disc.y) / reach;
}

/** How far to the side of the centre a label at a height starts: clear of the pie, and where its line stays off the pie too. */
function asideOf(
  { elbow, reach }: SideLabel,
  y: number,
  size: number,
  isLed: boolean,
  sign: number,
  disc: Disc,
): number {
  const nearest = Math.max(0, Math.abs(y - disc.y) - size / 2);
  const clear = Math.sqrt(Math.max(0, (reach - 2) ** 2 - nearest ** 2));
  const own = sign * (elbow.x - disc.x);
  if (!isLed) return Math.max(clear, own - 2);

  const from = { x: own, y: elbow.y - disc.y };
  let aside = Math.max(clear + 2, own + LEADER_STUB, 2 * LEADER_STUB);
  const cutsPie = (): boolean => {
    const [dx, dy] = [aside - from.x, y - disc.y - from.y];
    const along = -(from.x * dx + from.y * dy) / (dx * dx + dy * dy);
    const share = Math.max(0, Math.min(1, along));
    const gap = Math.hypot(from.x + share * dx, from.y + share * dy);
    return gap < reach - LEADER_STUB + 2;
  };
  while (aside < reach + LEADER_STUB && cutsPie()) aside += 2;
  return aside;
}

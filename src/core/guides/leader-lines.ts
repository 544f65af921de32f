import { spreadApart } from '../layout/spread.js';
import type { TextStyle } from '../layout/styles.js';
import { flowText, type FlowedText } from '../layout/text-flow.js';
import { lineSpacing } from '../layout/text-line.js';
import { withAlpha } from '../scene/color.js';
import type { Box, MeasureText, Point, SceneNode } from '../scene/scene.js';
import { rounded } from '../scene/svg/element.js';
import { sum } from '../stats/moments.js';

/** A wedge that is named outside its circle. */
export interface Callout {
  readonly text: string;
  /** What to write where the text doesn't fit; this may wrap and be cut short. Without it, the text is whole on one line, or left out. */
  readonly fallback?: string;
  readonly key?: string;
  /** The wedge's middle, in degrees clockwise from 12 o'clock. */
  readonly bearing: number;
  /** How far from the centre the line starts. */
  readonly radius: number;
  /** Whether the wedge is wide enough to need no line to a label that stays beside it. */
  readonly isWide?: boolean;
}

export interface Circle extends Point {
  readonly radius: number;
}

/** How far a line runs straight out from the rim, and the least that it runs on from there. */
export const LEADER_STUB = 7;
const TEXT_GAP = 3;
const MOST_LINES = 3;
/** Labels within this many degrees before the top may cross to the other side. */
const NEAR_TOP = 18;
/** The farthest that a label moves from its wedge, in radii. */
const FARTHEST = 0.8;

/** One side of the circle. `sign` is 1 on the right. */
interface Flank {
  readonly sign: number;
  readonly circle: Circle;
  readonly bounds: Box;
  readonly style: TextStyle;
  readonly measure: MeasureText;
}

interface SizedCallout<One> {
  readonly callout: One;
  /** Where its line bends, from the circle's centre, and how far out that is. */
  readonly elbow: Point;
  readonly reach: number;
  /** Its label's height, and where that label's middle would best be. */
  readonly size: number;
  readonly at: number;
}

/**
 * Labels down the two sides of a circle, moved apart where they crowd, with lines that stay off the circle.
 * `callouts` run from the most important; those with no room are left out.
 */
export function leaderLabels<One extends Callout>(
  callouts: readonly One[],
  circle: Circle,
  bounds: Box,
  style: TextStyle,
  measure: MeasureText,
): Map<One, SceneNode[]> {
  const clockwise = callouts.toSorted((a, b) => a.bearing - b.bearing);
  const right = clockwise.filter(({ bearing }) => bearing <= 180);
  const left = clockwise.filter(({ bearing }) => bearing > 180).reverse();
  // The smallest wedges crowd just before the top, while the largest leaves room after it.
  const crowd = left.filter(({ bearing }) => bearing > 360 - NEAR_TOP).length;
  if (!right.some(({ bearing }) => bearing < NEAR_TOP))
    right.unshift(...left.splice(0, Math.floor(crowd / 2)).reverse());
  return new Map(
    [left, right].flatMap((own, side) => {
      const flank = { sign: side ? 1 : -1, circle, bounds, style, measure };
      return labelFlank(own, callouts, flank);
    }),
  );
}

/** `own` run from the top. The least important are left out, until the others' labels are near enough to follow. */
function labelFlank<One extends Callout>(
  own: readonly One[],
  byImportance: readonly One[],
  flank: Flank,
): [One, SceneNode[]][] {
  const { bounds, style } = flank;
  const spacing = lineSpacing(style.font);
  const mostLines = own.length * 2 * spacing > bounds.height ? 1 : MOST_LINES;
  const members = new Set(own);
  const ranked = byImportance.filter((callout) => members.has(callout));
  const most = Math.min(own.length, Math.floor(bounds.height / spacing));
  const eligible = new Set(ranked.slice(0, most));
  const sized = own
    .filter((callout) => eligible.has(callout))
    .map((callout) => sizedCallout(callout, mostLines, flank));

  for (let count = most; count > 0; count--) {
    const kept = new Set(ranked.slice(0, count));
    const shown = sized.filter(({ callout }) => kept.has(callout));
    if (sum(shown.map(({ size }) => size)) > bounds.height) continue;
    const heights = spreadApart(shown, [bounds.y, bounds.y + bounds.height]);
    const isFar = shown.some((one, index) =>
      isAstray(one, heights[index], flank),
    );
    if (isFar && count > 1) continue;
    return shown
      .map((one, index): [One, SceneNode[]] => [
        one.callout,
        drawCallout(one, heights[index], flank),
      ])
      .filter(([, nodes]) => nodes.length);
  }
  return [];
}

/** Whether a label is too far from its wedge. One that may be left out is so, too, if its line would double back from a pole across the others. */
function isAstray(
  { callout, elbow, reach, at }: SizedCallout<Callout>,
  y: number,
  { circle, style }: Flank,
): boolean {
  if (Math.abs(y - at) > FARTHEST * circle.radius) return true;
  const inwards = Math.sign(elbow.y) * (circle.y + elbow.y - y);
  const isAtPole = Math.abs(elbow.y) > 0.8 * reach;
  return (
    callout.fallback === undefined &&
    isAtPole &&
    inwards > lineSpacing(style.font)
  );
}

function pointAt(bearing: number, radius: number): Point {
  const angle = (bearing * Math.PI) / 180;
  return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
}

function sizedCallout<One extends Callout>(
  callout: One,
  mostLines: number,
  flank: Flank,
): SizedCallout<One> {
  const { circle, style } = flank;
  const reach = Math.max(circle.radius, callout.radius) + LEADER_STUB;
  const elbow = pointAt(callout.bearing, reach);
  const text = flowed(
    callout,
    Math.min(reach, Math.abs(elbow.x) + 2 * LEADER_STUB) + LEADER_STUB,
    mostLines,
    flank,
  );
  const size = (text?.lines.length ?? 1) * lineSpacing(style.font);
  // Near the top a label lies above its point, and near the bottom below it.
  const at = circle.y + elbow.y + (elbow.y / reach) * (size / 2);
  return { callout, elbow, reach, size, at };
}

/** A callout's text in the room that is left from `aside` outwards. */
function flowed(
  { text, fallback }: Callout,
  aside: number,
  mostLines: number,
  { sign, circle, bounds, style, measure }: Flank,
): FlowedText | undefined {
  const edge = sign > 0 ? bounds.x + bounds.width : bounds.x;
  const width = sign * (edge - circle.x) - aside - TEXT_GAP + 0.5;
  if (width < style.font.size) return undefined;
  const flow = (words: string): FlowedText => {
    // A word is cut short rather than broken.
    const mayWrap =
      fallback !== undefined &&
      words.split(' ').every((word) => measure(word, style.font) <= width);
    const align = sign > 0 ? 'left' : 'right';
    const maxLines = mayWrap ? mostLines : 1;
    return flowText(words, { width, style, align, maxLines }, measure);
  };
  const whole = flow(text);
  if (!whole.truncated) return whole;
  return fallback && width > 2 * style.font.size ? flow(fallback) : undefined;
}

function drawCallout(
  sized: SizedCallout<Callout>,
  y: number,
  flank: Flank,
): SceneNode[] {
  const { callout, elbow, size, at } = sized;
  const { sign, circle, style } = flank;
  const { key, bearing, radius, isWide } = callout;
  const hasLine = !isWide || Math.abs(y - at) > 2 || sign * elbow.x < 0;
  const aside = asideOf(sized, y - circle.y, hasLine, sign);
  const lineCount = Math.round(size / lineSpacing(style.font));
  const text = flowed(callout, aside, lineCount, flank);
  if (!text) return [];

  const { box } = text;
  const start = circle.x + sign * (aside + TEXT_GAP);
  const dx = start - box.x - (sign > 0 ? 0 : box.width);
  const dy = y - box.y - box.height / 2;
  const lines = text.lines.flat().map((line) => ({
    ...line,
    part: 'label',
    key,
    x: line.x + dx,
    y: line.y + dy,
  }));
  if (!hasLine) return lines;
  const end = { x: sign * aside, y: y - circle.y };
  const corners = [pointAt(bearing, radius + 1), elbow, end].map(
    (corner) =>
      `${rounded(circle.x + corner.x)} ${rounded(circle.y + corner.y)}`,
  );
  const leader: SceneNode = {
    type: 'path',
    part: 'leader',
    key,
    d: `M${corners.join('L')}`,
    stroke: withAlpha(style.fill, 0.5),
    strokeWidth: 1,
  };
  return [leader, ...lines];
}

/** How far to the side of the centre a label starts that is `down` from it: clear of the circle, as its line is too. */
function asideOf(
  { elbow, reach, size }: SizedCallout<Callout>,
  down: number,
  hasLine: boolean,
  sign: number,
): number {
  const nearest = Math.max(0, Math.abs(down) - size / 2);
  const clear = Math.sqrt(Math.max(0, (reach - 2) ** 2 - nearest ** 2));
  const from = { x: sign * elbow.x, y: elbow.y };
  if (!hasLine) return Math.max(clear, from.x - 2);

  const cutsCircle = (aside: number): boolean => {
    const [dx, dy] = [aside - from.x, down - from.y];
    const along = -(from.x * dx + from.y * dy) / (dx * dx + dy * dy);
    const share = Math.max(0, Math.min(1, along));
    const gap = Math.hypot(from.x + share * dx, from.y + share * dy);
    return gap < reach - LEADER_STUB + 2;
  };
  let aside = Math.max(clear + 2, from.x + LEADER_STUB, 2 * LEADER_STUB);
  while (aside + 2 < reach + LEADER_STUB && cutsCircle(aside)) aside += 2;
  return aside;
}

import { leaderLabels, type Callout } from '../../guides/leader-lines.js';
import { textStyleOf } from '../../layout/styles.js';
import type { Box, SceneNode } from '../../scene/scene.js';
import { bearingOf } from '../../scene/sector.js';
import type { Branch } from './branch.js';
import type { SunburstFigure } from './figure.js';
import { wedgeLabels, type WedgeLabel } from './labels.js';
import { layoutRings, type Rings } from './rings.js';
import { keyOf } from './wedge-nodes.js';
import { labelText } from './wording.js';

/** With more wedges than this to name outside, lines would only clutter the picture. */
const MOST_LEADERS = 24;
/** The shares of their diameter that the rings may shrink to, to make room. */
const SHRUNK = [0.92, 0.84, 0.76, 0.68];

export interface LabelledRings {
  readonly rings: Rings;
  readonly labels: readonly SceneNode[];
}

interface LeaderTrial extends LabelledRings {
  /** How many wedges found no room for their whole label. */
  readonly missing: number;
}

/** The rings and their labels. Where a few wedges are too small for theirs, the rings make room for labels outside. */
export function labelledRings(
  root: Branch,
  box: Box,
  figure: SunburstFigure,
): LabelledRings {
  const { label_on, label_leaders, label_orientation, interactive } =
    figure.options;
  const rings = layoutRings(root, box, figure);
  if (interactive || !label_on) return { rings, labels: [] };

  const labels = wedgeLabels(rings, box, figure).all();
  const plain = { rings, labels: nodesOf(labels) };
  if (!label_leaders || label_orientation !== 'auto') return plain;
  let best = withLeaders(rings, labels, box, figure);
  if (!best) return plain;
  const missing = unnamedWedges(rings, labels, figure).filter(
    (index) => !labels.get(index)?.isOutward,
  ).length;

  const diameter = Math.min(box.width, box.height);
  for (const share of SHRUNK) {
    const height = share * diameter;
    // Small wedges mostly lie at the top, where the circle ends.
    for (const lift of [0, 0.5]) {
      if (!best.missing) return best;
      const y = box.y + (box.height - height) * (1 - lift);
      const smaller = layoutRings(root, { ...box, y, height }, figure);
      const own = wedgeLabels(smaller, box, figure).all();
      const next = withLeaders(smaller, own, box, figure);
      if (next && next.missing < best.missing) best = next;
    }
  }
  // Along the radius, a long label may find room that it lacks beside the rings.
  return best.missing > missing ? plain : best;
}

function nodesOf(labels: ReadonlyMap<number, WedgeLabel>): SceneNode[] {
  return [...labels.values()].flatMap(({ nodes }) => nodes);
}

/** Undefined if too many wedges need a line. */
function withLeaders(
  rings: Rings,
  labels: ReadonlyMap<number, WedgeLabel>,
  box: Box,
  figure: SunburstFigure,
): LeaderTrial | undefined {
  const { options, context } = figure;
  const { dial, wedges, sectorAt } = rings;
  const unnamed = unnamedWedges(rings, labels, figure);
  if (unnamed.length > MOST_LEADERS) return undefined;

  const callouts = unnamed
    .sort((a, b) => wedges[b].value - wedges[a].value)
    .map((index): Callout & { index: number } => {
      const { start, end } = sectorAt(index);
      const turn = (start + end) / 2;
      return {
        index,
        text: labelText(wedges[index].branch, figure)[0].replace('\n', ' '),
        key: keyOf(wedges[index]),
        bearing: bearingOf(dial, turn),
        radius: rimAt(rings, index, turn),
      };
    });
  const leaders = leaderLabels(
    callouts,
    { ...dial, radius: rings.radius },
    box,
    textStyleOf(options, 'label', context),
    context.measure,
  );

  const inside = new Map([...labels].filter(([, one]) => !one.isOutward));
  for (const { index } of leaders.keys()) inside.delete(index);
  return {
    rings,
    labels: [...nodesOf(inside), ...[...leaders.values()].flat()],
    missing: callouts.length - leaders.size,
  };
}

/** The wedges to name outside: on each way out, the first that lacks its whole label, unless labels lie beyond it. */
function unnamedWedges(
  { wedges, firstChild, sectorAt }: Rings,
  labels: ReadonlyMap<number, WedgeLabel>,
  figure: SunburstFigure,
): number[] {
  const childrenOf = (index: number): number[] =>
    Array.from(
      { length: firstChild[index + 1] - firstChild[index] },
      (_, at) => firstChild[index] + at,
    );
  const isNamed = (index: number): boolean =>
    labels.has(index) &&
    !labels.get(index)!.isOutward &&
    !labels.get(index)!.isCut;
  const wantsName = (index: number): boolean => {
    const { start, end } = sectorAt(index);
    return (
      (end - start) * 360 > figure.options.label_minimal_angle &&
      labelText(wedges[index].branch, figure)[0].trim() !== ''
    );
  };

  const unnamed: number[] = [];
  const reached = childrenOf(0);
  for (const index of reached) {
    const children = childrenOf(index);
    if (isNamed(index) || children.some(isNamed))
      children.forEach((child) => reached.push(child));
    else if (wantsName(index) && unnamed.push(index) > MOST_LEADERS) break;
  }
  return unnamed;
}

/** The outer radius of the last wedge that lies beyond this one at a turn. */
function rimAt(rings: Rings, index: number, turn: number): number {
  const { firstChild, sectorAt } = rings;
  for (let at = firstChild[index]; at < firstChild[index + 1]; at++) {
    const { start, end } = sectorAt(at);
    if (start <= turn && turn <= end) return rimAt(rings, at, turn);
  }
  return sectorAt(index).outer;
}

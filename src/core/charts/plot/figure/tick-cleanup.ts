import type { PlacedLabel } from '../../../guides/axis/tick-labels.js';
import {
  boxesOverlap,
  centerOf,
  cornersOf,
  grown,
  turned,
} from '../../../scene/boxes.js';
import type { Box, SceneNode } from '../../../scene/scene.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';

/** Labels of different axes read as one if they are closer than this. */
const CLEARANCE = 4;
/** How far a slanted label's letters reach to each side of its middle line. */
const HALF_LINE = 8;

/** Settles the end labels of axes, which can meet at a corner, between panels or at the figure's edge. */
export function cleanedTickLabels(
  axes: readonly (readonly PlacedLabel[])[],
  figure: Box,
  { tick_cleanup: how }: FigureOptions,
): SceneNode[] {
  const kept: (PlacedLabel | undefined)[][] = axes.map((labels) => [...labels]);
  const ends: [axis: number, index: number][] = [];
  const isInside = ({ box }: PlacedLabel): boolean =>
    box.x >= figure.x - 1 && box.x + box.width <= figure.x + figure.width + 1;

  kept.forEach((labels, axis) => {
    labels.forEach((label, index) => {
      if (label && !isInside(label)) labels[index] = undefined;
    });
    for (const index of how ? new Set([0, labels.length - 1]) : []) {
      for (const [otherAxis, otherIndex] of ends) {
        const [one, other] = [labels[index], kept[otherAxis][otherIndex]];
        if (!one || !other || otherAxis === axis || !collide(one, other))
          continue;
        const smaller =
          how === 'remove' ? undefined : [one.shrunk(), other.shrunk()];
        if (smaller && !collide(smaller[0], smaller[1]))
          [labels[index], kept[otherAxis][otherIndex]] = smaller;
        else kept[otherAxis][otherIndex] = undefined;
      }
      ends.push([axis, index]);
    }
  });
  return kept.flat().flatMap((label) => label?.node() ?? []);
}

function collide(a: PlacedLabel, b: PlacedLabel): boolean {
  const slanted = [a, b].filter(({ rotation }) => rotation % 90);
  // Slanted labels lie side by side, though their boxes overlap.
  if (slanted.length > 1) return false;
  // Labels that are turned differently don't read as one.
  const clearance = a.rotation === b.rotation ? CLEARANCE : 0;
  if (!boxesOverlap(grown(a.box, clearance, 0), b.box)) return false;
  return slanted.every((label) => crosses(label, (label === a ? b : a).box));
}

/** Whether a slanted label's text runs through a box. Two corners of its own box are empty. */
function crosses({ box, rotation }: PlacedLabel, other: Box): boolean {
  const middle = centerOf(box);
  const offsets = cornersOf(other).map(
    (corner) => turned(corner, middle, rotation).y - middle.y,
  );
  return Math.min(...offsets) < HALF_LINE && Math.max(...offsets) > -HALF_LINE;
}

import type { PlacedLabel } from '../../../guides/axis/tick-labels.js';
import { boxesOverlap, grown } from '../../../scene/boxes.js';
import type { Box, SceneNode } from '../../../scene/scene.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';

/** Labels of different axes read as one if they are closer than this. */
const CLEARANCE = 4;

/** Settles the end labels of axes, which can meet at a corner, between panels or at the figure's edge. */
export function cleanedTickLabels(
  axes: readonly (readonly PlacedLabel[])[],
  figure: Box,
  { tick_cleanup: how }: FigureOptions,
): SceneNode[] {
  const kept: (PlacedLabel | undefined)[][] = axes.map((labels) => [...labels]);
  const ends: [axis: number, index: number][] = [];
  // Slanted labels lie side by side, though their boxes overlap.
  const collide = (a: PlacedLabel, b: PlacedLabel): boolean =>
    !(a.isSlanted && b.isSlanted) &&
    boxesOverlap(grown(a.box, CLEARANCE, 0), b.box);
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

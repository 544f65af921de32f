import type { TextStyle } from '../layout/styles.js';
import { lineSpacing, textLine } from '../layout/text-line.js';
import { encloses, grown, textBox } from '../scene/boxes.js';
import { withAlpha } from '../scene/color.js';
import type { Box, MeasureText, Point, SceneNode } from '../scene/scene.js';
import { rounded } from '../scene/svg/element.js';

/** A wedge that is too small for its label. */
export interface Callout {
  readonly text: string;
  readonly key?: string;
  /** The wedge's middle, in degrees clockwise from 12 o'clock. */
  readonly bearing: number;
  /** How far from the centre the line starts. */
  readonly radius: number;
}

export interface Circle extends Point {
  readonly radius: number;
}

/** From the rim to the bend of a line, then sideways to its end, and on to the text. */
const REACH = 9;
const ELBOW = 8;
const TEXT_GAP = 3;

/**
 * Labels around a circle, each with a line to its wedge. Where they crowd they move towards the nearer pole,
 * so no line crosses the circle or a label. `callouts` run from the most important; those with no room are left out.
 */
export function leaderLabels<One extends Callout>(
  callouts: readonly One[],
  circle: Circle,
  bounds: Box,
  style: TextStyle,
  measure: MeasureText,
): Map<One, SceneNode[]> {
  const spacing = lineSpacing(style.font);
  const pointAt = (bearing: number, radius: number): Point => ({
    x: circle.x + radius * Math.sin((bearing * Math.PI) / 180),
    y: circle.y - radius * Math.cos((bearing * Math.PI) / 180),
  });

  /** The callouts of one quarter, from the equator on. Undefined unless all fit. */
  function stacked(quarter: readonly One[]): Map<One, SceneNode[]> | undefined {
    const height = ({ bearing }: One): number =>
      Math.abs(pointAt(bearing, circle.radius + REACH).y - circle.y);
    const placed = new Map<One, SceneNode[]>();
    let least = spacing / 2;
    for (const callout of [...quarter].sort((a, b) => height(a) - height(b))) {
      const { text, key, bearing, radius } = callout;
      const across = bearing < 180 ? 1 : -1;
      const down = bearing >= 90 && bearing < 270 ? 1 : -1;
      const distance = Math.max(least, height(callout));
      least = distance + spacing;

      const bend = pointAt(bearing, circle.radius + REACH);
      const y = circle.y + down * distance;
      const end = { x: bend.x + across * ELBOW, y };
      const start = { x: end.x + across * TEXT_GAP, y };
      const label = textLine(text, start, style, measure, {
        anchor: across > 0 ? 'start' : 'end',
        at: 'middle',
      });
      if (!encloses(grown(bounds, 0.5), textBox(label))) return undefined;
      const points = [
        pointAt(bearing, radius + 1),
        bend,
        { x: bend.x, y },
        end,
      ];
      const line: SceneNode = {
        type: 'path',
        part: 'leader',
        key,
        d: `M${points.map((one) => `${rounded(one.x)} ${rounded(one.y)}`).join('L')}`,
        stroke: withAlpha(style.fill, 0.45),
        strokeWidth: 1,
      };
      placed.set(callout, [line, { ...label, key, part: 'label' }]);
    }
    return placed;
  }

  const quarters = [0, 1, 2, 3].map(() => new Map<One, SceneNode[]>());
  for (const callout of callouts) {
    const at = Math.floor(callout.bearing / 90) % 4;
    quarters[at] = stacked([...quarters[at].keys(), callout]) ?? quarters[at];
  }
  return new Map(quarters.flatMap((quarter) => [...quarter]));
}

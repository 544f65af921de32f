import type { PanelPlan, PlotArea } from '../../charts/plot/kind.js';
import { MAX_NOTES } from '../../charts/plot/limits.js';
import { cellText } from '../../input/columns/table.js';
import { isGiven, withKeywordInError } from '../../keywords/options.js';
import { textStyleOf } from '../../layout/styles.js';
import { ellipsized, textLine } from '../../layout/text-line.js';
import {
  boxesOverlap,
  contains,
  encloses,
  grown,
  textBox,
} from '../../scene/boxes.js';
import type { Box, Point, TextNode } from '../../scene/scene.js';
import { markerAt, type Curve } from './curves.js';
import type { XYPanel } from './keywords.js';

const CLEARANCE = 7;
const LONGEST_LABEL = 200;

/** Right of the point, left of it, above and below. */
const PLACES = [
  [1, 0, { anchor: 'start', at: 'middle' }],
  [-1, 0, { anchor: 'end', at: 'middle' }],
  [0, -1, { anchor: 'middle', at: 'bottom' }],
  [0, 1, { anchor: 'middle', at: 'top' }],
] as const;

/** A text beside each point that has room for one. */
export function pointLabels(
  panel: XYPanel,
  curves: readonly Curve[],
): PanelPlan | undefined {
  const { options, context } = panel;
  const asked = options.label_points;
  if (!asked) return undefined;
  const textOf = (curve: Curve, row: number, area: PlotArea): string =>
    typeof asked === 'string' && curve.byRow
      ? cellText(
          withKeywordInError('label_points', () =>
            curve.series.table.column(asked),
          ),
          row,
        )
      : (curve.series.label ?? area[curve.yAxis].format(curve.y[row]));

  return {
    draw(area) {
      const general = textStyleOf(options, 'label_points', context);
      const style = isGiven(options, 'label_points_font_color')
        ? general
        : { ...general, fill: area.ink };
      const points = pointsInView(curves, area);
      const taken: Box[] = points.map(([point]) =>
        grown({ ...point, width: 0, height: 0 }, 3),
      );
      const nodes: TextNode[] = [];
      let crowded = 0;
      for (const [point, curve, row] of points) {
        const text = ellipsized(
          textOf(curve, row, area),
          style.font,
          LONGEST_LABEL,
          context.measure,
        );
        if (!text) continue;
        const node = PLACES.map(([dx, dy, placement]) =>
          textLine(
            text,
            { x: point.x + dx * CLEARANCE, y: point.y + dy * CLEARANCE },
            style,
            context.measure,
            placement,
          ),
        ).find((candidate) => isFree(textBox(candidate), taken, area.box));
        if (!node) crowded++;
        else {
          taken.push(grown(textBox(node), 2, 0));
          nodes.push({
            ...node,
            key: curve.series.key,
            part: 'point-label',
            halo: area.ground,
          });
        }
      }
      if (crowded || points.length === MAX_NOTES) {
        context.warn(
          `Only ${nodes.length} points have room for a label. Zoom in, or raise ax_size, to see more.`,
        );
      }
      return { nodes };
    },
  };
}

function pointsInView(
  curves: readonly Curve[],
  area: PlotArea,
): [Point, Curve, number][] {
  const points: [Point, Curve, number][] = [];
  for (const curve of curves) {
    for (
      let row = 0;
      row < curve.x.length && points.length < MAX_NOTES;
      row++
    ) {
      const point = markerAt(curve, row, area);
      if (contains(area.box, point)) points.push([point, curve, row]);
    }
  }
  return points;
}

function isFree(box: Box, taken: readonly Box[], frame: Box): boolean {
  return (
    encloses(frame, box) && !taken.some((other) => boxesOverlap(box, other))
  );
}

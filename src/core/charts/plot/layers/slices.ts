import type { LayoutContext } from '../../../layout/context.js';
import { contains, grown } from '../../../scene/boxes.js';
import type { SceneNode, Slice, Target } from '../../../scene/scene.js';
import { withAlpha } from '../../../scene/color.js';
import { shapePath } from '../../../scene/symbols.js';
import type { Painted, PlotArea, Reading } from '../kind.js';

/** A longer tooltip would hide the chart. Those nearest to the reader's series are kept. */
const MOST_READINGS = 20;
const DOT = 7;

/** Gives a target a rule across the panel, and a tooltip with every series on that rule. */
export function withSlice(
  target: Target,
  own: Painted,
  all: readonly Painted[],
  area: PlotArea,
  { say }: LayoutContext,
): Target {
  const { slice } = target;
  if (!slice) return target;
  const found = all.flatMap((painted) =>
    (painted.readings?.(slice) ?? []).map((reading) => ({
      ...reading,
      isCurrent: painted === own && reading.id === slice.id,
    })),
  );
  const readings = inPictureOrder(found, slice);
  const overlay = [...ruleOf(slice, readings, area), ...(target.overlay ?? [])];
  if (readings.length < 2 || target.tooltip?.isAsked)
    return { ...target, overlay };

  const current = readings.findIndex(({ isCurrent }) => isCurrent);
  const start = Math.max(
    0,
    Math.min(current - MOST_READINGS / 2, readings.length - MOST_READINGS),
  );
  const listed = readings.slice(start, start + MOST_READINGS);
  const rows = listed.map((reading): [string, string] => [
    labelOf(reading, listed),
    reading.value,
  ]);
  const count = readings.length - listed.length;
  return {
    ...target,
    overlay,
    // The reader's own series is spoken first.
    label:
      target.label ??
      [slice.title, ...new Set([rows[current - start] ?? [], ...rows])]
        .map((part) => [part].flat().join(' '))
        .filter(Boolean)
        .join(', '),
    tooltip: {
      title: slice.title,
      rows: count ? [...rows, [say('{count} more', { count }), '']] : rows,
      rowColors: listed.map(({ color }) => color),
      currentRow: current < 0 ? undefined : current - start,
    },
  };
}

/** From the top, or from the left. Those with no point, such as a total, come last. */
function inPictureOrder<One extends Reading>(
  readings: readonly One[],
  { axis }: Slice,
): One[] {
  const across = axis === 'x' ? 'y' : 'x';
  const placeOf = ({ point }: Reading): number =>
    point?.[across] ?? Number.MAX_VALUE;
  return readings.toSorted((a, b) => placeOf(a) - placeOf(b));
}

function labelOf(reading: Reading, all: readonly Reading[]): string {
  const { series, measure } = reading;
  if (!series) return measure;
  const isAmbiguous = all.some(
    (other) => other.series === series && other.measure !== measure,
  );
  return isAmbiguous ? `${series} | ${measure}` : series;
}

/** The rule, and a dot where each line crosses it. Bars that are not stacked need neither. */
function ruleOf(
  { axis, pixel }: Slice,
  readings: readonly Reading[],
  { box, ink, ground }: PlotArea,
): SceneNode[] {
  const onLines = readings.filter(({ isOnLine }) => isOnLine);
  if (!onLines.length && !readings.some(({ isInStack }) => isInStack))
    return [];
  const d =
    axis === 'x'
      ? `M${pixel} ${box.y}v${box.height}`
      : `M${box.x} ${pixel}h${box.width}`;
  const dots = onLines.flatMap(({ point, color }): SceneNode[] => {
    if (!point || !contains(grown(box, 0.01), point)) return [];
    const dot = shapePath(0.5, DOT, point.x, point.y);
    return [
      { type: 'path', d: dot, fill: color, stroke: ground, strokeWidth: 1 },
    ];
  });
  const stroke = withAlpha(ink, 0.4);
  return [
    { type: 'path', part: 'rule', d, stroke, strokeWidth: 1, crisp: true },
    ...dots,
  ];
}

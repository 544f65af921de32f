import type { Panel, PanelPlan, PlotArea } from '../../charts/plot/kind.js';
import { pixelOf } from '../../charts/plot/rectangles.js';
import { plainList } from '../../input/lists.js';
import { withAlpha } from '../../scene/color.js';
import type { Mark, SceneNode } from '../../scene/scene.js';
import { categoriesOf } from './curve-data.js';
import { markerScales, type Curve, type Plans } from './curves.js';
import type { CurveOptions } from './keywords.js';
import { acrossOf, pathBetween, type CurveShape } from './outline.js';

/** Up to this many error bars have caps. */
const MOST_CAPPED = 150;
const CAP = 7;

/** The two ends of each point's interval along one axis. Where one is missing, both are. */
interface Interval {
  readonly curve: Curve;
  readonly side: 'x' | 'y';
  readonly low: Float64Array;
  readonly high: Float64Array;
}

/** What `y_low`, `y_high`, `x_low` and `x_high` give: a band round a line, and otherwise error bars. */
export function intervalLayer(
  panel: Panel & { readonly options: CurveOptions },
  curves: readonly Curve[],
  axes: Plans,
  shape: CurveShape | undefined,
): PanelPlan | undefined {
  const asked = curves.flatMap((curve) =>
    (['y', 'x'] as const).flatMap((side) => {
      const columns = curve.intervals[side];
      return columns ? { curve, side, columns } : [];
    }),
  );
  if (!asked.length) return undefined;
  const ends = panel.remember(
    'intervals',
    () =>
      asked.map(({ curve, columns }) => {
        const [low, high] = [columns.low, columns.high].map(
          (name) => curve.series.table.numbers(name).values,
        );
        return {
          low: low.map((value, row) => (Number.isNaN(high[row]) ? NaN : value)),
          high: high.map((value, row) =>
            Number.isNaN(low[row]) ? NaN : value,
          ),
        };
      }),
    asked.flatMap(({ curve, columns }) => [curve.x, columns.low, columns.high]),
  );
  const intervals = asked.map((one, at): Interval => ({ ...one, ...ends[at] }));
  const { options } = panel;
  const isBand = ({ curve, side }: Interval): boolean =>
    shape !== undefined && side === acrossOf(curve);

  return {
    data: intervals.flatMap(({ curve, side, low, high }) =>
      [low, high].map((values) => ({
        [curve.xAxis]: side === 'x' ? values : curve.x,
        [curve.yAxis]: side === 'y' ? values : curve.y,
      })),
    ),
    draw: (area) => ({
      behind: intervals.map((interval): SceneNode => {
        const { curve, side, low, high } = interval;
        const { key, color } = curve.series;
        const own = options.interval_color ?? color;
        if (!isBand(interval)) {
          const fill = withAlpha(own, options.interval_alpha ?? 0.8);
          const boxes = errorBars(interval, area, options.interval_width);
          return { type: 'rects', part: 'error-bars', key, boxes, fill };
        }
        const edges = [
          { ...curve, [side]: low },
          { ...curve, [side]: high },
        ] as const;
        return {
          type: 'path',
          part: 'band',
          key,
          d: pathBetween(edges, area, shape ?? 'linear'),
          fill: withAlpha(own, options.interval_alpha ?? 0.2),
        };
      }),
      marks: () => intervals.map((interval) => bandMark(interval, axes)),
    }),
  };
}

function bandMark({ curve, side, low, high }: Interval, axes: Plans): Mark {
  const along = side === 'x' ? 'y' : 'x';
  const named = categoriesOf(curve, axes);
  return {
    type: 'band',
    series: curve.series.label,
    [along]: plainList(curve[along]),
    low: plainList(low),
    high: plainList(high),
    ...(named && {
      category: Array.from(curve[named.side], (at) => named.labels[at]),
    }),
  };
}

/** A thin box for each bar in view, and for each of its caps. */
function errorBars(
  { curve, side, low, high }: Interval,
  area: PlotArea,
  width: number,
): Float32Array {
  const [x, y] = markerScales(curve, area);
  const [along, across, places] =
    side === 'y' ? [x, y, curve.markerX] : [y, x, curve.y];
  const [first, last] = along.domain.map(along.at).sort((a, b) => a - b);
  const hasCaps = places.length <= MOST_CAPPED;
  const boxes = new Float32Array(places.length * (hasCaps ? 12 : 4));
  let length = 0;
  const add = (
    middle: number,
    thickness: number,
    from: number,
    to: number,
  ): void => {
    const [flat, upright] = side === 'y' ? [0, 1] : [1, 0];
    // On whole pixels, all bars are equally thick.
    boxes[length + flat] = Math.round(middle - thickness / 2);
    boxes[length + upright] = Math.round(Math.min(from, to));
    boxes[length + flat + 2] = thickness;
    boxes[length + upright + 2] = Math.abs(to - from);
    length += 4;
  };
  for (let row = 0; row < places.length; row++) {
    const middle = along.at(places[row]);
    if (!(middle >= first && middle <= last) || Number.isNaN(low[row]))
      continue;
    const ends = [pixelOf(across, low[row]), pixelOf(across, high[row])];
    add(middle, width, ends[0], ends[1]);
    if (hasCaps)
      for (const end of ends)
        add(middle, CAP, end - width / 2, end + width / 2);
  }
  return boxes.subarray(0, length);
}

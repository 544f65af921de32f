import { ChartError } from '../../chart-error.js';
import type {
  AxisName,
  AxisPlan,
  PanelPlan,
  PlotArea,
  Plotted,
  Reading,
} from '../../charts/plot/kind.js';
import {
  linePaintOfSeries,
  lineSwatch,
} from '../../charts/plot/series-marks.js';
import { measureFormat } from '../../format/measure.js';
import { formatShare } from '../../format/number-format.js';
import { withAlpha } from '../../scene/color.js';
import type { Color, SceneNode, Slice } from '../../scene/scene.js';
import { curvesTable, seriesMark } from '../xy/curve-data.js';
import { axisPlans, curvesOf, type Curve, type Plans } from '../xy/curves.js';
import { intervalLayer } from '../xy/intervals.js';
import { lineTargets, readingOf, rightEnd, rowOn } from '../xy/line-targets.js';
import { withLooks } from '../xy/looks.js';
import { markersOf } from '../xy/markers.js';
import {
  acrossOf,
  lineCoordinates,
  pathBetween,
  scalesOf,
  type OutlinePoints,
} from '../xy/outline.js';
import type { AreaPanel } from './keywords.js';
import { stacked, type Edges } from './stacking.js';
import { summed } from './summed-curve.js';

export const ignores = /^(z|size_by)$/;

/** One series' fill. */
interface Fill {
  /** Its own values. */
  readonly curve: Curve;
  readonly places: Float64Array;
  readonly bands: readonly Edges[];
  /** The band at each of the curve's points. */
  readonly stand: Edges;
}

/** Each series filled down to zero, or to those that it is stacked on. */
export function layout(given: AreaPanel): PanelPlan[] {
  const panel = withLooks(given, true);
  const { options, context } = panel;
  const asShares = options.hist_normalize;
  const isStacked = options.stacked || asShares;
  const plans = axisPlans(panel);
  const sorted = curvesOf(panel, plans, { sorts: 'always' });
  const sums = panel.remember(
    'sums',
    () => sorted.map(summed),
    sorted.map(({ y }) => y),
  );
  const curves = sorted.map((curve, at): Curve => ({ ...curve, ...sums[at] }));
  const { fills, reach } = isStacked
    ? stackedFills(curves, panel)
    : plainFills(curves, panel);
  const hasIntervals = curves.some(
    ({ intervals }) => intervals.x ?? intervals.y,
  );
  if (hasIntervals && (isStacked || curves.some(({ byRow }) => !byRow))) {
    throw new ChartError(
      'bad-keyword',
      'y_low and y_high suit no area that is stacked or summed. Remove them, or use kind="line".',
    );
  }

  const alpha =
    options.area_fill_alpha ??
    (isStacked ? 0.9 : curves.length > 1 ? 0.2 : 0.3);
  const fillOf = (color: Color): Color =>
    withAlpha(options.area_fill_color ?? color, alpha);
  const hasLines = options.lines === true && !isStacked;
  const missing = sums.reduce((sum, one) => sum + one.missing, 0);
  const isNamed = !options.swap && !panel.groups.length;
  const main: PanelPlan = {
    ...areaAxes(plans, panel),
    data: [
      ...reach,
      {
        y: panel.remember(
          'missing',
          () => new Float64Array(missing).fill(NaN),
          [missing],
        ),
      },
    ],
    warnsOfMissing: true,
    stacksUp: isStacked && !options.swap,
    swatch: (series, box) => [
      { type: 'rect', ...box, fill: fillOf(series.color) },
      ...(hasLines
        ? lineSwatch({ ...box, height: 1 }, linePaintOfSeries(options, series))
        : []),
    ],
    ...(isNamed && {
      endOf({ key, color }, area) {
        const fill = fills.find(({ curve }) => curve.series.key === key);
        if (!fill) return undefined;
        const [base, top] = [fill.stand.bases, fill.stand.tops].map((y) =>
          rightEnd({ ...fill.curve, y }, area),
        );
        const y = isStacked && base && top ? (base.y + top.y) / 2 : top?.y;
        return top && { x: top.x, y: y ?? top.y, color };
      },
    }),
    draw(area) {
      const drawn = fills.map(({ curve }) => curve);
      const setting = {
        panel,
        area,
        axes: plans,
        curves: drawn,
        shape: options.curve,
      };
      const markers = fills.map((fill) =>
        options.markers
          ? markersOf(
              { ...fill.curve, [acrossOf(fill.curve)]: fill.stand.tops },
              panel,
              area,
            )
          : undefined,
      );
      return {
        nodes: [
          ...fills.map((fill) =>
            fillNode(fill, area, panel, fillOf(fill.curve.series.color)),
          ),
          ...(hasLines
            ? drawn.map((curve) => lineNode(curve, area, panel))
            : []),
          ...markers.filter((layer) => layer !== undefined),
        ],
        isFine: !isStacked,
        targets: fills.map(({ curve, stand }, at) =>
          lineTargets(curve, setting, markers[at], stand),
        ),
        readings: (slice) =>
          readingsOn(
            slice,
            fills,
            area,
            isStacked && !asShares ? context.say('Total') : '',
          ),
        marks: () => drawn.map((curve) => seriesMark(curve, plans)),
        table: () => curvesTable(drawn, plans, panel),
      };
    },
  };
  const intervals = intervalLayer(panel, curves, plans, options.curve);
  return intervals ? [main, intervals] : [main];
}

/** The axis that areas run along ends with them, and the other holds zero. */
function areaAxes(plans: Plans, { options, context }: AreaPanel): Plans {
  const along = options.swap ? 'y' : 'x';
  const shares: AxisPlan = {
    label: context.say('Share'),
    columns: [],
    padded: false,
    format: (share) => formatShare(share, context.locale, 4),
  };
  const entries = Object.entries(plans).map(([name, plan]) => {
    if (name[0] === along) return [name, { ...plan, padded: false }];
    if (plan.categories || plan.time) {
      throw new ChartError(
        'bad-keyword',
        `The kind "area" needs numbers in ${name[0]}. Name another column.`,
      );
    }
    return [
      name,
      { ...plan, zero: true, ...(options.hist_normalize && shares) },
    ];
  });
  return Object.fromEntries(entries);
}

function valueAxis(curve: Curve): AxisName {
  return curve.along === 'x' ? curve.yAxis : curve.xAxis;
}

function plotted(
  curve: Curve,
  places: Float64Array,
  values: Float64Array,
): Plotted {
  const along = curve.along === 'x' ? curve.xAxis : curve.yAxis;
  return { [along]: places, [valueAxis(curve)]: values };
}

function plainFills(
  curves: readonly Curve[],
  panel: AreaPanel,
): { fills: Fill[]; reach: Plotted[] } {
  const tops = curves.map((curve) => curve[acrossOf(curve)]);
  const found = panel.remember(
    'bases',
    () =>
      curves.map((curve, at) => {
        const places = curve[curve.along];
        const isPresent = (_: number, row: number): boolean =>
          !Number.isNaN(tops[at][row]);
        const isWhole = tops[at].every(isPresent);
        return {
          bases: tops[at].map((value) => value * 0),
          // The rows with no value are counted elsewhere.
          reach: isWhole
            ? plotted(curve, places, tops[at])
            : plotted(
                curve,
                places.filter(isPresent),
                tops[at].filter(isPresent),
              ),
        };
      }),
    tops,
  );
  return {
    fills: curves.map((curve, at) => {
      const stand = { bases: found[at].bases, tops: tops[at] };
      return { curve, places: curve[curve.along], bands: [stand], stand };
    }),
    reach: found.map(({ reach }) => reach),
  };
}

/** Each axis has a stack of its own. */
function stackedFills(
  curves: readonly Curve[],
  panel: AreaPanel,
): { fills: Fill[]; reach: Plotted[] } {
  const { options, context } = panel;
  const asShares = options.hist_normalize;
  const isStepped = options.curve === 'step';
  const piles = [...new Set(curves.map(valueAxis))].map((axis) => {
    const own = curves.filter((curve) => valueAxis(curve) === axis);
    const profiles = own.map((curve) => ({
      places: curve[curve.along],
      values: curve[acrossOf(curve)],
    }));
    const stack = panel.remember(
      `stack ${axis}`,
      () => stacked(profiles, { asShares, isStepped }),
      [asShares, isStepped, ...profiles.map(({ values }) => values)],
    );
    const fills = stack.series.map((series, at): Fill => {
      const textOf = (point: number): string => {
        const share = Math.abs(
          series.stand.tops[point] - series.stand.bases[point],
        );
        const { series: named } = own[at];
        const meaning = named.table.meaning(named[acrossOf(own[at])] ?? '');
        const amount = measureFormat(
          meaning,
          context.locale,
        )(profiles[at].values[point]);
        return `${formatShare(share, context.locale)} (${amount})`;
      };
      return {
        ...series,
        places: stack.places,
        curve: asShares ? { ...own[at], textOf } : own[at],
      };
    });
    return {
      fills,
      reach: stack.reach.map((edge) => plotted(own[0], stack.places, edge)),
    };
  });
  return {
    fills: piles.flatMap(({ fills }) => fills),
    reach: piles.flatMap(({ reach }) => reach),
  };
}

function fillNode(
  { curve, places, bands }: Fill,
  area: PlotArea,
  { options }: AreaPanel,
  fill: Color,
): SceneNode {
  const edge = (values: Float64Array): OutlinePoints => ({
    ...curve,
    [curve.along]: places,
    [acrossOf(curve)]: values,
  });
  const d = bands.map(({ bases, tops }) =>
    pathBetween([edge(bases), edge(tops)], area, options.curve),
  );
  return {
    type: 'path',
    part: 'area',
    key: curve.series.key,
    d: d.join(''),
    fill,
  };
}

function lineNode(
  curve: Curve,
  area: PlotArea,
  { options }: AreaPanel,
): SceneNode {
  return {
    type: 'line',
    part: 'lines',
    key: curve.series.key,
    ...lineCoordinates(curve, area, options.curve),
    ...linePaintOfSeries(options, curve.series),
  };
}

/** Each series on a slice, and under the name `total` their sum. */
function readingsOn(
  slice: Slice,
  fills: readonly Fill[],
  area: PlotArea,
  total: string,
): Reading[] {
  const found = fills.flatMap(({ curve, stand }) => {
    const row = rowOn(curve, slice, area);
    return row === undefined ? [] : { curve, stand, row };
  });
  const readings = found.map(({ curve, row, stand }) =>
    readingOf(curve, row, area, stand),
  );
  const isOneStack =
    new Set(found.map(({ curve }) => valueAxis(curve))).size === 1;
  if (!total || found.length < 2 || !isOneStack) return readings;
  const sum = found.reduce(
    (so, { curve, row }) => so + curve[acrossOf(curve)][row],
    0,
  );
  const [, scale] = scalesOf(found[0].curve, area);
  return [
    ...readings,
    { measure: total, value: scale.format(+sum.toPrecision(14)) },
  ];
}

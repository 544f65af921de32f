import type { Painted, PlotArea, Reading } from '../../charts/plot/kind.js';
import {
  barBox,
  barLayer,
  barTargets,
  atLeastPixel,
  pixelOf,
  withHairline,
} from '../../charts/plot/rectangles.js';
import { linePaintOfSeries } from '../../charts/plot/series-marks.js';
import { formatNumber } from '../../format/number-format.js';
import { isoText } from '../../input/cells/iso-text.js';
import { rowsBehind } from '../../input/columns/rows-behind.js';
import { forItem, isGiven } from '../../keywords/options.js';
import { boxPaintOf, linePaintOf } from '../../layout/styles.js';
import { centerOf } from '../../scene/boxes.js';
import type {
  Box,
  LineLayer,
  Mark,
  Paint,
  SceneNode,
  Slice,
  Targets,
  Tooltip,
} from '../../scene/scene.js';
import { rowsInBin } from '../../stats/histogram.js';
import { sum } from '../../stats/moments.js';
import { sampleTable } from '../samples/sample-table.js';
import type { Binning, HistPanel } from './binning.js';
import { measureOf, type Binned, type HistOptions } from './bins.js';

export function hasBars(options: HistOptions): boolean {
  return options.hist_bars && !options.hist_pdf && !options.hist_cdf;
}

/** How far a bar stands from its bin, in bin widths. */
export function barShift(
  options: HistOptions,
  { isOnePerValue }: Binning,
): number {
  if (!hasBars(options)) return 0;
  if (isOnePerValue && !isGiven(options, 'hist_align')) return -0.5;
  return { left: -0.5, mid: 0, right: 0.5 }[options.hist_align];
}

/** Path data along the tops of bars that stand between some edges, but not along the ground where there are none. */
function outlineOf(
  edges: readonly number[],
  tops: readonly number[],
  ground: number,
  horizontal: boolean,
): string {
  const point = (along: number, across: number): string =>
    (horizontal ? [across, along] : [along, across]).map(Math.round).join(' ');
  const steps = tops.map((top, at) => {
    if (top === ground) return '';
    const start =
      (tops[at - 1] ?? ground) === ground ? `M${point(edges[at], ground)}` : '';
    const end =
      (tops[at + 1] ?? ground) === ground
        ? `L${point(edges[at + 1], ground)}`
        : '';
    return `${start}L${point(edges[at], top)}L${point(edges[at + 1], top)}${end}`;
  });
  return steps.join('');
}

export function paintBins(
  panel: HistPanel,
  area: PlotArea,
  samples: readonly Binned[],
): Painted {
  const { options, context } = panel;
  const horizontal = Boolean(options.hist_horizontal);
  const { label, unit, running } = measureOf(options, context.say);
  const showsCounts = unit === 'count' && !running;
  const heightName = unit === 'count' ? context.say('Cumulative count') : label;
  const across = horizontal ? area.x : area.y;
  const nodes: SceneNode[] = [];
  const curves: SceneNode[] = [];
  const targets: Targets[] = [];
  const axis = horizontal ? 'y' : 'x';
  const drawn: { sample: Binned; boxes: Box[]; middles: number[] }[] = [];

  const markOf = (
    { seriesAt, group, edges, counts, heights }: Binned,
    at: number,
  ): Mark => ({
    type: 'bin',
    series: panel.series[seriesAt].label,
    start: edges[at],
    end: edges[at + 1],
    count: counts[at],
    value: heights[at],
    ...(group.length && { group }),
  });

  const nameOf = ({ seriesAt, group }: Binned): string =>
    [panel.series[seriesAt].label, ...group].filter(Boolean).join(' · ');

  for (const sample of samples) {
    const { edges, counts, heights, bases, tops, curve } = sample;
    const series = panel.series[sample.seriesAt];
    const { key, color } = series;
    const [primary, secondary] = horizontal
      ? [area.y, area.y2]
      : [area.x, area.x2];
    const along = series.secondary ? secondary : primary;
    const line = (
      places: Float64Array,
      levels: Float64Array,
      paint: Paint,
    ): LineLayer => {
      const pair = [along.coordinates(places), across.coordinates(levels)];
      const [x, y] = horizontal ? pair.reverse() : pair;
      return { type: 'line', part: 'lines', key, x, y, round: true, ...paint };
    };

    const middle = hasBars(options) ? 0.5 + barShift(options, sample) : 0;
    const reach = (options.hist_rwidth ?? 1) / 2;
    const isParted =
      !options.hist_outline &&
      context.theme !== 'classic' &&
      reach === 0.5 &&
      !options.hist_edge_width;
    const sideOf = (at: number, share: number): number => {
      const [from, to] = [edges[at], edges[at + 1]].map(sample.warp.to);
      return pixelOf(along, sample.warp.from(from + share * (to - from)));
    };
    const boxes = Array.from(heights, (height, at) => {
      const exact = [sideOf(at, middle - reach), sideOf(at, middle + reach)];
      const sides = isParted ? withHairline(exact) : exact;
      const ends = [pixelOf(across, bases[at]), pixelOf(across, tops[at])];
      return height
        ? barBox(
            horizontal,
            atLeastPixel(sides, along),
            atLeastPixel(ends, across),
          )
        : barBox(horizontal, sides, ends);
    });

    // A line through one bin would be a dot.
    if (hasBars(options) || (heights.length === 1 && !options.hist_cdf)) {
      const paint = boxPaintOf(forItem(options, series.index), 'hist', {
        fill: color,
        stroke: color,
      });
      nodes.push(barLayer(boxes, paint, key));
      if (options.hist_outline) {
        const ends = Array.from(edges, (_, at) =>
          sideOf(
            Math.min(at, heights.length - 1),
            middle + (at < heights.length ? -0.5 : 0.5),
          ),
        );
        const d = outlineOf(
          ends,
          Array.from(tops, (top) => pixelOf(across, top)),
          pixelOf(across, bases[0]),
          horizontal,
        );
        curves.push({
          type: 'path',
          part: 'outline',
          key,
          d,
          stroke: color,
          strokeWidth: 2,
        });
      }
    } else {
      // A distribution function runs on to the greatest value.
      const levels = options.hist_cdf
        ? Float64Array.from(edges, (_, at) => tops[at] ?? tops[at - 1])
        : tops;
      nodes.push(
        line(
          edges.subarray(0, levels.length),
          levels,
          linePaintOfSeries(options, series),
        ),
      );
    }
    if (curve) {
      curves.push({
        ...line(
          curve.x,
          curve.y,
          linePaintOf(forItem(options, series.index), 'hist_kde', color),
        ),
        part: 'kde',
      });
    }

    const rangeOf = (at: number): string => {
      const ends = edges.subarray(at, at + (sample.isOnePerValue ? 1 : 2));
      return Array.from(ends, (edge) => along.format(edge)).join(' – ');
    };
    const middles = boxes.map((box) => centerOf(box)[axis]);
    const sliceOf = (at: number): Slice => ({
      axis,
      pixel: middles[at],
      title: `${panel.labelOf(series.x ?? '')}: ${rangeOf(at)}`,
      id: sample,
    });
    drawn.push({ sample, boxes, middles });
    const tooltipOf = (at: number): Tooltip => {
      const rows: [string, string][] = [
        [panel.labelOf(series.x ?? ''), rangeOf(at)],
        [context.say('Count'), formatNumber(counts[at], context.locale)],
      ];
      if (!showsCounts) rows.push([heightName, across.format(heights[at])]);
      return { title: nameOf(sample) || undefined, color, rows };
    };
    targets.push(
      barTargets(boxes, area.box, horizontal, (at) => ({
        mark: markOf(sample, at),
        rows: () =>
          rowsBehind(
            sample.table,
            rowsInBin(sample.values, edges, at, sample.isOpen),
          ),
        tooltip: tooltipOf(at),
        slice: sliceOf(at),
      })),
    );
  }

  const readings = (slice: Slice): Reading[] => {
    const found = drawn.flatMap(({ sample, boxes, middles }) => {
      const at = middles.findIndex(
        (middle, bin) =>
          Math.abs(middle - slice.pixel) <=
          (horizontal ? boxes[bin].height : boxes[bin].width) / 2,
      );
      return at < 0 || slice.axis !== axis
        ? []
        : { sample, height: sample.heights[at], box: boxes[at] };
    });
    const own = found.map(({ sample, height, box }): Reading => ({
      id: sample,
      series: nameOf(sample) || undefined,
      measure: showsCounts ? context.say('Count') : heightName,
      value: across.format(height),
      color: panel.series[sample.seriesAt].color,
      point: centerOf(box),
    }));
    if (!options.hist_stacked || own.length < 2) return own;
    const total = sum(found.map(({ height }) => height));
    return [
      ...own,
      { measure: context.say('Total'), value: across.format(total) },
    ];
  };

  const curveMarks = ({ curve, seriesAt }: Binned): Mark[] => {
    if (!curve) return [];
    const { label: series, color } = panel.series[seriesAt];
    return [
      {
        type: 'series',
        series,
        stat: 'kde',
        x: [...curve.x],
        y: [...curve.y],
        color,
      },
    ];
  };
  const isTime = panel.table.typeOf(panel.x[0]) === 'time';
  const edgeCell = (edge: number): string | number =>
    isTime ? isoText(Math.round(edge)) : edge;

  return {
    nodes: [...nodes, ...curves],
    targets,
    readings,
    marks: () =>
      samples.flatMap((sample) =>
        Array.from(sample.counts, (_, at) => markOf(sample, at)).concat(
          curveMarks(sample),
        ),
      ),
    table: () =>
      sampleTable(
        panel,
        [
          context.say('From'),
          context.say('To'),
          context.say('Count'),
          !showsCounts && heightName,
        ],
        samples.map((sample) => ({
          sample,
          rows: Array.from(sample.counts, (count, at) => [
            edgeCell(sample.edges[at]),
            edgeCell(sample.edges[at + 1]),
            count,
            sample.heights[at],
          ]),
        })),
      ),
  };
}

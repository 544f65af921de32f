import type { Painted, PlotArea } from '../../charts/plot/kind.js';
import {
  barBox,
  barLayer,
  barTargets,
  pixelOf,
  withHairline,
} from '../../charts/plot/rectangles.js';
import { formatNumber } from '../../format/number-format.js';
import { boxPaintOf, linePaintOf } from '../../layout/styles.js';
import type {
  Box,
  Color,
  Mark,
  SceneNode,
  Targets,
  Tooltip,
} from '../../scene/scene.js';
import { mean } from '../../stats/moments.js';
import { valuesAt } from '../../stats/selections.js';
import { sampleTable } from '../samples/sample-table.js';
import type { RollingMeans, Stand } from './rolling-means.js';
import type { Bar, BarPanel, BarSample, Sums } from './sums.js';

interface Bars extends Sums {
  readonly categories: readonly string[];
  readonly horizontal: boolean;
}

export function paintBars(
  panel: BarPanel,
  area: PlotArea,
  { samples, lanes, categories, horizontal }: Bars,
  drawMean: RollingMeans['draw'],
): Painted {
  const { options, context } = panel;
  const along = horizontal ? area.y : area.x;
  const mostLanes = Math.max(1, ...lanes);
  const laneWidth = options.bar_width / mostLanes;
  const shift = options.bar_align === 'edge' ? options.bar_width / 2 : 0;
  const thickness = Math.abs(along.at(laneWidth) - along.at(0));
  const colorsOf = barColors(panel, area, categories);
  const nodes: SceneNode[] = [];
  const lines: SceneNode[] = [];
  const targets: Targets[] = [];

  const drawn = samples.map((sample) => {
    const { bars, group } = sample;
    const series = panel.series[sample.seriesAt];
    const [primary, secondary] = horizontal
      ? [area.x, area.x2]
      : [area.y, area.y2];
    const across = series.secondary ? secondary : primary;
    const middles = Float64Array.from(
      bars,
      ({ category, lane }) =>
        category + shift + (lane + 0.5 - lanes[category] / 2) * laneWidth,
    );
    const stand = { middles, along, across };
    const boxes = bars.map(({ base, value }, at) =>
      barBox(
        horizontal,
        sidesOf(pixelOf(along, middles[at]), thickness, mostLanes > 1),
        [pixelOf(across, base), pixelOf(across, base + value)],
      ),
    );
    const colors = colorsOf(sample);
    for (const [color, own] of boxesByColor(boxes, colors)) {
      const paint = boxPaintOf(options, 'bar', { fill: color, stroke: color });
      nodes.push(barLayer(own, paint, series.key));
    }
    if (options.bar_error_bars) {
      const d = errorPath(bars, stand, horizontal, Math.min(4, thickness / 4));
      const paint = linePaintOf(options, 'bar_error', area.ink);
      lines.push({
        type: 'path',
        part: 'error-bars',
        key: series.key,
        d,
        crisp: true,
        ...paint,
      });
    }
    const rolling = drawMean(sample, stand);
    if (rolling) lines.push(rolling.node);

    const markOf = ({ category, value, error }: Bar, at: number): Mark => ({
      type: 'bar',
      series: series.label,
      x: categories[category],
      value,
      color: colors[at],
      ...(group.length && { group }),
      ...(error >= 0 && { error }),
    });
    const tooltipOf = (
      { category, value, error }: Bar,
      at: number,
    ): Tooltip => {
      const spread =
        error >= 0 ? ` ± ${formatNumber(error, context.locale)}` : '';
      const average = rolling?.values[at] ?? NaN;
      const rows: [string, string][] = [
        [panel.labelOf(series.y ?? ''), across.format(value) + spread],
      ];
      if (!Number.isNaN(average))
        rows.push(['Moving average', across.format(average)]);
      const names = new Set([along.format(category), series.label, ...group]);
      return {
        title: [...names].filter(Boolean).join(' · '),
        color: colors[at],
        rows,
      };
    };
    targets.push(
      barTargets(boxes, area.box, horizontal, (at) => ({
        mark: markOf(bars[at], at),
        tooltip:
          panel.tooltip(sample.table, bars[at].rows[0]) ??
          tooltipOf(bars[at], at),
      })),
    );
    return { sample, rolling, markOf };
  });

  return {
    nodes: [...nodes, ...lines],
    targets,
    marks: () =>
      drawn.flatMap(({ sample, rolling, markOf }) =>
        sample.bars.map(markOf).concat(rolling?.mark ?? []),
      ),
    table: () =>
      sampleTable(
        panel,
        [
          panel.x.map(panel.labelOf).join(' & '),
          panel.y.length > 1 ? 'Value' : panel.labelOf(panel.y[0]),
          options.bar_error_bars && 'Standard deviation',
          drawn.some(({ rolling }) => rolling) && 'Moving average',
        ],
        drawn.map(({ sample, rolling }) => ({
          sample,
          rows: sample.bars.map(({ category, value, error }, at) => [
            categories[category],
            value,
            error,
            rolling?.values[at] ?? NaN,
          ]),
        })),
      ),
  };
}

/** Bars that are wide enough lie on whole pixels, with a hairline between neighbours. */
function sidesOf(
  middle: number,
  thickness: number,
  hasNeighbours: boolean,
): number[] {
  const half = Math.max(1, thickness) / 2;
  const sides = [middle - half, middle + half];
  if (thickness < 4) return sides;
  const start = Math.round(sides[0]);
  return hasNeighbours
    ? withHairline(sides)
    : [start, start + Math.round(thickness)];
}

/** A bar's colour is that of its category, of its rows or of its series. */
function barColors(
  panel: BarPanel,
  area: PlotArea,
  categories: readonly string[],
): (sample: BarSample) => Color[] {
  const { color_by: column, bar_color_by_bar, bar_fill_color } = panel.options;
  const byCategory =
    (column === 'bar' || bar_color_by_bar) &&
    panel.colorsOf(categories, panel.x[0]);
  return ({ bars, table, seriesAt }) => {
    const own = panel.series[seriesAt].color;
    if (bar_fill_color) return bars.map(() => bar_fill_color);
    if (byCategory) return bars.map(({ category }) => byCategory[category]);
    const byRow = area.rowColors(table);
    if (!byRow) return bars.map(() => own);
    if (
      !column ||
      panel.options.color_data ||
      table.typeOf(column) === 'text'
    ) {
      return bars.map(({ rows }) => byRow.palette[byRow.codes[rows[0]]] ?? own);
    }
    const { values } = table.numbers(column);
    return bars.map(({ rows }) => {
      const level = mean(valuesAt(values, rows));
      return Number.isNaN(level) ? own : area.z.color(level);
    });
  };
}

function boxesByColor(
  boxes: readonly Box[],
  colors: readonly Color[],
): Map<Color, Box[]> {
  const byColor = new Map<Color, Box[]>(colors.map((color) => [color, []]));
  boxes.forEach((box, at) => byColor.get(colors[at])?.push(box));
  return byColor;
}

function errorPath(
  bars: readonly Bar[],
  { middles, along, across }: Stand,
  horizontal: boolean,
  cap: number,
): string {
  const point = (side: number, end: number): string =>
    horizontal ? `${end} ${side}` : `${side} ${end}`;
  const paths = bars.map(({ base, value, error }, at) => {
    if (Number.isNaN(error)) return '';
    const middle = pixelOf(along, middles[at]);
    const ends = [-error, error].map((reach) =>
      pixelOf(across, base + value + reach),
    );
    const caps = ends.map(
      (end) => `M${point(middle - cap, end)}L${point(middle + cap, end)}`,
    );
    return `M${point(middle, ends[0])}L${point(middle, ends[1])}${caps.join('')}`;
  });
  return paths.join('');
}

import type {
  BarLanes,
  Painted,
  PlotArea,
  Series,
} from '../../charts/plot/kind.js';
import { barLayer, barTargets, pixelOf } from '../../charts/plot/rectangles.js';
import { valuesAt } from '../../input/columns/column.js';
import { rowsBehind } from '../../input/columns/rows-behind.js';
import { forItem, groupedByStyle } from '../../keywords/options.js';
import { boxPaintOf, linePaintOf } from '../../layout/styles.js';
import type { Box, Color, PathNode, SceneNode } from '../../scene/scene.js';
import { mean } from '../../stats/moments.js';
import type { BarPanel } from './amounts.js';
import { placeBars, type Stand } from './bar-places.js';
import {
  barMark,
  barReadings,
  barSlice,
  barTable,
  barTooltip,
  type DrawnBars,
} from './readings.js';
import { hasErrorBar, type BarSample, type Sums } from './sums.js';
import { valueLabels } from './value-labels.js';

export function paintBars(
  panel: BarPanel,
  area: PlotArea,
  sums: Sums,
  categories: readonly string[],
  means: ReadonlyMap<BarSample, Float64Array>,
): Painted {
  const horizontal = Boolean(panel.options.bar_horizontal);
  const places = placeBars(panel, area, sums);
  const colorsOf = barColors(panel, area, categories);
  const drawn = places.stands.map((stand): DrawnBars => ({
    ...stand,
    categories,
    series: panel.series[stand.sample.seriesAt],
    colors: colorsOf(stand.sample),
    rolling: means.get(stand.sample),
  }));
  const cap = Math.min(4, places.thickness / 4);

  return {
    nodes: [
      ...drawn.flatMap((bars) => barLayers(panel, bars)),
      ...drawn.flatMap((bars) => errorBars(panel, bars, cap, area.ink)),
    ],
    over: valueLabels(
      panel,
      area,
      places,
      drawn.map(({ colors }) => colors),
    ),
    targets: drawn.map((own) =>
      barTargets(own.boxes, area.box, horizontal, (at) => {
        const { table, bars } = own.sample;
        return {
          mark: barMark(own, at),
          rows: () => rowsBehind(table, bars[at].rows),
          tooltip:
            panel.tooltip(table, bars[at].rows[0]) ??
            barTooltip(panel, own, at),
          slice: panel.options.tooltip ? undefined : barSlice(panel, own, at),
        };
      }),
    ),
    lanes: sums.lanes.some((count) => count > 1)
      ? lanesOf(drawn, horizontal)
      : undefined,
    readings: (slice) => barReadings(panel, drawn, slice),
    marks: () =>
      drawn.flatMap((own) => own.boxes.map((_, at) => barMark(own, at))),
    table: () => barTable(panel, drawn),
  };
}

function lanesOf(drawn: readonly DrawnBars[], horizontal: boolean): BarLanes {
  return {
    axis: horizontal ? 'y' : 'x',
    middlesOf: (key) =>
      drawn
        .filter(({ series }) => series.key === key)
        .flatMap(({ sample, middles, along }) =>
          sample.bars.map(
            ({ category }, at) =>
              [along.at(category), along.at(middles[at])] as const,
          ),
        ),
  };
}

/** Lists of styles go by the series or, where there is only one, by the category. */
function itemOf(panel: BarPanel, series: Series, category: number): number {
  return panel.series.length > 1 || series.label ? series.index : category;
}

/** A layer for each style and colour. */
function barLayers(
  panel: BarPanel,
  { boxes, colors, series, sample }: DrawnBars,
): SceneNode[] {
  const styles = groupedByStyle(panel.options, [...boxes.keys()], (at) =>
    itemOf(panel, series, sample.bars[at].category),
  );
  return styles.flatMap(([options, places]) => {
    const byColor = new Map<Color, Box[]>(places.map((at) => [colors[at], []]));
    for (const at of places) byColor.get(colors[at])?.push(boxes[at]);
    return [...byColor].map(([color, own]) => {
      const paint = boxPaintOf(options, 'bar', { fill: color, stroke: color });
      return barLayer(own, paint, series.key);
    });
  });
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
    panel.colorsOf(categories, panel.x[0], Boolean(panel.options.top));
  return ({ bars, table, seriesAt }) => {
    const own = panel.series[seriesAt].color;
    if (bar_fill_color) {
      return bars.map(({ category }) => {
        const item = itemOf(panel, panel.series[seriesAt], category);
        return forItem(panel.options, item).bar_fill_color ?? own;
      });
    }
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

function errorBars(
  panel: BarPanel,
  { sample, middles, along, across }: Stand,
  cap: number,
  ink: Color,
): PathNode[] {
  const { options } = panel;
  const point = (side: number, end: number): string =>
    options.bar_horizontal ? `${end} ${side}` : `${side} ${end}`;
  const paths = sample.bars.map((bar, at) => {
    if (!hasErrorBar(bar)) return '';
    const middle = pixelOf(along, middles[at]);
    const ends = [bar.low, bar.high].map((end) =>
      pixelOf(across, bar.base + end),
    );
    const caps = ends.map(
      (end) => `M${point(middle - cap, end)}L${point(middle + cap, end)}`,
    );
    return `M${point(middle, ends[0])}L${point(middle, ends[1])}${caps.join('')}`;
  });
  const d = paths.join('');
  if (!d) return [];
  const { key } = panel.series[sample.seriesAt];
  const paint = linePaintOf(options, 'bar_error', ink);
  return [{ type: 'path', part: 'error-bars', key, d, crisp: true, ...paint }];
}

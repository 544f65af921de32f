import { ChartError } from '../../../chart-error.js';
import { isRecord } from '../../../input/json.js';
import { lineStyle } from '../../../keywords/base-attributes.js';
import { color } from '../../../keywords/color-values.js';
import { readValue } from '../../../keywords/options.js';
import { pixels } from '../../../keywords/values.js';
import type { LayoutContext } from '../../../layout/context.js';
import type { LegendEntry } from '../../../layout/legend.js';
import { linePaint } from '../../../layout/styles.js';
import { contains } from '../../../scene/boxes.js';
import type { Box, Point } from '../../../scene/scene.js';
import { quoted } from '../../../suggest.js';
import type { Figure } from '../data/figures.js';
import { cycled } from '../data/series-styles.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { PlotArea, Plotted, Size } from '../kind.js';
import { lineSwatch, markerSwatch } from '../series-marks.js';
import type { Cell } from './cells.js';
import { colorCategories } from './panel.js';

export interface LegendContent {
  readonly entries: readonly LegendEntry[];
  readonly title?: string;
  readonly swatchWidth?: number;
  readonly swatchHeight?: number;
}

/** One entry for each series of the figure, then those of its kinds and guides. */
export function legendContent(
  figure: Figure,
  cells: readonly Cell[],
  guides: readonly LegendEntry[],
  context: LayoutContext,
): LegendContent {
  const { options } = figure;
  const wide = { swatchWidth: 10 + 10 * Math.max(1, options.legend_points) };
  if (options.legend_items?.some(Boolean))
    return {
      ...wide,
      entries: options.legend_items.map((item, index) =>
        handWritten(item, index, options),
      ),
    };

  const ofSeries = new Map<string, LegendEntry | undefined>();
  for (const plot of figure.plots)
    for (const { key } of plot.split.names) ofSeries.set(key, undefined);
  for (const { series: all, plan } of cells) {
    for (const series of all) {
      const { key, label } = series;
      const swatch = plan?.swatch?.bind(plan, series);
      if (label && !ofSeries.get(key))
        ofSeries.set(key, { key, label, color: series.color, swatch });
    }
  }
  const further = [
    ...cells.flatMap((cell) => cell.plan?.entries ?? []),
    ...colorCategories(cells[0]),
    ...guides,
  ];
  const distinct = new Map(
    further.map((entry) => [entry.key ?? entry.label, entry]),
  );
  const hidden = context.view.hidden ?? [];
  const entries = [
    ...[...ofSeries.values()].filter((entry) => entry !== undefined),
    ...distinct.values(),
  ].map((entry) => {
    const { key } = entry;
    if (key === undefined) return entry;
    const isHidden = hidden.includes(key);
    return {
      hidden: isHidden,
      select: {
        hidden: isHidden
          ? hidden.filter((other) => other !== key)
          : [...hidden, key],
      },
      ...entry,
    };
  });

  const grouped = cells.find((cell) => cell.panel.legend.length)?.panel;
  const markerSize = options.legend_marker_size ?? 0;
  return {
    entries,
    title: grouped?.legend.map(grouped.labelOf).join(' | '),
    ...(entries.some((entry) => entry.swatch) && {
      swatchWidth: Math.max(
        wide.swatchWidth,
        markerSize * options.legend_points,
      ),
    }),
    ...(markerSize > 12 && { swatchHeight: markerSize }),
  };
}

function handWritten(
  item: unknown,
  index: number,
  options: FigureOptions,
): LegendEntry {
  const fields = isRecord(item) ? item : { label: item };
  const unknown = Object.keys(fields).find(
    (field) => !/^(label|color|marker|size|(line_?)?style)$/.test(field),
  );
  if (unknown) {
    throw new ChartError(
      'bad-keyword',
      `legend_items has no field ${quoted(unknown)}. Use label, color, marker, size and style.`,
    );
  }
  const fill =
    readValue(options, color, fields.color, 'A colour of legend_items') ??
    cycled(options.palette, index);
  const style = readValue(
    options,
    lineStyle,
    fields.style ?? fields.linestyle ?? fields.line_style,
    'A style of legend_items',
  );
  const size =
    readValue(options, pixels, fields.size, 'A size of legend_items') ?? 9;
  const symbol = String(fields.marker ?? (style ? '' : 'o'));
  return {
    label: String(fields.label ?? ''),
    swatch: (box) => [
      ...lineSwatch(box, linePaint(fill, style ?? 'none', 2)),
      ...(symbol
        ? markerSwatch(box, { symbol, size, fill }, options.legend_points)
        : []),
    ],
  };
}

const INSET = 8;

/** The most rows of a series that are looked at to find the emptiest corner. */
const SAMPLES = 200;

/** The corner of a legend inside the plot areas. `best` covers the fewest points. */
export function cornerInside(
  place: string,
  size: Size,
  areas: Box,
  drawn: readonly (readonly [PlotArea, readonly Plotted[]])[],
): Point {
  const cornerOf = (words: string): Point => {
    const across = /left/.test(words) ? 0 : /right/.test(words) ? 1 : 0.5;
    const down = /upper/.test(words) ? 0 : /lower/.test(words) ? 1 : 0.5;
    return {
      x: Math.round(
        areas.x + INSET + across * (areas.width - size.width - 2 * INSET),
      ),
      y: Math.round(
        areas.y +
          INSET +
          down * Math.max(0, areas.height - size.height - 2 * INSET),
      ),
    };
  };
  if (place !== 'best') return cornerOf(place);

  const corners = [
    'upper right',
    'upper left',
    'lower left',
    'lower right',
  ].map(cornerOf);
  const covered = corners.map(() => 0);
  for (const [area, data] of drawn) {
    for (const { x = [], y = [] } of data) {
      for (let row = 0; row < x.length; row += Math.ceil(x.length / SAMPLES)) {
        const point = { x: area.x.at(x[row]), y: area.y.at(y[row]) };
        corners.forEach(
          (corner, at) =>
            (covered[at] += +contains(
              { ...corner, width: size.width, height: size.height },
              point,
            )),
        );
      }
    }
  }
  return corners[covered.indexOf(Math.min(...covered))];
}

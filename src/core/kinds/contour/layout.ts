import { ChartError } from '../../chart-error.js';
import type {
  AxisPlan,
  Painted,
  Panel,
  PanelPlan,
  PlotArea,
  Range,
  Source,
  SubPlot,
} from '../../charts/plot/kind.js';
import { pixelOf } from '../../charts/plot/rectangles.js';
import { markerLayer, seriesSwatch } from '../../charts/plot/series-marks.js';
import { WARPS, type Warp } from '../../guides/scale.js';
import { multiples, roundStep } from '../../guides/ticks/number-ticks.js';
import { isGiven } from '../../keywords/options.js';
import { revised } from '../../keywords/revised.js';
import { boxPaintOf, linePaintOf } from '../../layout/styles.js';
import { readableOn, withAlpha } from '../../scene/color.js';
import type {
  Color,
  Mark,
  Paint,
  PathNode,
  SceneNode,
} from '../../scene/scene.js';
import { evenSteps } from '../../stats/even-steps.js';
import { extent } from '../../stats/moments.js';
import { quoted } from '../../suggest.js';
import { withAspect } from '../grid/aspect.js';
import { gridSource } from '../grid/grid-source.js';
import { isMatrix } from '../grid/matrix-table.js';
import type { contourKeywords } from './keywords.js';
import { nodeReadings } from './node-readings.js';
import { surfaceOf, type ContourSurface } from './surface.js';
import { traceContours, type Contour, type Polyline } from './trace.js';

export const ignores = /^(groups|color_data)$|^lines/;

type Own = typeof contourKeywords;

const ROUND_BANDS = 12;

export function compose(source: Source<Own>): SubPlot {
  const grid = gridSource(source, 'contour');
  const z = `${grid.keywords.z ?? source.options.z}`;
  const [low, high] = source.remember(
    'heights',
    () => extent(grid.table.numbers(z).values),
    [grid.table, z],
  );
  if (low === high) {
    throw new ChartError(
      'bad-data',
      `${quoted(z)} is ${low} everywhere, so it has no contours. Choose a z that varies.`,
    );
  }
  const levels = revised(roundLevels(source, [low, high]), undefined);
  return { ...grid, defaults: { ...grid.defaults, levels } };
}

/** Round levels around all the heights, so that the bands end at the colour bar's ticks. None where a keyword shapes the scale. */
function roundLevels(
  { options }: Source<Own>,
  [low, high]: Range,
): number[] | undefined {
  const isShaped =
    options.zmin ||
    options.zmax ||
    !options.share_z ||
    options.z_scale === 'log';
  if (isShaped || !Number.isFinite(high - low)) return undefined;
  const step = roundStep((high - low) / ROUND_BANDS);
  const [first, last] = [Math.floor(low / step), Math.ceil(high / step)];
  const levels = multiples(step, [first * step, last * step]);
  return levels.length > 2 ? levels : undefined;
}

export function layout(panel: Panel<Own>): PanelPlan {
  const { options, table } = panel;
  const surface = panel.remember('surface', () => surfaceOf(panel));
  const axis = (column: string): AxisPlan => ({
    padded: false,
    time: table.typeOf(column) === 'time',
    whole: isMatrix(panel),
  });
  const keepsAspect = isMatrix(panel) && !isGiven(options, 'ax_size');

  return {
    x: axis(panel.x[0]),
    y: { ...axis(panel.y[0]), reversed: isMatrix(panel) },
    z: colorAxis(options.levels, options.filled),
    data: [
      { x: surface.x },
      { y: surface.y },
      { z: heightsOf(panel, surface) },
    ],
    size: (offered) =>
      keepsAspect
        ? withAspect(offered, surface.x.length - 1, surface.y.length - 1)
        : offered,
    swatch: (series, box) => seriesSwatch(options, series, box),
    draw: (area) => draw(panel, surface, area),
  };
}

/** The colour bar spans the data, which a resampled grid may fall short of. */
function heightsOf(panel: Panel, surface: ContourSurface): Float64Array {
  return surface.rows
    ? surface.z
    : panel.table.numbers(panel.z as string).values;
}

function colorAxis(
  levels: number | readonly number[],
  filled: boolean,
): AxisPlan {
  if (typeof levels === 'number') return filled ? { bands: levels - 1 } : {};
  const [low, high] = extent(levels);
  const even = evenSteps(low, high, levels.length);
  const isEven = levels.every(
    (level, at) => Math.abs(level - even[at]) < (high - low) * 1e-6,
  );
  const bands = filled && isEven ? levels.length - 1 : undefined;
  return { domain: [low, high], bands };
}

/** Widened a little, so that the least and the greatest value lie inside a band. */
function evenLevels(
  limits: Range,
  count: number,
  { to, from }: Warp,
): number[] {
  const [low, high] = limits.map(to);
  const margin = (end: number): number =>
    Math.min(Math.abs(end) / 1000, (high - low) / 100);
  return [...evenSteps(low - margin(low), high + margin(high), count)].map(
    from,
  );
}

function draw(
  panel: Panel<Own>,
  surface: ContourSurface,
  area: PlotArea,
): Painted {
  const { options } = panel;
  const isCount = typeof options.levels === 'number';
  const levels =
    typeof options.levels === 'number'
      ? evenLevels(area.z.limits, options.levels, WARPS[options.z_scale])
      : options.levels;
  // What lies beyond the limits joins the first band or the last.
  const traced = options.filled ? [-Infinity, ...levels.slice(1, -1)] : levels;
  const contours = panel.remember(
    'contours',
    () => traceContours(surface.fine ?? surface, traced),
    [surface, traced.join()],
  );

  const colors = levelColors(panel, levels, area);
  const marks = levels.map((level, at): Mark => ({
    type: 'contour',
    level,
    color: colors[at],
  }));
  const isDrawn = (at: number): boolean =>
    !isCount || (at > 0 && at < levels.length - 1);
  const nodes = options.filled
    ? bands(panel, contours, colors, area)
    : contours.flatMap(({ lines }, at) =>
        isDrawn(at)
          ? pathOf(lines(), area, linePaintOf(options, 'contour', colors[at]))
          : [],
      );
  const markAt = (height: number): Mark =>
    marks[
      Math.max(
        0,
        levels.findLastIndex((level) => level <= height),
      )
    ];
  return {
    nodes: [...nodes, ...points(panel, area)],
    marks: () => marks,
    ...nodeReadings(panel, surface, area, markAt),
  };
}

/** The colour of each level's line, or of the band that starts at it. */
function levelColors(
  { options, context }: Panel<Own>,
  levels: readonly number[],
  { z, ground }: PlotArea,
): Color[] {
  const count = levels.length - 1;
  const { to, from } = WARPS[options.z_scale];
  const [low, high] = z.limits.map(to);
  return levels.map((level, at) => {
    const band = Math.min(at, count - 1);
    if (options.filled) {
      return z.color(
        typeof options.levels === 'number'
          ? from(low + ((high - low) * (band + 0.5)) / count)
          : (levels[band] + levels[band + 1]) / 2,
      );
    }
    // Thin lines at one end of most colour maps vanish against the background.
    const color = z.color(level);
    const isExact = context.theme === 'classic';
    return (
      options.contour_color ??
      (isExact ? color : readableOn(color, ground, 1.8))
    );
  });
}

function bands(
  { options }: Panel<Own>,
  contours: readonly Contour[],
  colors: readonly Color[],
  area: PlotArea,
): SceneNode[] {
  const fills = colors.map((color) =>
    withAlpha(color, options.contour_fill_alpha),
  );
  // Opaque bands lie on top of each other, which leaves no seam. Others must have the next one cut out.
  const isOpaque = fills.every((fill) => fill.length === 7);
  const nodes = contours.flatMap(({ rings }, at) => {
    const holes = isOpaque ? [] : (contours[at + 1]?.rings() ?? []);
    return pathOf([...rings(), ...holes], area, { fill: fills[at] });
  });
  const { stroke, strokeWidth } = boxPaintOf(options as never, 'contour');
  const edges = stroke ? contours.flatMap(({ lines }) => lines()) : [];
  return [...nodes, ...pathOf(edges, area, { stroke, strokeWidth })];
}

function pathOf(
  lines: readonly Polyline[],
  { x, y }: PlotArea,
  paint: Paint,
): PathNode[] {
  const short = (pixel: number): number => Math.round(pixel * 10) / 10;
  let d = '';
  for (const line of lines) {
    let command = 'M';
    for (let at = 0; at < line.length; at += 2) {
      const [left, top] = [pixelOf(x, line[at]), pixelOf(y, line[at + 1])];
      d += `${command}${short(left)} ${short(top)}`;
      command = 'L';
    }
  }
  const part = 'contour';
  return d
    ? [{ type: 'path', part, d, evenOdd: true, round: !paint.dash, ...paint }]
    : [];
}

function points(
  { options, series, x, y }: Panel<Own>,
  area: PlotArea,
): SceneNode[] {
  if (!options.show_points) return [];
  return series.flatMap(
    (one) =>
      markerLayer(
        options,
        one,
        area.x.coordinates(one.table.numbers(x[0]).values),
        area.y.coordinates(one.table.numbers(y[0]).values),
      ) ?? [],
  );
}

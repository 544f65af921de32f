import { followsContainer } from '../../charts/plot/figure/area-size.js';
import { hasGivenSize } from '../../charts/plot/given-size.js';
import type {
  Painted,
  PanelPlan,
  PlotArea,
  Source,
  SubPlot,
} from '../../charts/plot/kind.js';
import { barTargets, pixelOf } from '../../charts/plot/rectangles.js';
import { rowsBehind } from '../../input/columns/rows-behind.js';
import type { Spec } from '../../keywords/keyword.js';
import { boxPaintOf } from '../../layout/styles.js';
import { centerOf } from '../../scene/boxes.js';
import type { Box, Color, Mark, Paint, SceneNode } from '../../scene/scene.js';
import { arrows, dependenciesOf, elbowOf } from './dependencies.js';
import {
  barLabel,
  barText,
  laneHeight,
  todayNodes,
  todayOf,
  workstreamNodes,
} from './notes.js';
import { tableOf, tooltipOf } from './readings.js';
import {
  isYear,
  lanesOf,
  type GanttPanel,
  type Lane,
  type Task,
} from './tasks.js';

export const ignores = /^(z|groups)$|^(marker|lines)/;

/** The plot area, where `ax_size` is not given: a lane for each task, in a wide frame. */
const USUAL = { lane: 26, width: 640, mostHeight: 4000 };

export function compose({ options, context }: Source): SubPlot {
  // A limit such as 1700 is a year, as it is in the data.
  const limits = (['xmin', 'xmax'] as const).flatMap((name) => {
    const given = options[name];
    const isYears = given?.every(
      (limit) => typeof limit === 'number' && isYear(limit),
    );
    return given && isYears
      ? [[name, given.map((year) => Date.UTC(year as number, 0))]]
      : [];
  });
  const isClassic = context.theme === 'classic';
  return {
    keywords: Object.fromEntries(limits) as Spec,
    defaults: isClassic ? { tick_labels_major_x_rotation: 90 } : {},
  };
}

export function layout(panel: GanttPanel): PanelPlan {
  const { options } = panel;
  const lanes = panel.remember('lanes', () => lanesOf(panel));
  const tasks = lanes.flatMap((lane) => lane.tasks);
  const today = todayOf(panel);
  const todaySide = options.x_axis_location === 'above' ? 'bottom' : 'top';
  const hasSize = hasGivenSize(options) || followsContainer(options);

  return {
    x: { time: true, label: '', include: today === undefined ? [] : [today] },
    y: { categories: lanes.map(({ name }) => name), reversed: true },
    data: [{ x: tasks.flatMap(({ start, stop }) => [start, stop]) }],
    byRow: {
      count: Math.max(2, lanes.length),
      height:
        Math.max(USUAL.lane, Math.min(40, 240 / lanes.length)) *
        panel.context.textScale,
    },
    size(offered, room) {
      if (hasSize) return offered;
      const wanted = Math.max(2, lanes.length) * USUAL.lane;
      return {
        width: Math.min(room.width, USUAL.width),
        height: Math.min(room.height, USUAL.mostHeight, wanted),
      };
    },
    margins: () =>
      today === undefined
        ? {}
        : { [todaySide]: Math.ceil(options.gantt_font_size * 1.2) + 3 },
    swatch: ({ color }, box) => [
      { type: 'rect', ...box, ...paintOf(panel, color) },
    ],
    draw: (area) => draw(panel, lanes, today, area),
  };
}

function paintOf({ options }: GanttPanel, color: Color): Paint {
  return boxPaintOf(options, 'gantt', { fill: color, stroke: color });
}

function draw(
  panel: GanttPanel,
  lanes: readonly Lane[],
  today: number | undefined,
  area: PlotArea,
): Painted {
  const tasks = lanes.flatMap((lane) => lane.tasks);
  const bars = lanes.flatMap((lane, at) =>
    lane.tasks.map((task) => barOf(panel, task, at, area)),
  );
  const laneOf = lanes.flatMap((lane) => lane.tasks.map(() => lane));
  const colors = colorsOf(panel, tasks, area);
  const [dependencies, texts] = panel.remember(
    'notes',
    () =>
      [
        dependenciesOf(panel, tasks),
        tasks.map((task) => barText(panel, task)),
      ] as const,
    [lanes],
  );
  // Where each bar's label may start: past the bar, and past the arrows that leave it.
  const ends = bars.map(({ x, width }) => x + width);
  for (const [before, after] of dependencies) {
    ends[before] = Math.max(ends[before], elbowOf(bars[before], bars[after]));
  }
  const neighbour = (at: number, by: number): Box | undefined =>
    laneOf[at + by] === laneOf[at] ? bars[at + by] : undefined;
  const paints = colors.map((color, at) => {
    // An outline tells apart the periods of a lane that touch.
    const isParted = laneOf[at].tasks.length > 1 && bars[at].width > 3;
    const paint = paintOf(panel, color);
    return isParted && !paint.stroke
      ? { ...paint, stroke: area.ground, strokeWidth: 1 }
      : paint;
  });
  const keyOf = (at: number): string => panel.series[tasks[at].series].key;

  const shapes = tasks.map(({ start, stop }, at): SceneNode =>
    start === stop
      ? {
          type: 'path',
          part: 'milestone',
          key: keyOf(at),
          d: diamondOf(bars[at]),
          ...paints[at],
        }
      : {
          type: 'rect',
          part: 'bar',
          key: keyOf(at),
          ...bars[at],
          ...paints[at],
        },
  );
  const labels = texts.flatMap((text, at) => {
    const [before, after] = [neighbour(at, -1), neighbour(at, 1)];
    const free = [
      before ? before.x + before.width : -Infinity,
      after?.x ?? Infinity,
    ] as const;
    return barLabel(
      panel,
      text,
      bars[at],
      paints[at].fill as Color,
      area,
      ends[at],
      free,
    );
  });
  const markOf = (at: number): Mark => {
    const { name, start, stop, series, workstream } = tasks[at];
    const { label } = panel.series[series];
    return {
      type: 'task',
      y: name,
      category: name,
      start,
      stop,
      color: panel.options.gantt_fill_color ?? colors[at],
      ...(label !== undefined && { series: label }),
      ...(workstream !== undefined && { workstream }),
    };
  };
  const targets = barTargets(bars, area.box, true, (at) => ({
    ...(tasks[at].start === tasks[at].stop && { outline: diamondOf(bars[at]) }),
    mark: markOf(at),
    rows: () =>
      rowsBehind(panel.series[tasks[at].series].table, tasks[at].rows),
    tooltip: {
      ...tooltipOf(panel, tasks[at], texts[at], area),
      color: colors[at],
    },
  }));
  const marker =
    today === undefined ? undefined : todayNodes(panel, today, area);
  return {
    over: marker ? [marker.label] : [],
    nodes: [
      ...workstreamNodes(panel, lanes, area),
      ...shapes,
      ...arrows(panel, dependencies, bars, laneHeight(area)),
      ...(marker ? [marker.line] : []),
      ...labels,
    ],
    targets: [targets],
    marks: () => tasks.map((_, at) => markOf(at)),
    table: () => tableOf(panel, tasks),
  };
}

/** A milestone's box is a square about its date, and no bar is too short to see. */
function barOf(
  { options }: GanttPanel,
  task: Task,
  lane: number,
  area: PlotArea,
): Box {
  const [left, right] = [task.start, task.stop].map((time) =>
    pixelOf(area.x, time),
  );
  const full = laneHeight(area) * options.gantt_height;
  const isMilestone = task.start === task.stop;
  const height = isMilestone ? Math.min(full, 18) : full;
  const width = isMilestone ? height : Math.max(1.5, Math.abs(right - left));
  const x = (left + right - width) / 2;
  return { x, y: area.y.at(lane) - height / 2, width, height };
}

function diamondOf(box: Box): string {
  const { x, y } = centerOf(box);
  return `M${box.x} ${y}L${x} ${box.y}L${box.x + box.width} ${y}L${x} ${box.y + box.height}z`;
}

function colorsOf(
  panel: GanttPanel,
  tasks: readonly Task[],
  area: PlotArea,
): Color[] {
  // The switch is declared by the bar chart.
  const { bar_color_by_bar } = panel.options as { bar_color_by_bar?: boolean };
  if (panel.options.color_by === 'bar' || bar_color_by_bar) {
    const names = panel.categories('x', panel.y[0]);
    const colors = panel.colorsOf(names, panel.y[0]);
    return tasks.map(({ name }) => colors[names.indexOf(name)]);
  }
  const byRow = panel.series.map(({ table }) => area.rowColors(table));
  return tasks.map(({ series, rows }) => {
    const own = byRow[series];
    return own?.palette[own.codes[rows[0]]] ?? panel.series[series].color;
  });
}

import type { PlotArea, Range } from '../../charts/plot/kind.js';
import { DAY } from '../../input/cells/durations.js';
import { cellText, columnNames } from '../../input/columns/table.js';
import { sourceOf } from '../../keywords/options.js';
import { linePaintOf, textStyleOf } from '../../layout/styles.js';
import { ellipsized, textLine } from '../../layout/text-line.js';
import { ASCENT, DESCENT, encloses, textBox } from '../../scene/boxes.js';
import { inkOn, over, withAlpha } from '../../scene/color.js';
import type { Box, Color, SceneNode, TextNode } from '../../scene/scene.js';
import { narrowed } from '../../scene/svg/layer-painters.js';
import { isYear, type GanttPanel, type Lane, type Task } from './tasks.js';

const GAP = 5;

export function laneHeight({ y }: PlotArea): number {
  return Math.abs(y.at(1) - y.at(0));
}

/** The text, if its lane is high enough for it and it is wholly in view. */
function ifLegible(line: TextNode, area: PlotArea): TextNode[] {
  const fits =
    line.text &&
    line.font.size * (ASCENT + DESCENT) <= laneHeight(area) &&
    encloses(area.box, textBox(line));
  return fits ? [line] : [];
}

/** The time of the line for today. Dates are held as UTC, so the reader's date is too. */
export function todayOf({ options }: GanttPanel): number | undefined {
  const given = options.gantt_today;
  if (given === false) return undefined;
  if (given !== true) return isYear(given) ? Date.UTC(given, 0) : given;
  const now = new Date();
  return Math.floor((+now - now.getTimezoneOffset() * 60_000) / DAY) * DAY;
}

/** The line, with its label in the margin across from the axis. */
export function todayNodes(
  { options, context }: GanttPanel,
  today: number,
  { box, x }: PlotArea,
): { line: SceneNode; label: SceneNode } | undefined {
  const at = x.at(today);
  if (!(at >= box.x && at <= box.x + box.width)) return undefined;
  const style = textStyleOf(options, 'gantt', context);
  const { measure } = context;
  const text = ellipsized(
    options.gantt_today_text ?? context.say('Today'),
    style.font,
    box.width,
    measure,
  );
  const half = measure(text, style.font) / 2;
  const isBelow = options.x_axis_location === 'above';
  const anchor = {
    x: Math.max(box.x + half, Math.min(box.x + box.width - half, at)),
    y: isBelow ? box.y + box.height + 2 : box.y - 2,
  };
  const label = textLine(text, anchor, style, measure, {
    anchor: 'middle',
    at: isBelow ? 'top' : 'bottom',
  });
  return {
    line: {
      type: 'path',
      part: 'today',
      d: `M${at} ${box.y}v${box.height}`,
      crisp: true,
      ...linePaintOf(options, 'gantt_today', context.ink),
    },
    label: { ...label, part: 'today' },
  };
}

/** A tinted row with its name over each workstream's tasks. */
export function workstreamNodes(
  { options, context }: GanttPanel,
  lanes: readonly Lane[],
  area: PlotArea,
): SceneNode[] {
  const { box } = area;
  const plain = textStyleOf(options, 'gantt', context);
  const style = { ...plain, font: { ...plain.font, weight: 700 } };
  const height = laneHeight(area);
  return lanes.flatMap((lane, at): SceneNode[] => {
    if (lane.tasks.length) return [];
    const middle = area.y.at(at);
    const room = box.width - 2 * GAP;
    const text = ellipsized(
      lane.workstream ?? '',
      style.font,
      room,
      context.measure,
    );
    const anchor = { x: box.x + GAP, y: middle };
    const line = textLine(text, anchor, style, context.measure, {
      at: 'middle',
    });
    const band = { ...box, y: middle - height * 0.45, height: height * 0.9 };
    const fill = over(withAlpha(area.ink, 0.1), area.ground);
    return [
      { type: 'rect', part: 'workstream', ...band, fill },
      ...ifLegible({ ...line, part: 'workstream' }, area),
    ];
  });
}

/** What `bar_labels` says of a task: each column's values in its rows. */
export function barText(panel: GanttPanel, { series, rows }: Task): string {
  const { table } = panel.series[series];
  return columnNames(table, panel.options.gantt_bar_labels ?? [])
    .map((name) => {
      const column = table.column(name);
      const texts = new Set(rows.map((row) => cellText(column, row)));
      return [...texts].filter(Boolean).join(', ');
    })
    .filter(Boolean)
    .join(' | ');
}

/** Right of the bar; or inside it or left of it, where that shows more. `end` is where the bar and its arrows end, and `free` the stretch between its lane's other bars. */
export function barLabel(
  { options, context }: GanttPanel,
  text: string,
  whole: Box,
  fill: Color,
  area: PlotArea,
  end: number,
  free: Range,
): TextNode[] {
  const { box } = area;
  const bar = narrowed(box, whole);
  if (!text || !bar.width) return [];
  const style = textStyleOf(options, 'gantt', context);
  const onBar = sourceOf(options, 'gantt_font_color')
    ? style
    : { ...style, fill: inkOn(over(fill, area.ground), context.textContrast) };
  const right = end + GAP;
  const [from, to] = [
    Math.max(box.x, free[0]),
    Math.min(box.x + box.width, free[1]),
  ];
  const places = [
    { x: right, room: to - right - 2, style, anchor: 'start' },
    {
      x: bar.x + GAP,
      room: bar.width - 2 * GAP,
      style: onBar,
      anchor: 'start',
    },
    {
      x: bar.x - 3 * GAP,
      room: from > box.x ? 0 : bar.x - from - 4 * GAP,
      style,
      anchor: 'end',
    },
  ] as const;
  const width = context.measure(text, style.font);
  // Between two bars, a label could be of either.
  const isShared = free.some(Number.isFinite);
  const place =
    (isShared && places[1].room >= width ? places[1] : undefined) ??
    places.find(({ room }) => room >= width) ??
    places.reduce((a, b) => (b.room > a.room ? b : a));
  const line = textLine(
    ellipsized(text, style.font, place.room, context.measure),
    { x: place.x, y: whole.y + whole.height / 2 },
    place.style,
    context.measure,
    { anchor: place.anchor, at: 'middle' },
  );
  const halo = place === places[1] ? undefined : area.ground;
  return ifLegible({ ...line, part: 'bar-label', halo }, area);
}

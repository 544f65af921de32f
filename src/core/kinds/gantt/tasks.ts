import { ChartError } from '../../chart-error.js';
import type { Panel } from '../../charts/plot/kind.js';
import { refuseOver } from '../../charts/plot/limits.js';
import { groupRows } from '../../input/columns/table.js';
import type { Table } from '../../input/types.js';
import { warnOfLeftOut } from '../../left-out.js';
import { quoted } from '../../suggest.js';
import type { ganttKeywords } from './keywords.js';

export type GanttPanel = Panel<typeof ganttKeywords>;

export const MAX_TASKS = 2000;
export const MAX_PERIODS = 50_000;

/** One period of a task: a bar, or a milestone. */
export interface Task {
  readonly name: string;
  readonly start: number;
  readonly stop: number;
  /** Its place in `panel.series`, and its rows in that series' table. */
  readonly series: number;
  readonly rows: readonly number[];
  readonly workstream?: string;
}

/** A row of the chart: a task's periods from the earliest, or with none, the heading of a workstream. */
export interface Lane {
  readonly name: string;
  readonly tasks: readonly Task[];
  readonly workstream?: string;
}

/** The chart's rows, from the top. */
export function lanesOf(panel: GanttPanel): Lane[] {
  const { options } = panel;
  const apart = lanesBySeries(panel);
  const lanes =
    options.gantt_share_rows && !options.gantt_order_by_legend
      ? shared(apart)
      : apart;
  if (options.sort) {
    const sign = options.sort === 'ascending' ? -1 : 1;
    lanes.sort((a, b) => sign * byTime(a.tasks[0], b.tasks[0]));
  } else {
    const { labels } = panel.table.categories(panel.y[0]);
    const places = new Map(labels.map((label, place) => [label, place]));
    const placeOf = ({ name }: Lane): number => places.get(name) ?? 0;
    lanes.sort((a, b) => placeOf(a) - placeOf(b));
  }
  if (options.gantt_order_by_legend)
    lanes.sort((a, b) => a.tasks[0].series - b.tasks[0].series);

  const workstreams = new Set(lanes.map(({ workstream }) => workstream));
  return [...workstreams].flatMap((workstream): Lane[] => [
    ...(workstream === undefined ? [] : [{ name: '', tasks: [], workstream }]),
    ...lanes.filter((lane) => lane.workstream === workstream),
  ]);
}

function byTime(a: Task, b: Task): number {
  return a.start - b.start || a.stop - b.stop;
}

/** Joins the lanes of one name, where no period of one would hide a period of another. */
function shared(lanes: readonly Lane[]): Lane[] {
  const byName = new Map<string, Lane[]>();
  for (const lane of lanes) {
    const key = JSON.stringify([lane.name, lane.workstream]);
    byName.set(key, [...(byName.get(key) ?? []), lane]);
  }
  return [...byName.values()].flatMap((own) => {
    const tasks = own.flatMap((lane) => lane.tasks).sort(byTime);
    let latest = tasks[0];
    for (const task of tasks) {
      const overlaps = task.start < latest.stop || task.start === latest.start;
      if (overlaps && task.series !== latest.series) return own;
      if (task.stop >= latest.stop) latest = task;
    }
    return { ...own[0], tasks };
  });
}

/** A lane for each task and legend value. */
function lanesBySeries(panel: GanttPanel): Lane[] {
  const { x, y, options, context } = panel;
  if (x.length !== 2 || y.length !== 1) {
    throw new ChartError(
      'bad-keyword',
      'A Gantt chart takes two date columns for x, as in x="Start,Stop", and one column of tasks for y.',
    );
  }
  checkCount(panel.table.categories(y[0]).labels.length, y[0]);
  const lanes: Lane[] = [];
  let [lacking, backwards, periods] = [0, 0, 0];
  panel.series.forEach(({ table }, series) => {
    const [starts, stops] = x.map((name) => timesOf(table, name));
    const stream = options.gantt_workstreams;
    const streams = stream ? table.categories(stream) : undefined;
    lacking += table.length;
    for (const group of groupRows(table, y, { sort: false })) {
      const dated = [...group.rows].filter((row) =>
        Number.isFinite(starts[row] + stops[row]),
      );
      const rows = dated.filter((row) => starts[row] <= stops[row]);
      lacking -= dated.length;
      backwards += dated.length - rows.length;
      if (!rows.length) continue;
      const [name] = group.labels;
      const workstream =
        streams && (streams.labels[streams.codes[rows[0]]] ?? '');
      const tasks = periodsOf(rows, starts, stops).map((period) => ({
        ...period,
        name,
        series,
        workstream,
      }));
      periods += tasks.length;
      refuseOver(MAX_PERIODS, periods, 'periods', 'Use filter.');
      lanes.push({ name, tasks, workstream });
    }
    checkCount(lanes.length, y[0]);
  });

  const [start, stop, task] = [...x, ...y].map(quoted);
  warnOfLeftOut(
    panel.context.warn,
    lacking,
    `for lack of ${start}, ${stop} or ${task}`,
  );
  warnOfLeftOut(
    panel.context.warn,
    backwards,
    `because ${stop} is before ${start}`,
  );
  const isOnlyPanel = panel.table.length === panel.unfiltered.length;
  if (!lanes.length && isOnlyPanel && !context.view.hidden?.length) {
    throw new ChartError(
      'no-rows',
      `No row has a task, a ${start} and a later ${stop}, so there is nothing to draw. Check the data, and that x names the start first.`,
    );
  }
  return lanes;
}

/** Rows that overlap are one period. A milestone stays apart from the bar that it lies on. */
function periodsOf(
  rows: readonly number[],
  starts: Float64Array,
  stops: Float64Array,
): Pick<Task, 'start' | 'stop' | 'rows'>[] {
  type Period = { start: number; stop: number; rows: number[] };
  const periods: Period[] = [];
  const latest = new Map<boolean, Period>();
  for (const row of rows.toSorted((a, b) => starts[a] - starts[b])) {
    const [start, stop] = [starts[row], stops[row]];
    const isMilestone = start === stop;
    const last = latest.get(isMilestone);
    if (last && (start < last.stop || start === last.start)) {
      last.stop = Math.max(last.stop, stop);
      last.rows.push(row);
    } else {
      periods.push({ start, stop, rows: [row] });
      latest.set(isMilestone, periods[periods.length - 1]);
    }
  }
  for (const period of periods) period.rows.sort((a, b) => a - b);
  return periods;
}

function checkCount(count: number, column: string): void {
  if (count <= MAX_TASKS) return;
  throw new ChartError(
    'limit',
    `${quoted(column)} makes over ${MAX_TASKS} tasks, which is the limit. Use filter, or another column for y.`,
  );
}

export function isYear(value: number): boolean {
  return Number.isInteger(value) && value >= 1000 && value < 3000;
}

/** A column of dates, or of years, which stand for their first day. */
function timesOf(table: Table, name: string): Float64Array {
  const { type, values } = table.numbers(name);
  if (type === 'time') return values;
  if (values.every((value) => Number.isNaN(value) || isYear(value))) {
    return values.map((year) => Date.UTC(year, 0));
  }
  throw new ChartError(
    'bad-data',
    `A Gantt chart needs two date columns for x, but ${quoted(name)} holds numbers. Write dates such as 2024-03-31, or years.`,
  );
}

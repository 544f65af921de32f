import { ChartError } from '../../chart-error.js';
import type { Panel } from '../../charts/plot/kind.js';
import { groupRows } from '../../input/columns/table.js';
import type { Table } from '../../input/types.js';
import { warnOfLeftOut } from '../../left-out.js';
import { quoted } from '../../suggest.js';
import type { ganttKeywords } from './keywords.js';

export type GanttPanel = Panel<typeof ganttKeywords>;

export const MAX_TASKS = 2000;

export interface Task {
  readonly name: string;
  readonly start: number;
  readonly stop: number;
  /** Its place in `panel.series`, and its rows in that series' table. */
  readonly series: number;
  readonly rows: readonly number[];
  readonly workstream?: string;
}

/** A row of the chart: a task, or the heading of a workstream. */
export type Lane = Task | { readonly name: ''; readonly workstream: string };

export function isTask(lane: Lane): lane is Task {
  return 'start' in lane;
}

/** The chart's rows, from the top. */
export function lanesOf(panel: GanttPanel): Lane[] {
  const { options } = panel;
  const tasks = tasksOf(panel);
  if (options.sort) {
    const sign = options.sort === 'ascending' ? -1 : 1;
    tasks.sort((a, b) => sign * (a.start - b.start || a.stop - b.stop));
  } else {
    const { labels } = panel.table.categories(panel.y[0]);
    const places = new Map(labels.map((label, place) => [label, place]));
    const placeOf = ({ name }: Task): number => places.get(name) ?? 0;
    tasks.sort((a, b) => placeOf(a) - placeOf(b));
  }
  if (options.gantt_order_by_legend) tasks.sort((a, b) => a.series - b.series);

  const workstreams = new Set(tasks.map(({ workstream }) => workstream));
  return [...workstreams].flatMap((workstream): Lane[] => [
    ...(workstream === undefined ? [] : [{ name: '', workstream } as const]),
    ...tasks.filter((task) => task.workstream === workstream),
  ]);
}

/** The rows of one task and legend value merge, from the earliest start to the latest stop. */
function tasksOf(panel: GanttPanel): Task[] {
  const { x, y, options, context } = panel;
  if (x.length !== 2 || y.length !== 1) {
    throw new ChartError(
      'bad-keyword',
      'A Gantt chart takes two date columns for x, as in x="Start,Stop", and one column of tasks for y.',
    );
  }
  checkCount(panel.table.categories(y[0]).labels.length, y[0]);
  const tasks: Task[] = [];
  let [lacking, backwards] = [0, 0];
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
      tasks.push({
        name: group.labels[0],
        start: rows.reduce((at, row) => Math.min(at, starts[row]), Infinity),
        stop: rows.reduce((at, row) => Math.max(at, stops[row]), -Infinity),
        series,
        rows,
        workstream: streams && (streams.labels[streams.codes[rows[0]]] ?? ''),
      });
    }
    checkCount(tasks.length, y[0]);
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
  if (!tasks.length && isOnlyPanel && !context.view.hidden?.length) {
    throw new ChartError(
      'no-rows',
      `No row has a task, a ${start} and a later ${stop}, so there is nothing to draw. Check the data, and that x names the start first.`,
    );
  }
  return tasks;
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

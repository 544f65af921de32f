import type { PlotArea } from '../../charts/plot/kind.js';
import { formatNumber } from '../../format/number-format.js';
import { DAY } from '../../input/cells/durations.js';
import { isoText } from '../../input/cells/iso-text.js';
import type { DataTable, Tooltip } from '../../scene/scene.js';
import type { GanttPanel, Task } from './tasks.js';

export function tooltipOf(
  panel: GanttPanel,
  task: Task,
  note: string,
  area: PlotArea,
): Tooltip {
  const { table, label } = panel.series[task.series];
  const [start, stop] = panel.x;
  const isYears = table.typeOf(start) !== 'time';
  const shown = (time: number): string =>
    isYears ? `${new Date(time).getUTCFullYear()}` : area.x.format(time);
  const days = formatNumber(
    (task.stop - task.start) / DAY,
    panel.context.locale,
  );
  const legend = panel.legend.map((name) => panel.labelOf(name)).join(' | ');
  const rows: [string, string | undefined][] = [
    [legend, label],
    [panel.labelOf(start), shown(task.start)],
    [panel.labelOf(stop), shown(task.stop)],
    [
      panel.context.say('Days'),
      isYears || task.start === task.stop ? undefined : days,
    ],
    ['', note],
  ];
  return (
    panel.tooltip(table, task.rows[0]) ?? {
      title: task.name,
      rows: rows.filter((row): row is [string, string] => Boolean(row[1])),
    }
  );
}

export function tableOf(panel: GanttPanel, tasks: readonly Task[]): DataTable {
  const stream = panel.options.gantt_workstreams;
  const names = [panel.y[0], ...panel.x, ...(stream ? [stream] : [])];
  const legend = panel.legend.map((name) => panel.labelOf(name)).join(' | ');
  return {
    columns: [
      ...names.map((name) => panel.labelOf(name)),
      ...(legend ? [legend] : []),
    ],
    length: tasks.length,
    row(at) {
      const { name, start, stop, workstream, series } = tasks[at];
      return [
        name,
        isoText(start),
        isoText(stop),
        ...(stream ? [workstream ?? null] : []),
        ...(legend ? [panel.series[series].label ?? null] : []),
      ];
    },
  };
}

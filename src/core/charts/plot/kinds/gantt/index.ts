import {
  EDGE,
  element,
  FILL,
  FONT,
  ink,
  LINE,
} from '../../../../keywords/base-attributes.js';
import { alias, help, look, option } from '../../../../keywords/keyword.js';
import {
  boolean,
  column,
  columns,
  either,
  fraction,
  text,
} from '../../../../keywords/values.js';
import { position } from '../../keywords/axis-keywords.js';
import { defineKind } from '../../kind.js';
import { withShortNames } from '../short-names.js';

// prettier-ignore
export const ganttKeywords = {
  gantt_height: look(fraction, 0.9, help`The share of a task's row that its bar takes.`),
  gantt_color_by: alias('color_by'),
  ...element('gantt', { ...FILL, ...EDGE }, help`the tasks' bars`, { edge_width: 0 }),
  ...withShortNames('gantt_', {
    gantt_order_by_legend: option(boolean, false, help`Keeps the tasks of each legend value together.`),
    gantt_today: option(either(boolean, position), false, help`Marks today, or this date, with a line.`),
    gantt_today_text: option(text, 'Today', help`The label of the line for today.`),
    gantt_bar_labels: option(columns, undefined, help`Columns to write beside each task's bar.`),
    gantt_dependencies: option(either(boolean, column), true, help`The column that names the tasks which a task waits for; by default Dependency, if there is one. False for no arrows.`),
    gantt_workstreams: option(column, undefined, help`A column whose values gather the tasks in bands.`),
  }),
  ...element('gantt_today', LINE, help`the line for today`, { color: '#555555', width: 1.5 }),
  ...element('gantt_dependencies', LINE, help`the arrows between tasks`, { color: ink(0.65) }),
  ...element('gantt', FONT, help`the texts in a Gantt chart`, { font_size: 12, font_color: ink(0.85) }),
};

export const gantt = defineKind<typeof ganttKeywords>({
  name: 'Gantt chart',
  keywords: ganttKeywords,
  defaults: { grid_major_y: false, ticks_major_y: false },
  themes: {
    dark: { gantt_today_color: '#c4c7cc' },
    classic: { gantt_fill_alpha: 0.75 },
  },
  needs: ['x', 'y'],
  refuses: ['twin_x', 'twin_y', 'swap', 'col=x', 'wrap=x'],
  unshared: ['y'],
  wholeX: true,
  load: () => import('./layout.js'),
});

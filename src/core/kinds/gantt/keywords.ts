import { position } from '../../charts/plot/keywords/axis-keywords.js';
import {
  EDGE,
  element,
  FILL,
  FONT,
  ink,
  LINE,
} from '../../keywords/base-attributes.js';
import { alias, look, option } from '../../keywords/keyword.js';
import { revised } from '../../keywords/revised.js';
import { withShortNames } from '../../keywords/short-names.js';
import {
  boolean,
  column,
  columns,
  either,
  fraction,
  text,
} from '../../keywords/values.js';

// prettier-ignore
export const ganttKeywords = {
  gantt_height: look(fraction, revised(0.7, 0.9), `The share of a task's row that its bar takes.`),
  gantt_color_by: alias('color_by'),
  ...element('gantt', { ...FILL, ...EDGE }, `the tasks' bars`, { edge_width: 0 }),
  ...withShortNames('gantt_', {
    gantt_order_by_legend: option(boolean, false, 'Keeps the tasks of each legend value together.'),
    gantt_share_rows: option(boolean, revised(true, false), `Puts a task's periods of several legend values in one row, unless they overlap.`),
    gantt_today: option(either(boolean, position), false, 'Marks today, or this date, with a line.'),
    gantt_today_text: option(text, undefined, 'The label of the line for today. By default, "Today".'),
    gantt_bar_labels: option(columns, undefined, `Columns to write beside each task's bar.`),
    gantt_dependencies: option(either(boolean, column), true, 'The column that names the tasks which a task waits for; by default Dependency, if there is one. False for no arrows.'),
    gantt_workstreams: option(column, undefined, 'A column whose values gather the tasks in bands.'),
  }),
  ...element('gantt_today', LINE, 'the line for today', { color: '#555555', width: 1.5 }),
  ...element('gantt_dependencies', LINE, 'the arrows between tasks', { color: ink(0.65) }),
  ...element('gantt', FONT, 'the texts in a Gantt chart', { font_size: 12, font_color: ink(0.85) }),
};

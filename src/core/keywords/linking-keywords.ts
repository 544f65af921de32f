import { alias, look, option, orSwitch } from './keyword.js';
import { tooltipValue } from './tooltip-value.js';
import { boolean, choice, list, text } from './values.js';

/** What a mark does for the reader, and how charts work together. */
// prettier-ignore
export const linkingKeywords = {
  tooltip: option(tooltipValue, undefined, 'The columns that a tooltip lists, a template such as "{Name}: {Weight:,d} lb", or a function of the mark and its rows that gives text or a node.', orSwitch('tooltip_on')),
  tooltips: alias('tooltip'),
  tooltip_on: look(boolean, true, 'Whether pointing at a mark shows a tooltip.'),
  href: option(text, undefined, 'A template, such as "/parts/{sku}" or "{url}", that makes marks links.'),
  href_target: option(text, undefined, 'Where links open, such as "_blank".'),
  select: option(choice(['click', 'brush']), undefined, 'Lets the reader select rows, and fades the rest: by a click on a mark or, on a plot, by dragging.'),
  sync: option(text, undefined, 'Charts with the same name share their x range, the hovered x, and hidden and highlighted labels.'),
  filter_by: option(list(text), undefined, 'The id of a chart of the same table, or several ids. Only the rows that are selected there are drawn.'),
};

import { look, option } from '../../keywords/keyword.js';
import { revised } from '../../keywords/revised.js';
import {
  boolean,
  choice,
  column,
  either,
  integer,
} from '../../keywords/values.js';

// prettier-ignore
export const sortKeywords = {
  sort_by: option(column, undefined, `The column that orders bars, boxes or an overview's rows, largest first.`),
  ascending: option(boolean, false, 'Puts the least first, in sort_by and among sums and counts.'),
};

// prettier-ignore
export const topKeywords = {
  top: option(integer(1), undefined, 'Keeps this many of the largest bars or wedges, and gathers the rest as "Other".'),
};

// prettier-ignore
export const dataLabelKeywords = {
  data_labels: look(either(boolean, choice(['auto'])), revised('auto', false), 'Writes the values on bars, pies and heatmaps, where they fit. With auto, bars have them if all fit, and pies have their shares.'),
};

// prettier-ignore
export const sequenceKeywords = {
  keep_gaps: look(boolean, revised(true, false), 'Keeps an empty place among bars or cells for each date, year, month or weekday that has no row.'),
  round_ticks: look(boolean, revised(true, false), 'Gives a long run of bars or cells by date, year or age round ticks, in place of a name each.'),
};

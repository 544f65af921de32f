import {
  varying,
  EDGE,
  element,
  FILL,
  LINE,
  ON,
} from '../../keywords/base-attributes.js';
import { alias, look, option } from '../../keywords/keyword.js';
import { revised } from '../../keywords/revised.js';
import { withShortNames } from '../../keywords/short-names.js';
import {
  boolean,
  choice,
  either,
  fraction,
  integer,
} from '../../keywords/values.js';
import { MOST_BINS } from '../../stats/histogram.js';
import { barDirections } from '../bar/keywords.js';

// prettier-ignore
export const histKeywords = {
  ...barDirections,
  hist_horizontal: option(boolean, undefined, 'horizontal, for histograms alone.', { inherits: ['horizontal'] }),
  hist_stacked: option(boolean, undefined, 'stacked, for histograms alone.', { inherits: ['stacked'] }),
  hist_align: look(choice(['mid', 'left', 'right']), 'mid', `Whether a bar is centred on its bin's middle, its left edge or its right edge.`),
  ...element('hist', varying({ ...FILL, ...EDGE }), `a histogram's bars`, { fill_alpha: 0.5, edge_width: 0 }),
  hist_outline: look(boolean, false, `Draws a line along the top of each series' bars. It is on where several share their place.`),
  ...withShortNames('hist_', {
    hist_bins: option(integer(1, MOST_BINS), revised(undefined, 20), 'The number of bins, all of one width. By default, a number that suits the data, with round edges. Also of overview and clusters.'),
    hist_discrete: option(boolean, false, 'Makes one bin for each whole number, in place of bins.'),
    hist_rwidth: look(fraction, undefined, 'The share of its bin that a bar covers.'),
    hist_bars: option(boolean, true, `Whether a histogram is bars, or else a line through the bins' left edges.`),
    hist_cumulative: option(either(boolean, integer(-1, 1)), false, 'Adds to each bin those before it; with -1, those after it.'),
    hist_normalize: option(boolean, false, `Divides the counts so that the bars' area is 1. In pca-heatmap, shows shares of each component's weight.`),
    hist_pdf: option(boolean, false, `Draws each bin's share of the values, as a line.`),
    hist_cdf: option(boolean, false, `Draws the running sum of the bins' shares, as a line.`),
    ...element('hist_kde', varying({ ...LINE, ...ON }), 'the density curve over a histogram', { width: 2, on: false }),
  }),
  hist_kde: alias('hist_kde_on'),
  kde: alias('hist_kde_on'),
};

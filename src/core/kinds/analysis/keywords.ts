import type { Source } from '../../charts/plot/kind.js';
import { alias, option } from '../../keywords/keyword.js';
import {
  anything,
  boolean,
  choice,
  column,
  columns,
  either,
  fraction,
  hook,
  integer,
  list,
  number,
  renaming,
  text,
} from '../../keywords/values.js';
import type { histKeywords } from '../hist/keywords.js';
import { sortKeywords } from '../samples/keywords.js';

const count = integer(1);

/** The keywords of the kinds that explore a table. */
// prettier-ignore
export const analysisKeywords = {
  variables: option(columns, undefined, 'The columns to analyse. By default, every numeric column but index, exclude and the category.'),
  numeric_columns: alias('variables'),
  nonnumeric_columns: option(columns, undefined, 'Columns of numbers to treat as categories.'),
  index: option(columns, undefined, `Columns that identify a row. They are not analysed, and the first names a dendrogram's leaves.`),
  exclude: option(columns, undefined, 'Columns to leave out of an analysis.'),
  category: option(column, undefined, 'The column whose groups an analysis compares. By default, legend, or the first column with a few names.'),
  cluster_label: alias('category'),

  linkage: option(anything, undefined, `A tree to draw in place of the table's: SciPy's list of [a, b, distance, size].`),
  method: option(choice(['ward', 'single', 'complete', 'average', 'weighted']), 'ward', 'How the distance between two clusters is measured.'),
  scale: option(boolean, true, 'Whether variables become z-scores before they are clustered.'),
  thresh_factor: option(number(0), 0.5, 'Cuts the tree into clusters at this share of its greatest distance, where level is not given.'),
  level: option(number(0), undefined, 'Where the tree is cut into clusters, in the terms of criterion.'),
  criterion: option(choice(['distance', 'maxclust', 'inconsistent']), 'distance', 'Whether level is a distance, the most clusters to form, or an inconsistency.'),
  minimum_population: option(integer(0), 10, 'A cluster with fewer rows joins the outliers.'),
  truncate: option(integer(2), undefined, `Shows only this many of a dendrogram's top branches, each with its number of rows.`),
  remove_ticks: option(boolean, false, `Leaves out the labels of a dendrogram's leaves.`),

  components: option(anything, undefined, `Weights to draw in place of the table's: a list for each principal component.`),
  feature_names: option(list(text), undefined, 'The names of the features of components.'),
  n_comps: option(count, undefined, 'The number of principal components shown.'),
  n_feats: option(count, undefined, 'The number of features shown, from the first.'),
  transpose: option(boolean, false, 'Exchanges rows and columns.'),

  measure: option(either(hook<(values: Float64Array) => number>(), text), 'mean', 'What is measured of each group: mean, median, another statistic, or a function of its values.'),
  metric: option(choice(['actual', 'lift', 'percent_increase', 'absolute_difference']), 'actual', `How a group's measure is set against the whole table's.`),
  log10: option(boolean, false, 'Shows the logarithm of each cell of a category heatmap.'),
  cat_order: option(list(text), undefined, 'The categories that come first, in order.'),
  category_dict: option(renaming, undefined, 'An object from a category to what readers see.'),
  cluster: option(boolean, false, 'Puts similar categories, and similar variables, side by side.'),
  quantile_threshold: option(fraction, 0.5, `The whole table's quantile that above-below compares with.`),
  how: option(choice(['above', 'below']), 'above', 'The side of the quantile that above-below counts.'),

  columns_to_plot: option(anything, undefined, 'The panels of an overview: each a column or an [x, y] pair. By default, every column.'),
  kinds: option(list(text), undefined, `The kind of all of an overview's panels, or of each. By default, by the columns' types.`),
  layout: option(list(count, 2), undefined, 'The rows and columns of a grid of panels.'),
  titles: option(list(text), undefined, 'The heading of each panel of an overview.'),
  main_title: alias('title'),
  ...sortKeywords,
  counts: option(boolean, false, 'Counts the rows of each value, even in a column of numbers.'),
  top_counts: option(count, undefined, 'Counts only this many of the commonest values.'),
  min_counts: option(count, undefined, 'Counts only this many of the rarest values.'),
};

/** `bins` and `normalize` are the histogram's keywords, which these kinds read too. */
export type AnalysisSource = Source<
  typeof analysisKeywords &
    Pick<typeof histKeywords, 'hist_bins' | 'hist_normalize'>
>;

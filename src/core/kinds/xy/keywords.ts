import { position } from '../../charts/plot/keywords/axis-keywords.js';
import type { Panel } from '../../charts/plot/kind.js';
import {
  varying,
  EDGE,
  element,
  FILL,
  FONT,
  ink,
  LINE,
  ON,
} from '../../keywords/base-attributes.js';
import { alias, look, option, type Options } from '../../keywords/keyword.js';
import { color } from '../../keywords/color-values.js';
import { revised } from '../../keywords/revised.js';
import {
  anything,
  boolean,
  choice,
  column,
  either,
  fraction,
  integer,
  list,
  number,
  pixels,
  text,
} from '../../keywords/values.js';

const BAND = { ...FILL, ...EDGE };
const FAINT = { fill_alpha: 0.2, edge_alpha: 0.25 };

/** What lines and areas have in common. */
// prettier-ignore
export const curveKeywords = {
  curve: look(choice(['linear', 'step', 'smooth'], { monotone: 'smooth', steps: 'step' }), 'linear', 'How a line goes from point to point: straight, level until the next point, or in a curve that never overshoots.'),
  interval_color: look(color, undefined, `The colour of the bands and error bars of y_low and the like on lines and dots. By default, the series'.`),
  interval_alpha: look(fraction, undefined, 'Their opacity. By default 0.2 for a band, and 0.8 for error bars.'),
  interval_width: look(pixels, 1.5, 'The width of the error bars on dots.'),
};

export type CurveOptions = Options<typeof curveKeywords>;

const FIT_MODELS = choice(['exponential', 'power', 'log', 'lowess'], {
  exp: 'exponential',
  logarithmic: 'log',
  loess: 'lowess',
});
const CORNERS = choice([
  'best',
  'upper left',
  'upper right',
  'lower left',
  'lower right',
]);

// prettier-ignore
export const xyKeywords = {
  ...curveKeywords,
  fit: option(either(integer(0, 20), boolean, FIT_MODELS), false, 'What to fit to each curve: the degree of a polynomial (true is 1), exponential, power, log or lowess.'),
  fit_span: option(number(0.001, 1), 2 / 3, 'The share of the points that lowess takes in at each x. More is smoother.'),
  ...element('fit', { ...varying(LINE), ...FONT }, 'the fit', { font_size: 12, width: 1.5 }),
  fit_eqn: look(boolean, false, `Writes the fit's equation on the plot.`),
  fit_rsq: look(boolean, false, `Writes the fit's R² on the plot.`),
  fit_notation: look(choice(['print', 'code']), revised('print', 'code'), 'Whether an equation reads y = 1.5x² + 3 or y=1.5*x^2+3.0.'),
  fit_location: look(CORNERS, revised('best', 'upper left'), `The corner for the fit's equation; best covers the fewest points.`),
  fit_padding: look(pixels, 10, `The gap between the plot area's corner and the fit's equation.`),
  fit_range_x: option(list(position, 2), undefined, 'Fits only the points with x in this range.'),
  fit_range_y: option(list(position, 2), undefined, 'Fits only the points with y in this range.'),
  fit_follows_series: look(boolean, revised(true, false), `Whether the fit of a named series spans only that series' x range, and shares its legend entry.`),
  fit_legend_text: option(text, undefined, `The fit's entry in the legend.`),
  stat: option(text, undefined, 'Draws a line through a statistic of y at each x: mean, median, std, q25 and so on.'),
  stat_val: option(column, undefined, 'The column to group by for stat, in place of x.'),
  stat_range: look(choice(['line', 'rows']), revised('line', 'rows'), `What the y axis holds where stat has no markers: its line, or all the rows.`),
  conf_int: option(number(0, 100), undefined, 'Shades the confidence interval of the mean at each x, at this level.'),
  perc_int: option(list(number(0, 100), 2), undefined, 'Shades between these two quantiles at each x.'),
  nq_int: option(list(number(), 2), undefined, 'Shades between the quantiles at these two numbers of deviations, at each x.'),
  band_notation: look(choice(['print', 'code']), revised('print', 'code'), `Whether a confidence band's legend entry reads 95% confidence interval or ci = 0.95.`),
  ...element('conf_int', BAND, 'the confidence band', FAINT),
  ...element('perc_int', BAND, 'the quantile band', FAINT),
  ...element('nq_int', BAND, 'the normal-quantile band', FAINT),
  ref_line: option(anything, undefined, 'Columns, or an array with a value for each row, to draw against x as reference lines.'),
  ...element('ref_line', varying({ ...LINE, ...ON }), 'the reference line'),
  ref_line_legend_text: option(either(list(text), text), undefined, `The reference lines' entries in the legend.`),
  ref_line_text: alias('ref_line_legend_text'),
  label_points: option(either(boolean, column), false, `A column of texts to write beside the points; true writes each point's legend value, or else its y.`),
  ...element('label_points', FONT, `the points' labels`, { font_size: 11, font_color: ink(0.85) }),
};

export type XYPanel = Panel<typeof xyKeywords>;

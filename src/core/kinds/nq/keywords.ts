import { option } from '../../keywords/keyword.js';
import { withShortNames } from '../../keywords/short-names.js';
import { boolean, number } from '../../keywords/values.js';

const step = /* @__PURE__ */ number(0.001);

// prettier-ignore
export const nqKeywords = withShortNames('nq_', {
  nq_sigma: option(number(0, 8), undefined, 'How many standard deviations a normal quantile plot reaches to each side. By default, as many as the count supports.'),
  nq_tail: option(number(0), 3, 'The sigma at which the tails begin.'),
  nq_step_tail: option(step, 0.2, 'The step in sigma within the tails.'),
  nq_step_inner: option(step, 0.5, 'The step in sigma between the tails.'),
  nq_percentiles: option(boolean, false, 'Draws the percent of values below each quantile, in place of sigma.'),
});

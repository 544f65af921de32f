import { help, option } from '../../../../keywords/keyword.js';
import { boolean, number } from '../../../../keywords/values.js';
import { defineKind } from '../../kind.js';
import { withShortNames } from '../short-names.js';

const step = /* @__PURE__ */ number(0.001);

// prettier-ignore
export const nqKeywords = withShortNames('nq_', {
  nq_sigma: option(number(0, 8), undefined, help`How many standard deviations a normal quantile plot reaches to each side. By default, as many as the count supports.`),
  nq_tail: option(number(0), 3, help`The sigma at which the tails begin.`),
  nq_step_tail: option(step, 0.2, help`The step in sigma within the tails.`),
  nq_step_inner: option(step, 0.5, help`The step in sigma between the tails.`),
  nq_percentiles: option(boolean, false, help`Draws the percent of values below each quantile, in place of sigma.`),
});

export const nq = defineKind({
  name: 'Normal quantile plot',
  keywords: nqKeywords,
  refuses: ['y', 'swap', 'twin_x'],
  load: () => import('./nq-layout.js'),
});

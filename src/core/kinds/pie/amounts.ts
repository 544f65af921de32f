import { ChartError } from '../../chart-error.js';
import { ordered } from '../../charts/plot/data/grouping.js';
import type { Panel } from '../../charts/plot/kind.js';
import { warnOfLeftOut } from '../../left-out.js';
import { quoted } from '../../suggest.js';

export const MAX_WEDGES = 1000;

export interface Amounts {
  /** The labels of all the panels that share x, so that a label has one colour in all. */
  readonly labels: readonly string[];
  readonly sums: readonly number[];
}

/** The sum of y for each x. */
export function amountsOf(panel: Panel): Amounts {
  const { table } = panel;
  if (panel.x.length > 1 || panel.y.length > 1) {
    throw new ChartError(
      'bad-keyword',
      'A pie takes one column of labels for x, and one of values for y.',
    );
  }
  const x = table.categories(panel.x[0]);
  const y = table.numbers(panel.y[0]);
  if (x.labels.length > MAX_WEDGES) {
    throw new ChartError(
      'limit',
      `${quoted(x.name)} has ${x.labels.length} different values, over the limit of ${MAX_WEDGES} wedges. Use a column of categories for x.`,
    );
  }

  const totals = new Float64Array(x.labels.length);
  let [lacking, negative] = [0, 0];
  y.values.forEach((value, row) => {
    if (x.codes[row] < 0 || !Number.isFinite(value)) lacking++;
    else if (value < 0) negative++;
    else totals[x.codes[row]] += value;
  });
  warnOfLeftOut(
    panel.context.warn,
    lacking,
    `for lack of ${quoted(x.name)} or ${quoted(y.name)}`,
  );
  warnOfLeftOut(
    panel.context.warn,
    negative,
    `for a negative ${quoted(y.name)}, which a pie can't show`,
  );

  const sorted = panel.categories('x', panel.x[0]);
  const labels = ordered(sorted, panel.options.legend_order);
  const sumOf = new Map(x.labels.map((label, code) => [label, totals[code]]));
  return { labels, sums: labels.map((label) => sumOf.get(label) ?? 0) };
}

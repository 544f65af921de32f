import { ChartError } from '../../chart-error.js';
import { ordered } from '../../charts/plot/data/grouping.js';
import { warnOfLeftOut } from '../../left-out.js';
import { addUp, keepLargest } from '../../stats/largest.js';
import { quoted } from '../../suggest.js';
import { bySize, isFreeToRank } from '../samples/ranking.js';
import type { PiePanel } from './wedge.js';

export const MAX_WEDGES = 1000;

export interface Amounts {
  /** The labels of all the panels that share x, so that a label has one colour in all. */
  readonly labels: readonly string[];
  readonly sums: readonly number[];
  /** The place in `labels` of each value of x. Those that `top` gathers share the last. */
  readonly places: ReadonlyMap<string, number>;
}

interface OwnSums {
  readonly byLabel: ReadonlyMap<string, number>;
  /** Whether any is of several rows. */
  readonly isSummed: boolean;
}

/** The sum of y for each wedge, in the order of the wedges. */
export function amountsOf(panel: PiePanel): Amounts {
  const panels = panel.sharing('x');
  const { options, context } = panel;
  const [column] = panel.x;
  const own = sumsOf(panel).byLabel;
  const kept = panels[0].remember(
    'wedges',
    () => {
      const all = panels.map(sumsOf);
      const sizesOf = (labels: readonly string[]): number[] =>
        labels.map((label) =>
          all.reduce((sum, { byLabel }) => sum + (byLabel.get(label) ?? 0), 0),
        );
      const [first] = panels;
      const listed = first.categories('x', column);
      const isRanked =
        isFreeToRank(first, column) &&
        !options.x_range?.length &&
        (listed.length > (options.top ?? Infinity) ||
          all.some(({ isSummed }) => isSummed));
      const given = ordered(
        isRanked ? bySize(first, listed, sizesOf(listed)) : listed,
        options.legend_order,
      );
      const other = context.say('Other');
      return {
        given,
        ...keepLargest(given, sizesOf(given), options.top, other),
      };
    },
    panels.map(({ table }) => table),
  );
  return panel.remember(
    'amounts',
    () => ({
      labels: kept.labels,
      sums: addUp(
        kept,
        kept.given.map((label) => own.get(label) ?? 0),
      ),
      places: new Map(kept.given.map((label, at) => [label, kept.places[at]])),
    }),
    [kept, own],
  );
}

function sumsOf(panel: PiePanel): OwnSums {
  return panel.remember('sums', () => addRows(panel));
}

function addRows(panel: PiePanel): OwnSums {
  const { table } = panel;
  if (panel.x.length > 1 || panel.y.length > 1) {
    throw new ChartError(
      'bad-keyword',
      'A pie takes one column of labels for x, and one of values for y.',
    );
  }
  const x = table.categories(panel.x[0]);
  const y = table.numbers(panel.y[0]);
  if (Math.min(x.labels.length, panel.options.top ?? Infinity) > MAX_WEDGES) {
    throw new ChartError(
      'limit',
      `${quoted(x.name)} has ${x.labels.length} different values, over the limit of ${MAX_WEDGES} wedges. Use top, or a column of categories for x.`,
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

  return {
    byLabel: new Map(x.labels.map((label, code) => [label, totals[code]])),
    isSummed: table.length - lacking - negative > x.labels.length,
  };
}

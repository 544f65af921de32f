import { isTranslated } from '../../format/words.js';
import type { SubPlot, SubPlotGrid } from '../../charts/plot/kind.js';
import { formatNumber, formatShare } from '../../format/number-format.js';
import { revised } from '../../keywords/revised.js';
import { percentAboveBelow } from '../../stats/compare-categories.js';
import { neededCategory, variableOptions } from '../analysis/column-roles.js';
import { inPanels, type AnalysisPlot } from '../analysis/facets.js';
import type { AnalysisSource } from '../analysis/keywords.js';
import { categorySides } from '../analysis/matrix/category-matrix.js';
import { matrixPlot } from '../analysis/matrix/matrix-panel.js';

const ORDINALS: Partial<Record<Intl.LDMLPluralRule, string>> = {
  one: 'st',
  two: 'nd',
  few: 'rd',
};

export function compose(source: AnalysisSource): SubPlot | SubPlotGrid {
  return inPanels(source, sharesPlot, true);
}

function sharesPlot(source: AnalysisSource): AnalysisPlot {
  const { options, context } = source;
  const category = source.remember('category', () => neededCategory(source));
  const shares = source.remember(
    'shares',
    () =>
      percentAboveBelow(source.table, category, {
        ...variableOptions(source),
        quantile: options.quantile_threshold,
        how: options.how,
        cluster: options.cluster,
      }),
    [category],
  );
  const { say } = context;
  const isAbove = options.how === 'above';
  const percentile = percentileName(options.quantile_threshold, context.locale);
  return matrixPlot(
    source,
    {
      ...categorySides(source, category, shares),
      values: shares.values,
      z: { domain: [0, 1] },
      measure: say(
        isAbove
          ? 'Share above the {percentile} percentile'
          : 'Share below the {percentile} percentile',
        { percentile },
      ),
      format: (share) => formatShare(share, context.locale, 0),
    },
    {
      title: say(
        isAbove
          ? 'Share above the {percentile} percentile of all rows, by {name}'
          : 'Share below the {percentile} percentile of all rows, by {name}',
        { percentile, name: source.labelOf(category) },
      ),
      cmap: revised(undefined, 'Blues'),
      cbar_format: '{value:.0%}',
    },
  );
}

/** The phrases of other languages bring their own ordinal signs. */
function percentileName(quantile: number, locale: string): string {
  const percentile = +(quantile * 100).toPrecision(10);
  if (isTranslated(locale)) return formatNumber(percentile, locale);
  const ending =
    ORDINALS[
      new Intl.PluralRules('en', { type: 'ordinal' }).select(percentile)
    ] ?? 'th';
  return `${formatNumber(percentile, 'en')}${ending}`;
}

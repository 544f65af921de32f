import type { Voice } from '../../format/words.js';
import { ChartError } from '../../chart-error.js';
import type { SubPlot, SubPlotGrid } from '../../charts/plot/kind.js';
import { formatShare, numberFormat } from '../../format/number-format.js';
import { fromJson } from '../../keywords/values.js';
import { revised } from '../../keywords/revised.js';
import { sum } from '../../stats/moments.js';
import { pca } from '../../stats/pca.js';
import { quoted } from '../../suggest.js';
import { variableOptions } from '../analysis/column-roles.js';
import { inPanels, type AnalysisPlot } from '../analysis/facets.js';
import type { AnalysisSource } from '../analysis/keywords.js';
import { matrixPlot, rangeAbout } from '../analysis/matrix/matrix-panel.js';

interface Weights {
  readonly variables: readonly string[];
  readonly components: readonly (readonly number[])[];
  readonly explainedVarianceRatio?: readonly number[];
}

export function compose(source: AnalysisSource): SubPlot | SubPlotGrid {
  return inPanels(source, weightsPlot);
}

function weightsPlot(source: AnalysisSource): AnalysisPlot {
  const { options, context } = source;
  const { hist_normalize: normalize, n_comps, n_feats } = options;
  const { locale, say } = context;
  const weights = source.remember('weights', () => weightsOf(source));
  const features = weights.variables.slice(0, n_feats);
  const values = weights.components
    .slice(0, n_comps)
    .map((row) => (normalize ? sharesOf(row) : row).slice(0, n_feats));
  const names = values.map((_, at) => `PC${at + 1}`);
  const explained = weights.explainedVarianceRatio;
  const labels = names.map((name, at) =>
    explained ? `${name} (${formatShare(explained[at], locale, 0)})` : name,
  );
  const twoPlaces = numberFormat(locale, {
    minimumFractionDigits: 2,
    maximumFractionDigits: 2,
  });

  return matrixPlot(
    source,
    {
      rows: { field: 'component', names, labels },
      columns: {
        field: 'variable',
        names: features,
        labels: features.map((name) => source.labelOf(name)),
      },
      values,
      z: normalize ? { zero: true } : { domain: rangeAbout(0, values) },
      measure: say(normalize ? 'Share of the weight' : 'Weight'),
      format: (value) =>
        normalize
          ? formatShare(value, locale, 0)
          : twoPlaces.format(+value.toFixed(2) + 0),
    },
    {
      title: say(
        normalize
          ? 'Each feature’s share of the principal components'
          : 'Each feature’s weight in the principal components',
      ),
      subtitle:
        explained &&
        say('In brackets, the variance that a component explains.'),
      cmap: normalize ? revised(undefined, 'Blues') : 'RdBu_r',
      cbar_format: normalize ? '{value:.0%}' : undefined,
    },
  );
}

function sharesOf(weights: readonly number[]): number[] {
  const sizes = weights.map(Math.abs);
  const total = sum(sizes) || 1;
  return sizes.map((size) => size / total);
}

function weightsOf(source: AnalysisSource): Weights {
  const given = fromJson(source.options.components);
  const weights = given
    ? givenWeights(given, source.context)
    : pca(source.table, variableOptions(source));
  const names = source.options.feature_names;
  if (!names?.length) return weights;
  if (names.length === weights.variables.length)
    return { ...weights, variables: names };
  throw new ChartError(
    'bad-keyword',
    `feature_names has ${names.length} names for ${weights.variables.length} features. Give one for each.`,
  );
}

function givenWeights(given: unknown, { say }: Voice): Weights {
  const rows: unknown[] = Array.isArray(given) ? given : [];
  const [first] = rows;
  const isRow = (row: unknown): row is number[] =>
    Array.isArray(row) &&
    row.length > 0 &&
    row.length === (first as unknown[]).length &&
    row.every(Number.isFinite);
  if (isRow(first) && rows.every(isRow)) {
    return {
      components: rows,
      variables: first.map((_, at) =>
        say('Feature {number}', { number: at + 1 }),
      ),
    };
  }
  throw new ChartError(
    'bad-keyword',
    `components is ${quoted(given)}, but it must be a list of components, each a list of as many numbers as there are features.`,
  );
}

import { sayName, type Say } from '../../format/words.js';
import type { SubPlot, SubPlotGrid } from '../../charts/plot/kind.js';
import { numberFormat, shortNumber } from '../../format/number-format.js';
import { isGiven } from '../../keywords/options.js';
import { revised } from '../../keywords/revised.js';
import {
  compareCategories,
  type CategoryMatrix,
} from '../../stats/compare-categories.js';
import { labelfy } from '../../stats/labelfy.js';
import { extent } from '../../stats/moments.js';
import { neededCategory, variableOptions } from '../analysis/column-roles.js';
import { inPanels, type AnalysisPlot } from '../analysis/facets.js';
import type { AnalysisSource } from '../analysis/keywords.js';
import { categorySides } from '../analysis/matrix/category-matrix.js';
import { matrixPlot, rangeAbout } from '../analysis/matrix/matrix-panel.js';
import type { Matrix } from '../analysis/matrix/matrix.js';

/** How each metric is worded, and its value for a group that is like the whole table. */
const METRICS = {
  actual: { name: undefined, title: '{y} by {x}', neutral: undefined },
  lift: {
    name: 'Lift',
    title: '{y} by {x}, as a multiple of all rows’',
    neutral: 1,
  },
  percent_increase: {
    name: 'Percent increase',
    title: '{y} by {x}, in percent above all rows’',
    neutral: 0,
  },
  absolute_difference: {
    name: 'Absolute difference',
    title: '{y} by {x}, less all rows’',
    neutral: 0,
  },
} as const;

export function compose(source: AnalysisSource): SubPlot | SubPlotGrid {
  return inPanels(source, comparisonPlot, true);
}

function comparisonPlot(source: AnalysisSource): AnalysisPlot {
  const { options, context } = source;
  const { metric, log10 } = options;
  const category = source.remember('category', () => neededCategory(source));
  const compared = source.remember(
    'comparison',
    () => compare(source, category),
    [category],
  );
  const { values } = compared;

  const name =
    typeof options.measure === 'string' ? options.measure : 'measure';
  const { say } = context;
  const wording = METRICS[metric];
  const measure = log10
    ? say('Log10 of {name}', { name: sayName(name, say) })
    : labelfy(sayName(name, say));
  const neutral = log10 ? (metric === 'lift' ? 0 : undefined) : wording.neutral;
  // Grams and millimetres have no common scale, unless the user asks for one.
  const hasUnits = metric === 'actual' || metric === 'absolute_difference';
  const isApart =
    hasUnits &&
    !log10 &&
    compared.variables.length > 1 &&
    !isGiven(options, 'zmin') &&
    !isGiven(options, 'zmax');
  const isPercent = metric === 'percent_increase' && !log10;
  const percent = numberFormat(context.locale, {
    style: 'percent',
    signDisplay: 'exceptZero',
  });

  return matrixPlot(
    source,
    {
      ...categorySides(source, category, compared),
      values,
      ...(isApart
        ? shadesByVariable(values, neutral, say)
        : {
            z: {
              domain:
                neutral === undefined ? undefined : rangeAbout(neutral, values),
            },
          }),
      measure: wording.name ? say(wording.name) : measure,
      format: (value) =>
        isPercent ? percent.format(value) : shortNumber(value, context.locale),
    },
    {
      title: say(wording.title, { y: measure, x: source.labelOf(category) }),
      subtitle: isApart
        ? say('Each variable is coloured on a scale of its own.')
        : undefined,
      cmap: neutral === undefined ? revised(undefined, 'Blues') : 'RdBu_r',
      cbar_format: isPercent ? '{value:.0%}' : undefined,
    },
  );
}

function compare(source: AnalysisSource, category: string): CategoryMatrix {
  const { measure, metric, cluster, log10 } = source.options;
  const compared = compareCategories(source.table, category, {
    ...variableOptions(source),
    measure,
    metric,
    cluster,
  });
  if (!log10) return compared;
  const lost = compared.values.flat().filter((value) => value <= 0).length;
  if (lost > 0)
    source.context.warn(
      `log10 leaves ${lost} cell${lost === 1 ? '' : 's'} of 0 or less blank.`,
    );
  return {
    ...compared,
    values: compared.values.map((row) =>
      row.map((value) => (value > 0 ? Math.log10(value) : NaN)),
    ),
  };
}

/** Each cell's place, from 0 to 1, in its own variable's range. */
function shadesByVariable(
  values: Matrix['values'],
  neutral: number | undefined,
  say: Say,
): Pick<Matrix, 'shades' | 'z'> {
  const ranges = values[0].map((_, variable) => {
    const column = values.map((row) => row[variable]).filter(Number.isFinite);
    return neutral === undefined
      ? extent(column)
      : rangeAbout(neutral, [column]);
  });
  const shades = values.map((row) =>
    row.map((value, variable) => {
      const [low, high] = ranges[variable];
      return high > low ? (value - low) / (high - low) : 0.5;
    }),
  );
  const [low, high] =
    neutral === undefined
      ? [say('Lowest'), say('Highest')]
      : [say('Below'), say('Above')];
  return {
    shades,
    z: {
      domain: [0, 1],
      ticks: [
        { value: 0, label: low },
        { value: 1, label: high },
      ],
    },
  };
}

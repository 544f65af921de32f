import type {
  Panel,
  PanelPlan,
  Source,
  SubPlot,
} from '../../charts/plot/kind.js';
import { count } from '../../stats/moments.js';
import { normalCdf } from '../../stats/normal.js';
import { nqTable } from '../../stats/nq-table.js';
import { withoutInfinities } from '../../stats/selections.js';
import {
  allCells,
  matrixColumns,
  numberColumns,
} from '../samples/all-cells.js';
import { finiteValues, withoutRowColors } from '../samples/samples.js';
import { curveLayer } from '../xy/curve-layout.js';
import { axisPlans, curvesOf, type CurveSettings } from '../xy/curves.js';
import { withLooks } from '../xy/looks.js';
import type { nqKeywords } from './keywords.js';

/** About how many quantiles a curve has, whatever its rows. */
const POINTS = 20;

export const ignores = /^(z|tooltip|color_data)$/;

/** With no x, the values are all the cells of a matrix, or else all of the table's numbers. */
export function compose(source: Source<typeof nqKeywords>): SubPlot {
  if (source.options.x?.length) return { keywords: withoutRowColors(source) };
  const matrix = matrixColumns(source.table);
  const columns = matrix.length ? matrix : numberColumns(source.table);
  if (columns.length === 1) return { keywords: { x: columns } };
  const table = source.remember('cells', () => allCells(source.table, columns));
  return { table, keywords: { x: [table.names[0]] } };
}

export function layout(given: Panel<typeof nqKeywords>): PanelPlan {
  const isJoined = Boolean(given.options.lines);
  const panel = withLooks(given, isJoined, POINTS);
  const { options } = panel;
  const settings: CurveSettings = {
    yLabel: panel.context.say(options.nq_percentiles ? 'Percent' : 'Sigma'),
    reshape(values) {
      const finite = withoutInfinities(values);
      if (!count(finite))
        return { x: new Float64Array(), y: new Float64Array() };
      const { sigma, values: x } = nqTable(finite, {
        sigma: options.nq_sigma,
        tail: options.nq_tail,
        stepTail: options.nq_step_tail,
        stepInner: options.nq_step_inner,
      });
      return {
        x,
        y: options.nq_percentiles
          ? sigma.map((z) => 100 * normalCdf(z))
          : sigma,
      };
    },
  };
  const axes = axisPlans(panel, settings);
  const plan = curveLayer(panel, {
    axes,
    curves: curvesOf(panel, axes, settings),
    shape: isJoined ? 'linear' : undefined,
  });
  // The curves hold no trace of the missing values, which the figure is to count.
  const missing = panel.remember('missing', () =>
    panel.series.map(({ table, x = '' }) => ({
      x: new Float64Array(table.length - count(finiteValues(table, x))).fill(
        NaN,
      ),
    })),
  );
  return { ...plan, data: [...(plan.data ?? []), ...missing] };
}

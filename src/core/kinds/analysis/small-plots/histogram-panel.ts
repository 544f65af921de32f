import type { Voice } from '../../../format/words.js';
import { ChartError } from '../../../chart-error.js';
import type {
  AxisPlan,
  Panel,
  PanelPlan,
  Range,
  SubPlot,
} from '../../../charts/plot/kind.js';
import { barLayer, barTargets } from '../../../charts/plot/rectangles.js';
import { rowsBehind } from '../../../input/columns/rows-behind.js';
import type { Table } from '../../../input/types.js';
import { isGiven } from '../../../keywords/options.js';
import type { Box, Mark } from '../../../scene/scene.js';
import { sum } from '../../../stats/moments.js';
import { NO_COLUMNS } from '../column-roles.js';
import type { AnalysisSource } from '../keywords.js';
import { boxBetween, segmentsOf, stackTooltip } from '../stacks.js';
import {
  chooseBins,
  countWithOutliers,
  formatBinned,
  MOST_OVERVIEW_BINS,
  rangeOfBin,
  rowsWithOutliers,
  type Bins,
} from './binning.js';
import { NOTE_LOOKS } from './panel-grid.js';
import { histogramNote } from './panel-notes.js';

const LEAST_BAR = 2;

/** A column's histogram, stacked by the legend, with a line under it that sums the column up. */
export function histogramPlot(
  source: AnalysisSource,
  table: Table,
  column: string,
): SubPlot {
  const { context } = source;
  const bins = source.remember(
    `bins ${column}`,
    () => binsFor(source, table, column),
    [table],
  );
  const isLog = bins.type === 'log' || bins.type === 'symlog';
  return {
    table,
    title: source.labelOf(column),
    keywords: NO_COLUMNS,
    defaults: {
      ...NOTE_LOOKS,
      grid_major_x: false,
      ax_scale: isLog ? `${bins.type}x` : undefined,
    },
    layout: (panel) =>
      layoutHistogram(
        panel,
        column,
        bins,
        histogramNote(bins, table.length, context),
      ),
  };
}

function binsFor(
  { options }: AnalysisSource,
  table: Table,
  column: string,
): Bins {
  const count = isGiven(options, 'hist_bins') ? options.hist_bins : undefined;
  if (count && count > MOST_OVERVIEW_BINS) {
    throw new ChartError(
      'limit',
      `bins is ${count}, and a small panel takes at most ${MOST_OVERVIEW_BINS}.`,
    );
  }
  const hasLimits = isGiven(options, 'xmin') || isGiven(options, 'xmax');
  const isLog = isGiven(options, 'ax_scale')
    ? /^logx?$/.test(options.ax_scale)
    : hasLimits
      ? false
      : undefined;
  return chooseBins(table.numbers(column), {
    count,
    isLog,
    isWhole: hasLimits,
  });
}

function layoutHistogram(
  panel: Panel,
  column: string,
  bins: Bins,
  note: string,
): PanelPlan {
  const { series, context } = panel;
  const { edges } = bins;
  const stacks = panel.remember(
    'stacks',
    () => {
      const counts = series.map(({ table }) =>
        countWithOutliers(table.numbers(column).values, bins),
      );
      return edges
        .slice(1)
        .map((_, bin) => counts.map((ofSeries) => ofSeries[bin]));
    },
    [bins],
  );
  const totals = stacks.map((counts) => sum(counts));
  const filled = [...totals.keys()].filter((bin) => totals[bin] > 0);
  const markOf = (bin: number, count: number, label?: string): Mark => {
    const [x0, x1] = rangeOfBin(bins, bin);
    return { type: 'bin', column, series: label, x0, x1, count };
  };

  return {
    x: { label: note, columns: [column], ...valueAxis(bins) },
    y: { label: '', zero: true, whole: true },
    data: [{ y: totals.map((total) => total || NaN) }],
    draw(area) {
      const barOf = (bin: number, up: Range): Box => {
        const box = boxBetween(area, [edges[bin], edges[bin + 1]], up);
        return { ...box, width: box.width > 3 ? box.width - 1 : box.width };
      };
      const foot = area.box.y + area.box.height;
      const boxes = series.map((): Box[] => []);
      for (const bin of filled) {
        for (const { place, range } of segmentsOf(stacks[bin])) {
          const box = barOf(bin, range);
          // A lone row stays visible beside thousands.
          const lift =
            range[1] === totals[bin]
              ? Math.max(0, LEAST_BAR - (foot - box.y))
              : 0;
          boxes[place].push({
            ...box,
            y: box.y - lift,
            height: box.height + lift,
          });
        }
      }
      const bars = filled.map((bin) => barOf(bin, [0, totals[bin]]));
      return {
        nodes: series.map(({ color, key }, place) =>
          barLayer(boxes[place], { fill: color }, key),
        ),
        targets: [
          barTargets(bars, area.box, false, (at) => ({
            mark: markOf(filled[at], totals[filled[at]]),
            rows: () =>
              series.flatMap(({ table }) => [
                ...rowsBehind(
                  table,
                  rowsWithOutliers(
                    table.numbers(column).values,
                    bins,
                    filled[at],
                  ),
                ),
              ]),
            tooltip: stackTooltip(
              panel,
              `${panel.labelOf(column)}: ${binText(bins, filled[at], context)}`,
              stacks[filled[at]],
              bins.present,
            ),
          })),
        ],
        marks: () =>
          filled.flatMap((bin) =>
            segmentsOf(stacks[bin]).map(({ place }) =>
              markOf(bin, stacks[bin][place], series[place].label),
            ),
          ),
      };
    },
  };
}

function binText(bins: Bins, bin: number, { locale, say }: Voice): string {
  const [from, to] = rangeOfBin(bins, bin);
  if (bins.type === 'unit') return formatBinned(bins, (from + to) / 2, locale);
  const isLast = bin === bins.edges.length - 2 && bins.type !== 'time';
  return say(isLast ? '{from} to {to}' : '{from} to under {to}', {
    from: formatBinned(bins, from, locale),
    to: formatBinned(bins, to, locale),
  });
}

/** Years take no separator, and millions are written short, so that a small panel has room for several. */
function valueAxis({ edges, type, isYears }: Bins): AxisPlan {
  const domain = [edges[0], edges[edges.length - 1]] as const;
  const axis = { domain, time: type === 'time', whole: type === 'unit' };
  if (type === 'time') return axis;
  return isYears
    ? { ...axis, whole: true, format: String }
    : { ...axis, short: true };
}

import { ChartError } from '../../../../chart-error.js';
import { isGiven } from '../../../../keywords/options.js';
import {
  formatNumber,
  formatShare,
  numberFormat,
} from '../../../../layout/number-format.js';
import type { Box, Mark } from '../../../../scene/scene.js';
import { sum } from '../../../../stats/moments.js';
import { decades, linearTicks } from '../../axes/number-ticks.js';
import type { AxisPlan, Panel, PanelPlan, Range, SubPlot } from '../../kind.js';
import type { Table } from '../../../../input/types.js';
import { barLayer, barTargets } from '../rectangles.js';
import {
  chooseBins,
  countInBins,
  formatBinned,
  MOST_OVERVIEW_BINS,
  rangeOfBin,
  type Bins,
} from './binning.js';
import { NO_COLUMNS } from './column-roles.js';
import type { AnalysisSource } from './keywords.js';
import { NOTE_LOOKS } from './panel-grid.js';
import { boxBetween, segmentsOf, stackTooltip } from './stacks.js';
import { counted, missingNote, shortNumber } from './wording.js';

/** A column's histogram, stacked by the legend, with a line under it that sums the column up. */
export function histogramPlot(
  source: AnalysisSource,
  table: Table,
  column: string,
): SubPlot {
  const { options, context } = source;
  const bins = source.remember(
    `bins ${column}`,
    () => binsFor(source, table, column),
    [table],
  );
  const isLog = bins.type === 'log' && !isGiven(options, 'ax_scale');
  return {
    table,
    title: source.labelOf(column),
    keywords: NO_COLUMNS,
    defaults: {
      ...NOTE_LOOKS,
      grid_major_x: false,
      ax_scale: isLog ? 'logx' : undefined,
    },
    layout: (panel) =>
      layoutHistogram(
        panel,
        column,
        bins,
        noteOn(bins, table, column, context.locale),
      ),
  };
}

function binsFor(
  { options }: AnalysisSource,
  table: Table,
  column: string,
): Bins {
  const count = isGiven(options, 'bins') ? options.bins : undefined;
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

function noteOn(
  bins: Bins,
  table: Table,
  column: string,
  locale: string,
): string {
  const {
    edges,
    type,
    extent: [min, max],
  } = bins;
  const isPlain = type !== 'time' && !bins.isYears;
  const write = (value: number): string =>
    isPlain ? shortNumber(value, locale) : formatBinned(bins, value, locale);
  const isCut =
    type === 'linear' &&
    (min < edges[0] - 1e-6 || max > edges[edges.length - 1] + 1e-6);
  const undrawn =
    type === 'log' && min <= 0
      ? table.numbers(column).values.filter((value) => value <= 0).length
      : 0;
  const notes = [
    bins.present > 0 &&
      `${write(min)} to ${write(max)}${isPlain ? `, median ${write(bins.median)}` : ''}`,
    type === 'log' && 'log scale',
    undrawn > 0 &&
      `${undrawn === bins.zeros ? counted(undrawn, 'zero', locale) : `${formatNumber(undrawn, locale)} of 0 or less`} (${formatShare(undrawn / bins.present, locale, 0)}) not drawn`,
    isCut && 'the end bar holds the outliers',
    missingNote(table.length - bins.present, table.length, locale),
  ];
  return notes.filter(Boolean).join('; ');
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
        countInBins(table.numbers(column).values, bins),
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
    x: { label: note, ...valueAxis(bins, context.locale) },
    y: { label: '', zero: true, whole: true },
    data: [{ y: totals.map((total) => total || NaN) }],
    draw(area) {
      const barOf = (bin: number, up: Range): Box => {
        const box = boxBetween(area, [edges[bin], edges[bin + 1]], up);
        return { ...box, width: box.width > 3 ? box.width - 1 : box.width };
      };
      const boxes = series.map((): Box[] => []);
      for (const bin of filled) {
        for (const { place, range } of segmentsOf(stacks[bin])) {
          const box = barOf(bin, range);
          // A lone row stays visible beside thousands.
          const isLost =
            box.height === 0 && range[1] === totals[bin] && box.y > area.box.y;
          boxes[place].push(isLost ? { ...box, y: box.y - 2, height: 2 } : box);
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
            tooltip: stackTooltip(
              panel,
              `${panel.labelOf(column)}: ${binText(bins, filled[at], context.locale)}`,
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

function binText(bins: Bins, bin: number, locale: string): string {
  const [from, to] = rangeOfBin(bins, bin);
  if (bins.type === 'unit') return formatBinned(bins, from + 0.5, locale);
  const isLast = bin === bins.edges.length - 2 && bins.type !== 'time';
  return `${formatBinned(bins, from, locale)} to ${isLast ? '' : 'under '}${formatBinned(bins, to, locale)}`;
}

/** Years take no separator, and millions are written short, so that a small panel has room for several. */
function valueAxis({ edges, type, isYears }: Bins, locale: string): AxisPlan {
  const domain = [edges[0], edges[edges.length - 1]] as const;
  const axis = { domain, time: type === 'time', whole: type === 'unit' };
  if (type === 'time') return axis;
  if (isYears)
    return {
      ...axis,
      ticks: linearTicks(domain, 4, true).map((value) => ({
        value,
        label: `${value}`,
      })),
    };

  const largest = Math.max(-domain[0], domain[1]);
  const isShortened =
    largest >= 1e5 && largest < 1e15 && domain[1] - domain[0] > largest / 10;
  if (!isShortened) return axis;
  const short = numberFormat(locale, {
    notation: 'compact',
    maximumSignificantDigits: 3,
  });
  const powers =
    type === 'log'
      ? decades(
          'log',
          domain,
          [1],
          Math.ceil(Math.log10(domain[1] / domain[0]) / 6),
        )
      : [];
  const values = powers.length > 1 ? powers : linearTicks(domain, 4);
  return {
    ...axis,
    ticks: values.map((value) => ({ value, label: short.format(value) })),
  };
}

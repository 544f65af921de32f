// The waffles of a figure that has several: from `plots`, or from `col` and `row`.
import { ChartError } from '../../chart-error.js';
import { orderedCategories } from '../../input/columns/ordered-categories.js';
import { readDataset } from '../../input/dataset.js';
import { entriesOf } from '../../input/json.js';
import { checkLimit } from '../../input/limits.js';
import { shapeData, type ShapedData } from '../../input/shaping.js';
import type { Spec } from '../../keywords/keyword.js';
import {
  checkOptions,
  withKeywordInError,
  readValue,
  withKeywords,
} from '../../keywords/options.js';
import { readOptionsOf } from '../../keywords/reading-keywords.js';
import { squashed } from '../../keywords/spelling.js';
import { plainText } from '../../keywords/text-values.js';
import { record } from '../../keywords/values.js';
import type { LayoutContext } from '../../layout/context.js';
import { quoted } from '../../suggest.js';
import type { WaffleAmounts } from './amounts.js';
import type { WaffleOptions } from './keywords.js';
import { readAmounts } from './read-amounts.js';
import { slotOfKey, type PlotSlot } from './slots.js';
import { sumRows } from './table-amounts.js';

export const MAX_PLOTS = 400;

/** Keywords that only the whole figure has, squashed. */
const OF_THE_FIGURE =
  /^(plots|src|theme|col|row|wrap|text|dpi|facecolor|locale|renderer|description)$|^(fig|tight|sup|subtitle|caption|tooltip)/;

export interface WafflePlot {
  /** Its key or index in `plots`. */
  readonly key?: string;
  readonly amounts: WaffleAmounts;
  readonly options: WaffleOptions;
  /** Without one, plots flow in lines. */
  readonly slot?: PlotSlot;
  /** Whether it has legend keywords of its own. */
  readonly setsLegend?: boolean;
}

export function plotsOf(
  data: ShapedData,
  given: WaffleOptions,
  context: LayoutContext,
): WafflePlot[] {
  const { plots, col, row, title, suptitle, plot_title } = given;
  const passesTitle =
    suptitle && !plot_title && plainText(title) !== plainText(suptitle);
  const options = withKeywords(given, {
    plot_title: passesTitle ? title : undefined,
  });
  if (plots && (col || row)) {
    throw new ChartError('bad-keyword', 'Set plots, or col and row, not both.');
  }
  if (col || row) return smallMultiples(data, options, context);

  if (!plots) return [subplot('', {}, data, options, context)];

  const entries = entriesOf(plots);
  if (!entries.length) {
    throw new ChartError(
      'bad-keyword',
      'plots is empty. Give it waffles, such as [{"values": [3, 1]}].',
    );
  }
  checkLimit(entries.length, MAX_PLOTS, 'plots');
  return entries.map(([key, spec]) =>
    withKeywordInError(`plots[${key}]`, () => ({
      key,
      ...subplot(
        key,
        readValue(options, record, spec, 'the plot') ?? {},
        data,
        options,
        context,
      ),
      slot: Array.isArray(plots) ? undefined : slotOfKey(key),
    })),
  );
}

function subplot(
  key: string,
  spec: Spec,
  data: ShapedData,
  outer: WaffleOptions,
  context: LayoutContext,
): WafflePlot {
  const { warn } = context;
  const entries = entriesOf(spec).filter(([name]) => {
    const isOuter = OF_THE_FIGURE.test(squashed(name));
    if (isOuter)
      warn(`${quoted(name)} is ignored inside plots. Set it on the chart.`);
    return !isOuter;
  });
  const own = entries.map(([name, value]) => [
    name.replace(/^title(?:[-_]?text)?/i, 'plot_title'),
    value,
  ]);
  const options = withKeywords(outer, Object.fromEntries(own));
  checkOptions(options);

  const ownData = options.data !== outer.data;
  const source = ownData
    ? ownDataOf(options, context)
    : context.remember(`data ${key}`, [data], options, () =>
        data.reshaped(options),
      );
  if (!source || (source.value === undefined && !source.isTable)) {
    throw new ChartError('no-rows', 'There are no values. Give the plot some.');
  }
  const read = (): WaffleAmounts => readAmounts(source, options, context);
  return {
    amounts: ownData
      ? read()
      : context.remember(`amounts ${key}`, [source], options, read),
    options,
    setsLegend: entries.some(([name]) => /^legend/i.test(name)),
  };
}

function ownDataOf(
  options: WaffleOptions,
  { locale, warn }: LayoutContext,
): ShapedData | undefined {
  const reading = readOptionsOf(options, locale, warn);
  const data = readDataset(options.data, reading, warn);
  return data && shapeData(data, options, reading);
}

function smallMultiples(
  data: ShapedData,
  options: WaffleOptions,
  context: LayoutContext,
): WafflePlot[] {
  const facets = context.remember('facets', [data], options, () => {
    const table = data.table();
    const [down, across] = [options.row, options.col].map((name) =>
      name ? orderedCategories(table, name, true) : undefined,
    );
    const rows = down?.labels.length ?? 1;
    const columns = across?.labels.length ?? 1;
    checkLimit(rows * columns, MAX_PLOTS, 'plots');
    const present = new Set<number>();
    const waffleOf = (at: number): number => {
      const row = down ? down.codes[at] : 0;
      const column = across ? across.codes[at] : 0;
      if (row < 0 || column < 0) return -1;
      present.add(row * columns + column);
      return row * columns + column;
    };
    const sums = sumRows(data, options, context, {
      count: rows * columns,
      waffleOf,
    });
    if (!present.size) {
      throw new ChartError(
        'no-rows',
        'No row has a value for col and row. Choose other columns.',
      );
    }
    return sums.flatMap((amounts, at) => {
      const slot = {
        rows,
        columns,
        row: Math.floor(at / columns),
        column: at % columns,
      };
      const names = [down?.labels[slot.row], across?.labels[slot.column]];
      return present.has(at)
        ? { amounts, slot, title: names.filter(Boolean).join(', ') }
        : [];
    });
  });

  const { col, row, wrap } = options;
  const isGrid = row && (col || !wrap);
  return facets.map(({ amounts, slot, title }) => ({
    amounts,
    slot: isGrid ? slot : undefined,
    options: withKeywords(options, { plot_title: [title] }),
  }));
}

import type { Table } from '../types.js';
import { barColumns, partColumns, ringColumns } from './part-columns.js';
import {
  plotColumns,
  type PlotColumns,
  type PlotForm,
} from './plot-columns.js';
import { columnsByRole, levelCount, mainAmount } from './roles.js';

const MOST_PARTS = 12;
const KINDS = { lines: 'line', dots: 'scatter', bars: 'bar' };

export interface Suggestion {
  readonly tag: 'five-cent-plot' | 'waffle-chart' | 'bar-100' | 'sun-burst';
  /** What the chart is called: "Line chart". */
  readonly title: string;
  /** The kind and the columns, as far as keywords can say them. The chart finds the rest by itself. */
  readonly keywords: Readonly<Record<string, string | readonly string[]>>;
}

const unheard = (): void => undefined;

/** The charts that suit a table, the likeliest first. Each tag chooses the same columns when none are named. */
export function suggestCharts(table: Table, locale?: string): Suggestion[] {
  if (!table.length) return [];
  return [...plots(table, locale), ...wholes(table)];
}

function plots(table: Table, locale?: string): Suggestion[] {
  const { amounts, keys, periods } = columnsByRole(table);
  const choose = (form: PlotForm): PlotColumns =>
    plotColumns(table, { form, locale }, unheard);
  const plot = (
    title: string,
    kind: string,
    { x, y, legend, groups }: PlotColumns,
  ): Suggestion => {
    // What has to be made, such as a joined date, the chart makes when it chooses for itself.
    const isSayable = Array.isArray(x ?? []) && (x ?? y);
    const columns = isSayable ? { x, y, legend, groups } : {};
    return {
      tag: 'five-cent-plot',
      title,
      keywords: { kind, ...named(columns) },
    };
  };
  const { form = 'lines', across } = choose('any');
  const usual = [
    {
      form: 'lines',
      suits: periods.length > 0 && amounts.length > 0,
      title: 'Line chart',
    },
    { form: 'bars', suits: keys.length > 0 || !!across, title: 'Bar chart' },
    {
      form: 'dots',
      suits: amounts.length > 1 && !across,
      title: 'Scatter plot',
    },
  ] as const;
  const isSample = table.length > 30 && amounts.length > 0 && !across;
  return [
    ...usual
      .filter((one) => one.suits || one.form === form)
      .sort((a, b) => +(b.form === form) - +(a.form === form))
      .map((one) =>
        plot(
          one.title,
          KINDS[one.form],
          choose(one.form === form ? 'any' : one.form),
        ),
      ),
    ...(isSample
      ? [
          plot('Histogram', 'hist', choose('values')),
          plot('Box plot', 'boxplot', choose('boxes')),
        ]
      : []),
  ];
}

function wholes(table: Table): Suggestion[] {
  const { amounts } = columnsByRole(table);
  if (amounts.some((name) => table.peek(name)?.some((value) => value < 0)))
    return [];
  const isFew = (name?: string): boolean =>
    !!name && levelCount(table, name) <= MOST_PARTS;
  const { label, value, wide } = partColumns(table, {}, unheard);
  const bars = barColumns(table, { values: [] }, unheard);
  const path = ringColumns(table, {}, unheard);
  const isLinked = table.names.some((name) => /^parent_?(id)?$/i.test(name));
  const hasPaths =
    path.length === 1 &&
    table.categories(path[0]).labels.some((one) => one.includes('/'));
  const all: [suits: boolean, Suggestion][] = [
    [
      !!wide || isFew(label),
      {
        tag: 'waffle-chart',
        title: 'Waffle chart',
        keywords: named({ label, value }),
      },
    ],
    [
      bars.label
        ? isFew(bars.label)
        : bars.values.length > 1 && bars.values.length <= MOST_PARTS,
      {
        tag: 'bar-100',
        title: '100% bar chart',
        keywords: named({
          bar: bars.bar,
          label: bars.label,
          value: bars.values,
        }),
      },
    ],
    [
      isLinked || hasPaths || path.length > 1,
      {
        tag: 'sun-burst',
        title: 'Sunburst chart',
        keywords: isLinked
          ? {}
          : named({ path, value: mainAmount(amounts).name }),
      },
    ],
  ];
  return all.flatMap(([suits, suggestion]) => (suits ? [suggestion] : []));
}

/** Leaves out what names no column, and gives one column as text. */
function named(
  columns: Readonly<Record<string, unknown>>,
): Suggestion['keywords'] {
  return Object.fromEntries(
    Object.entries(columns).flatMap(
      ([keyword, names]): [string, string | string[]][] => {
        const isMade = /^(y|legend)$/.test(keyword) && !Array.isArray(names);
        const list = isMade ? [] : ([names ?? []].flat() as string[]);
        return list.length ? [[keyword, list.length > 1 ? list : list[0]]] : [];
      },
    ),
  );
}

import { ChartError } from '../../../chart-error.js';
import { asCategories } from '../../../input/columns/column.js';
import { folded } from '../../../input/columns/fold.js';
import {
  readerOf,
  type ColumnReader,
} from '../../../input/columns/lazy-table.js';
import { withReader } from '../../../input/columns/table.js';
import { isRecord } from '../../../input/json.js';
import { isList } from '../../../input/lists.js';
import {
  plotColumns,
  type PlotColumns,
  type PlotForm,
} from '../../../input/meaning/plot-columns.js';
import type { Dataset, NumberColumn, Table } from '../../../input/types.js';
import type { Spec } from '../../../keywords/keyword.js';
import { sourceOf } from '../../../keywords/options.js';
import type { LayoutContext } from '../../../layout/context.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { Kind } from '../kind.js';
import { namedColumns } from './columns.js';

/** With the keywords of single kinds that bear on the choice. */
type OwnOptions = FigureOptions & { aggregate?: string; cfa?: string };

const DIVIDERS = [
  'legend',
  'row',
  'col',
  'wrap',
  'groups',
  'fig_groups',
] as const;
const OTHER_COLUMNS = [
  'z',
  'color_by',
  'size_by',
  'y_low',
  'y_high',
  'x_low',
  'x_high',
] as const;

/** The columns that the plot chose, as keywords, and those that it has to make for them. */
export interface Choice {
  readonly keywords: Spec;
  readonly defaults: Spec;
  extend(table: Table): Table;
}

/** A kind that chooses the columns that are not named, as suits what it draws. */
export function choosing<Own>(chooses: PlotForm, kind: Kind<Own>): Kind<Own> {
  return { ...kind, chooses } as Kind<Own>;
}

/** With no kind and no y, the table may turn out to call for bars. */
export function barsIfUnnamed(options: FigureOptions): string[] {
  const hasY = options.y?.length || options.y_data !== undefined;
  return hasY || sourceOf(options, 'kind') || options.layers?.length
    ? []
    : ['bar'];
}

/** What the kind draws, if it lacks a column that it can choose. */
export function openForm(
  options: FigureOptions,
  { chooses }: Kind & { chooses?: PlotForm },
  { value }: Dataset,
): PlotForm | undefined {
  const [hasX, hasY] = [options.x, options.y].map((names) => !!names?.length);
  if (!chooses || (hasX && hasY)) return undefined;
  // A histogram takes all the cells of an image.
  if (
    chooses === 'values' &&
    (isList(value) ? !isRecord(value[0]) : (options as OwnOptions).cfa)
  )
    return undefined;
  if (
    chooses === 'cells' &&
    (options.z || (isList(value) && !isRecord(value[0])))
  )
    return undefined;
  if (chooses === 'cells' || chooses === 'values' || chooses === 'boxes')
    return hasX || hasY ? undefined : chooses;
  const isKindSet = sourceOf(options, 'kind') || options.layers?.length;
  return chooses === 'any' && isKindSet ? 'lines' : chooses;
}

export function chooseColumns(
  table: Table,
  form: PlotForm,
  options: FigureOptions,
  { warn, locale, say }: LayoutContext,
): Choice {
  const written = (keyword: keyof FigureOptions): string[] =>
    [options[keyword] ?? []].flat().flatMap(
      (text) =>
        table.find(String(text)) ??
        String(text)
          .split(',')
          .flatMap((name) => table.find(name) ?? []),
    );
  const request = {
    form,
    locale,
    x: namedColumns(table, options, 'x'),
    y: namedColumns(table, options, 'y'),
    dividers: DIVIDERS.flatMap(written),
    taken: OTHER_COLUMNS.flatMap(written),
    keepsTotals: options.keep_totals,
  };
  const chosen = plotColumns(table, request, warn);
  const own: OwnOptions = options;
  const isCounted = chosen.y === 'count' && form !== 'parts';
  if (isCounted && !/^(sum|count)$/.test(own.aggregate ?? 'sum')) {
    throw new ChartError(
      'bad-keyword',
      `aggregate="${own.aggregate}" needs a column of numbers. Set y to one.`,
    );
  }
  const freeName = (name: string): string =>
    table.find(name) ? freeName(`${name}*`) : name;
  const names = {
    row: freeName(say('Row')),
    count: freeName(say('Count')),
    date: freeName(say('Date')),
    value: freeName(say('Value')),
  };
  const { x, y, z, legend, groups, across } = chosen;
  const listOf = (
    given: PlotColumns['x' | 'y'],
  ): readonly string[] | undefined =>
    typeof given === 'string'
      ? [names[given]]
      : given && 'of' in given
        ? [names.date]
        : given;
  const columns = {
    x: across ? [names.date] : listOf(x),
    y: across ? [names.value] : listOf(y),
    legend: options.legend?.length ? undefined : listOf(legend),
    groups,
    z: z?.[0],
  };
  return {
    keywords: {
      ...Object.fromEntries(
        Object.entries(columns).filter(([, list]) => list?.length),
      ),
      ...(form === 'any' && chosen.form === 'bars' && { kind: 'bar' }),
    },
    defaults:
      /any|lines/.test(form) &&
      (chosen.form === 'lines' ||
        (chosen.form === 'dots' && options.kind !== 'line'))
        ? { lines: chosen.form === 'lines' }
        : {},
    extend(rows) {
      let extended = rows;
      if (x === 'row' || legend === 'row')
        extended = withReader(extended, names.row, rowNumbers(rows, names.row));
      if (y === 'count')
        extended = withReader(extended, names.count, ones(rows, names.count));
      if (typeof x === 'object' && 'of' in x)
        extended = withReader(
          extended,
          names.date,
          readerOf({ type: 'time', name: names.date, values: x.of(rows) }),
        );
      if (!across) return extended;
      return folded(
        extended,
        across.names,
        { locale, date_format: options.date_format },
        { key: names.date, value: names.value, keys: across.periods },
      );
    },
  };
}

function ones({ length }: Table, name: string): ColumnReader {
  const numbers = (): NumberColumn => ({
    type: 'number',
    name,
    values: new Float64Array(length).fill(1),
  });
  return { type: 'number', numbers, categories: () => asCategories(numbers()) };
}

/** From 1, and as in the table as given, so that a filter leaves gaps. */
function rowNumbers(table: Table, name: string): ColumnReader {
  const source = table.sourceRows();
  const values = new Float64Array(table.length).map(
    (_, row) => (source?.[row] ?? row) + 1,
  );
  return readerOf(
    { type: 'number', name, values },
    { role: 'period', grain: 'whole' },
  );
}

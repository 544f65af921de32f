import { ChartError } from '../../../chart-error.js';
import { once } from '../../../input/columns/lazy-table.js';
import { tableOfColumns } from '../../../input/columns/table.js';
import type { ShapedData } from '../../../input/shaping.js';
import type { Dataset, Table } from '../../../input/types.js';
import { withDefaults, withKeywords } from '../../../keywords/options.js';
import type { LayoutContext } from '../../../layout/context.js';
import { quoted } from '../../../suggest.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { KindRegistry } from '../kind-registry.js';
import type { Kind, Panel, PanelPlan, Source, SubPlot } from '../kind.js';
import { MAX_PANELS, refuseOver } from '../limits.js';
import { tableOfArrays } from './arrays.js';
import { chooseColumns, openForm } from './chosen-columns.js';
import { withColumnDates } from './column-dates.js';
import { labelOf } from './column-labels.js';
import { checkRefusals, mayNameDatePart } from './columns.js';
import { withDateParts } from './date-parts.js';
import { figureGroups } from './figure-groups.js';
import { withOrderOfLists } from './grouping.js';
import { withRowColumns, withRows } from './source-table.js';
import { splitTable, unsplit, type Split } from './split.js';

/** One kind drawing one table, in one panel or in several. */
export interface Plot extends Pick<SubPlot, 'title' | 'annotate'> {
  /** Tells its remembered results and zoomed axes from those of other plots. */
  readonly id: string;
  readonly kind: Kind;
  readonly options: FigureOptions;
  readonly split: Split;
  readonly ignores?: RegExp;
  unfiltered(): Table;
  layout(panel: Panel): PanelPlan | readonly PanelPlan[];
  /** Set for an item of `layers`, which shares its panels with the figure's other plots. */
  readonly layer?: {
    readonly index: number;
    /** As the author wrote it. */
    readonly kind: string;
    /** The twin axis that it is drawn against. */
    readonly twin?: 'x2' | 'y2';
    /** Whether its series are in the legend. */
    readonly isListed: boolean;
    readonly hasOwnData: boolean;
  };
}

export interface Figure {
  readonly options: FigureOptions;
  readonly name: string;
  readonly plots: readonly Plot[];
  /** Set for a grid of different plots: the columns that it wants. */
  readonly ncol?: number;
  /** Its values of `fig_groups`, each as `Name=value`. */
  readonly where: readonly string[];
}

/** Tables are built when asked for, since some kinds need none. */
interface Rows {
  readonly id: string;
  readonly data: Dataset;
  table(): Table;
  unfiltered(): Table;
}

/** How many kinds may hand a plot on, each to the next. */
const MOST_HANDOVERS = 8;

/** From data and keywords to the plots of each figure, with their rows grouped. */
export function figuresIn(
  source: ShapedData,
  given: FigureOptions,
  context: LayoutContext,
  kinds: KindRegistry,
): Figure[] {
  const { remember } = context;
  const data = remember('reshaped', [source], given, () =>
    source.reshaped(
      kinds.named(given.kind).filtersItself?.(given)
        ? { fold: given.fold, keep_totals: given.keep_totals }
        : given,
    ),
  );
  const { x_data, y_data } = given;
  const arrays =
    (x_data ?? y_data) === undefined
      ? undefined
      : remember('arrays', [data], given, () =>
          tableOfArrays(data, given, context.say),
        );
  const read = (): Table => arrays?.table ?? data.whole();
  const written = arrays ? withKeywords(given, arrays.keywords) : given;
  const dated = mayNameDatePart(written, read)
    ? remember('date parts', [read(), context.locale], written, () =>
        withDateParts(read(), written, context.locale),
      )
    : undefined;
  const named = dated ? withKeywords(written, dated.keywords) : written;
  const whole = (): Table => withRows(dated?.table ?? read());
  const form =
    arrays || data.isTable
      ? openForm(named, kinds.named(named.kind), data)
      : undefined;
  const choice =
    form &&
    remember('choice', [data, whole(), form], named, () =>
      chooseColumns(
        arrays || dated ? data.narrow(whole()) : data.unselected(),
        form,
        named,
        context,
      ),
    );
  const chosen = choice
    ? withKeywords(withDefaults(named, choice.defaults), choice.keywords)
    : named;
  const hasTable = arrays || (data.isTable && (chosen.x ?? chosen.y));
  const options = withColumnDates(
    chosen,
    hasTable ? tableIfAny(whole) : undefined,
  );
  const extended = (rows: Table): Table => choice?.extend(rows) ?? rows;
  const unfiltered = once(() =>
    remember('unfiltered', [data, whole(), choice], options, () =>
      extended(data.withoutTotals(whole())),
    ),
  );
  const table = once(() =>
    remember('filter', [data, whole(), choice], options, () =>
      extended(
        data.narrow(
          withRowColumns(whole(), options, kinds.named(options.kind)),
        ),
      ),
    ),
  );
  if (!options.fig_groups?.length) {
    return [
      figureOf(
        { id: '0', data, table, unfiltered },
        options,
        [],
        context,
        kinds,
      ),
    ];
  }

  return figureGroups(table(), options, context).map(
    ({ table, where }, index) => {
      const rows = { id: `${index}`, data, table: () => table, unfiltered };
      return figureOf(rows, options, where, context, kinds);
    },
  );
}

function figureOf(
  rows: Rows,
  options: FigureOptions,
  where: string[],
  context: LayoutContext,
  kinds: KindRegistry,
): Figure {
  const name = kinds.named(options.kind).name ?? 'Plot';
  return { ...plotsOf(rows, options, {}, context, kinds), name, where };
}

/** Follows a kind's `compose` down to the kinds that draw. */
function plotsOf(
  rows: Rows,
  given: FigureOptions,
  handed: SubPlot,
  context: LayoutContext,
  kinds: KindRegistry,
  depth = 0,
): Pick<Figure, 'options' | 'plots' | 'ncol'> {
  const kind = kinds.named(given.kind);
  const code = kinds.codeOf(given.kind);
  const { defaults = {} } = kind;
  const options = withDefaults(
    withOrderOfLists(given),
    typeof defaults === 'function' ? defaults(given) : defaults,
  );
  checkRefusals(kind, options);

  const drawn = (
    own: Rows,
    chosen: FigureOptions,
    sub: SubPlot,
  ): Pick<Figure, 'options' | 'plots'> => {
    const layout = sub.layout ?? code.layout;
    if (!layout || depth > MOST_HANDOVERS) {
      throw new ChartError(
        'bad-keyword',
        `The kind ${quoted(given.kind)} draws nothing. Give it a layout, or have compose name another kind.`,
      );
    }
    const table = sub.layout && !sub.table ? undefined : own.table();
    const split = context.remember(
      `split ${own.id}`,
      [table, kind],
      chosen,
      () =>
        table
          ? splitTable(table, chosen, kind, context.warn)
          : unsplit(tableOfColumns([])),
    );
    const plot = {
      ...handed,
      ...sub,
      ...own,
      kind,
      options: chosen,
      split,
      layout,
      ignores: code.ignores,
    };
    return { options: chosen, plots: [plot] };
  };
  if (!code.compose || depth > MOST_HANDOVERS) return drawn(rows, options, {});

  const composed = code.compose(sourceOf(rows, options, context));
  const isGrid = 'plots' in composed;
  const subPlots = isGrid ? composed.plots : [composed];
  refuseOver(MAX_PANELS, subPlots.length, 'panels', 'Choose fewer columns.');
  const shared = isGrid
    ? withDefaults(options, composed.defaults ?? {})
    : options;
  const results = subPlots.map((sub, index) => {
    const { table, keywords = {} } = sub;
    const own = {
      ...rows,
      id: `${rows.id}.${index}`,
      ...(table && { table: () => table, unfiltered: () => table }),
    };
    const chosen = withKeywords(
      withDefaults(shared, sub.defaults ?? {}),
      keywords,
    );
    return keywords.kind && !sub.layout
      ? plotsOf(own, chosen, { ...handed, ...sub }, context, kinds, depth + 1)
      : drawn(own, chosen, sub);
  });
  if (!isGrid) return results[0];
  if (!results.length)
    throw new ChartError(
      'no-rows',
      'There is nothing to plot. Choose at least one column.',
    );
  return {
    options: shared,
    plots: results.flatMap((result) => result.plots),
    ncol: composed.ncol ?? Math.ceil(Math.sqrt(results.length)),
  };
}

function sourceOf(
  rows: Rows,
  options: FigureOptions,
  context: LayoutContext,
): Source {
  const identity =
    rows.data.isTable || (options.x_data ?? options.y_data)
      ? tableIfAny(rows.table)
      : undefined;
  return {
    data: rows.data,
    options,
    context,
    get table() {
      return rows.table();
    },
    get unfiltered() {
      return rows.unfiltered();
    },
    labelOf: (column) => labelOf(options, column, context),
    remember: (name, compute, inputs = []) =>
      context.remember(
        `source ${rows.id} ${name}`,
        [rows.data, identity, options.kind, ...inputs],
        options,
        compute,
      ),
  };
}

/** A kind that reads the data in a shape of its own must not fail because that makes no table. */
function tableIfAny(table: () => Table): Table | undefined {
  try {
    return table();
  } catch (error) {
    if (error instanceof ChartError) return undefined;
    throw error;
  }
}

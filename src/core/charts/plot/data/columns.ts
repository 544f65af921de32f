import { ChartError } from '../../../chart-error.js';
import { columnNames } from '../../../input/columns/table.js';
import type { Table } from '../../../input/types.js';
import { withKeywordInError } from '../../../keywords/options.js';
import { quoted } from '../../../suggest.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { AxisName, Kind } from '../kind.js';

const FACETS = ['row', 'col', 'wrap'] as const;
type Facet = (typeof FACETS)[number];
type ColumnKeyword =
  Facet | 'x' | 'y' | 'z' | 'groups' | 'legend' | 'fig_groups' | 'color_by';

/** The columns that each keyword names, in the table's spelling. */
export interface Columns extends Readonly<
  Record<Exclude<ColumnKeyword, 'color_by'>, readonly string[]>
> {
  /** Which of `row`, `col` and `wrap` give a panel to each `x` or `y` column. */
  readonly listed: Readonly<Partial<Record<Facet, 'x' | 'y'>>>;
  /** The column of `color_by`, if it is not the legend's. */
  readonly colorBy?: string;
}

export function namedColumns(
  table: Table,
  options: FigureOptions,
  keyword: ColumnKeyword,
): string[] {
  return [
    ...new Set(
      withKeywordInError(keyword, () =>
        columnNames(table, options[keyword] ?? []),
      ),
    ),
  ];
}

/** The keywords that may name a part of a date, as `year(date)` does. */
// prettier-ignore
export const DATE_PART_KEYWORDS = ['x', 'y', ...FACETS, 'legend', 'groups', 'fig_groups'] as const;

export function mayNameDatePart(
  options: FigureOptions,
  table: () => Table,
): boolean {
  return DATE_PART_KEYWORDS.some((keyword) => {
    const written = String(options[keyword]);
    return /\w\(/.test(written) && !table().find(written);
  });
}

function refuse(message: string): never {
  throw new ChartError('bad-keyword', message);
}

export function checkRefusals(kind: Kind, options: FigureOptions): void {
  for (const refusal of kind.refuses ?? []) {
    const [keyword, only] = refusal.split('=');
    const value = String(options[keyword as keyof FigureOptions] || '');
    if (only ? value === only : value) {
      refuse(
        `The kind ${quoted(options.kind)} can't take ${only ? `${keyword}="${only}"` : keyword}. Remove it, or use another kind.`,
      );
    }
  }
}

export function columnsOf(
  table: Table,
  options: FigureOptions,
  kind: Kind,
): Columns {
  const named = (keyword: ColumnKeyword): string[] =>
    namedColumns(table, options, keyword);
  const [x, y] = options.swap
    ? [named('y'), named('x')]
    : [named('x'), named('y')];
  const listed: Partial<Record<Facet, 'x' | 'y'>> = {};
  const [row, col, wrap] = FACETS.map((facet) => {
    const word = String(options[facet]);
    if (word !== 'x' && word !== 'y') return named(facet);
    // A column that is itself called "y" is meant, unless there are several y to share out.
    if (table.names.includes(word) && { x, y }[word].length < 2)
      return named(facet);
    listed[facet] = word;
    return [];
  });

  const isPerBar = options.color_by === 'bar' && !table.find('bar');
  const [colorBy] = isPerBar ? [] : named('color_by');
  const legend = named('legend');
  const isLegend =
    colorBy && table.typeOf(colorBy) === 'text' && !legend.length;
  const columns = {
    ...{ x, y, row, col, wrap, listed },
    z: named('z'),
    groups: named('groups'),
    // A table that a kind derived need not have these columns.
    fig_groups: [options.fig_groups ?? []]
      .flat()
      .flatMap(
        (names) =>
          table.find(names) ??
          names.split(',').map((name) => table.find(name) ?? name),
      ),
    legend: isLegend ? [colorBy] : legend,
    colorBy: isLegend || legend.includes(colorBy) ? undefined : colorBy,
  };
  checkAxes(columns, options, kind, table);
  checkGrouping(columns, options, kind);
  return columns;
}

function checkAxes(
  columns: Columns,
  options: FigureOptions,
  kind: Kind,
  table: Table,
): void {
  const missing = kind.needs?.filter((axis) => !columns[axis].length) ?? [];
  if (missing.length) {
    refuse(
      `The kind ${quoted(options.kind)} needs ${missing.join(' and ')}. Name a column: ${table.names.slice(0, 20).map(quoted).join(', ')}.`,
    );
  }
  if (options.twin_x && options.twin_y)
    refuse('twin_x and twin_y are both on. Choose one.');
  for (const [one, two] of [
    ['x', 'y'],
    ['y', 'x'],
  ] as const) {
    if (
      options[`twin_${one}`] &&
      (columns[one].length > 1 || columns[two].length !== 2)
    ) {
      refuse(
        `twin_${one} takes one ${one} column and two ${two} columns, but there are ${columns[one].length} and ${columns[two].length}.`,
      );
    }
  }
}

function checkGrouping(
  columns: Columns,
  options: FigureOptions,
  kind: Kind,
): void {
  const isUsed = (facet: Facet): boolean =>
    columns[facet].length > 0 || facet in columns.listed;
  for (const facet of ['row', 'col'] as const) {
    if (columns[facet].length > 1)
      refuse(`${facet} takes one column. For several, use wrap.`);
    if (isUsed('wrap') && isUsed(facet))
      refuse(`wrap can't be combined with ${facet}. Remove one of them.`);
  }
  const isTwin = options.twin_x || options.twin_y;
  if (isTwin && (isUsed('wrap') || Object.keys(columns.listed).length)) {
    refuse(
      `A twin axis can't be combined with wrap, row="y" or col="x". Remove one of them.`,
    );
  }
  for (const [one, other] of [
    ['row', 'col'],
    ['groups', 'row'],
    ['groups', 'col'],
    ['groups', 'wrap'],
  ] as const) {
    const both = columns[one].find((name) => columns[other].includes(name));
    if (both)
      refuse(
        `${one} and ${other} both name ${quoted(both)}. Remove it from one of them.`,
      );
  }
  for (const [one, other] of [
    ['legend', 'fig_groups'],
    ['groups', 'fig_groups'],
    ['legend', 'groups'],
  ] as const) {
    if (other === 'groups' && kind.legendMayEqualGroups) continue;
    if (columns[one].length && columns[one].join() === columns[other].join()) {
      refuse(
        `${one} and ${other} are both ${quoted(columns[one].join())}. Remove one of them.`,
      );
    }
  }
}

/** The columns that are drawn against an axis. */
export function columnsOn(
  axis: AxisName,
  columns: Pick<Columns, 'x' | 'y' | 'z'>,
  options: FigureOptions,
): readonly string[] {
  const names = columns[axis[0] as 'x' | 'y' | 'z'];
  const isTwinned =
    axis !== 'z' && options[axis[0] === 'x' ? 'twin_y' : 'twin_x'];
  if (axis.length > 1) return isTwinned ? names.slice(1) : [];
  return isTwinned ? names.slice(0, 1) : names;
}

import { ChartError } from '../../../chart-error.js';
import { chartData } from '../../../drawing/chart-data.js';
import { columnNames } from '../../../input/columns/table.js';
import { filterRows } from '../../../input/filter/filter.js';
import type { ShapedData } from '../../../input/shaping.js';
import type { Spec } from '../../../keywords/keyword.js';
import { withKeywords, withoutKeywords } from '../../../keywords/options.js';
import { readingKeywords } from '../../../keywords/reading-keywords.js';
import type { LayoutContext } from '../../../layout/context.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';

/** The element's keywords that hold for a layer with data of its own only if that has their columns. */
// prettier-ignore
const COLUMN_KEYWORDS = ['legend', 'groups', 'row', 'col', 'wrap', 'fig_groups', 'color_by', 'size_by', 'y_low', 'y_high', 'x_low', 'x_high'] as const;

/** What a layer's keyword replaces, besides itself. */
const REPLACES: Readonly<Record<string, readonly string[]>> = {
  x: ['x_data'],
  y: ['y_data', 'y_low', 'y_high', 'twin_x'],
  y_data: ['y', 'y_low', 'y_high', 'twin_x'],
  data: ['x_data', 'y_data', 'fold', ...Object.keys(readingKeywords)],
};

/** A layer's table and options: the element's, with its own laid over them. */
export function layerData(
  whole: ShapedData,
  element: FigureOptions,
  own: Spec,
  context: LayoutContext,
): { data: ShapedData; options: FigureOptions } {
  const dropped = Object.keys(own).flatMap((name) => REPLACES[name] ?? []);
  if ('legend_on' in own && !withKeywords(element, own).legend_on)
    dropped.push('legend');
  const laidOver = (names: readonly string[]): FigureOptions =>
    withKeywords(withoutKeywords(element, names), own);
  const options = laidOver(dropped);
  if (own.data === undefined) return { data: whole, options };

  // Keywords are parsed anew for each drawing. While the content is the same, so is the object.
  const source = context.remember('source', [], options, () => options.data);
  const data = chartData({ source, isCarried: true }, options, context);
  if (!data?.isTable) return { data: data ?? whole, options };
  const table = data.whole();
  const lacking = context.remember('lacking', [table], element, () => [
    ...COLUMN_KEYWORDS.filter((keyword) => {
      const names = [element[keyword] ?? []].flat().map(withoutDateParts);
      return names.some(
        (name) => !/^[xy]$/.test(name) && fails(() => columnNames(table, name)),
      );
    }),
    ...(element.filter && fails(() => filterRows(table, element.filter ?? ''))
      ? ['filter']
      : []),
  ]);
  return { data, options: laidOver([...dropped, ...lacking]) };
}

function withoutDateParts(name: string): string {
  return /^\w+\((.*)\)$/.exec(name)?.[1] ?? name;
}

function fails(read: () => unknown): boolean {
  try {
    read();
    return false;
  } catch (error) {
    if (error instanceof ChartError) return true;
    throw error;
  }
}

import { rowNameColumn } from '../../charts/plot/data/tooltips.js';
import type { Panel, Series } from '../../charts/plot/kind.js';
import type { Table } from '../../input/types.js';
import { sourceOf } from '../../keywords/options.js';
import { groupedRows, hasManyTies, isSequence, positions } from './curves.js';
import type { XYPanel } from './keywords.js';
import { forget, orderOf } from './order.js';

// prettier-ignore
const LINE_LOOKS = ['lines_color', 'lines_alpha', 'lines_style', 'lines_width', 'curve'] as const;

/** Whether lines join the points. With `auto`, they do if x is in order in every series, hidden ones too, of all panels that share it. */
export function joinsPoints(panel: XYPanel): boolean {
  const { options } = panel;
  if (options.lines !== 'auto') return options.lines;
  const isStyled = LINE_LOOKS.some(
    (name) => sourceOf(options, name) === 'given',
  );
  const isQuantiles = [options.trans_x, options.trans_y].includes('nq');
  if (isStyled || isQuantiles || !options.markers) return true;
  if (options.size_by) return false;

  const along = options.swap ? 'y' : 'x';
  const panels = panel.sharing(along);
  return panels[0].remember(
    'joins',
    () => {
      const lines = panels.flatMap((one) => {
        const series = [...one.series, ...one.hiddenSeries];
        return groupedRows(one, series).flatMap((tables, at) =>
          tables.map(({ table }) => ({ table, series: series[at] })),
        );
      });
      return (
        lines.some(({ table }) => table.length > 1) &&
        lines.every(({ table, series }) => isLine(table, series, along, panel))
      );
    },
    [panels.length],
  );
}

function isLine(
  table: Table,
  series: Series,
  along: 'x' | 'y',
  panel: Panel,
): boolean {
  const { [along]: column = '', [along === 'x' ? 'y' : 'x']: measure = '' } =
    series;
  // Names have no heights between them.
  if (table.typeOf(measure) === 'text') return false;
  const names =
    table.typeOf(column) === 'text'
      ? table.categories(column).labels
      : undefined;
  const values = positions(table, column, names);
  forget(values);
  const { direction } = orderOf(values);
  // Dates and names have an order, whatever that of the rows.
  if (isSequence(table, column))
    return !hasManyTies(direction ? values : values.toSorted());
  const isRanking =
    direction < 0 && rowNameColumn(panel.table, [column]) !== undefined;
  return direction !== 0 && !isRanking && !hasManyTies(values);
}

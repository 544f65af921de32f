import { ChartError } from '../../../chart-error.js';
import { groupRows, withColumns } from '../../../input/columns/table.js';
import type { Column, Table } from '../../../input/types.js';
import { withKeywordInError } from '../../../keywords/options.js';
import { AXES, type Transform } from '../keywords/axis-keywords.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { Kind } from '../kind.js';
import { columnsOn, type Columns } from './columns.js';

/** Applies each `trans_*` but `nq`, which changes the number of rows and so is left to the curves. */
export function transformed(
  table: Table,
  columns: Columns,
  options: FigureOptions,
  kind: Kind,
): { table: Table; columns: Columns } {
  const changed: Column[] = [];
  // With no z column, a numeric color_by is drawn against z.
  const isColorZ =
    !columns.z.length && columns.colorBy && options.trans_z !== undefined;
  const plotted = { ...columns, z: isColorZ ? [columns.colorBy] : columns.z };
  const renamed = { x: [...plotted.x], y: [...plotted.y], z: [...plotted.z] };
  const grouping = [
    columns.row,
    columns.col,
    columns.wrap,
    columns.legend,
    columns.groups,
  ].flat();
  const uses = [columns.x, columns.y, plotted.z, grouping].flat();
  for (const axis of AXES) {
    const transform = options[`trans_${axis}`];
    if (transform === 'nq' && (axis === 'z' || !kind.drawsQuantiles)) {
      throw new ChartError(
        'bad-keyword',
        `trans_${axis}="nq" is for the x and y of lines and markers. Use kind="plot" or kind="nq".`,
      );
    }
    if (transform === undefined || transform === 'nq') continue;
    for (const name of columnsOn(axis, plotted, options)) {
      const { values } = withKeywordInError(`trans_${axis}`, () =>
        table.numbers(name),
      );
      // A column that is also used as it is keeps its values, and the result takes another name.
      const isShared = uses.indexOf(name) !== uses.lastIndexOf(name);
      const own = isShared
        ? `${typeof transform === 'number' ? 'pow' : transform}(${name})`
        : name;
      const names = renamed[axis[0] as keyof typeof renamed];
      names[names.indexOf(name)] = own;
      changed.push({
        type: 'number',
        name: own,
        values:
          transform === 'flip'
            ? flipped(values, table, grouping)
            : values.map((value) => apply(transform, value)),
      });
    }
  }
  if (!changed.length) return { table, columns };
  return {
    table: withColumns(table, changed),
    columns: {
      ...columns,
      ...renamed,
      ...(isColorZ && { z: [], colorBy: renamed.z[0] }),
    },
  };
}

function apply(transform: Transform, value: number): number {
  if (transform === 'abs') return Math.abs(value);
  if (transform === 'neg') return 0 - value;
  const result =
    transform === 'inv' ? 1 / value : value ** (transform as number);
  return Number.isFinite(result) ? result : NaN;
}

/** Each value's distance below the greatest of its group. */
function flipped(
  values: Float64Array,
  table: Table,
  grouping: string[],
): Float64Array {
  const result = new Float64Array(values.length);
  for (const { rows } of groupRows(table, grouping, { sort: false })) {
    let greatest = -Infinity;
    for (const row of rows) if (values[row] > greatest) greatest = values[row];
    for (const row of rows) result[row] = greatest - values[row];
  }
  return result;
}

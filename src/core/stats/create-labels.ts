import { ChartError } from '../chart-error.js';
import type { Table } from '../input/types.js';
import {
  checkLinkage,
  clusterLabels,
  type CutOptions,
  type Linkage,
} from './cluster-labels.js';
import {
  completeRows,
  tableOf,
  type TableSource,
  type VariableOptions,
} from './observations.js';

type RowValue = number | string | Date | null;

/** The table's columns, and one of cluster labels named for each level. Rows that `linkage` left out get null. */
export function createLabels(
  z: Linkage,
  source: TableSource,
  levels: number | readonly number[],
  options: VariableOptions & CutOptions = {},
): Record<string, RowValue[]> {
  checkLinkage(z);
  const table = tableOf(source, options);
  const rows = clusteredRows(table, z.length + 1, options);
  const columns = new Map(table.names.map((n) => [n, cellsOf(table, n)]));
  for (const level of new Set([levels].flat())) {
    if (columns.has(String(level))) {
      throw new ChartError(
        'bad-data',
        `The labels for level ${level} would replace the table's column "${level}". Rename that column.`,
      );
    }
    const cells = new Array<RowValue>(table.length).fill(null);
    clusterLabels(z, level, options).forEach((label, leaf) => {
      cells[rows[leaf]] = label;
    });
    columns.set(String(level), cells);
  }
  return Object.fromEntries(columns);
}

function clusteredRows(
  table: Table,
  leaves: number,
  options: VariableOptions,
): number[] {
  if (leaves === table.length) return [...new Array(leaves).keys()];
  const { rows } = completeRows(table, options);
  if (leaves === rows.length) return rows;
  throw new ChartError(
    'bad-data',
    `The linkage joins ${leaves} rows, but the table has ${rows.length} complete ones. Pass the table and the variables that linkage had.`,
  );
}

function cellsOf(table: Table, name: string): RowValue[] {
  const column = table.column(name);
  if (column.type === 'text') {
    return Array.from(column.codes, (code) => column.labels[code] ?? null);
  }
  return Array.from(column.values, (value) => {
    if (Number.isNaN(value)) return null;
    return column.type === 'time' ? new Date(value) : value;
  });
}

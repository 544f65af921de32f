import type { Cell, DataTable, Mark } from '../../../scene/scene.js';

/** A row for each mark, with a column for each field that holds data. */
export function tableOfMarks(marks: readonly Mark[]): DataTable {
  const fields = new Set<string>();
  for (const mark of marks) {
    for (const field in mark) if (mark[field] !== undefined) fields.add(field);
  }
  const columns = [...fields].filter(
    (field) => field !== 'type' && field !== 'color',
  );
  return {
    columns,
    length: marks.length,
    row: (index) => columns.map((field) => cellOf(marks[index][field])),
  };
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return Number.isNaN(value) ? null : value;
  if (value === undefined || value === null) return null;
  return Array.isArray(value) ? value.join(' | ') : String(value);
}

/** Tables one under the other, with a first column that names each if any has a name. */
export function joinedTables(
  tables: readonly DataTable[],
  heading: string,
  names: readonly (string | undefined)[],
): DataTable {
  const isNamed = names.some(Boolean);
  if (tables.length === 1 && !isNamed) return tables[0];
  const columns = [...new Set(tables.flatMap((table) => table.columns))];
  return {
    columns: isNamed ? [heading, ...columns] : columns,
    length: tables.reduce((count, table) => count + table.length, 0),
    row(index) {
      let [at, row] = [0, index];
      while (row >= tables[at].length) row -= tables[at++].length;
      const own = tables[at].row(row);
      const cells = columns.map(
        (column) => own[tables[at].columns.indexOf(column)] ?? null,
      );
      return isNamed ? [names[at] ?? null, ...cells] : cells;
    },
  };
}

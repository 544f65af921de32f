import type { Warn } from '../../chart-error.js';
import { columnNames } from '../../input/columns/column-names.js';
import { isOrdered, levelsOf } from '../../input/columns/table.js';
import { checkLimit } from '../../input/limits.js';
import type { Table, TextColumn } from '../../input/types.js';
import { quoted } from '../../suggest.js';
import {
  badData,
  Branch,
  emptyPath,
  MAX_BRANCHES,
  splitPath,
  type Tree,
} from './branch.js';
import type { SunburstOptions } from './keywords.js';

interface Grown {
  readonly top: Branch;
  readonly rows: Branch[];
  /** The columns that it took. */
  readonly used: string[];
  readonly levels?: Tree['levels'];
}

/** Reads level columns, a column of paths, or ids and parents. */
export function tableTree(
  table: Table,
  options: SunburstOptions,
  warn: Warn,
): Tree {
  const { path, node_id, parent } = options;
  const idName = node_id ?? firstOf(table, 'id', 'node_id', 'name', 'label');
  const parentName =
    parent ?? firstOf(table, 'parent', 'parent_id', 'parentId');
  const isLinked = node_id || parent || (!path?.length && idName && parentName);
  const { top, rows, used, levels } = isLinked
    ? linkedRows(table, idName ?? 'id', parentName ?? 'parent', options)
    : levelRows(table, options);

  const isGuessed = !(path?.length || node_id || parent);
  const valueName =
    options.value ??
    (isGuessed ? obviousValue(table, used, options.color_by, warn) : undefined);
  // In a table of ids every parent has a row, and counting it would leave a gap in each ring.
  const values = valueName
    ? table.numbers(valueName).values
    : rows.map((branch) => (isLinked && branch.children ? NaN : 1));
  rows.forEach((branch, row) => {
    if (!Number.isNaN(values[row])) branch.add(values[row]);
  });
  return {
    top,
    rows,
    values,
    table,
    levels,
    unit: valueName ? table.meaning(valueName).unit : undefined,
    valueName: valueName ?? 'Count',
  };
}

function labelAt({ labels, codes }: TextColumn, row: number): string {
  return labels[codes[row]] ?? '';
}

function firstOf(table: Table, ...names: string[]): string | undefined {
  return names.map((name) => table.find(name)).find(Boolean);
}

function obviousValue(
  table: Table,
  used: Grown['used'],
  colorName: string | undefined,
  warn: Warn,
): string | undefined {
  const numeric = table.names.filter((name) => table.typeOf(name) === 'number');
  const free = numeric.filter((name) => !used.includes(name));
  const likely =
    free.length > 1 ? free.filter((name) => name !== colorName) : free;
  const name =
    likely.length === 1 ? likely[0] : firstOf(table, 'value', 'size');
  if (name && numeric.includes(name)) return name;
  if (free.length)
    warn(
      `Rows are counted. To add up a column, set value to one of ${quoted(free)}.`,
    );
}

function levelRows(table: Table, options: SunburstOptions): Grown {
  const { path, name, value, path_separator } = options;
  const given = path?.length ? path : name;
  const texts = (): string[] =>
    table.names.filter(
      (one) => table.typeOf(one) === 'text' && one !== table.find(value ?? ''),
    );
  const used = given ? columnNames(table, given) : texts();
  if (!used.length) {
    throw badData(
      `No column holds names. Set path to some of ${quoted(table.names)}.`,
    );
  }
  const levels = used.map((one) => table.categories(one));
  const paths =
    levels.length === 1 &&
    levels[0].labels.map((label) => splitPath(label, path_separator));

  const top = new Branch('');
  const rows: Branch[] = [];
  let count = 0;
  for (let row = 0; row < table.length; row++) {
    let branch = top;
    for (let level = 0; ; level++) {
      const next = paths
        ? paths[levels[0].codes[row]]?.[level]
        : levels[level] && labelAt(levels[level], row);
      if (!next) break;
      if (!branch.named?.has(next))
        checkLimit(++count, MAX_BRANCHES, 'branches');
      branch = branch.child(next);
    }
    if (branch === top) throw emptyPath(`Row ${row + 1}`);
    rows.push(branch);
  }
  const isPaths = paths && paths.some((names) => names.length > 1);
  const orders = used.map((one) =>
    isOrdered(table, one) ? levelsOf(table, one) : undefined,
  );
  return { top, rows, used, levels: isPaths ? undefined : orders };
}

function linkedRows(
  table: Table,
  idName: string,
  parentName: string,
  options: SunburstOptions,
): Grown {
  checkLimit(table.length, MAX_BRANCHES, 'branches');
  const used = [
    idName,
    parentName,
    options.name ?? firstOf(table, 'name', 'label') ?? idName,
  ];
  const [ids, parents, names] = used.map((name) => table.categories(name));
  const nameOf = (row: number): string =>
    labelAt(names, row) || labelAt(ids, row);

  // Ids are coded in order of appearance, so among distinct ids the code is the row.
  const faulty = ids.codes.findIndex((code, row) => code !== row);
  if (faulty >= 0) {
    const id = labelAt(ids, faulty);
    throw badData(
      `Row ${faulty + 1} ${id ? `repeats the id ${quoted(id)}` : 'has no id'}. Give each row its own.`,
    );
  }
  const roots: number[] = [];
  const childRows = new Map(ids.labels.map((id) => [id, [] as number[]]));
  for (let row = 0; row < table.length; row++) {
    const id = labelAt(parents, row);
    const siblings = id ? childRows.get(id) : roots;
    if (!siblings) {
      throw badData(
        `The parent ${quoted(id)} of row ${row + 1} is missing. Add its row, empty the cell, or set path to read the columns as levels.`,
      );
    }
    siblings.push(row);
  }

  const isCentred = roots.length === 1 && table.length > 1;
  const top = new Branch(isCentred ? nameOf(roots[0]) : '');
  const rows = new Array<Branch>(table.length);
  for (const row of roots) rows[row] = isCentred ? top : top.child(nameOf(row));
  const reached = [...roots];
  for (const row of reached) {
    for (const child of childRows.get(ids.labels[row])!) {
      rows[child] = rows[row].child(nameOf(child));
      reached.push(child);
    }
  }
  const lost = rows.findIndex((branch) => !branch);
  if (lost >= 0) {
    throw badData(
      `The parents of row ${lost + 1} (${quoted(nameOf(lost))}) form a cycle. Empty the root's parent cell.`,
    );
  }
  return { top, rows, used };
}

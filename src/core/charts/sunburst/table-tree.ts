import type { Warn } from '../../chart-error.js';
import { dateNames } from '../../format/date-names.js';
import { columnNames } from '../../input/columns/column-names.js';
import {
  allRows,
  isOrdered,
  levelsOf,
  takeRows,
} from '../../input/columns/table.js';
import { checkLimit } from '../../input/limits.js';
import { ringColumns } from '../../input/meaning/part-columns.js';
import {
  columnsByRole,
  mainAmount,
  warnOfChoice,
  warnOfTotalColumns,
} from '../../input/meaning/roles.js';
import type { ShapedData } from '../../input/shaping.js';
import type { Table, TextColumn } from '../../input/types.js';
import { sourceOf } from '../../keywords/options.js';
import type { LayoutContext } from '../../layout/context.js';
import { warnOfLeftOut } from '../../left-out.js';
import { quoted } from '../../suggest.js';
import {
  badData,
  Branch,
  emptyPath,
  MAX_BRANCHES,
  splitPath,
  type BranchTree,
} from './branch.js';
import type { SunburstOptions } from './keywords.js';

interface ReadRows {
  /** The rows that it has. */
  readonly table: Table;
  readonly top: Branch;
  readonly rows: Branch[];
  /** The columns that it took. */
  readonly used: string[];
  readonly levels?: BranchTree['levels'];
}

/** Reads level columns, a column of paths, or ids and parents. */
export function tableTree(
  given: ShapedData,
  options: SunburstOptions,
  context: LayoutContext,
): BranchTree {
  const { path, node_id, parent, fold, filter } = options;
  const whole = given.whole();
  const idName = node_id ?? firstOf(whole, 'id', 'node_id', 'name', 'label');
  const parentName =
    parent ?? firstOf(whole, 'parent', 'parent_id', 'parentId');
  const isLinked = node_id || parent || (!path?.length && idName && parentName);
  // Here a row that sums others is a parent, and no total to leave out.
  const hasParentRows = isLinked || sourceOf(options, 'branch_values');
  const data = hasParentRows
    ? given.reshaped({ fold, filter, keep_totals: true })
    : given;
  const { table, top, rows, used, levels } = isLinked
    ? linkedRows(data.table(), idName ?? 'id', parentName ?? 'parent', options)
    : levelRows(data, options, context);

  const isGuessed = !(path?.length || node_id || parent);
  const valueName =
    options.value ??
    (isGuessed
      ? obviousValue(data.unselected(), used, options, context.warn)
      : undefined);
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
    quantity: valueName ? table.meaning(valueName) : undefined,
    valueName: valueName ?? 'Count',
    isCounted: !valueName,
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
  taken: ReadRows['used'],
  { color_by, keep_totals: keepsTotals }: SunburstOptions,
  warn: Warn,
): string | undefined {
  const { amounts, totals } = columnsByRole(table, { taken, keepsTotals });
  const free =
    amounts.length > 1
      ? amounts.filter((name) => name !== table.find(color_by ?? ''))
      : amounts;
  const { name, isClear } = mainAmount(free);
  warnOfTotalColumns(warn, totals);
  if (!isClear) warnOfChoice(warn, 'value', [name!], free);
  return name;
}

function levelRows(
  data: ShapedData,
  options: SunburstOptions,
  { warn, say, locale }: LayoutContext,
): ReadRows {
  const { path, name, value, path_separator } = options;
  const given = path?.length ? path : name;
  const all = data.table();
  const used = given
    ? columnNames(all, given)
    : ringColumns(data.unselected(), { taken: [value] }, warn);
  if (!used.length) {
    throw badData(
      `No column holds names. Set path to some of ${quoted(all.names)}.`,
    );
  }
  const table = namedRows(all, used, warn);
  const levels = used.map((one) => table.categories(one));
  const paths =
    levels.length === 1 && pathsOf(levels[0].labels, path_separator);
  const blank = say('(blank)');
  const dates = used.map((one) => dateNames(table, one, locale));

  const top = new Branch('');
  const rows: Branch[] = [];
  let count = 0;
  for (let row = 0; row < table.length; row++) {
    const names = paths && paths[levels[0].codes[row]];
    // Blank cells end a path, unless a name follows them.
    let depth = names ? names.length : levels.length;
    while (!names && levels[depth - 1].codes[row] < 0) depth--;
    let branch = top;
    for (let level = 0; level < depth; level++) {
      const next = names ? names[level] : labelAt(levels[level], row) || blank;
      if (!branch.named?.has(next))
        checkLimit(++count, MAX_BRANCHES, 'branches');
      branch = branch.child(next);
      const shown = dates[level]?.get(next);
      if (shown) branch.shownName = shown;
    }
    rows.push(branch);
  }
  const isPaths = paths && paths.some((names) => names.length > 1);
  const orders = used.map((one) =>
    isOrdered(table, one) ? levelsOf(table, one) : undefined,
  );
  return { table, top, rows, used, levels: isPaths ? undefined : orders };
}

/** The rows that have a name at some level. */
function namedRows(table: Table, used: readonly string[], warn: Warn): Table {
  const levels = used.map((one) => table.categories(one).codes);
  if (!levels[0].includes(-1)) return table;
  const rows = allRows(table.length).filter((row) =>
    levels.some((codes) => codes[row] >= 0),
  );
  if (!rows.length) throw emptyPath('Row 1');
  warnOfLeftOut(
    warn,
    table.length - rows.length,
    `with no value of ${used.map(quoted).join(' or ')}`,
    { total: table.length },
  );
  return rows.length < table.length ? takeRows(table, rows) : table;
}

/** Where every path opens with ".", as those of `du` and `find` do, that is the centre. */
function pathsOf(labels: readonly string[], separator: string): string[][] {
  // A site's "/" is a page like the others. After all of them, it is their sum.
  const paths = labels.map((label, at) => {
    const names = splitPath(label, separator);
    return names.length || (at && at === labels.length - 1) ? names : [label];
  });
  const isRelative =
    paths.length > 1 && paths.every(([first]) => first === '.');
  return isRelative ? paths.map((names) => names.slice(1)) : paths;
}

function linkedRows(
  table: Table,
  idName: string,
  parentName: string,
  options: SunburstOptions,
): ReadRows {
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
  // A namesake is a node of its own, which its id tells apart.
  const childOf = (above: Branch, row: number): Branch =>
    above.child(
      above.find(nameOf(row))
        ? `${nameOf(row)} (${ids.labels[row]})`
        : nameOf(row),
    );
  for (const row of roots) rows[row] = isCentred ? top : childOf(top, row);
  const reached = [...roots];
  for (const row of reached) {
    for (const child of childRows.get(ids.labels[row])!) {
      rows[child] = childOf(rows[row], child);
      reached.push(child);
    }
  }
  const lost = rows.findIndex((branch) => !branch);
  if (lost >= 0) {
    throw badData(
      `The parents of row ${lost + 1} (${quoted(nameOf(lost))}) form a cycle. Empty the root's parent cell.`,
    );
  }
  return { table, top, rows, used };
}

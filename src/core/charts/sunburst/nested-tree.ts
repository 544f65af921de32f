import { ChartError } from '../../chart-error.js';
import { parseNumber } from '../../input/cells/numbers.js';
import { entriesOf, isRecord, tagOf } from '../../input/json.js';
import { checkLimit } from '../../input/limits.js';
import { quoted } from '../../suggest.js';
import {
  badData,
  Branch,
  emptyPath,
  MAX_BRANCHES,
  placeOf,
  splitPath,
  type BranchTree,
} from './branch.js';
import type { SunburstOptions } from './keywords.js';

type NodeFields = Record<string, unknown>;

/** The list or object of a branch's children, and the group that it was found in. */
interface Group {
  readonly branch: Branch;
  readonly content: unknown;
  readonly holder?: Group;
}

/** Whether a list holds nodes with children, or pairs whose path is a list. Any other list is a table. */
export function isNestedList(value: unknown): boolean {
  return (
    Array.isArray(value) &&
    value.some((item) => Array.isArray(item?.children ?? item?.[0]))
  );
}

/** What a service says about its rows, beside them. */
const ABOUT_ROWS =
  /^(count|pages?|per_?page|page_?size|limit|offset|status|code|version|meta(data)?|total_?(count|pages|results|rows))$/i;

/** The tree of an object such as `{people: [{name, value}]}`, if all that it holds are nodes and some have values. */
export function wrappedTree(
  wrapper: unknown,
  options: SunburstOptions,
): BranchTree | undefined {
  if (
    !isRecord(wrapper) ||
    Object.keys(wrapper).some((key) => ABOUT_ROWS.test(key))
  )
    return undefined;
  try {
    const tree = nestedTree(wrapper, options);
    const hasValues = tree.nodes?.some((_, row) => tree.values[row] > 0);
    return hasValues ? tree : undefined;
  } catch (error) {
    if (error instanceof ChartError) return undefined;
    throw error;
  }
}

/** Reads paths to values, pairs, plain nested objects and `{name, value, children}` nodes. */
export function nestedTree(
  data: unknown,
  options: SunburstOptions,
): BranchTree {
  const {
    name: nameField = 'name',
    value: valueField,
    path_separator,
  } = options;
  const top = new Branch('');
  const rows: Branch[] = [];
  const values: number[] = [];
  const nodes: NodeFields[] = [];
  /** In the order written. It grows while it is read. */
  const waiting: Group[] = [];
  let reading: Group | undefined;
  let count = 0;

  function addGroup(branch: Branch, content: unknown): void {
    for (let above = reading; above; above = above.holder) {
      if (above.content === content)
        throw badData(`${placeOf(branch)} contains itself. Remove the cycle.`);
    }
    waiting.push({ branch, content, holder: reading });
  }

  function addValue(branch: Branch, written: unknown): void {
    const value = numberOf(written);
    if (written !== undefined && written !== null) branch.add(value, written);
    rows.push(branch);
    values.push(value);
  }

  function addNode(branch: Branch, node: NodeFields): void {
    const { children } = node;
    nodes[rows.length] = node;
    addValue(branch, valueField ? node[valueField] : (node.value ?? node.size));
    if (Array.isArray(children)) addGroup(branch, children);
    else if (children) throw notNode(branch, children);
  }

  function addItem(parent: Branch, item: unknown): void {
    checkLimit(++count, MAX_BRANCHES, 'branches');
    if (!Array.isArray(item)) {
      if (!item || typeof item !== 'object') throw notNode(parent, item);
      const name = String((item as NodeFields)[nameField] ?? '');
      if (!name) throw emptyPath(`A child of ${placeOf(parent)}`);
      return addNode(parent.child(name), item as NodeFields);
    }
    const [path, content] = item;
    const names = Array.isArray(path)
      ? path.map((name) => String(name ?? '')).filter(Boolean)
      : splitPath(String(path ?? ''), path_separator);
    if (!names.length) throw emptyPath(quoted(item));
    const branch = names.reduce((above, name) => above.child(name), parent);
    if (isGroup(content)) addGroup(branch, content);
    else addValue(branch, content);
  }

  const only: unknown =
    Array.isArray(data) && data.length === 1 ? data[0] : data;
  if (isRecord(only) && Array.isArray(only.children)) {
    top.name = String(only[nameField] ?? '');
    addNode(top, only);
  } else if (
    isRecord(only) &&
    typeof only[nameField] === 'string' &&
    !(numberOf(only[nameField]) >= 0)
  ) {
    addItem(top, only);
  } else if (isGroup(data)) {
    addGroup(top, data);
  } else {
    throw notNode(top, data);
  }
  for (reading of waiting) {
    const { branch, content } = reading;
    const items = isRecord(content) ? entriesOf(content) : content;
    const isNew = !branch.children;
    for (const item of items as Iterable<unknown>) addItem(branch, item);
    // Most branches are met once, and their indexes would take half of the memory.
    if (isNew) branch.named = undefined;
  }

  return { top, rows, values, nodes, valueName: valueField };
}

function isGroup(value: unknown): boolean {
  return typeof value === 'object' && /^(Object|Array|Map)$/.test(tagOf(value));
}

function numberOf(written: unknown): number {
  if (typeof written === 'string') return parseNumber(written);
  return typeof written === 'number' || typeof written === 'bigint'
    ? Number(written)
    : NaN;
}

function notNode(parent: Branch, item: unknown): ChartError {
  return badData(
    `Under ${placeOf(parent)} is ${quoted(item)}. Give paths such as {"a/b": 3}, nodes such as {"name": "a", "children": []}, or a table.`,
  );
}

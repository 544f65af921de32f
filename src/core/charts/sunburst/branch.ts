import { ChartError } from '../../chart-error.js';
import type { Measure } from '../../format/measure.js';
import type { Table } from '../../input/types.js';
import { asTyped } from '../../input/as-typed.js';
import { quoted } from '../../suggest.js';

export const MAX_LEVELS = 1000;
export const MAX_BRANCHES = 2_000_000;

/** A node of the tree. */
export class Branch {
  name: string;
  /** What people see in place of the name: a date at its column's grain. */
  shownName?: string;
  readonly parent?: Branch;
  readonly depth: number;
  /** The number of levels below that hold any value. */
  height = 0;
  /** What the data gives for this very path; NaN if nothing. Once summed, it includes all descendants. */
  value = NaN;
  /** Its place in the tree, counted ring by ring. */
  place = 0;
  children?: Branch[];
  /** The children by name. A reader may drop it, as it is made again when needed. */
  named?: Map<string, Branch>;

  constructor(name: string, parent?: Branch) {
    this.name = name;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** This branch, then its parent, and so on to the top. */
  ancestors(): Branch[] {
    const line: Branch[] = [this];
    for (let above = this.parent; above; above = above.parent) line.push(above);
    return line;
  }

  find(name: string): Branch | undefined {
    this.named ??= new Map(this.children?.map((child) => [child.name, child]));
    return this.named.get(name);
  }

  /** The child of this name, made if it is new. */
  child(name: string): Branch {
    let child = this.find(name);
    if (child) return child;
    if (this.depth >= MAX_LEVELS) {
      throw new ChartError(
        'limit',
        `The tree is over the limit of ${MAX_LEVELS} levels at ${placeOf(this)}. Flatten it first.`,
      );
    }
    child = new Branch(name, this);
    this.named!.set(name, child);
    (this.children ??= []).push(child);
    return child;
  }

  add(value: number, written: unknown = value): void {
    if (!(value >= 0 && value < Infinity)) {
      throw badData(
        `The value of ${placeOf(this)} is ${quoted(written)}. Give a finite number, 0 or more.`,
      );
    }
    this.value = (this.value || 0) + value;
  }
}

/** What a reader makes of the data. */
export interface BranchTree {
  readonly top: Branch;
  /** The branch of each row, or of each node of a nested tree. */
  readonly rows: readonly Branch[];
  /** Those rows, as a table or as the nodes' own objects. A bare path has neither. */
  readonly table?: Table;
  readonly nodes?: readonly (object | undefined)[];
  /** The value of each row. */
  readonly values: ArrayLike<number>;
  readonly valueName?: string;
  /** Whether each row counts as one. */
  readonly isCounted?: boolean;
  readonly quantity?: Measure;
  /** For a table of levels, each ring's names in their column's own order, if it has one. */
  readonly levels?: readonly (readonly string[] | undefined)[];
}

export function pathOf(branch: Branch): string[] {
  return branch
    .ancestors()
    .map(({ name }) => name)
    .reverse()
    .slice(1);
}

/** A branch and all below it. */
export function subtreeOf(branch: Branch): Branch[] {
  const all = [branch];
  for (const { children = [] } of all)
    for (const child of children) all.push(child);
  return all;
}

export function splitPath(path: string, separator: string): string[] {
  const names = separator ? path.split(separator) : [path];
  return names.map((name) => name.trim()).filter(Boolean);
}

/** Follows a path as far as it exists. In text, a name may itself hold the separator. */
export function follow(
  top: Branch,
  path: string | readonly string[],
  separator: string,
): { branch: Branch; found: boolean } {
  const isText = typeof path === 'string';
  let branch = top;
  let rest = '';
  for (const name of isText ? path.split(separator || '/') : path) {
    rest += rest ? (separator || '/') + name : name;
    const child =
      branch.find(rest) ??
      branch.find(rest.trim()) ??
      branch.children?.find(
        (one) => asTyped(one.name) === asTyped(rest.trim()),
      );
    if (child) [branch, rest] = [child, ''];
    else if (!isText) break;
  }
  return { branch, found: !rest };
}

/** A branch as messages name it. */
export function placeOf(branch: Branch): string {
  return quoted(pathOf(branch).join('/') || branch.name || 'the root');
}

export function badData(message: string): ChartError {
  return new ChartError('bad-data', message);
}

export function emptyPath(where: string): ChartError {
  return badData(`${where} has an empty path. Give it a name.`);
}

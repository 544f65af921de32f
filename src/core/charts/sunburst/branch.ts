import { Node } from 'd3-hierarchy';
import { ChartError } from '../../chart-error.js';
import type { Table } from '../../input/types.js';
import { quoted } from '../../suggest.js';

declare module 'd3-hierarchy' {
  // The package exports its node class, but its types leave it out.
  export const Node: new (name: string) => HierarchyRectangularNode<string>;
}

export const MAX_LEVELS = 1000;
export const MAX_BRANCHES = 2_000_000;

/**
 * A node of the tree, with its name as `data`. `x0` and `x1` are shares of the whole turn.
 * Readers grow these directly: `hierarchy()` would copy every node, and is quadratic on a long chain.
 */
export class Branch extends Node {
  declare depth: number;
  declare height: number;
  /** With all of its descendants. */
  override value = 0;
  /** What the data gives for this very path. */
  own?: number;
  named?: Map<string, Branch>;

  /** The child of this name, made if it is new. */
  child(name: string): Branch {
    let child = (this.named ??= new Map<string, Branch>()).get(name);
    if (child) return child;
    if (this.depth >= MAX_LEVELS) {
      throw new ChartError(
        'limit',
        `The tree is over the limit of ${MAX_LEVELS} levels at ${placeOf(this)}. Remove any cycle, or flatten it.`,
      );
    }
    child = new Branch(name);
    child.parent = this;
    child.depth = this.depth + 1;
    this.named.set(name, child);
    (this.children ??= []).push(child as this);
    return child;
  }

  add(value: number, written: unknown = value): void {
    if (!(value >= 0 && value < Infinity)) {
      throw badData(
        `The value of ${placeOf(this)} is ${quoted(written)}. Give a finite number, 0 or more.`,
      );
    }
    this.own = (this.own ?? 0) + value;
  }
}

/** What a reader makes of the data. */
export interface Tree {
  readonly top: Branch;
  /** The branch of each row, or of each node of a nested tree. */
  readonly rows: readonly Branch[];
  /** The table of those rows. */
  table(): Table;
  /** The value of each row. */
  readonly values: ArrayLike<number>;
  readonly valueName?: string;
}

export function pathOf(branch: Branch): string[] {
  return branch
    .ancestors()
    .map(({ data }) => data)
    .reverse()
    .slice(1);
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
    const child = branch.named?.get(rest) ?? branch.named?.get(rest.trim());
    if (child) [branch, rest] = [child, ''];
    else if (!isText) break;
  }
  return { branch, found: !rest };
}

/** A branch as messages name it. */
export function placeOf(branch: Branch): string {
  return quoted(pathOf(branch).join('/') || branch.data || 'the root');
}

export function badData(message: string): ChartError {
  return new ChartError('bad-data', message);
}

export function emptyPath(where: string): ChartError {
  return badData(`${where} has an empty path. Give it a name.`);
}

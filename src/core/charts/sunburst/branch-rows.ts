import { rowsBehind } from '../../input/columns/rows-behind.js';
import { subtreeOf, type Branch, type BranchTree } from './branch.js';

/** Finds the rows under a branch: those of the table as given, or else the places of the data's own entries. */
export function branchRows({
  rows,
  table,
}: BranchTree): (branch: Branch) => ArrayLike<number> {
  let own: Map<Branch, number[]> | undefined;
  return (branch) => {
    if (!own) {
      own = new Map(rows.map((one) => [one, []]));
      rows.forEach((one, row) => own!.get(one)!.push(row));
    }
    const found = subtreeOf(branch).flatMap((one) => own!.get(one) ?? []);
    return table ? rowsBehind(table, found) : found;
  };
}

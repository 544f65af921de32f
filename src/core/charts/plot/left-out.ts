import type { Panel } from './kind.js';

/** Counts rows that are not drawn. `reason` completes "3 rows are left out". */
export function warnOfLeftOut(
  { context }: Pick<Panel, 'context'>,
  count: number,
  reason: string,
): void {
  const rows = count === 1 ? '1 row is' : `${count} rows are`;
  if (count) context.warn(`${rows} left out ${reason}.`);
}

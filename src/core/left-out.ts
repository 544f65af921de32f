import type { Warn } from './chart-error.js';

/** Counts what is not drawn, if anything: "Left out 2 of 344 rows with no value." `reason` follows the noun. */
export function warnOfLeftOut(
  warn: Warn,
  count: number,
  reason: string,
  { noun = 'row', total }: { noun?: string; total?: number } = {},
): void {
  if (!count) return;
  const amount = total === undefined ? count : `${count} of ${total}`;
  warn(
    `Left out ${amount} ${noun}${(total ?? count) === 1 ? '' : 's'} ${reason}.`,
  );
}

import { formatNumber } from '../../format/number-format.js';

/** "1 row", "1,200 rows". */
export function counted(count: number, noun: string, locale: string): string {
  return `${formatNumber(count, locale)} ${noun}${count === 1 ? '' : 's'}`;
}

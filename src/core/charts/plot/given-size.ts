import { isGiven } from '../../keywords/options.js';
import type { KindOptions } from './kind.js';

/** Whether the user chose the plot area's size, for a kind that otherwise sizes it by its data. */
export function hasGivenSize(options: KindOptions): boolean {
  return (
    isGiven(options, 'figsize') ||
    (isGiven(options, 'ax_size') && options.ax_size !== 'auto')
  );
}

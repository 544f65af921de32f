import type { Spec } from '../../../../keywords/keyword.js';
import type { Source } from '../../kind.js';

/** The keywords that keep cells of equal size. */
export function linearAxes({ options, context }: Source): Spec {
  if (options.ax_scale === 'linear') return {};
  context.warn('ax_scale is ignored, since the cells of a grid are even.');
  return { ax_scale: 'linear' };
}

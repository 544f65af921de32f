import { ChartError } from '../../chart-error.js';
import type { Source } from '../../charts/plot/kind.js';
import type { Spec } from '../../keywords/keyword.js';
import { sourceOf } from '../../keywords/options.js';

/** Checks what makes no sense for cells, and gives the keywords that keep them of equal size. */
export function cellKeywords({ options, context }: Source): Spec {
  if (options.legend_on && sourceOf(options, 'legend_on') === 'given') {
    throw new ChartError(
      'bad-keyword',
      'A grid of cells has no legend. Use cbar for a colour bar.',
    );
  }
  if (options.ax_scale === 'linear') return {};
  context.warn('ax_scale is ignored, since the cells of a grid are even.');
  return { ax_scale: 'linear' };
}

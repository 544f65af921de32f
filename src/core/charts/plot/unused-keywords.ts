import type { LayoutContext } from '../../layout/context.js';
import { quoted } from '../../suggest.js';
import type { Plot } from './data/figures.js';
import {
  figureKeywords,
  type FigureOptions,
} from './keywords/figure-keywords.js';

/** The figure's keywords that it reads only where they have something to act on. */
const READ_IF_USED =
  /^(cbar|ncol|ax_scale|[xy]_range|[xy]_(low|high)|size_by|marker_size|lines_.*)$/;

/** Warns of each keyword that is written on this very plot and does nothing to it. CSS and themes reach plots of every kind, so they don't count. */
export function reportUnused(
  given: readonly (readonly [name: string, isRead: boolean])[],
  plots: readonly Plot[],
  options: FigureOptions,
  { view, warn }: LayoutContext,
): void {
  // A hidden series takes its keywords' uses with it.
  if (view.hidden?.length) return;
  for (const [name, isRead] of given) {
    // A kind's own looks may be for what only a zoom or a wider page shows.
    const isOwnLook = ({ kind }: Plot): unknown =>
      (kind.keywords as Record<string, { css?: boolean }>)?.[name]?.css;
    const isUnused =
      plots.every((plot) => plot.ignores?.test(name)) ||
      (!isRead &&
        (name in figureKeywords
          ? READ_IF_USED.test(name)
          : !plots.some(isOwnLook)));
    // What is switched off asks for nothing.
    if (isUnused && options[name as keyof FigureOptions])
      warn(
        `${name} is ignored, since this plot of the kind ${quoted(options.kind)} has no use for it.`,
      );
  }
}

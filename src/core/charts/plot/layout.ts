import type { ShapedData } from '../../input/shaping.js';
import { watchOptions } from '../../keywords/options.js';
import type { LayoutContext } from '../../layout/context.js';
import type { Scene } from '../../scene/scene.js';
import { figuresIn } from './data/figures.js';
import { seriesStyles } from './data/series-styles.js';
import { layoutFigure } from './figure/figure.js';
import type { LayoutAt, PlotScene } from './figure/stacked-figures.js';
import { stackedFigures } from './figure/stacked-figures.js';
import type { FigureOptions } from './keywords/figure-keywords.js';
import type { KindRegistry } from './kind-registry.js';
import { layeredFigures } from './layers/layered-figures.js';
import { reportUnused } from './unused-keywords.js';

/** Lays out one figure, or one under the other for each value of `fig_groups`. */
export function layoutPlot(
  source: ShapedData,
  options: FigureOptions,
  context: LayoutContext,
  kinds: KindRegistry,
): PlotScene {
  const data = source.asTable();
  const [watched, given] = watchOptions(options);
  const layered = options.layers?.length
    ? layeredFigures(data, watched, context, kinds)
    : undefined;
  const figures = layered?.figures ?? figuresIn(data, watched, context, kinds);
  context.afterStage?.();
  const styles = seriesStyles(figures, context);
  const isZoomed = Object.keys(context.view.domains ?? {}).length > 0;
  const layout: LayoutAt = (figure, place, room) =>
    layoutFigure(figure, styles, place, room);
  const scene =
    figures.length === 1
      ? layout(figures[0], { top: 0, header: true, footer: true }, context)
      : stackedFigures(figures, layout, context);
  layered?.reportUnused();
  reportUnused(given(), figures[0].plots, options, context);
  return { ...scene, back: isZoomed ? { domains: {} } : undefined };
}

/** A Scene for each figure of `fig_groups`, with its own title and file name; otherwise the Scene itself. */
export function figuresOf(scene: Scene): Scene[] {
  return (scene as PlotScene).figures?.() ?? [scene];
}

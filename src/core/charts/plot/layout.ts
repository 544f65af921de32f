import type { Dataset } from '../../input/types.js';
import type { LayoutContext } from '../../layout/context.js';
import type { Scene } from '../../scene/scene.js';
import { figuresIn } from './data/figures.js';
import { joinedTables } from './figure/data-table.js';
import { layoutFigure } from './figure/figure.js';
import { seriesStyles } from './data/series-styles.js';
import type { FigureOptions } from './keywords/figure-keywords.js';

interface PlotScene extends Scene {
  figures?(): Scene[];
}

/** Lays out one figure, or one under the other for each value of `fig_groups`. */
export function layoutPlot(
  data: Dataset,
  options: FigureOptions,
  context: LayoutContext,
): PlotScene {
  const figures = figuresIn(data, options, context);
  const styles = seriesStyles(figures, context);
  const share = {
    ...context,
    height: context.height && context.height / figures.length,
  };

  let top = 0;
  const scenes = figures.map((figure, index) => {
    const place = {
      top,
      header: index === 0,
      footer: index === figures.length - 1,
    };
    const scene = layoutFigure(figure, styles, place, share);
    top += scene.height;
    return scene;
  });
  const isZoomed = Object.keys(context.view.domains ?? {}).length > 0;
  const back = isZoomed ? { domains: {} } : undefined;
  if (scenes.length === 1) return { ...scenes[0], back };

  const alone = { top: 0, header: true, footer: true };
  const names = figures.map((figure) => figure.where.join(', '));
  return {
    width: Math.max(...scenes.map((scene) => scene.width)),
    height: top,
    back,
    nodes: scenes.flatMap((scene) => scene.nodes),
    targets: scenes.flatMap((scene) => scene.targets),
    zoomAreas: scenes.flatMap((scene) => scene.zoomAreas ?? []),
    summary: `${scenes.length} figures. The first: ${scenes[0].summary}`,
    filename: scenes[0].filename?.split(' where ')[0],
    marks: () =>
      scenes.flatMap((scene, figure) =>
        scene.marks().map((mark) => ({ ...mark, figure })),
      ),
    table: () =>
      joinedTables(
        scenes.map((scene) => scene.table()),
        'Figure',
        names,
      ),
    figures: () =>
      figures.map((figure) => layoutFigure(figure, styles, alone, context)),
  };
}

/** A Scene for each figure of `fig_groups`, with its own title and file name; otherwise the Scene itself. */
export function figuresOf(scene: Scene): Scene[] {
  return (scene as PlotScene).figures?.() ?? [scene];
}

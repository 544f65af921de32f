import type { LayoutContext } from '../../../layout/context.js';
import type { Scene } from '../../../scene/scene.js';
import type { Figure } from '../data/figures.js';
import { joinedTables } from './data-table.js';
import type { FigurePlace } from './figure.js';

export interface PlotScene extends Scene {
  figures?(): Scene[];
}

export type LayoutAt = (
  figure: Figure,
  place: FigurePlace,
  context: LayoutContext,
) => Scene;

/** The figures of `fig_groups`, one under the other. */
export function stackedFigures(
  figures: readonly Figure[],
  layout: LayoutAt,
  context: LayoutContext,
): PlotScene {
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
    const scene = layout(figure, place, share);
    top += scene.height;
    return scene;
  });

  const alone = { top: 0, header: true, footer: true };
  const names = figures.map((figure) => figure.where.join(', '));
  return {
    width: Math.max(...scenes.map((scene) => scene.width)),
    height: top,
    nodes: scenes.flatMap((scene) => scene.nodes),
    targets: scenes.flatMap((scene) => scene.targets),
    zoomAreas: scenes.flatMap((scene) => scene.zoomAreas ?? []),
    summarize: () =>
      context.say('{count} figures. The first: {summary}', {
        count: scenes.length,
        summary: scenes[0].summarize?.() ?? '',
      }),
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
    figures: () => figures.map((figure) => layout(figure, alone, context)),
  };
}

import { defineKind } from '../../charts/plot/kind.js';
import { NEAR_BLACK, WHITE } from '../../scene/color.js';
import { contourKeywords } from './keywords.js';

export const contour = defineKind<typeof contourKeywords>({
  name: 'Contour plot',
  keywords: contourKeywords,
  defaults: ({ legend }) => ({
    auto_scale: false,
    marker_size: 4,
    marker_edge_width: 0.75,
    marker_edge_color: NEAR_BLACK,
    // A legend is about the points. Without one, they are white, which shows on any colour map.
    ...(legend?.length
      ? { show_points: true, marker_fill: true }
      : { marker_fill_color: WHITE }),
  }),
  refuses: ['twin_x', 'twin_y', 'color_by'],
  load: () => import('./layout.js'),
});

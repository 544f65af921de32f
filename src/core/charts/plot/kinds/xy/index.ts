import {
  defineKind,
  type Kind,
  type Panel,
  type PanelPlan,
} from '../../kind.js';
import { onDemand } from '../../../../on-demand.js';
import { layoutCurves } from './curve-layout.js';
import { xyKeywords } from './keywords.js';

type XY = typeof xyKeywords;

function layout(panel: Panel<XY>): PanelPlan {
  const { options } = panel;
  const asked = [
    options.fit,
    options.stat,
    options.conf_int,
    options.perc_int,
    options.nq_int,
    options.ref_line,
    options.label_points,
  ];
  const needsQuantiles = [
    options.trans_x,
    options.trans_y,
    options.trans_x2,
    options.trans_y2,
  ].includes('nq');
  if (!asked.some(Boolean) && !needsQuantiles) return layoutCurves(panel);
  const { overlaysOf, quantileCurve } = onDemand(
    'fits and statistics',
    () => import('./overlays.js'),
  );
  return layoutCurves(panel, {
    quantileCurve,
    overlays: (curves) => overlaysOf(panel, curves),
  });
}

export const plot: Kind<XY> = defineKind({
  name: 'Plot',
  keywords: xyKeywords,
  needs: ['x', 'y'],
  drawsQuantiles: true,
  ignores: /^z$/,
  layout,
});
export const scatter: Kind<XY> = {
  ...plot,
  name: 'Scatter plot',
  defaults: { lines: false },
};
export const line: Kind<XY> = {
  ...plot,
  name: 'Line chart',
  defaults: { markers: false, lines_width: 1.5 },
};

import {
  defineKind,
  type Kind,
  type Panel,
  type PanelPlan,
} from '../../charts/plot/kind.js';
import { layoutCurves } from './curve-layout.js';
import { xyKeywords } from './keywords.js';
import { overlaysOf, quantileCurve } from './overlays.js';

type XY = typeof xyKeywords;

function layout(panel: Panel<XY>): PanelPlan {
  return layoutCurves(panel, {
    quantileCurve,
    overlays: (curves) => overlaysOf(panel, curves),
  });
}

export const linesAndPoints: Kind<XY> = defineKind({
  name: 'Plot',
  keywords: xyKeywords,
  needs: ['x', 'y'],
  drawsQuantiles: true,
  ignores: /^z$/,
  layout,
});
export const scatter: Kind<XY> = {
  ...linesAndPoints,
  name: 'Scatter plot',
  defaults: { lines: false },
};
export const line: Kind<XY> = {
  ...linesAndPoints,
  name: 'Line chart',
  defaults: { markers: false, lines_width: 1.5 },
};

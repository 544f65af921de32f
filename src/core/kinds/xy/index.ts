import { defineKind, type Kind } from '../../charts/plot/kind.js';
import { revised } from '../../keywords/revised.js';
import { xyKeywords } from './keywords.js';
import { layout } from './xy-layout.js';

type XY = typeof xyKeywords;

function xyKind(name: string, defaults: Record<string, unknown>): Kind<XY> {
  return defineKind({
    name,
    keywords: xyKeywords,
    needs: ['x', 'y'],
    drawsQuantiles: true,
    ignores: /^z$/,
    defaults: (options) => ({
      marker_cycle: revised('o', undefined),
      // The largest bubble must not be cut off at an edge.
      ...(options.size_by && { ax_limit_padding: 0.08 }),
      ...defaults,
    }),
    layout,
  });
}

export const linesAndPoints = /* @__PURE__ */ xyKind('Plot', {
  lines: revised('auto', true),
  markers: revised('auto', true),
});
export const scatter = /* @__PURE__ */ xyKind('Scatter plot', { lines: false });
export const line = /* @__PURE__ */ xyKind('Line chart', {
  markers: false,
  lines_width: revised(undefined, 1.5),
});

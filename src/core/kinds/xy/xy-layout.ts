import type { PanelPlan } from '../../charts/plot/kind.js';
import { nqTable } from '../../stats/nq-table.js';
import { bands } from './bands.js';
import { curveLayer } from './curve-layout.js';
import { axisPlans, curvesOf, type Points } from './curves.js';
import { fits } from './fits.js';
import { intervalLayer } from './intervals.js';
import { joinsPoints } from './joining.js';
import type { XYPanel } from './keywords.js';
import { withLooks } from './looks.js';
import { pointLabels } from './point-labels.js';
import { referenceLines } from './reference-lines.js';
import { hasStatLines, statLines } from './stat-lines.js';

/** The series as lines and markers, and then a layer for each thing that follows from them. */
export function layout(given: XYPanel): PanelPlan[] {
  const isReplaced = hasStatLines(given);
  const isJoined = !isReplaced && joinsPoints(given);
  const panel = withLooks(given, isJoined);
  const axes = axisPlans(panel);
  const curves = curvesOf(panel, axes, {
    quantileCurve,
    sorts: isJoined ? 'sequences' : undefined,
    isLoose: !isJoined && !isReplaced,
  });
  const shape = isJoined ? panel.options.curve : undefined;
  const setsNoRange =
    isReplaced && !panel.options.markers && panel.options.stat_range === 'line';
  return [
    curveLayer(panel, { axes, curves, shape, isReplaced, setsNoRange }),
    intervalLayer(panel, curves, axes, shape),
    bands(panel, curves),
    isReplaced ? statLines(panel, curves, axes, setsNoRange) : undefined,
    referenceLines(panel, curves),
    fits(panel, curves, axes),
    pointLabels(panel, curves),
  ].filter((layer) => layer !== undefined);
}

function quantileCurve(values: Float64Array): Points {
  const table = nqTable(values);
  return { x: table.values, y: table.sigma };
}

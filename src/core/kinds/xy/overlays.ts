import { nqTable } from '../../stats/nq-table.js';
import { bands } from './bands.js';
import type { Curve, Overlay, Points } from './curves.js';
import { fits } from './fits.js';
import type { XYPanel } from './keywords.js';
import { pointLabels } from './point-labels.js';
import { referenceLines } from './reference-lines.js';
import { statLines } from './stat-lines.js';

export function overlaysOf(
  panel: XYPanel,
  curves: readonly Curve[],
): Overlay[] {
  return [bands, statLines, referenceLines, fits, pointLabels].flatMap(
    (overlay) => overlay(panel, curves) ?? [],
  );
}

export function quantileCurve(values: Float64Array): Points {
  const table = nqTable(values);
  return { x: table.values, y: table.sigma };
}

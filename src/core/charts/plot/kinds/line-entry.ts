import type { LegendEntry } from '../../../layout/legend.js';
import type { Paint } from '../../../scene/scene.js';
import { lineSwatch } from '../series-marks.js';

/** A legend entry for a line that is no series. */
export function lineEntry(
  label: string,
  key: string,
  paint: Paint,
): LegendEntry {
  return { label, key, swatch: (box) => lineSwatch(box, paint) };
}

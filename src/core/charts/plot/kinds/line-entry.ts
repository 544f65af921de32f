import type { LegendEntry } from '../../../layout/legend.js';
import type { Paint } from '../../../scene/scene.js';

/** A legend entry for a line that is no series. */
export function lineEntry(
  label: string,
  key: string,
  paint: Paint,
): LegendEntry {
  return {
    label,
    key,
    swatch: ({ x, y, width, height }) => [
      { type: 'path', d: `M${x} ${y + height / 2}h${width}`, ...paint },
    ],
  };
}

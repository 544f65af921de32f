import { SVGPathData } from 'svg-pathdata';
import { ChartError, messageOf } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import type { Icon } from './icon.js';

/** A registered icon comes with no view box, so its outline is measured. */
export function measureIcon(name: string, path: string): Icon {
  let fault = 'it has no area';
  try {
    const { minX, minY, maxX, maxY } = new SVGPathData(path).getBounds();
    const area = (maxX - minX) * (maxY - minY);
    if (area > 0 && area < Infinity)
      return [minX, minY, maxX - minX, maxY - minY, path];
  } catch (error) {
    fault = messageOf(error);
  }
  throw new ChartError(
    'bad-keyword',
    `The icon ${quoted(name)} can't be drawn (${fault}). Give registerIcons the d attribute of an SVG path.`,
  );
}

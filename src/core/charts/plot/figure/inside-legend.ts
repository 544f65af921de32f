import { contains } from '../../../scene/boxes.js';
import type { Box, Point } from '../../../scene/scene.js';
import type { PlotArea, Plotted, Size } from '../kind.js';

const INSET = 8;

/** The most rows of a series that are looked at to find the emptiest corner. */
const SAMPLES = 200;

/** The corner of a legend inside the plot areas. `best` covers the fewest points. */
export function cornerInside(
  place: string,
  size: Size,
  areas: Box,
  drawn: readonly (readonly [PlotArea, readonly Plotted[]])[],
): Point {
  const cornerOf = (words: string): Point => {
    const across = /left/.test(words) ? 0 : /right/.test(words) ? 1 : 0.5;
    const down = /upper/.test(words) ? 0 : /lower/.test(words) ? 1 : 0.5;
    return {
      x: Math.round(
        areas.x + INSET + across * (areas.width - size.width - 2 * INSET),
      ),
      y: Math.round(
        areas.y +
          INSET +
          down * Math.max(0, areas.height - size.height - 2 * INSET),
      ),
    };
  };
  if (place !== 'best') return cornerOf(place);

  const corners = [
    'upper right',
    'upper left',
    'lower left',
    'lower right',
  ].map(cornerOf);
  const covered = corners.map(() => 0);
  for (const [area, data] of drawn) {
    for (const { x = [], y = [] } of data) {
      for (let row = 0; row < x.length; row += Math.ceil(x.length / SAMPLES)) {
        const point = { x: area.x.at(x[row]), y: area.y.at(y[row]) };
        corners.forEach(
          (corner, at) =>
            (covered[at] += +contains(
              { ...corner, width: size.width, height: size.height },
              point,
            )),
        );
      }
    }
  }
  return corners[covered.indexOf(Math.min(...covered))];
}

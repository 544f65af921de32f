import { contains } from '../../../scene/boxes.js';
import type { Box, Point } from '../../../scene/scene.js';
import type { PlotArea, Plotted, Size } from '../kind.js';

const INSET: Point = { x: 8, y: 8 };

/** The most rows of a series that are looked at to find the emptiest corner. */
const SAMPLES = 200;

/** The side that a legend goes to if its anchor would put it outside the plot areas, or else `center`. */
export function anchoredPlace(
  [x, y]: readonly number[],
  location: string,
): 'outside' | 'above' | 'below' | 'center' {
  const [across, down] = ownPoint(location);
  if (y < 0 || (y === 0 && down === 0)) return 'below';
  if (x > 1 || x < 0 || (x === 1 && across === 0)) return 'outside';
  return y > 1 || (y === 1 && down === 1) ? 'above' : 'center';
}

/** The corner of a legend whose point that `location` names lies at its anchor, kept inside the plot areas. */
export function anchoredCorner(
  [x, y]: readonly number[],
  location: string,
  size: Size,
  areas: Box,
): Point {
  const [across, down] = ownPoint(location);
  const within = (offset: number, room: number): number =>
    Math.round(Math.max(0, Math.min(offset, room)));
  return {
    x:
      areas.x +
      within(x * areas.width - across * size.width, areas.width - size.width),
    y:
      areas.y +
      within(
        (1 - y) * areas.height - down * size.height,
        areas.height - size.height,
      ),
  };
}

/** The legend's own point, from its top left. As in matplotlib, it is that corner unless the words name another. */
function ownPoint(words: string): [across: number, down: number] {
  if (!/left|right|center/.test(words)) return [0, 0];
  return [
    /left/.test(words) ? 0 : /right/.test(words) ? 1 : 0.5,
    /upper/.test(words) ? 0 : /lower/.test(words) ? 1 : 0.5,
  ];
}

/** The corner of a legend or a text inside the plot areas. `best` covers the fewest points. */
export function cornerInside(
  place: string,
  size: Size,
  areas: Box,
  drawn: readonly (readonly [PlotArea, readonly Plotted[]])[],
  inset = INSET,
): Point {
  const cornerOf = (words: string): Point => {
    const [across, down] = ownPoint(words);
    return {
      x: Math.round(
        areas.x + inset.x + across * (areas.width - size.width - 2 * inset.x),
      ),
      y: Math.round(
        areas.y +
          inset.y +
          down * Math.max(0, areas.height - size.height - 2 * inset.y),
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

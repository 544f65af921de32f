import type { PlotArea, Scale } from '../../charts/plot/kind.js';
import { pixelOf } from '../../charts/plot/rectangles.js';
import { isGiven } from '../../keywords/options.js';
import type { Paint, PathNode } from '../../scene/scene.js';
import type { BoxOptions, Slot } from './slots.js';

/** How far to the right of a box's middle, in slots, and a y value. */
export type Corner = readonly [aside: number, value: number];

/** Turns corners around a box into path data. */
export interface Pen {
  /** Half the width of a box or violin, in slots. */
  readonly half: number;
  scaleOf(slot: Pick<Slot, 'column'>): Scale;
  through(
    box: Pick<Slot, 'column'> & { at: number },
    ...corners: Corner[]
  ): string;
}

export function penOf(area: PlotArea, options: BoxOptions): Pen {
  const scaleOf: Pen['scaleOf'] = ({ column }) =>
    options.twin_x && column ? area.y2 : area.y;
  const isSideways = options.box_horizontal;
  const slotWidth = area.x.at(2) - area.x.at(1);
  const widest = isGiven(options, 'box_width')
    ? Infinity
    : (options.box_max_width ?? Infinity);
  const width = options.violin_on
    ? options.violin_width
    : Math.min(options.box_width, widest / Math.abs(slotWidth));
  return {
    half: width / 2,
    scaleOf,
    through(box, ...corners) {
      // From the middle of a pixel, both sides of a box round alike.
      const middle = Math.floor(pixelOf(area.x, box.at)) + 0.5;
      const points = corners.map(([aside, value]) => {
        const along = (middle + aside * slotWidth).toFixed(2);
        const across = pixelOf(scaleOf(box), value).toFixed(2);
        return isSideways ? `${across} ${along}` : `${along} ${across}`;
      });
      return `M${points.join('L')}`;
    },
  };
}

/** One node for the same part of every box; none if there is nothing to paint. */
export function pathOf(
  part: string,
  paths: readonly string[],
  paint: Paint,
  crisp = true,
): PathNode[] {
  const d = paths.join('');
  // Snapped to pixels, a line thinner than one can fall between two and vanish.
  const isHairline = (paint.strokeWidth ?? 1) < 1;
  return d && (paint.fill ?? paint.stroke)
    ? [{ type: 'path', part, d, crisp: crisp && !isHairline, ...paint }]
    : [];
}

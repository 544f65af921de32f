import type { PlotArea, Scale } from '../../charts/plot/kind.js';
import { barBox, pixelOf, withHairline } from '../../charts/plot/rectangles.js';
import type { Box } from '../../scene/scene.js';
import type { BarPanel } from './amounts.js';
import { BAR_WIDTH } from './keywords.js';
import type { BarSample, Sums } from './sums.js';

const WIDEST_BAR = 120;
/** With less room than this, in pixels, gaps between bars would only shimmer. */
const LEAST_PARTED = 3;

/** Where a sample's bars stand. */
export interface Stand {
  readonly sample: BarSample;
  /** The category axis's value at the middle of each bar. */
  readonly middles: Float64Array;
  readonly boxes: readonly Box[];
  readonly along: Scale;
  readonly across: Scale;
}

export interface BarPlaces {
  readonly stands: readonly Stand[];
  /** In pixels: a bar's own, and the room that it has between its neighbours. */
  readonly thickness: number;
  readonly pitch: number;
}

export function placeBars(
  panel: BarPanel,
  area: PlotArea,
  { samples, lanes, room }: Sums,
): BarPlaces {
  const { options } = panel;
  const horizontal = Boolean(options.bar_horizontal);
  const along = horizontal ? area.y : area.x;
  const mostLanes = lanes.reduce((a, b) => Math.max(a, b), 1);
  const slot = 2 * Math.abs(along.at(0.25) - along.at(-0.25));
  const laneWidth =
    (room * (options.bar_width ?? usualWidth(slot * room, mostLanes))) /
    mostLanes;
  const shift = options.bar_align === 'edge' ? (laneWidth * mostLanes) / 2 : 0;
  const thickness = laneWidth * slot;

  const stands = samples.map((sample): Stand => {
    const [primary, secondary] = horizontal
      ? [area.x, area.x2]
      : [area.y, area.y2];
    const across = panel.series[sample.seriesAt].secondary
      ? secondary
      : primary;
    const middles = Float64Array.from(
      sample.bars,
      ({ category, lane }) =>
        category + shift + (lane + 0.5 - lanes[category] / 2) * laneWidth,
    );
    const boxes = sample.bars.map(({ base, value }, at) => {
      const ends = [pixelOf(across, base), pixelOf(across, base + value)];
      return barBox(
        horizontal,
        sidesOf(pixelOf(along, middles[at]), thickness, mostLanes > 1),
        ends,
      );
    });
    return { sample, middles, boxes, along, across };
  });
  return { stands, thickness, pitch: mostLanes > 1 ? thickness : slot * room };
}

function usualWidth(slot: number, lanes: number): number {
  return slot < LEAST_PARTED
    ? 1
    : Math.min(BAR_WIDTH, (WIDEST_BAR * lanes) / slot);
}

/** Bars that are wide enough lie on whole pixels, with a hairline between neighbours. */
function sidesOf(
  middle: number,
  thickness: number,
  hasNeighbours: boolean,
): number[] {
  const half = Math.max(1, thickness) / 2;
  const sides = [middle - half, middle + half];
  if (thickness < 4) return sides;
  const start = Math.round(sides[0]);
  return hasNeighbours
    ? withHairline(sides)
    : [start, start + Math.round(thickness)];
}

import { ChartError } from '../chart-error.js';
import { boxAround, cornersOf } from '../scene/boxes.js';
import type { Box, Point } from '../scene/scene.js';
import { quoted } from '../suggest.js';

/** A plot area and the data that it shows. Its y axis runs upwards. */
export interface DataPanel {
  readonly box: Box;
  /** The values at the left and right edges. */
  readonly xlim: readonly [number, number];
  /** The values at the bottom and top edges. */
  readonly ylim: readonly [number, number];
  readonly xscale?: 'linear' | 'log';
  readonly yscale?: 'linear' | 'log';
}

interface Axis {
  /** The limits' distance, in decades on a log axis. */
  readonly span: number;
  shareOf(value: number): number;
  valueAt(share: number): number;
}

/** A point or a box of data, in pixels of the figure. */
export function toPixels(panel: DataPanel, box: Box): Box;
export function toPixels(panel: DataPanel, point: Point): Point;
export function toPixels(panel: DataPanel, shape: Point | Box): Point | Box {
  const { box } = panel;
  const [across, up] = [axisOf(panel, 'x'), axisOf(panel, 'y')];
  return mapped(shape, ({ x, y }) => ({
    x: box.x + box.width * across.shareOf(x),
    y: box.y + box.height * (1 - up.shareOf(y)),
  }));
}

/** A point or a box of the figure, in units of the data. A box starts at its least x and y. */
export function toData(panel: DataPanel, box: Box): Box;
export function toData(panel: DataPanel, point: Point): Point;
export function toData(panel: DataPanel, shape: Point | Box): Point | Box {
  const { box } = panel;
  const [across, up] = [axisOf(panel, 'x'), axisOf(panel, 'y')];
  return mapped(shape, ({ x, y }) => ({
    x: across.valueAt((x - box.x) / box.width),
    y: up.valueAt(1 - (y - box.y) / box.height),
  }));
}

/** How many times longer a unit of y is drawn than a unit of x. At 1, circles are round. */
export function aspectOf(panel: DataPanel): number {
  const dataRatio = axisOf(panel, 'y').span / axisOf(panel, 'x').span;
  return panel.box.height / panel.box.width / Math.abs(dataRatio);
}

function mapped(
  shape: Point | Box,
  convert: (point: Point) => Point,
): Point | Box {
  return 'width' in shape
    ? boxAround(cornersOf(shape).map(convert))
    : convert(shape);
}

function axisOf(panel: DataPanel, name: 'x' | 'y'): Axis {
  const limits = panel[`${name}lim`];
  const isLog = panel[`${name}scale`] === 'log';
  const scaled = (value: number): number => (isLog ? Math.log10(value) : value);
  const start = scaled(limits[0]);
  const span = scaled(limits[1]) - start;
  if (!span || !Number.isFinite(span)) {
    throw new ChartError(
      'bad-keyword',
      `${name}lim is ${quoted(limits)}, but it must be two different numbers${isLog ? ' above 0' : ''}.`,
    );
  }
  return {
    span,
    shareOf: (value) => (scaled(value) - start) / span,
    valueAt(share) {
      const value = start + share * span;
      return isLog ? 10 ** value : value;
    },
  };
}

// Finds the emptiest place for an annotation's text, as near as can be to what it is about.
import { centerOf, grown } from '../../../scene/boxes.js';
import type { Box, Point } from '../../../scene/scene.js';
import type { Size } from '../kind.js';
import type { InkMap } from './ink-map.js';

/** What an annotation covers, in pixels: a point, a rule or a range. */
export interface Subject {
  readonly box: Box;
  readonly isPoint: boolean;
}

export interface Spot {
  readonly box: Box;
  /** Which of the sizes on offer it has. */
  readonly size: number;
  readonly align: 'left' | 'center' | 'right';
  /** From a point to the text. */
  readonly leader?: readonly [Point, Point];
}

/** A place to try, and what it costs even when it is empty. */
type Candidate = Omit<Spot, 'size' | 'leader'> & { readonly cost: number };

export const POINT_RADIUS = 4;
const DISTANCES = [20, 34, 52, 76, 105, 140, 185, 240];
const DIRECTIONS = 16;
const PADDING = 5;
/** What a cell of ink costs, in pixels of distance. */
const INK_COST = 6;
/** What each less preferred size costs. */
const SIZE_COST = 14;

/** `sizes` are the shapes that the text can take, the preferred one first. */
export function bestSpot(
  subject: Subject,
  sizes: readonly Size[],
  frame: Box,
  ink: InkMap,
): Spot {
  const point = centerOf(subject.box);
  const spots = sizes.flatMap((size, at) =>
    (subject.isPoint
      ? aroundPoint(point, size)
      : byRange(subject.box, size, frame)
    ).map(({ box: wanted, align, cost }) => {
      const box = inside(wanted, frame);
      const moved = Math.abs(box.x - wanted.x) + Math.abs(box.y - wanted.y);
      const leader = subject.isPoint ? leaderOf(point, box) : undefined;
      // The first pixels of a leader lie on the very mark that it points at.
      const crossed = leader ? ink.along(towards(...leader, 8), leader[1]) : 0;
      const covered = ink.under(grown(box, 3, 2)) + crossed / 2;
      const total = cost + at * SIZE_COST + moved + covered * INK_COST;
      return { box, align, leader, size: at, total };
    }),
  );
  return spots.reduce((best, spot) => (spot.total < best.total ? spot : best));
}

function aroundPoint({ x, y }: Point, { width, height }: Size): Candidate[] {
  return DISTANCES.flatMap((distance) =>
    Array.from({ length: DIRECTIONS }, (_, turn): Candidate => {
      const angle = (2 * Math.PI * turn) / DIRECTIONS;
      const [across, down] = [Math.sin(angle), -Math.cos(angle)];
      // The side or the corner that faces the point lies at the distance.
      const lean = (share: number): number =>
        (Math.max(-1, Math.min(1, share * 1.5)) - 1) / 2;
      return {
        box: {
          x: x + across * distance + lean(across) * width,
          y: y + down * distance + lean(down) * height,
          width,
          height,
        },
        align: across > 0.1 ? 'left' : across < -0.1 ? 'right' : 'center',
        cost: distance + 6 * (down + 1) + (turn % 2) * 3,
      };
    }),
  );
}

/** Inside a range if it has room, and otherwise next to it; as near to the top, or to the left, as is free. */
function byRange(range: Box, size: Size, frame: Box): Candidate[] {
  const { width, height } = size;
  const stops = (start: number, room: number): number[] =>
    Array.from(
      { length: 13 },
      (_, step) => start + (Math.max(0, room) * step) / 12,
    );
  const isUpright =
    range.height >= frame.height - 1 || (range.width === 0 && range.height > 0);
  if (isUpright) {
    const places: [x: number, align: Spot['align'], cost: number][] = [
      [range.x + range.width + PADDING, 'left', 30],
      [range.x - PADDING - width, 'right', 34],
    ];
    // A text that is a little wider than its range is still plainly that range's.
    if (range.width >= width * 0.6) {
      const cost = range.width >= width + 4 ? 0 : 20;
      places.push([range.x + (range.width - width) / 2, 'center', cost]);
    }
    return places.flatMap(([x, align, cost]) =>
      stops(range.y + 3, range.height - height - 6).map((y, step) => ({
        box: { x, y, ...size },
        align,
        cost: cost + step * 6,
      })),
    );
  }
  const places: [y: number, cost: number][] = [
    [range.y - height - 3, 30],
    [range.y + range.height + 3, 38],
  ];
  if (range.height >= height + 4)
    places.push([range.y + 3, 0], [range.y + range.height - height - 3, 4]);
  return places.flatMap(([y, cost]) =>
    stops(range.x + PADDING, range.width - width - 2 * PADDING).map(
      (x, step) => ({
        box: { x, y, ...size },
        align: step === 12 ? 'right' : 'left',
        cost: cost + (step === 12 ? 5 : step * 6),
      }),
    ),
  );
}

function inside(box: Box, frame: Box): Box {
  const within = (start: number, least: number, room: number): number =>
    Math.round(Math.max(least, Math.min(start, least + room)));
  return {
    ...box,
    x: within(box.x, frame.x + 1, frame.width - box.width - 2),
    y: within(box.y, frame.y, frame.height - box.height - 1),
  };
}

function leaderOf(point: Point, text: Box): [Point, Point] {
  const edge = grown(text, 3, 1);
  const inset = Math.min(8, edge.height / 2);
  const clamped = (
    value: number,
    start: number,
    length: number,
    by: number,
  ): number => Math.max(start + by, Math.min(value, start + length - by));
  const isBeside = point.x < edge.x || point.x > edge.x + edge.width;
  const end = {
    x: clamped(point.x, edge.x, edge.width, isBeside ? 0 : inset),
    y: clamped(point.y, edge.y, edge.height, isBeside ? inset : 0),
  };
  return [towards(point, end, POINT_RADIUS), end];
}

function towards(from: Point, to: Point, length: number): Point {
  const share = Math.min(1, length / Math.hypot(to.x - from.x, to.y - from.y));
  return {
    x: from.x + (to.x - from.x) * share,
    y: from.y + (to.y - from.y) * share,
  };
}

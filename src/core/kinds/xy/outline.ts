// Lines and the edges of areas in pixels: thinned to what shows, then stepped or smoothed.
import type { PlotArea, Scale } from '../../charts/plot/kind.js';
import { BLOCK } from '../../scene/block-bounds.js';
import type { Box, Coordinates, LineLayer } from '../../scene/scene.js';
import { rounded } from '../../scene/svg/element.js';
import { monotoneCurve } from '../../stats/monotone-curve.js';
import type { Curve, Points } from './curves.js';
import { boundsOf, orderOf, presentRow, rowFrom } from './order.js';

export type CurveShape = 'linear' | 'step' | 'smooth';

/** Points against a panel's axes. */
export type OutlinePoints = Points & Pick<Curve, 'along' | 'xAxis' | 'yAxis'>;

/** The pixels of an unbroken stretch, along the track's axis and across it. */
interface Stretch {
  readonly along: number[];
  readonly across: number[];
}

/** Rows this close along the axis, in pixels, are drawn as one upright stroke. */
const COLUMN = 0.5;
/** Far outside any figure, and near enough for painters to stay exact. */
const FAR = 1e6;

export function scalesOf(
  { along, xAxis, yAxis }: OutlinePoints,
  area: PlotArea,
): [along: Scale, across: Scale] {
  const [x, y] = [area[xAxis], area[yAxis]];
  return along === 'x' ? [x, y] : [y, x];
}

export function acrossOf({ along }: Pick<OutlinePoints, 'along'>): 'x' | 'y' {
  return along === 'x' ? 'y' : 'x';
}

/** The rows in view, and `margin` more at each end. All of them, unless they are in order. */
export function rowsInView(
  track: OutlinePoints,
  area: PlotArea,
  margin = 0,
): [from: number, to: number] {
  const values = track[track.along];
  const { direction } = orderOf(values);
  if (!direction) return [0, values.length];
  const [first, last] = scalesOf(track, area)[0].domain.toSorted(
    (a, b) => (a - b) * direction,
  );
  const from = rowFrom(values, first, direction);
  let to = rowFrom(values, last, direction, from);
  if (values[to] === last) to++;
  return [Math.max(0, from - margin), Math.min(values.length, to + margin)];
}

/** The coordinates of a line in a shape. A straight one shares the table's arrays. */
export function lineCoordinates(
  track: OutlinePoints,
  area: PlotArea,
  shape: CurveShape,
): Pick<LineLayer, 'x' | 'y'> {
  if (shape === 'linear') {
    return {
      x: area[track.xAxis].coordinates(track.x),
      y: area[track.yAxis].coordinates(track.y),
    };
  }
  const stretches = stretchesOf(track, area, shape);
  const [along, across] = (['along', 'across'] as const).map(
    (side): Coordinates => ({
      values: Float64Array.from(
        stretches.flatMap((one) => [...one[side], NaN]),
      ),
      scale: 1,
      offset: 0,
    }),
  );
  return track.along === 'x'
    ? { x: along, y: across }
    : { x: across, y: along };
}

/** Path data of the space between two edges, which have the same gaps. A point between two gaps is a thin bar. */
export function pathBetween(
  edges: readonly [OutlinePoints, OutlinePoints],
  area: PlotArea,
  shape: CurveShape,
): string {
  const [lows, highs] = edges.map((edge) =>
    stretchesOf(edge, area, shape, true),
  );
  const corners = ({ along, across }: Stretch, shift: number): string[] =>
    along.map((place, at) => {
      const pair = [rounded(place + shift), rounded(across[at])];
      return (edges[0].along === 'x' ? pair : pair.reverse()).join(' ');
    });
  const outlines = highs.map((high, at) => {
    const low = lows[at];
    const isPoint = high.along[0] === high.along.at(-1);
    const ring = isPoint
      ? [
          ...[-1, 1].flatMap((shift) => corners(high, shift)),
          ...[1, -1].flatMap((shift) => corners(low, shift)),
        ]
      : [...corners(high, 0), ...corners(low, 0).reverse()];
    return `M${ring.join('L')}z`;
  });
  return outlines.join('');
}

/** With `hasFloor`, a value that a log axis can't show runs off its low end, and makes no gap. */
function stretchesOf(
  track: OutlinePoints,
  area: PlotArea,
  shape: CurveShape,
  hasFloor = false,
): Stretch[] {
  const [along, across] = scalesOf(track, area);
  const places = track[track.along];
  const values = track[acrossOf(track)];
  const { direction } = orderOf(places);
  const floor = hasFloor ? beyondLowEnd(across, area.box) : NaN;
  const stretches: Stretch[] = [];
  let open: Stretch | undefined;
  const add = (place: number, value: number): void => {
    const shown = across.at(value);
    const pixel = Number.isNaN(shown) && !Number.isNaN(value) ? floor : shown;
    if (!Number.isFinite(place) || Number.isNaN(pixel)) {
      open = undefined;
      return;
    }
    if (!open) stretches.push((open = { along: [], across: [] }));
    open.along.push(Math.max(-FAR, Math.min(FAR, place)));
    open.across.push(Math.max(-FAR, Math.min(FAR, pixel)));
  };

  // A smooth line's slope at a point depends on the next one out.
  const [from, to] = rowsInView(track, area, 2);
  const forward = Math.sign(along.domain[1] - along.domain[0]) * direction;
  const step = COLUMN * forward * (track.along === 'x' ? 1 : -1);
  const isDense = direction !== 0 && to - from > area.box.width;
  for (let row = from; row < to;) {
    const place = along.at(places[row]);
    const end =
      isDense && Number.isFinite(place)
        ? Math.min(
            to,
            rowFrom(places, along.invert(place + step), direction, row),
          )
        : row;
    if (end - row <= 4) {
      add(place, values[row++]);
      continue;
    }
    for (const value of outermost(values, row, end)) add(place, value);
    row = end;
  }
  return stretches.map((stretch) => shaped(stretch, shape, direction !== 0));
}

function beyondLowEnd(scale: Scale, box: Box): number {
  const [low, high] = scale.domain.toSorted((a, b) => a - b).map(scale.at);
  return low + Math.sign(low - high) * Math.min(4, box.height);
}

/** The first, least, greatest and last of some rows; NaN if they have no value. */
function outermost(values: Float64Array, from: number, to: number): number[] {
  const first = presentRow(values, from, 1, to);
  if (first === to) return [NaN];
  const bounds = boundsOf(values);
  let [least, most] = [values[first], values[first]];
  for (let row = first; row < to;) {
    const at = row / (BLOCK / 2);
    const isBlock =
      row % BLOCK === 0 && row + BLOCK <= to && !Number.isNaN(bounds[at]);
    const [low, high] = isBlock
      ? [bounds[at], bounds[at + 1]]
      : [values[row], values[row]];
    if (low < least) least = low;
    if (high > most) most = high;
    row += isBlock ? BLOCK : 1;
  }
  if (least === most) return [least];
  const last = values[presentRow(values, to - 1, -1)];
  return values[first] < last
    ? [values[first], least, most, last]
    : [values[first], most, least, last];
}

function shaped(
  stretch: Stretch,
  shape: CurveShape,
  isInOrder: boolean,
): Stretch {
  const { along, across } = stretch;
  if (shape === 'linear') return stretch;
  if (shape === 'step') {
    return {
      along: along.flatMap((place, at) => (at ? [place, place] : place)),
      across: across.flatMap((value, at) =>
        at ? [across[at - 1], value] : value,
      ),
    };
  }
  // Points in no order are a path, smoothed in each direction by itself.
  const knots = isInOrder ? along : along.map((_, at) => at);
  const [placeAt, valueAt] = [along, across].map((values) =>
    monotoneCurve(knots, values),
  );
  const mostPieces = Math.max(
    1,
    Math.min(64, Math.floor(20_000 / along.length)),
  );
  const smooth: Stretch = { along: [along[0]], across: [across[0]] };
  for (let at = 0; at + 1 < along.length; at++) {
    const [run, rise] = [
      along[at + 1] - along[at],
      across[at + 1] - across[at],
    ];
    const length = isInOrder ? Math.abs(run) : Math.hypot(run, rise);
    const pieces = Math.max(1, Math.min(mostPieces, Math.ceil(length / 2)));
    for (let piece = 1; piece <= pieces; piece++) {
      smooth.along.push(placeAt(at, piece / pieces));
      smooth.across.push(valueAt(at, piece / pieces));
    }
  }
  return smooth;
}

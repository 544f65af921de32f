// Finds the rows inside a brush, and shows which rows are selected.
import { boxesOverlap, grown, outlineOf } from './boxes.js';
import { withAlpha } from './color.js';
import type {
  Box,
  Color,
  PointsLayer,
  RowPoints,
  Scene,
  SceneNode,
} from './scene.js';
import { windowOn } from './selection-window.js';
import { targetsIn } from './targets.js';

/** How much of the ground's colour lies over what is not selected. */
const VEIL = 0.75;

/** The rows of the points inside a box, and of the other marks that it touches. */
export function rowsInBox(scene: Scene, box: Box): Int32Array {
  const found: ArrayLike<number>[] = [];
  for (const targets of scene.targets) {
    const points = targets.points?.();
    if (points) found.push(pointsInBox(points, box));
    else
      for (const target of targetsIn(targets)) {
        if (target.rows && boxesOverlap(target.box, box))
          found.push(target.rows());
      }
  }
  return unionOfRows(found);
}

function pointsInBox({ layer, rows }: RowPoints, box: Box): Int32Array {
  const { values: xs, scale: xScale, offset: xOffset } = layer.x;
  const { values: ys, scale: yScale, offset: yOffset } = layer.y;
  const { x, y, width, height } = box;
  const inside = new Int32Array(rows.length);
  let count = 0;
  for (let at = 0; at < rows.length; at++) {
    const across = xs[at] * xScale + xOffset - x;
    const down = ys[at] * yScale + yOffset - y;
    if (across >= 0 && across <= width && down >= 0 && down <= height)
      inside[count++] = rows[at];
  }
  return inside.subarray(0, count);
}

/** Lists that hold each row once, in order, with their flags once a chart has asked for them. */
const unions = new WeakMap<ArrayLike<number>, Uint8Array | undefined>();

/** 1 at the index of each of the rows. */
export function flagsOfRows(rows: ArrayLike<number>): Uint8Array {
  if (!unions.has(rows)) return flagsOfLists([rows]);
  if (!unions.get(rows))
    unions.set(rows, flagsOfLists([rows], rows[rows.length - 1] ?? -1));
  return unions.get(rows)!;
}

function flagsOfLists(
  lists: readonly ArrayLike<number>[],
  last = lastOf(lists),
): Uint8Array {
  const flags = new Uint8Array(last + 1);
  for (const rows of lists)
    for (let at = 0; at < rows.length; at++) flags[rows[at]] = 1;
  return flags;
}

function lastOf(lists: readonly ArrayLike<number>[]): number {
  let last = -1;
  for (const rows of lists)
    for (let at = 0; at < rows.length; at++)
      if (rows[at] > last) last = rows[at];
  return last;
}

/** Each row once, in order. */
export function unionOfRows(lists: readonly ArrayLike<number>[]): Int32Array {
  const [only] = lists;
  if (lists.length === 1 && only instanceof Int32Array) {
    if (!unions.has(only) && ascends(only)) unions.set(only, undefined);
    if (unions.has(only)) return only;
  }
  const flags = flagsOfLists(lists);
  const rows = new Int32Array(flags.length);
  let count = 0;
  for (let row = 0; row < flags.length; row++)
    if (flags[row]) rows[count++] = row;
  const union = rows.subarray(0, count);
  unions.set(union, flags);
  return union;
}

function ascends(rows: Int32Array): boolean {
  for (let at = 1; at < rows.length; at++)
    if (rows[at] <= rows[at - 1]) return false;
  return !(rows[0] < 0);
}

/** The places in `rows` of those that are flagged. */
export function flaggedPlaces(
  rows: ArrayLike<number>,
  flags: Uint8Array,
): Int32Array {
  const places = new Int32Array(rows.length);
  let count = 0;
  for (let at = 0; at < rows.length; at++)
    if (rows[at] < flags.length && flags[rows[at]]) places[count++] = at;
  return places.subarray(0, count);
}

/**
 * What is drawn over a scene to fade every mark that has no selected row.
 * A shape is veiled by itself. Points are veiled with their plot area, and the selected ones show through a window or are drawn again.
 */
export function selectionNodes(
  scene: Scene,
  selection: ArrayLike<number>,
  ground: Color,
): SceneNode[] {
  const flags = flagsOfRows(selection);
  const points = scene.targets.flatMap((targets) => targets.points?.() ?? []);
  const areas = new Map(points.map(({ clip }) => [outlineOf(clip), clip]));
  const veiled = [...areas.keys()];
  const isAlone =
    points.length === scene.targets.filter((one) => !one.isLegend).length;
  const redrawn = [...areas.keys()].flatMap((outline) => {
    const own = points.filter(({ clip }) => outlineOf(clip) === outline);
    const window = isAlone ? windowOn(own, flags) : undefined;
    if (window) veiled.push(outlineOf(window));
    return window ? [] : own;
  });
  for (const targets of scene.targets) {
    if (targets.points) continue;
    for (const { rows, outline, box } of targetsIn(targets)) {
      if (!rows) continue;
      const isSelected = flaggedPlaces(rows(), flags).length > 0;
      const isUnderVeil = [...areas.values()].some((area) =>
        boxesOverlap(area, box),
      );
      // In an area that is veiled already, the shape makes a hole.
      if (isSelected === isUnderVeil)
        veiled.push(outline ?? outlineOf(grown(box, 0.5)));
    }
  }
  const veil: SceneNode = {
    type: 'path',
    part: 'unselected',
    d: veiled.join(''),
    fill: withAlpha(ground, VEIL),
    evenOdd: areas.size > 0,
  };
  const selected = redrawn.map((some): SceneNode => {
    const children = [selectedPoints(some, flags)];
    return { type: 'group', part: 'selected', clip: some.clip, children };
  });
  return veiled.length ? [veil, ...selected] : [];
}

/** The layer with every other point missing. */
function selectedPoints(
  { layer, rows }: RowPoints,
  flags: Uint8Array,
): PointsLayer {
  const { scale, offset } = layer.x;
  const values = layer.x.values.slice();
  for (let at = 0; at < values.length; at++)
    if (rows[at] >= flags.length || !flags[rows[at]]) values[at] = NaN;
  return { ...layer, part: undefined, x: { values, scale, offset } };
}

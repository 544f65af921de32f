// Translates places and ranges along x between charts whose axes differ.
import { axesOf, type RangeEnd } from '../../../core/drawing/view.js';
import { centerOf, contains } from '../../../core/scene/boxes.js';
import type {
  Mark,
  Point,
  Scene,
  Target,
  ZoomAxis,
} from '../../../core/scene/scene.js';
import { placeAt, targetsIn } from '../../../core/scene/targets.js';
import type { SharedView, SharedX } from './channel.js';

/** A set with more marks than this is not searched for a name. */
const MOST_SEARCHED = 2000;
/** Closer than the reach of a point, so that none at that x is passed over. */
const PROBE_STEP = 24;

export function xAxisOf(scene: Scene | undefined): ZoomAxis | undefined {
  return axesOf(scene).find(({ name }) => name === 'x');
}

export function sharedRange(
  { categories, time }: ZoomAxis,
  range: readonly [number, number] | undefined,
): SharedView['x'] {
  if (!range) return null;
  if (!categories) return { ends: range, isTime: time };
  const names = categories.filter((_, at) => at >= range[0] && at <= range[1]);
  return names.length ? { ends: [names[0], names.at(-1)!] } : undefined;
}

/** Undefined if the range means nothing on this axis. */
export function endsOn(
  { categories, time }: ZoomAxis,
  { ends, isTime }: NonNullable<SharedView['x']>,
): readonly [RangeEnd, RangeEnd] | undefined {
  if (typeof ends[0] === 'string') return ends;
  if (!isTime !== !time) return undefined;
  if (!categories) return ends;
  const names = categories.filter(
    (name) => +name >= +ends[0] && +name <= +ends[1],
  );
  return names.length ? [names[0], names.at(-1)!] : undefined;
}

function categoryOf(mark: Mark | undefined): string | undefined {
  const name = mark?.category ?? mark?.bar;
  return typeof name === 'string' ? name : undefined;
}

export function sharedX(
  scene: Scene,
  { mark, box, slice }: Target,
): SharedX | undefined {
  const category = categoryOf(mark);
  if (!mark || category !== undefined) return mark && { category };
  const center = centerOf(box);
  const area = scene.zoomAreas?.find((one) => contains(one.box, center));
  const axis = area?.axes.find(({ name }) => name === 'x');
  if (!axis || axis.categories) return undefined;
  const value =
    typeof mark.x === 'number'
      ? mark.x
      : axis.invert(slice?.axis === 'x' ? slice.pixel : center.x);
  return { value, isTime: axis.time };
}

/** The top of each plot area at a shared value, with the area's height. */
export function rulesAt(
  scene: Scene,
  x: SharedX,
): (Point & { height: number })[] {
  const value = x.value ?? Number(x.category);
  return (scene.zoomAreas ?? []).flatMap(({ box, axes }) => {
    const axis = axes.find(({ name }) => name === 'x');
    if (!axis || axis.categories || !axis.time !== !x.isTime) return [];
    const top = { x: axis.at(value), y: box.y };
    return contains(box, top) ? { ...top, height: box.height } : [];
  });
}

/** The mark that has this name, or that lies at this value. */
export function targetAtX(scene: Scene, x: SharedX): Target | undefined {
  const [rule] = rulesAt(scene, x);
  if (!rule) return targetNamed(scene, x.category ?? `${x.value}`);
  for (let down = 1; down < rule.height; down += PROBE_STEP) {
    const point = { x: rule.x, y: rule.y + rule.height - down };
    const place = placeAt(scene, point);
    const target = place && scene.targets[place.set].get(place.index, point);
    if (!target?.mark) continue;
    const isThere =
      typeof target.mark.x === 'number'
        ? target.mark.x === (x.value ?? Number(x.category))
        : contains(target.box, point);
    if (isThere) return target;
  }
  return undefined;
}

function targetNamed(scene: Scene, name: string): Target | undefined {
  for (const targets of scene.targets) {
    if (targets.count > MOST_SEARCHED) continue;
    for (const target of targetsIn(targets))
      if (categoryOf(target.mark) === name) return target;
  }
  return undefined;
}

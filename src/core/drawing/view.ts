// The view as the page gets and sets it: ranges by the axis's name, in the data's own values.
import type { Warn } from '../chart-error.js';
import { parseDate } from '../input/cells/dates.js';
import { isRecord } from '../input/json.js';
import type { Scene, View, ZoomAxis } from '../scene/scene.js';
import { didYouMean, quoted } from '../suggest.js';

const AXES = ['x', 'y', 'x2', 'y2'] as const;
const FIELDS = [...AXES, 'hidden', 'root', 'domains'];

/** A number, a date, or a name on an axis of names. */
export type RangeEnd = number | string | Date;

/** What the reader has set up, as plain JSON. Times are milliseconds since 1970, and names are their places on the axis. */
export interface ChartView<End = number> {
  readonly x?: readonly [from: End, to: End];
  readonly y?: readonly [from: End, to: End];
  readonly x2?: readonly [from: End, to: End];
  readonly y2?: readonly [from: End, to: End];
  /** The labels of the hidden series. */
  readonly hidden?: readonly string[];
  /** The path that a tree is zoomed into. */
  readonly root?: readonly string[];
  /** Every axis's range, where panels are zoomed differently. */
  readonly domains?: View['domains'];
}

export function axesOf(scene: Scene | undefined): ZoomAxis[] {
  return scene?.zoomAreas?.flatMap(({ axes }) => axes) ?? [];
}

export function chartViewOf(
  { domains = {}, hidden, root }: View,
  scene: Scene | undefined,
): ChartView {
  const ranges: Record<string, readonly [number, number]> = {};
  const axes = axesOf(scene);
  for (const { key, name } of axes)
    if (domains[key]) ranges[name] ??= [...domains[key]];
  const arePanelsAlike = axes.every(
    ({ key, name }) => `${domains[key]}` === `${ranges[name]}`,
  );
  return {
    ...ranges,
    ...(hidden?.length && { hidden: [...hidden] }),
    ...(root && { root: [...root] }),
    ...(!arePanelsAlike && { domains: { ...domains } }),
  };
}

/** The view that the page asks for, on the axes of a scene. What can't be read is left out, with a warning. */
export function viewFor(
  asked: ChartView<RangeEnd>,
  scene: Scene | undefined,
  warn: Warn,
): View {
  if (!isRecord(asked as unknown)) {
    warn(`view is ${quoted(asked)}. Give an object such as {x: [0, 10]}.`);
    return {};
  }
  for (const field of Object.keys(asked)) {
    if (!FIELDS.includes(field))
      warn(`view has no field ${quoted(field)}.${didYouMean(field, FIELDS)}`);
  }
  const domains: Record<string, readonly [number, number]> = {};
  for (const name of AXES) {
    const ends = asked[name];
    if (!ends || !scene) continue;
    const axes = axesOf(scene).filter((axis) => axis.name === name);
    if (!axes.length)
      warn(`view.${name} is ignored: there is no ${name} axis.`);
    for (const axis of axes) {
      const range = rangeOn(axis, ends);
      if (range) domains[axis.key] = range;
      else
        warn(
          `view.${name} is ${quoted(ends)}. Give two different ${axis.categories ? 'names' : axis.time ? 'dates' : 'numbers'} of that axis.`,
        );
    }
  }
  const texts = (items: unknown): string[] | undefined =>
    items == null ? undefined : [items].flat().map(String);
  return {
    domains: isRecord(asked.domains) ? asked.domains : domains,
    hidden: texts(asked.hidden),
    root: texts(asked.root),
  };
}

/** A range of names includes both. */
function rangeOn(
  axis: ZoomAxis,
  ends: readonly RangeEnd[],
): readonly [number, number] | undefined {
  if (!Array.isArray(ends) || ends.length !== 2) return undefined;
  const places = ends.map((end: RangeEnd) => valueOn(axis, end));
  const margin = axis.categories && typeof ends[0] !== 'number' ? 0.5 : 0;
  const [low, high] = [
    Math.min(...places) - margin,
    Math.max(...places) + margin,
  ];
  return high - low > 0 && high - low < Infinity ? [low, high] : undefined;
}

/** NaN if the axis has no such value. */
function valueOn({ categories, time }: ZoomAxis, end: RangeEnd): number {
  if (typeof end !== 'string') return end == null ? NaN : +end;
  if (!categories) return time ? parseDate(end) : +(end.trim() || NaN);
  const place = categories.indexOf(end);
  return place < 0 ? NaN : place;
}

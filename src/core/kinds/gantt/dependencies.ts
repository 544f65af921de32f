import { ChartError } from '../../chart-error.js';
import { itemsOf } from '../../keywords/values.js';
import { linePaintOf } from '../../layout/styles.js';
import type { Box, PathNode } from '../../scene/scene.js';
import { didYouMean, quoted } from '../../suggest.js';
import type { GanttPanel, Task } from './tasks.js';

export const MAX_ARROWS = 10_000;

const USUAL_COLUMN = 'Dependency';
const HEAD = 5;
const STUB = 8;

/** Places in the list of tasks. */
export type Dependency = readonly [before: number, after: number];

export function dependenciesOf(
  panel: GanttPanel,
  tasks: readonly Task[],
): Dependency[] {
  const given = panel.options.gantt_dependencies;
  const column = given === true ? panel.table.find(USUAL_COLUMN) : given;
  if (!column) return [];
  // Tasks that are filtered out, hidden or in another panel are known, and raise no warning.
  const known = new Set(panel.unfiltered.categories(panel.y[0]).labels);
  const places = new Map(tasks.map(({ name }) => [name, [] as number[]]));
  tasks.forEach(({ name }, at) => places.get(name)?.push(at));
  /** Of each series' periods of a task, the last to start by a time, or else the first. */
  const awaited = (name: string, time: number): Iterable<number> => {
    const bySeries = new Map<number, number>();
    for (const at of places.get(name) ?? []) {
      const { series, start } = tasks[at];
      if (start <= time || !bySeries.has(series)) bySeries.set(series, at);
    }
    return bySeries.values();
  };

  const dependencies: Dependency[] = [];
  const unknown = new Set<string>();
  tasks.forEach(({ series, rows, start }, after) => {
    const { labels, codes } = panel.series[series].table.categories(column);
    const cells = new Set(rows.flatMap((row) => labels[codes[row]] ?? []));
    const names = [...cells].flatMap((cell) =>
      known.has(cell) ? cell : itemsOf(cell).map(String),
    );
    for (const name of new Set(names)) {
      if (name && !known.has(name)) unknown.add(name);
      for (const before of awaited(name, start)) {
        if (before !== after) dependencies.push([before, after]);
      }
    }
    if (dependencies.length > MAX_ARROWS) {
      throw new ChartError(
        'limit',
        `${quoted(column)} makes over ${MAX_ARROWS} arrows, which is the limit. Set dependencies to false.`,
      );
    }
  });
  const [first] = unknown;
  if (first) {
    const more = unknown.size > 1 ? ` and ${unknown.size - 1} more` : '';
    panel.context.warn(
      `${quoted(column)} names ${quoted(first)}${more}, but there is no such task.${didYouMean(first, known)}`,
    );
  }
  return dependencies;
}

/** The x at which an arrow turns up or down, a little past the end of the bar that it leaves. */
export function elbowOf(from: Box, to: Box): number {
  const stub = from.x + from.width + STUB;
  const isCramped = to.x < stub + STUB;
  return isCramped ? Math.max(stub, to.x + Math.min(HEAD, to.width / 2)) : stub;
}

/** Elbowed arrows from the end of one bar to the start of another. */
export function arrows(
  { options }: GanttPanel,
  dependencies: readonly Dependency[],
  bars: readonly Box[],
  laneHeight: number,
): PathNode[] {
  const paint = linePaintOf(options, 'gantt_dependencies', '#555555');
  if (!dependencies.length || !paint.stroke) return [];
  const short = (pixel: number): number => +pixel.toFixed(1);
  let [shafts, heads] = ['', ''];
  for (const [before, after] of dependencies) {
    const [from, to] = [bars[before], bars[after]];
    const startY = short(from.y + from.height / 2);
    const [endX, endY] = [to.x, to.y + to.height / 2].map(short);
    const elbow = short(elbowOf(from, to));
    const down = Math.sign(endY - startY);
    shafts += `M${short(from.x + from.width)} ${startY}H${elbow}`;
    if (elbow >= endX && elbow <= endX + to.width) {
      // With no room before the bar, the arrow drops on to its near side.
      const side = short(endY - (down * to.height) / 2);
      shafts += `V${side - down * HEAD}`;
      heads += `M${elbow} ${side}l-3 ${-down * HEAD}h6z`;
      continue;
    }
    if (elbow > endX) {
      shafts += `V${short(endY - (down * laneHeight) / 2)}H${endX - STUB - HEAD}`;
    }
    shafts += `V${endY}H${endX - HEAD}`;
    heads += `M${endX} ${endY}l${-HEAD} -3v6z`;
  }
  return [
    { type: 'path', part: 'dependency', d: shafts, crisp: true, ...paint },
    { type: 'path', part: 'dependency', d: heads, fill: paint.stroke },
  ];
}

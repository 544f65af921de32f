import type { Point } from '../scene/scene.js';
import { rounded } from '../scene/svg/element.js';

/** A closed line around all or part of a shape. */
export type Outline = readonly Point[];

/** The distance between lines, for a sign that is written once. */
const SPACING = 12;
export const LEAST_HATCH_SPACING = 3;

/** Each sign's lines are those on which `across` is a multiple of the spacing. */
const DIRECTIONS = [
  { signs: /[/x]/g, across: ({ x, y }: Point) => x + y, along: 'x' },
  { signs: /[\\x]/g, across: ({ x, y }: Point) => x - y, along: 'x' },
  { signs: /[|+]/g, across: ({ x }: Point) => x, along: 'y' },
  { signs: /[-+]/g, across: ({ y }: Point) => y, along: 'x' },
  { signs: /\./g, across: ({ x }: Point) => x, along: 'y', isDotted: true },
] as const;

type Direction = (typeof DIRECTIONS)[number];

/**
 * Path data, to be stroked, for a pattern inside a shape. The signs are matplotlib's, and a repeated one is denser.
 * The lines are cut to the shape, so that every painter can draw them, and those of all shapes line up.
 */
export function hatchPath(signs: string, outlines: readonly Outline[]): string {
  let d = '';
  for (const direction of DIRECTIONS) {
    const repeats = signs.match(direction.signs)?.length;
    if (!repeats) continue;
    const spacing = Math.max(LEAST_HATCH_SPACING, SPACING / repeats);
    for (const [from, to] of stretches(outlines, direction, spacing))
      d += 'isDotted' in direction ? dots(from, to, spacing) : line(from, to);
  }
  return d;
}

/** The parts of the lines that lie inside, by the even-odd rule. */
function stretches(
  outlines: readonly Outline[],
  { across, along }: Direction,
  spacing: number,
): [Point, Point][] {
  const crossings = new Map<number, Point[]>();
  let least = Infinity;
  for (const outline of outlines) {
    outline.forEach((from, corner) => {
      const to = outline[(corner + 1) % outline.length];
      const [start, end] = [across(from), across(to)];
      least = Math.min(least, start);
      const first = Math.ceil(Math.min(start, end) / spacing);
      for (let step = first; step * spacing < Math.max(start, end); step++) {
        const share = (step * spacing - start) / (end - start);
        if (!crossings.has(step)) crossings.set(step, []);
        crossings.get(step)!.push({
          x: rounded(from.x + (to.x - from.x) * share),
          y: rounded(from.y + (to.y - from.y) * share),
        });
      }
    });
  }
  return [...crossings]
    .filter(([step]) => step * spacing > least)
    .sort(([a], [b]) => a - b)
    .flatMap(([, points]) =>
      points
        .sort((a, b) => a[along] - b[along])
        .flatMap((point, at): [Point, Point][] =>
          at % 2 ? [[points[at - 1], point]] : [],
        ),
    );
}

/** Upright and level lines move half a pixel, to be crisp. */
function line(from: Point, to: Point): string {
  if (from.x === to.x) return `M${from.x - 0.5} ${from.y}V${to.y}`;
  if (from.y === to.y) return `M${from.x} ${from.y - 0.5}H${to.x}`;
  return `M${from.x} ${from.y}L${to.x} ${to.y}`;
}

function dots(from: Point, to: Point, spacing: number): string {
  let d = '';
  for (
    let y = (Math.floor(from.y / spacing) + 1) * spacing;
    y < to.y;
    y += spacing
  )
    d += `M${from.x - 0.5} ${y - 0.5}h1v1h-1z`;
  return d;
}

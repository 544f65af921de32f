/** Something to place along a line: where its middle would best be, and the room that it takes. */
export interface Spreadable {
  readonly at: number;
  readonly size: number;
}

/** The middles nearest to those wanted at which nothing overlaps, in the order given. They stay between the ends if they fit there. */
export function spreadApart(
  items: readonly Spreadable[],
  [low, high]: readonly [number, number],
): number[] {
  // Items that touch move as one run, to the mean of the starts that they ask of it.
  const runs: { starts: number; count: number; size: number }[] = [];
  const startOf = ({ starts, count, size }: (typeof runs)[number]): number =>
    Math.max(low, Math.min(high - size, starts / count));
  for (const { at, size } of items) {
    let run = { starts: at - size / 2, count: 1, size };
    for (let last = runs.at(-1); last; last = runs.at(-1)) {
      if (startOf(last) + last.size <= startOf(run)) break;
      runs.pop();
      run = {
        starts: last.starts + run.starts - run.count * last.size,
        count: last.count + run.count,
        size: last.size + run.size,
      };
    }
    runs.push(run);
  }

  const middles: number[] = [];
  for (const run of runs) {
    let edge = startOf(run);
    for (let left = run.count; left > 0; left--) {
      const { size } = items[middles.length];
      middles.push(edge + size / 2);
      edge += size;
    }
  }
  return middles;
}

import type { Table } from '../../../input/types.js';
import { withKeywords, withParseContext } from '../../../keywords/options.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';

/** Options that read a date or a duration in a keyword as the cells of `x` or `y` were read. `table` is undefined if there is none. */
export function withColumnDates(
  options: FigureOptions,
  table: Table | undefined,
): FigureOptions {
  const parsersOf = (axis: 'x' | 'y'): ((text: string) => number)[] =>
    [options[axis] ?? []]
      .flat()
      .flatMap(
        (text) =>
          table?.find(text) ??
          text.split(',').flatMap((name) => table?.find(name) ?? []),
      )
      .flatMap((name) => table!.meaning(name).parse ?? []);
  const [x, y] = [parsersOf('x'), parsersOf('y')];
  const readTime = (text: string): number =>
    [...x, ...y].map((parse) => parse(text)).find(Number.isFinite) ?? NaN;
  const reading = withParseContext(options, { readTime });
  if (!x.length && !y.length) return reading;

  // On an axis of dates, 2020 is a year and 20240130 a day.
  const limits = (['xmin', 'xmax', 'ymin', 'ymax'] as const).flatMap(
    (keyword) => {
      const parse = ((keyword[0] === 'x') === !options.swap ? x : y).at(0);
      const given = reading[keyword] ?? [];
      const read = given.map((limit) => {
        const time =
          parse && typeof limit === 'number' ? parse(String(limit)) : NaN;
        return Number.isNaN(time) ? limit : time;
      });
      const isPlain = given.every(
        (limit) => typeof limit !== 'object' || !limit,
      );
      return isPlain && read.some((limit, at) => limit !== given[at])
        ? [[keyword, read]]
        : [];
    },
  );
  return limits.length
    ? withKeywords(reading, Object.fromEntries(limits))
    : reading;
}

/** The column's own label for each one that a keyword lists, which may spell a date or a number otherwise. */
export function labelsAsIn(
  table: Table,
  column: string,
  listed: readonly string[],
): string[] {
  const { labels, codes } = table.categories(column);
  const values = table.peek(column);
  const known = new Set(labels);
  if (!values || listed.every((label) => known.has(label))) return [...listed];
  const { parse = Number } = table.meaning(column);
  const labelOf = new Map(
    Array.from(values, (value, row) => [value, labels[codes[row]]]),
  );
  labelOf.delete(NaN);
  return listed.map((label) =>
    known.has(label) ? label : (labelOf.get(parse(label)) ?? label),
  );
}

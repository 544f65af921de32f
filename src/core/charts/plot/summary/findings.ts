// What stands out among the marks, by their type. A registered kind that draws these types of mark gets the same words.
import { listed } from '../../../format/listing.js';
import { formatShare } from '../../../format/number-format.js';
import type { LayoutContext } from '../../../layout/context.js';
import type { Mark } from '../../../scene/scene.js';
import { trendOf, type Course } from './trends.js';

/** A panel's marks, and the words for its values. */
export interface PanelReading {
  readonly marks: readonly Mark[];
  /** Empty for a panel that stands alone. */
  readonly label: string;
  /** What a series with no name is called. */
  readonly measure: string;
  /** The names along x, if it has names. */
  readonly categories?: readonly string[];
  /** Whether its x values follow one another, as dates do. */
  readonly isSequence: boolean;
  xText(value: number): string;
  /** A value on the axis along which bins and tasks lie. */
  spanText(value: number): string;
  valueText(value: number): string;
}

interface Found {
  readonly mark: Mark;
  readonly panel: PanelReading;
}

type Finder = (found: readonly Found[], context: LayoutContext) => string;

const MOST_TRENDS = 4;
const MOST_WEDGES = 3;

const numberIn = (mark: Mark, field: string): number =>
  typeof mark[field] === 'number' ? mark[field] : NaN;

function nameOf({ mark, panel }: Found, ...fields: string[]): string {
  const parts = [panel.label, ...fields.flatMap((field) => mark[field] ?? [])];
  return [...new Set(parts.map(String))].filter(Boolean).join(', ');
}

/** The marks with the greatest and the least size. */
function extremes(
  found: readonly Found[],
  size: (mark: Mark) => number,
): Found[] {
  let most: Found | undefined;
  let least: Found | undefined;
  for (const one of found) {
    const value = size(one.mark);
    if (Number.isNaN(value)) continue;
    if (!most || value > size(most.mark)) most = one;
    if (!least || value < size(least.mark)) least = one;
  }
  return most && least ? [...new Set([most, least])] : [];
}

/** The highest and the lowest value of `field`, each with its name. */
function rankedTexts(
  found: readonly Found[],
  field: string,
  names: string[],
): string[] {
  return extremes(found, (mark) => numberIn(mark, field)).map((one) => {
    const value = one.panel.valueText(numberIn(one.mark, field));
    const name = nameOf(one, ...names);
    return name ? `${value} (${name})` : value;
  });
}

const highestAndLowest: Finder = (found, { say }) =>
  rankedTexts(found, 'value', ['series', 'y', 'x'])
    .map((value, place) =>
      place
        ? say('Lowest: {value}.', { value })
        : say('Highest: {value}.', { value }),
    )
    .join(' ');

const bars: Finder = (found, context) => {
  const { panel, mark } = found[0];
  const { categories = [] } = panel;
  const isOneSeries = found.every(
    (one) => one.panel === panel && one.mark.series === mark.series,
  );
  const trend =
    panel.isSequence &&
    isOneSeries &&
    trendOf(
      {
        name: nameOf(found[0], 'series') || panel.measure,
        x: found.map((_, place) => place),
        y: found.map((one) => numberIn(one.mark, 'value')),
        xText: (place) => `${found[place].mark.x ?? categories[place]}`,
        yText: panel.valueText,
      },
      context,
    );
  return trend || highestAndLowest(found, context);
};

const series: Finder = (all, context) => {
  const found = all.filter(({ mark }) => !mark.stat && mark.x && mark.y);
  const valuesOf = ({ mark }: Found, field: string): ArrayLike<number> =>
    mark[field] as ArrayLike<number>;
  if (found[0]?.panel.categories && !found[0].panel.isSequence) {
    const points = found.flatMap((one) =>
      Array.from(valuesOf(one, 'y'), (value, row) => {
        const x = valuesOf(one, 'x')[row];
        const name = typeof x === 'number' ? one.panel.xText(x) : x;
        return { ...one, mark: { series: one.mark.series, x: name, value } };
      }),
    );
    return highestAndLowest(points, context);
  }
  // Of many series, those that end highest.
  const end = (one: Found): number => {
    const y = valuesOf(one, 'y');
    return y[y.length - 1] || 0;
  };
  const chosen =
    found.length > MOST_TRENDS
      ? found.toSorted((a, b) => end(b) - end(a))
      : found;
  return chosen
    .slice(0, MOST_TRENDS)
    .map((one): Course => {
      const { categories, measure, xText, valueText } = one.panel;
      const x = valuesOf(one, 'x');
      return {
        name: nameOf(one, 'series') || measure,
        x:
          typeof x[0] === 'string'
            ? Array.from(x, (name) => categories?.indexOf(`${name}`) ?? NaN)
            : x,
        y: valuesOf(one, 'y'),
        xText,
        yText: valueText,
      };
    })
    .map((course) => trendOf(course, context))
    .join(' ');
};

const wedges: Finder = (found, { say, locale }) => {
  const list = found
    .toSorted((a, b) => numberIn(b.mark, 'share') - numberIn(a.mark, 'share'))
    .slice(0, MOST_WEDGES)
    .map(
      (one) =>
        `${nameOf(one, 'series', 'x')} ${formatShare(numberIn(one.mark, 'share'), locale)}`,
    );
  return say('Largest: {list}.', {
    list: listed(list, MOST_WEDGES, say, found.length),
  });
};

const bins: Finder = (found, { say }) => {
  const [fullest] = extremes(found, (mark) => Number(mark.value ?? mark.count));
  if (!fullest) return '';
  const { mark, panel } = fullest;
  const [from, to] = [mark.start ?? mark.x0, mark.end ?? mark.x1].map((edge) =>
    typeof edge === 'number' ? panel.spanText(edge) : `${edge}`,
  );
  const name = nameOf(fullest, 'series');
  const range = say('{from} to {to}', { from, to });
  return say('Most common: {value}.', {
    value: name ? `${range} (${name})` : range,
  });
};

const counts: Finder = (found, { say }) =>
  extremes(found, (mark) => numberIn(mark, 'count'))
    .slice(0, 1)
    .map((one) => {
      const value = `${one.mark.value}${one.panel.label && ` (${one.panel.label})`}`;
      return say('Most common: {value}.', { value });
    })
    .join('');

const boxes: Finder = (found, { say }) => {
  const [highest, lowest] = rankedTexts(found, 'median', ['series', 'group']);
  if (!highest) return '';
  return lowest
    ? say('Medians range from {from} to {to}.', { from: lowest, to: highest })
    : say('Median: {value}.', { value: highest });
};

const tasks: Finder = (found, { say }) => {
  const [start, stop] = ['start', 'stop'].map(
    (field) => (mark: Mark) => numberIn(mark, field),
  );
  const first = extremes(found, start).at(-1);
  const [last] = extremes(found, stop);
  const [longest] = extremes(found, (mark) => stop(mark) - start(mark));
  if (!first || !last || !longest) return '';
  return say('The tasks run from {from} to {to}. Longest: {name}.', {
    from: first.panel.spanText(start(first.mark)),
    to: last.panel.spanText(stop(last.mark)),
    name: nameOf(longest, 'y'),
  });
};

const FINDERS: Readonly<Record<string, Finder>> = {
  bar: bars,
  series,
  wedge: wedges,
  bin: bins,
  count: counts,
  box: boxes,
  cell: highestAndLowest,
  task: tasks,
};

/** Sentences about the marks of some panels, taken together. */
export function findingsIn(
  panels: readonly PanelReading[],
  context: LayoutContext,
): string[] {
  return Object.entries(FINDERS).flatMap(([type, finder]) => {
    const found = panels.flatMap((panel) =>
      panel.marks
        .filter((mark) => mark.type === type)
        .map((mark) => ({ mark, panel })),
    );
    return found.length ? finder(found, context) : [];
  });
}

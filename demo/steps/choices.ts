// What the registries offer for a tag and a kind.
import { figureKeywords } from '../../src/core/charts/plot/keywords/figure-keywords.js';
import { commonKeywords } from '../../src/core/keywords/common-keywords.js';
import type { Keywords } from '../../src/core/keywords/keyword.js';
import { squashed } from '../../src/core/keywords/spelling.js';
import { builtInKinds } from '../../src/core/kinds/index.js';
import {
  describeKeywords,
  type Described,
} from '../../src/server/keyword-guide.js';
import { PLOT, registries } from '../registries.js';

const kinds = new Map<string, { keywords?: Keywords }>(
  Object.entries(builtInKinds),
);

/** Each kind by its first name. */
export const KINDS = [...kinds.keys()].filter(
  (name, index, names) =>
    names.findIndex((other) => kinds.get(other) === kinds.get(name)) === index,
);

// prettier-ignore
const TITLES: Readonly<Record<string, string>> = {
  'sun-burst': 'Sunburst chart', 'waffle-chart': 'Waffle chart', 'bar-100': '100% bar chart',
  plot: 'Line or dots', line: 'Line chart', scatter: 'Scatter plot', bar: 'Bar chart', barh: 'Horizontal bars',
  hist: 'Histogram', boxplot: 'Box plot', pie: 'Pie chart', gantt: 'Gantt chart', nq: 'Normal quantiles',
  imshow: 'Image of values', pca: 'Principal components', fscore: 'F-scores',
};

/** What a tag or a kind of plot is called. */
export function titleOf(name: string): string {
  return (
    TITLES[name] ?? name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ')
  );
}

export const HEADINGS = ['title', 'subtitle', 'caption'];

/** Set elsewhere on the page, or only for the command line. */
const LEFT_OUT =
  /^(kind|data|src|encoding|font_file|sync|filter_by|[xy]_data|save|filepath|(print|return)_filename|show|inline)$/;

/** They have the type of a column, but take labels or serve rare needs. The search finds them. */
const NO_COLUMN_CONTROL =
  /^(root|order|tooltip|fold|[xy]_(low|high)|fig_groups|stat_val|nonnumeric_columns)$/;

export interface Offer {
  readonly all: readonly Described[];
  readonly columns: readonly Described[];
  /** The tag's or the kind's own keywords, which are listed before any search. */
  readonly own: readonly Described[];
}

export function offerOf(tag: string, kind = 'plot'): Offer {
  const isPlot = tag === PLOT;
  const { keywords } = registries.get(tag)!;
  const own = isPlot ? (kinds.get(kind)?.keywords ?? {}) : keywords;
  const applies = ({ name, keyword }: Described): boolean =>
    keyword.type.kind !== 'hook' &&
    !LEFT_OUT.test(name) &&
    (Object.hasOwn(own, name) || Object.hasOwn(figureKeywords, name));
  const all = describeKeywords(keywords).filter(applies);
  const columns = all.filter(
    ({ name, keyword }) =>
      keyword.type.kind === 'column' && !NO_COLUMN_CONTROL.test(name),
  );
  const isOwn = (one: Described): boolean =>
    Object.hasOwn(own, one.name) &&
    !Object.hasOwn(commonKeywords, one.name) &&
    !('fallback' in one.keyword) &&
    !columns.includes(one);
  return { all, columns, own: all.filter(isOwn) };
}

/** The keywords whose name, aliases or help have every word; those that have them in the name first. */
export function search<One extends Described>(
  all: readonly One[],
  query: string,
): One[] {
  const words = squashed(query).replaceAll('colour', 'color').split(/\s+/);
  const hasWords = (text: string): boolean => {
    const plain = squashed(text).replaceAll('colour', 'color');
    return words.every((word) => plain.includes(word));
  };
  const byName = all
    .filter(({ name, aliases }) => [name, ...aliases].some(hasWords))
    .sort((a, b) => a.name.length - b.name.length);
  const byHelp = all.filter(({ name, keyword }) =>
    hasWords(`${name} ${keyword.help}`),
  );
  return [...new Set([...byName, ...byHelp])];
}

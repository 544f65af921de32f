import { ChartError } from '../../chart-error.js';
import type { Measure } from '../../format/measure.js';
import { sourceOf, withDefaults } from '../../keywords/options.js';
import { categoryColors } from '../../layout/category-colors.js';
import type { LayoutContext } from '../../layout/context.js';
import { colorAt } from '../../scene/colormaps.js';
import type { Color } from '../../scene/scene.js';
import { quoted } from '../../suggest.js';
import type { WaffleAmounts } from './amounts.js';
import { fillGrid, type BlockGrid, type CellSpan } from './grid.js';
import type { WaffleOptions } from './keywords.js';
import type { BlockPicture } from './picture.js';
import { picturesOf } from './pictures.js';
import { rankCategories, type Ranked } from './ranking.js';

export interface Category extends CellSpan {
  /** The data's own name, which holds the colour when `labels` change. */
  readonly key: string;
  readonly label: string;
  /** The label as people see it. Marks and the data table keep the label. */
  readonly shownLabel: string;
  readonly legendLabel?: string;
  readonly value: number;
  readonly color: Color;
  readonly picture?: BlockPicture;
  /** A hidden category has no blocks, and no share of the whole. */
  readonly isHidden: boolean;
  rows(): ArrayLike<number>;
}

/** One waffle, before it has a size or a place. */
export interface Waffle {
  readonly options: WaffleOptions;
  readonly grid: BlockGrid;
  readonly categories: readonly Category[];
  /** Whether the categories have names for a legend. */
  readonly isNamed: boolean;
  readonly quantity?: Measure;
  /** What sets it apart from the figure's other waffles. */
  readonly name?: string;
}

/** Waffles of one figure colour and rank their categories together. */
export interface WaffleFamily {
  /** Each key's amount over all the waffles. */
  readonly sums?: ReadonlyMap<string, number>;
  readonly scope: string;
}

/** A character's line already has room around it. */
const CHARACTER_GAPS = { interval_ratio_x: 0.02, interval_ratio_y: 0.02 };

const PER_CATEGORY = ['labels', 'legend_labels', 'colors'] as const;
const ONE_OR_PER_CATEGORY = ['icons', 'icon_style', 'characters'] as const;

export function buildWaffle(
  amounts: WaffleAmounts,
  given: WaffleOptions,
  context: LayoutContext,
  family?: WaffleFamily,
): Waffle {
  const options = given.characters?.length
    ? withDefaults(given, CHARACTER_GAPS)
    : given;
  const { values } = amounts;
  checkLengths(options, values.length);
  const keys = keysOf(amounts, options, context);
  const names = namesOf(amounts, options);
  const labels = names ?? keys;
  const sizes = keys.map((key, at) => family?.sums?.get(key) ?? values[at]);
  const ranked = rankCategories(amounts, keys, sizes, options, context);
  const hidden = context.view.hidden ?? [];
  const grid = fillGrid(
    ranked.map(({ key, value }) => (hidden.includes(key) ? 0 : value)),
    options,
    context.warn,
  );
  const colors = colorsOf(ranked, keys, options, context, family);
  const byLabel = options.colors instanceof Map ? options.colors : undefined;
  const pictures = picturesOf(keys, options, context);
  const categories = ranked.map(({ key, value, places }, at) => {
    const [place] = places;
    // Lists of labels and pictures go by the data's order, and have nothing for the "Other" of `top`.
    const isOwn = key === keys[place];
    const label = isOwn ? labels[place] : key;
    return {
      ...grid.spans[at],
      key,
      label,
      shownLabel: amounts.shownNames?.get(label) ?? label,
      legendLabel: isOwn ? options.legend_labels?.[place] : undefined,
      value,
      color: byLabel?.get(label) ?? colors[at],
      picture: pictures?.[place],
      isHidden: hidden.includes(key),
      rows: () => amounts.rowsOf?.(places) ?? places,
    };
  });

  const unseen = categories.filter(
    ({ value, start, end, isHidden }) =>
      value > 0 && start === end && !isHidden,
  );
  if (unseen.length) {
    const others = unseen.length > 1 ? ` and ${unseen.length - 1} more` : '';
    context.warn(
      `No block is drawn for ${quoted(unseen[0].label)}${others}. Use more blocks, or rounding_rule "none".`,
    );
  }
  if (!grid.whole && !hidden.length)
    context.warn('Every value is 0, so the grid is empty.');
  return {
    options,
    grid,
    categories,
    isNamed: Boolean(names),
    quantity: amounts.quantity,
  };
}

function namesOf(
  { names }: WaffleAmounts,
  { labels, legend_labels }: WaffleOptions,
): readonly string[] | undefined {
  return [labels, names, legend_labels].find((list) => list?.length);
}

function keysOf(
  amounts: WaffleAmounts,
  options: WaffleOptions,
  { say }: LayoutContext,
): readonly string[] {
  if (amounts.names) return amounts.names;
  const names = namesOf(amounts, options);
  return names && new Set(names).size === amounts.values.length
    ? names
    : amounts.values.map((_, at) =>
        say('Category {number}', { number: at + 1 }),
      );
}

/** A list from CSS or a theme serves many charts, so it cycles instead. */
function checkLengths(options: WaffleOptions, count: number): void {
  for (const name of [...PER_CATEGORY, ...ONE_OR_PER_CATEGORY]) {
    const list = options[name];
    if (!Array.isArray(list) || sourceOf(options, name) !== 'given') continue;
    if (name === 'colors' && options.top) continue;
    const fitsAll = ONE_OR_PER_CATEGORY.includes(name as 'icons') ? 1 : 0;
    if (list.length <= fitsAll || list.length === count) continue;
    throw new ChartError(
      'bad-keyword',
      `The length of ${name} is ${list.length}, but that of the values is ${count}. Give one for each category.`,
    );
  }
}

function colorsOf(
  ranked: readonly Ranked[],
  keys: readonly string[],
  options: WaffleOptions,
  context: LayoutContext,
  family?: WaffleFamily,
): Color[] {
  const { cmap_name: map, colors } = options;
  const drawn = ranked.map(({ key }) => key);
  const isCut = keys.length > (options.top ?? Infinity);
  const among =
    family?.sums && !Array.isArray(colors) ? [...family.sums.keys()] : keys;
  const count = isCut ? drawn.length : among.length;
  const palette =
    map?.qualitative === false
      ? Array.from({ length: count }, (_, at) =>
          colorAt(map, count > 1 ? at / (count - 1) : 0.5),
        )
      : map?.colors;
  return categoryColors(drawn, options, context, {
    scope: family?.scope,
    palette,
    among,
    isCut,
  });
}

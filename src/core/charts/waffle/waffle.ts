import { ChartError } from '../../chart-error.js';
import { sourceOf, withDefaults } from '../../keywords/options.js';
import { categoryColors } from '../../layout/category-colors.js';
import type { LayoutContext } from '../../layout/context.js';
import { colorAt } from '../../scene/colormaps.js';
import type { Color } from '../../scene/scene.js';
import { quoted } from '../../suggest.js';
import type { Amounts } from './amounts.js';
import { fillGrid, type BlockGrid, type Span } from './grid.js';
import type { WaffleOptions } from './keywords.js';
import type { Picture } from './picture.js';
import { picturesOf } from './pictures.js';

export interface Category extends Span {
  /** The data's own name, which holds the colour when `labels` change. */
  readonly key: string;
  readonly label: string;
  readonly value: number;
  readonly color: Color;
  readonly picture?: Picture;
}

/** One waffle, before it has a size or a place. */
export interface Waffle {
  readonly options: WaffleOptions;
  readonly grid: BlockGrid;
  readonly categories: readonly Category[];
  /** Whether the categories have names for a legend. */
  readonly isNamed: boolean;
  /** What sets it apart from the figure's other waffles. */
  readonly name?: string;
}

/** Waffles of one figure colour their categories from the keys of all. */
export interface Family {
  readonly keys?: readonly string[];
  readonly scope: string;
}

/** A character's line already has room around it. */
const CHARACTER_GAPS = { interval_ratio_x: 0.02, interval_ratio_y: 0.02 };

const PER_CATEGORY = ['labels', 'legend_labels', 'colors'] as const;
const ONE_OR_PER_CATEGORY = ['icons', 'icon_style', 'characters'] as const;

export function buildWaffle(
  amounts: Amounts,
  given: WaffleOptions,
  context: LayoutContext,
  family?: Family,
): Waffle {
  const options = given.characters?.length
    ? withDefaults(given, CHARACTER_GAPS)
    : given;
  const { values } = amounts;
  checkLengths(options, values.length);
  const keys = keysOf(amounts, options);
  const names = namesOf(amounts, options);
  const labels = names ?? keys;
  const grid = fillGrid(values, options, context.warn);
  const colors = colorsOf(keys, options, context, family);
  const byLabel = options.colors instanceof Map ? options.colors : undefined;
  const pictures = picturesOf(keys, options, context);
  const categories = values.map((value, at) => ({
    ...grid.spans[at],
    key: keys[at],
    label: labels[at],
    value,
    color: byLabel?.get(labels[at]) ?? colors[at],
    picture: pictures?.[at],
  }));

  const unseen = categories.filter(
    ({ value, start, end }) => value > 0 && start === end,
  );
  if (unseen.length) {
    const others = unseen.length > 1 ? ` and ${unseen.length - 1} more` : '';
    context.warn(
      `No block is drawn for ${quoted(unseen[0].label)}${others}. Use more blocks, or rounding_rule "none".`,
    );
  }
  if (!grid.whole) context.warn('Every value is 0, so the grid is empty.');
  return { options, grid, categories, isNamed: Boolean(names) };
}

function namesOf(
  { names }: Amounts,
  { labels, legend_labels }: WaffleOptions,
): readonly string[] | undefined {
  return [labels, names, legend_labels].find((list) => list?.length);
}

function keysOf(amounts: Amounts, options: WaffleOptions): readonly string[] {
  if (amounts.names) return amounts.names;
  const names = namesOf(amounts, options);
  return names && new Set(names).size === amounts.values.length
    ? names
    : amounts.values.map((_, at) => `Category ${at + 1}`);
}

/** A list from CSS or a theme serves many charts, so it cycles instead. */
function checkLengths(options: WaffleOptions, count: number): void {
  for (const name of [...PER_CATEGORY, ...ONE_OR_PER_CATEGORY]) {
    const list = options[name];
    if (!Array.isArray(list) || sourceOf(options, name) !== 'given') continue;
    const fitsAll = ONE_OR_PER_CATEGORY.includes(name as 'icons') ? 1 : 0;
    if (list.length <= fitsAll || list.length === count) continue;
    throw new ChartError(
      'bad-keyword',
      `The length of ${name} is ${list.length}, but that of the values is ${count}. Give one for each category.`,
    );
  }
}

function colorsOf(
  keys: readonly string[],
  options: WaffleOptions,
  context: LayoutContext,
  family?: Family,
): Color[] {
  const { cmap_name: map, colors } = options;
  const all = family?.keys && !Array.isArray(colors) ? family.keys : keys;
  const palette =
    map?.qualitative === false
      ? all.map((_, at) =>
          colorAt(map, all.length > 1 ? at / (all.length - 1) : 0.5),
        )
      : map?.colors;
  const assigned = categoryColors(all, options, context, {
    scope: family?.scope,
    palette,
  });
  const byKey = new Map(all.map((key, at) => [key, assigned[at]]));
  return keys.map((key) => byKey.get(key)!);
}

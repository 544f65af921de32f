import { orderOfLabels } from '../input/meaning/level-order.js';
import type { LevelOrder } from '../input/types.js';
import type { CommonOptions } from '../keywords/common-keywords.js';
import { sourceOf } from '../keywords/options.js';
import { REST_COLOR, SAFE_COLORS } from '../scene/palettes.js';
import type { Color } from '../scene/scene.js';
import { OTHER } from '../stats/largest.js';
import { quoted } from '../suggest.js';
import type { LayoutContext } from './context.js';
import { levelColors } from './level-colors.js';

type ColorOptions = Pick<CommonOptions, 'colors' | 'palette' | 'color_scheme'>;

export interface ColorRequest {
  /** A label that the last drawing had under this name keeps its colour, until the list of colours changes. */
  readonly scope?: string;
  /** Stands in for the `palette` keyword, as a colour map's colours do. */
  readonly palette?: readonly Color[];
  /** All of the column's labels, in its order, where those drawn are fewer or in another order. */
  readonly among?: readonly string[];
  /** Whether `top` has left some of those out of the whole figure. */
  readonly isCut?: boolean;
}

interface Slots {
  readonly list: string;
  readonly slots: ReadonlyMap<string, number>;
}

/** More labels than this are not searched for an order. */
const MOST_LEVELS = 100;

/**
 * A colour for each of some distinct labels, on all four tags: from `colors`, from a scale where the labels form one,
 * or from the palette in the column's order. Warns if two labels have to share one.
 */
export function categoryColors(
  labels: readonly string[],
  options: ColorOptions,
  context: LayoutContext,
  { scope = '', palette, among = [], isCut }: ColorRequest = {},
): Color[] {
  const { colors, color_scheme: scheme } = options;
  const fixed: ReadonlyMap<string, Color> =
    colors instanceof Map ? colors : new Map();
  const list: readonly Color[] | undefined = Array.isArray(colors)
    ? colors
    : palette;
  const isAutomatic =
    !list && scheme === 'auto' && !sourceOf(options, 'palette');

  // A label keeps its column's colour under `top`, unless the column is longer than the palette is good for.
  let all = [...new Set([...unfiltered(context, scope), ...among, ...labels])];
  context.memory.set(`labels ${scope}`, all);
  if (isCut && (!isAutomatic || all.length > SAFE_COLORS)) {
    const drawn = new Set(labels);
    all = all.filter((label) => drawn.has(label));
  }

  const isScale = !list && (scheme === 'ramp' || scheme === 'diverging');
  const restNames = [OTHER, context.say('Other')];
  const rest =
    (isAutomatic || isScale) && all.length > 1
      ? all.filter((label) => restNames.includes(label))
      : [];
  const named = all.filter((label) => !rest.includes(label));
  const order =
    (isAutomatic || isScale) && named.length <= MOST_LEVELS
      ? orderOfLabels(named, context.locale)
      : undefined;

  const scale = scaleOf(named, order, scheme);
  const assigned =
    scale && !list
      ? levelColors(scale, context)
      : cycledColors(
          order?.levels ?? named,
          list ?? options.palette,
          fixed,
          context,
          scope,
        );
  return labels.map(
    (label) => fixed.get(label) ?? assigned.get(label) ?? REST_COLOR,
  );
}

/** Under another chart's selection, the labels that the whole table has. */
function unfiltered(
  { isCrossFiltered, memory }: LayoutContext,
  scope: string,
): readonly string[] {
  const labels = isCrossFiltered && memory.get(`labels ${scope}`);
  return (labels || []) as readonly string[];
}

/** The scale that `color_scheme` asks for, or that the labels form of themselves. */
function scaleOf(
  labels: readonly string[],
  order: LevelOrder | undefined,
  scheme: ColorOptions['color_scheme'],
): Omit<LevelOrder, 'kind'> | undefined {
  const { levels = labels, apart = [], center } = order ?? {};
  if (scheme === 'ramp') return { levels, apart };
  if (scheme === 'diverging') {
    const middle = (levels.length - apart.length) / 2;
    return { levels, apart, center: center ?? middle };
  }
  return order?.kind === 'calendar' ? undefined : order;
}

function cycledColors(
  labels: readonly string[],
  list: readonly Color[],
  fixed: ReadonlyMap<string, Color>,
  { memory, warn }: LayoutContext,
  scope: string,
): Map<string, Color> {
  const name = `colors ${scope}`;
  const last = memory.get(name) as Slots | undefined;
  // A colour that `colors` gives to one label is not handed to another.
  const spoken = labels.map((label) => fixed.get(label));
  const taken = new Set<number | undefined>(
    list.flatMap((color, slot) => (spoken.includes(color) ? slot : [])),
  );
  const kept = new Map(last?.list === list.join() ? last.slots : []);
  for (const [label, slot] of kept) {
    // A label that had to share a colour takes a free one as soon as there is one.
    if (taken.has(slot) || slot >= list.length) kept.delete(label);
  }
  for (const label of labels) taken.add(kept.get(label));
  const slots = new Map<string, number>();
  let free = 0;
  for (const label of labels) {
    while (taken.has(free)) free++;
    slots.set(label, kept.get(label) ?? free++);
  }
  memory.set(name, { list: list.join(), slots });

  // A list that repeats a colour itself, or has only one, is the author's choice.
  const cycled = [...slots].find(
    ([label, slot]) => slot >= list.length && !fixed.has(label),
  );
  if (cycled && new Set(list).size > 1) {
    warn(
      `Colours repeat from ${quoted(cycled[0])} on: there are ${labels.length} labels and ${list.length} colours. Draw fewer labels, or set colors to a longer list.`,
    );
  }
  return new Map(
    [...slots].map(([label, slot]) => [label, list[slot % list.length]]),
  );
}

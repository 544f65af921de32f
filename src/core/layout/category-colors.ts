import type { CommonOptions } from '../keywords/common-keywords.js';
import type { Color } from '../scene/scene.js';
import type { LayoutContext } from './context.js';

interface Assigned {
  readonly list: string;
  readonly slots: ReadonlyMap<string, number>;
}

/**
 * A colour for each of some distinct labels, from `colors` or else from `palette`; more labels than colours cycle.
 * A label that the last drawing had under this `scope` keeps its colour, until the list of colours changes.
 */
export function categoryColors(
  labels: readonly string[],
  options: Pick<CommonOptions, 'colors' | 'palette'>,
  context: Pick<LayoutContext, 'memory'>,
  {
    scope = '',
    palette = options.palette,
  }: { scope?: string; palette?: readonly Color[] } = {},
): Color[] {
  const { colors } = options;
  const fixed =
    colors instanceof Map ? (colors as ReadonlyMap<string, Color>) : undefined;
  const list = Array.isArray(colors) ? (colors as readonly Color[]) : palette;

  const name = `colors ${scope}`;
  const last = context.memory.get(name) as Assigned | undefined;
  // A colour that `colors` gives to one label is not handed to another.
  const spoken = labels.map((label) => fixed?.get(label));
  const taken = new Set<number | undefined>(
    list.flatMap((color, slot) => (spoken.includes(color) ? slot : [])),
  );
  const kept = new Map(last?.list === list.join() ? last.slots : []);
  for (const [label, slot] of kept) if (taken.has(slot)) kept.delete(label);
  for (const label of labels) taken.add(kept.get(label));
  const slots = new Map<string, number>();
  let free = 0;
  for (const label of labels) {
    while (taken.has(free)) free++;
    if (!slots.has(label)) slots.set(label, kept.get(label) ?? free++);
  }
  context.memory.set(name, { list: list.join(), slots });

  return labels.map(
    (label, at) => spoken[at] ?? list[(slots.get(label) ?? 0) % list.length],
  );
}

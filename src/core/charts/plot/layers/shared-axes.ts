import { ChartError } from '../../../chart-error.js';
import { orderOfLabels } from '../../../input/meaning/level-order.js';
import { quoted } from '../../../suggest.js';
import { columnsOn } from '../data/columns.js';
import type { Plot } from '../data/figures.js';
import type { AxisName, AxisPlan, Tick } from '../kind.js';
import { movedLayer, valuesOfCategories } from './moved-layer.js';
import {
  layersOf,
  panelAxis,
  type PanelLayer,
  type PanelPart,
} from './panel-layer.js';

const SIDED_AXES = ['x', 'y', 'x2', 'y2'] as const;
type SidedAxis = (typeof SIDED_AXES)[number];

/** Up to this many bars keep a tick each on an axis of numbers or dates. */
const MOST_NAMED_PLACES = 12;

/** One plot's layers in one panel. */
interface Draft {
  readonly part: PanelPart;
  readonly keys: Readonly<Record<AxisName, string>>;
  layers: PanelLayer[];
}

/** The drafts that are drawn against one axis. */
interface Sharers {
  readonly axis: SidedAxis;
  readonly drafts: readonly Draft[];
}

interface LayeredPanel {
  readonly parts: readonly PanelPart[];
  readonly keys: Draft['keys'];
}

/** Lays out several plots in each panel, and brings them to agree on what each axis means. */
export function agreeingLayers(
  panels: readonly LayeredPanel[],
): PanelLayer[][] {
  const drafts = panels.map(({ parts, keys }) =>
    parts.map((part): Draft => ({ part, keys, layers: layersOf(part) })),
  );
  const drawn = drafts.flat().filter(({ layers }) => layers.length);
  const bare = drawn.find(({ layers }) => layers[0].plan.bare);
  if (bare) {
    const { plot } = bare.part;
    const other = panels[0].parts.find((part) => part.plot !== plot);
    refusePair(plot, other?.plot ?? plot, 'The first has no axes.');
  }

  const axes = SIDED_AXES.flatMap((axis) => sharersOf(axis, drawn));
  const named = axes
    .filter(({ axis, drafts }) =>
      drafts.every((draft) => planOn(draft, axis).categories),
    )
    .map((sharers) => ({ ...sharers, plan: commonCategories(sharers) }));
  for (const draft of drawn) {
    const own = named.filter(({ drafts }) => drafts.includes(draft));
    if (own.some(({ axis, plan }) => !isAlike(planOn(draft, axis), plan)))
      draft.layers = layersOf(withCategories(draft.part, own));
  }
  for (const sharers of axes) {
    const common = named.find(({ drafts }) => drafts === sharers.drafts);
    if (common) shareCategories(sharers, common.plan);
    else shareMeasure(sharers);
  }
  return drafts.map((ofPanel) => ofPanel.flatMap(({ layers }) => layers));
}

/** The error for two layers that can't be drawn together. */
export function refusePair(one: Plot, other: Plot, reason: string): never {
  const [first, second] = [one, other].map(({ layer, options }) =>
    quoted(layer?.kind ?? options.kind),
  );
  throw new ChartError(
    'bad-keyword',
    `The kinds ${first} and ${second} can't share a panel. ${reason} Draw them in two elements, or change a layer.`,
  );
}

function planOn({ layers }: Draft, axis: AxisName): AxisPlan {
  return layers[0].plan[axis] ?? {};
}

function sharersOf(axis: SidedAxis, drafts: readonly Draft[]): Sharers[] {
  const byKey = new Map<string, Draft[]>();
  for (const draft of drafts) {
    const { plan } = draft.layers[0];
    const isOn =
      plan[axis] ??
      (axis.length === 1
        ? panelAxis(draft.part.plot, axis) === axis
        : plan.data?.some((plotted) => plotted[axis]));
    const key = draft.keys[axis];
    if (isOn) byKey.set(key, [...(byKey.get(key) ?? []), draft]);
  }
  return [...byKey.values()].map((own) => ({ axis, drafts: own }));
}

function isAlike(
  { categories: a }: AxisPlan,
  { categories: b }: AxisPlan,
): boolean {
  return a?.length === b?.length && !a?.some((label, at) => label !== b?.[at]);
}

/** Bars choose the order, as they may be ranked. Otherwise the layer with the most names does. */
function commonCategories({ axis, drafts }: Sharers): AxisPlan {
  const plans = drafts.map((draft) => planOn(draft, axis));
  const count = (plan: AxisPlan): number => plan.categories?.length ?? 0;
  const leader =
    plans.find((plan) => plan.refusesLimits) ??
    plans.reduce((most, plan) => (count(plan) > count(most) ? plan : most));
  const own = leader.categories ?? [];
  const all = [
    ...new Set([...own, ...plans.flatMap((plan) => plan.categories ?? [])]),
  ];
  if (all.length === own.length) return leader;

  const levels = orderOfLabels(
    all,
    drafts[0].part.panel.context.locale,
  )?.levels;
  const known = new Set(own);
  const keepsOrder = levels
    ?.filter((label) => known.has(label))
    .every((label, at) => label === own[at]);
  const categories = levels && keepsOrder ? levels : all;
  return {
    categories,
    reversed: leader.reversed,
    refusesLimits: leader.refusesLimits,
    format(at) {
      const place = own.indexOf(categories[at]);
      return (place >= 0 && leader.format?.(place)) || (categories[at] ?? '');
    },
  };
}

/** A part whose kind is told the categories that the panel has settled on. */
function withCategories(
  part: PanelPart,
  settled: readonly { axis: AxisName; plan: AxisPlan }[],
): PanelPart {
  const { panel, plot } = part;
  return {
    ...part,
    panel: {
      ...panel,
      categories: (axis, column) =>
        settled.find((one) => one.axis === panelAxis(plot, axis))?.plan
          .categories ?? panel.categories(axis, column),
      remember: (name, ...rest) => panel.remember(`shared ${name}`, ...rest),
    },
  };
}

function shareCategories({ axis, drafts }: Sharers, common: AxisPlan): void {
  const places = new Map(common.categories?.map((label, at) => [label, at]));
  for (const draft of drafts) {
    const own = planOn(draft, axis);
    const moved = isAlike(own, common)
      ? draft.layers
      : draft.layers.map((layer) =>
          movedLayer(layer, axis, {
            places: (own.categories ?? []).map((one) => places.get(one) ?? NaN),
            step: 1,
            plan: own,
          }),
        );
    draft.layers = withAxis(moved, axis, {
      ...common,
      ...titleOf(draft, axis),
    });
  }
}

/** On an axis of numbers or dates, a layer of categories stands at the values that they name. */
function shareMeasure({ axis, drafts }: Sharers): void {
  const measured = drafts.filter((draft) => !planOn(draft, axis).categories);
  const [first] = measured;
  const { time = false } = planOn(first, axis);
  const contentOf = (draft: Draft): string => {
    const plan = planOn(draft, axis);
    if (plan.categories) return 'names';
    if (plan.ticks && plan.domain) return 'places of its own';
    return plan.time ? 'dates' : 'numbers';
  };
  const refuse = (draft: Draft): never =>
    refusePair(
      first.part.plot,
      draft.part.plot,
      `On the ${axis} axis, the first has ${contentOf(first)} and the second ${contentOf(draft)}.`,
    );

  const isPadded = drafts.some((draft) => planOn(draft, axis).padded !== false);
  for (const draft of drafts) {
    const own = planOn(draft, axis);
    const title = titleOf(draft, axis);
    if (!own.categories) {
      if (contentOf(draft) !== contentOf(first)) refuse(draft);
      const { domain, ...free } = own;
      // One layer's fixed range must not cut the others off.
      const plan =
        domain && !own.ticks && drafts.some((one) => !planOn(one, axis).domain)
          ? { ...free, include: [...(own.include ?? []), ...domain] }
          : own;
      draft.layers = withAxis(draft.layers, axis, {
        ...plan,
        ...title,
        ...(isPadded && { padded: true }),
      });
      continue;
    }
    const places = valuesOfCategories(own.categories, draft.part, time);
    if (!places || planOn(first, axis).domain) return refuse(draft);
    const sorted = places.toSorted((a, b) => a - b);
    const gaps = sorted.slice(1).map((place, at) => place - sorted[at]);
    const step = gaps.length ? Math.min(...gaps) : time ? 864e5 : 1;
    const ends = [sorted[0] - step / 2, sorted[sorted.length - 1] + step / 2];
    const holdsAll = measured.every((other) => liesWithin(other, axis, ends));
    const ticks = places.map((value, at): Tick => ({
      value,
      label: own.format?.(at) ?? own.categories?.[at] ?? '',
    }));
    draft.layers = withAxis(
      draft.layers.map((layer) =>
        movedLayer(layer, axis, { places, step, plan: own }),
      ),
      axis,
      {
        ...title,
        time,
        include: ends,
        reversed: own.reversed,
        ...(holdsAll && { domain: [ends[0], ends[1]] }),
        ...(holdsAll && ticks.length <= MOST_NAMED_PLACES && { ticks }),
      },
    );
  }
}

function liesWithin(
  { layers }: Draft,
  axis: AxisName,
  [low, high]: readonly number[],
): boolean {
  return (layers[0].plan.data ?? []).every(
    (plotted) => !plotted[axis]?.some((value) => value < low || value > high),
  );
}

/** The label and the columns of a draft's axis, which the figure can't tell from the lowest layer's keywords. */
function titleOf(
  draft: Draft,
  axis: AxisName,
): Pick<AxisPlan, 'label' | 'columns'> {
  const { plot, facet, panel } = draft.part;
  const own = axis === plot.layer?.twin ? (axis[0] as AxisName) : axis;
  const names = columnsOn(own, { ...facet, z: [] }, plot.options);
  const { label = names.map(panel.labelOf).join(' & '), columns = names } =
    planOn(draft, axis);
  return { label, columns };
}

function withAxis(
  [main, ...others]: readonly PanelLayer[],
  axis: AxisName,
  plan: AxisPlan,
): PanelLayer[] {
  return [{ ...main, plan: { ...main.plan, [axis]: plan } }, ...others];
}

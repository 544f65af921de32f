import {
  mergedOrder,
  orderOfLabels,
} from '../../../input/meaning/level-order.js';
import type { AxisName, AxisPlan, Tick } from '../kind.js';
import {
  planOn,
  refusePair,
  replan,
  type Draft,
  type Sharers,
} from './draft.js';
import { movedLayer } from './moved-layer.js';
import {
  layersOf,
  panelAxis,
  type PanelLayer,
  type PanelPart,
} from './panel-layer.js';
import { shareMeasure, shareZero } from './shared-measure.js';

const SIDED_AXES = ['x', 'y', 'x2', 'y2'] as const;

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
  const named = axes.flatMap((sharers) => {
    const plans = sharers.drafts.map((draft) => planOn(draft, sharers.axis));
    if (!plans.every((plan) => plan.categories ?? placesOf(plan))) return [];
    const plan = plans.find(placesOf) ?? commonCategories(sharers);
    const categories =
      plan.categories ?? placesOf(plan)?.map(({ label }) => label);
    return { ...sharers, plan, categories };
  });
  for (const draft of drawn) {
    const own = named.filter(
      ({ axis, drafts }) =>
        drafts.includes(draft) && planOn(draft, axis).categories,
    );
    if (own.some((common) => !isAlike(planOn(draft, common.axis), common)))
      draft.layers = layersOf(withCategories(draft.part, own));
  }
  for (const sharers of axes) {
    const common = named.find(({ drafts }) => drafts === sharers.drafts);
    if (common) shareNames(sharers, common.plan);
    else shareMeasure(sharers);
  }
  shareZero(axes);
  return drafts.map((ofPanel) => ofPanel.flatMap(({ layers }) => layers));
}

function sharersOf(axis: AxisName, drafts: readonly Draft[]): Sharers[] {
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
  const merged = leader.refusesLimits
    ? all
    : mergedOrder([own, ...plans.map((plan) => plan.categories ?? [])]);
  const categories = levels && keepsOrder ? levels : merged;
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
  settled: readonly { axis: AxisName; categories?: readonly string[] }[],
): PanelPart {
  const { panel, plot } = part;
  return {
    ...part,
    panel: {
      ...panel,
      categories: (axis, column) =>
        settled.find((one) => one.axis === panelAxis(plot, axis))?.categories ??
        panel.categories(axis, column),
      remember: (name, ...rest) => panel.remember(`shared ${name}`, ...rest),
    },
  };
}

/** Moves each draft's categories to their places on the common axis. */
function shareNames({ axis, drafts }: Sharers, common: AxisPlan): void {
  const names =
    placesOf(common) ??
    common.categories?.map((label, value) => ({ label, value }));
  const places = new Map(names?.map(({ label, value }) => [label, value]));
  for (const draft of drafts) {
    const plan = planOn(draft, axis);
    if (plan.categories && !isAlike(plan, common)) {
      const move = {
        places: plan.categories.map((one) => places.get(one) ?? NaN),
        step: 1,
        plan,
      };
      draft.layers = draft.layers.map((layer) => movedLayer(layer, axis, move));
    }
    replan(draft, axis, plan.categories ? common : plan);
  }
}

/** The names of an axis that has places of its own for them, as boxes do. */
function placesOf({
  categories,
  domain,
  names,
  ticks,
}: AxisPlan): readonly Tick[] | undefined {
  return domain && !categories ? (names ?? ticks) : undefined;
}

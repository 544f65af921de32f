import { SIDES } from '../../../guides/axis/sides.js';
import type { Box, SceneNode } from '../../../scene/scene.js';
import { AXES } from '../keywords/axis-keywords.js';
import type { AxisPlan, PanelPlan, Series } from '../kind.js';
import type { PanelLayer } from './panel-layer.js';

/** What all the layers of a panel ask of the figure. */
export type PanelNeeds = Omit<PanelPlan, 'draw'>;

/** Undefined for a panel with no layers. Where they differ, the lowest layer decides. */
export function mergedPlan(
  layers: readonly PanelLayer[],
): PanelNeeds | undefined {
  const plans = layers.map(({ plan }) => plan);
  if (plans.length < 2) return plans[0];
  const axes = AXES.flatMap((name) => {
    const asked = plans.flatMap((plan) => plan[name] ?? []);
    return asked.length ? [[name, mergedAxis(asked)] as const] : [];
  });
  const sizing = plans.find((plan) => plan.size);
  return {
    ...Object.assign({}, ...plans.toReversed()),
    ...Object.fromEntries(axes),
    data: plans.flatMap((plan) => plan.data ?? []),
    entries: plans.flatMap((plan) => plan.entries ?? []),
    footnotes: plans.flatMap((plan) => plan.footnotes ?? []),
    swatch: plans.some((plan) => plan.swatch)
      ? (series, box) => swatchOf(layers, series, box)
      : undefined,
    size: sizing?.size?.bind(sizing),
    margins(size, area) {
      const asked = layers.map(({ plan, view }) =>
        plan.margins?.(size, view?.(area) ?? area),
      );
      return Object.fromEntries(
        SIDES.map((side) => [
          side,
          Math.max(...asked.map((margins) => margins?.[side] ?? 0)),
        ]),
      );
    },
  } satisfies PanelNeeds;
}

function mergedAxis(plans: readonly AxisPlan[]): AxisPlan {
  const labels = plans.flatMap((plan) => plan.label ?? []);
  const columns = [...new Set(plans.flatMap((plan) => plan.columns ?? []))];
  const zero = plans.some((plan) => plan.zero);
  return {
    ...Object.assign({}, ...plans.toReversed()),
    ...(labels.length && { label: mergedLabel(labels, columns) }),
    ...(columns.length && { columns }),
    ...(zero && { zero }),
    include: plans.flatMap((plan) => plan.include ?? []),
  };
}

/** Over a column and a statistic of it, "Yield" says all that "Mean of Yield & Yield" would. */
function mergedLabel(
  all: readonly string[],
  columns: readonly string[],
): string {
  const labels = [...new Set(all)].filter(Boolean);
  const common =
    columns.length === 1 &&
    labels.find((one) => labels.every((other) => other.includes(one)));
  return common || labels.join(' & ');
}

/** A series that several layers draw shows all their swatches, one over the other. */
function swatchOf(
  layers: readonly PanelLayer[],
  { key }: Series,
  box: Box,
): SceneNode[] {
  return layers.flatMap(({ plan, part, role }): SceneNode[] => {
    const series =
      role === 'series' && part.series.find((one) => one.key === key);
    if (!series) return [];
    return (
      plan.swatch?.(series, box) ?? [
        { type: 'rect', ...box, radius: 2, fill: series.color },
      ]
    );
  });
}

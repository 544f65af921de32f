import { ChartError } from '../../../chart-error.js';
import { quoted } from '../../../suggest.js';
import { columnsOn } from '../data/columns.js';
import type { Plot } from '../data/figures.js';
import type { AxisName, AxisPlan } from '../kind.js';
import type { PanelLayer, PanelPart } from './panel-layer.js';

/** One plot's layers in one panel, while they are brought to agree with the others there. */
export interface Draft {
  readonly part: PanelPart;
  readonly keys: Readonly<Record<AxisName, string>>;
  layers: PanelLayer[];
}

/** The drafts that are drawn against one axis. */
export interface Sharers {
  readonly axis: AxisName;
  readonly drafts: readonly Draft[];
}

export function planOn({ layers }: Draft, axis: AxisName): AxisPlan {
  return layers[0].plan[axis] ?? {};
}

/** Gives a draft another plan for an axis. It keeps its label and columns, which the figure can't tell from the lowest layer's keywords. */
export function replan(draft: Draft, axis: AxisName, plan: AxisPlan): void {
  const { plot, facet, panel } = draft.part;
  const own = axis === plot.layer?.twin ? (axis[0] as AxisName) : axis;
  const names = columnsOn(own, { ...facet, z: [] }, plot.options);
  const { label = names.map(panel.labelOf).join(' & '), columns = names } =
    planOn(draft, axis);
  const [main, ...others] = draft.layers;
  draft.layers = [
    { ...main, plan: { ...main.plan, [axis]: { ...plan, label, columns } } },
    ...others,
  ];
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

// Boxes on their side. They are drawn as upright ones are, with the two axes exchanged.
import { ChartError } from '../../chart-error.js';
import type { AxisPlan, PlotArea } from '../../charts/plot/kind.js';
import { LABEL } from '../../keywords/base-attributes.js';
import type { Spec } from '../../keywords/keyword.js';
import { isGiven } from '../../keywords/options.js';
import type { BoxOptions, BoxPanel } from './slots.js';

/** The groups become the y axis's ticks, and their names its label, with the looks that were given for them. */
export function sidewaysDefaults(options: BoxOptions): Spec {
  if (options.twin_x) {
    throw new ChartError(
      'bad-keyword',
      "Boxes on their side can't take twin_x. Remove one of them.",
    );
  }
  const carried = Object.entries({
    box_group_label: 'tick_labels_major_y',
    box_group_title: 'label_y',
  }).flatMap(([from, to]) =>
    Object.keys(LABEL).flatMap((attribute) => {
      const name = `${from}_${attribute}` as keyof BoxOptions;
      return isGiven(options, name)
        ? [[`${to}_${attribute}`, options[name]]]
        : [];
    }),
  );
  return {
    grid_major_y: false,
    ticks_major_y: false,
    ...Object.fromEntries(carried),
  };
}

export function groupTicks(
  panel: BoxPanel,
  labels: readonly (readonly string[])[],
): AxisPlan {
  return {
    reversed: panel.options.box_horizontal,
    columns: panel.groups,
    label: panel.groups.map(panel.labelOf).join(' | '),
    ticks: labels.map((own, at) => ({ value: at + 1, label: own.join(' | ') })),
  };
}

/** The area with the groups' scale as `x` and the values' as `y`. */
export function upright(area: PlotArea, options: BoxOptions): PlotArea {
  return options.box_horizontal ? { ...area, x: area.y, y: area.x } : area;
}

// Boxes on their side. They are drawn as upright ones are, with the two axes exchanged.
import { ChartError } from '../../chart-error.js';
import type { AxisPlan, PlotArea, Tick } from '../../charts/plot/kind.js';
import { LABEL } from '../../keywords/base-attributes.js';
import type { Spec } from '../../keywords/keyword.js';
import { isGiven } from '../../keywords/options.js';
import { textStyleOf } from '../../layout/styles.js';
import { sequenceAxis, valuesOfLabels } from '../samples/sequence.js';
import type { BoxOptions, BoxPanel } from './slots.js';

const TICK_SPACING = 100;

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
    ticks: slotTicks(
      panel,
      labels.map((own) => own.join(' | ')),
    ),
  };
}

/** A name for each box. Dates are written at their grain, and a long run of them or of numbers gets round ticks. */
function slotTicks(panel: BoxPanel, labels: readonly string[]): Tick[] {
  const { options, context, groups, y } = panel;
  const values =
    groups.length === 1 &&
    y.length === 1 &&
    panel.table.typeOf(groups[0]) !== 'text' &&
    options.round_ticks
      ? panel.remember(
          'values',
          () => valuesOfLabels(panel.sharing('x'), groups[0], labels),
          [labels.join()],
        )
      : undefined;
  const { format, roundTicks } = sequenceAxis(panel, groups[0], {
    labels,
    values,
  });
  const names = labels.map((label, at) => format?.(at) ?? label);
  const { font } = textStyleOf(options, 'tick_labels_major_x', context);
  const room =
    context.width / panel.sharing('x').length / labels.length - 2 * font.size;
  const isCrowded =
    !options.box_horizontal &&
    names.some((name) => context.measure(name, font) > room);
  const count = context.width / panel.sharing('x').length / TICK_SPACING;
  const ticks =
    isCrowded && roundTicks
      ? roundTicks(Math.max(2, count), [0, labels.length - 1])
      : names.map((label, value) => ({ value, label }));
  return ticks.map(({ value, label }) => ({ value: value + 1, label }));
}

/** The area with the groups' scale as `x` and the values' as `y`. */
export function upright(area: PlotArea, options: BoxOptions): PlotArea {
  return options.box_horizontal ? { ...area, x: area.y, y: area.x } : area;
}

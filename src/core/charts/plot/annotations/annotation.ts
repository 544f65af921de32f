import { ChartError, withKeywordInError } from '../../../chart-error.js';
import { color } from '../../../keywords/color-values.js';
import type { Spec } from '../../../keywords/keyword.js';
import { readValue } from '../../../keywords/options.js';
import { choice, either, integer, text } from '../../../keywords/values.js';
import type { Color } from '../../../scene/scene.js';
import { didYouMean, quoted } from '../../../suggest.js';
import type { PanelSlot } from '../figure/cells.js';
import { isNameOn, placeOn } from '../figure/data-places.js';
import type { AxisPlan } from '../kind.js';
import { MAX_NOTES, refuseOver } from '../limits.js';

/** One value on an axis, or the two ends of a range. */
export type Extent = readonly number[];

/** An item of `annotations`, in the values of one panel's axes. */
export interface Annotation {
  /** Its place in the list. */
  readonly index: number;
  readonly text: string;
  /** Undefined where it runs across the whole panel. */
  readonly x?: Extent;
  readonly y?: Extent;
  readonly xAxis: 'x' | 'x2';
  readonly yAxis: 'y' | 'y2';
  readonly color?: Color;
}

const FIELDS = ['text', 'x', 'y', 'color', 'axis', 'panel'];
const AXIS = choice(['x', 'y', 'x2', 'y2']);

/** The annotations that belong in a panel. One at a name that its axis lacks is left out, with a warning. */
export function annotationsIn(cell: PanelSlot): Annotation[] {
  const { annotations = [] } = cell.panel.options;
  refuseOver(
    MAX_NOTES,
    annotations.length,
    'annotations',
    'Give fewer, or use label_points.',
  );
  return annotations.flatMap((item, index) =>
    withKeywordInError(
      `annotations[${index}]`,
      () => annotationOf(item, index, cell) ?? [],
    ),
  );
}

function refuse(message: string): never {
  throw new ChartError('bad-keyword', message);
}

function annotationOf(
  item: Spec,
  index: number,
  cell: PanelSlot,
): Annotation | undefined {
  const { panel, plan = {} } = cell;
  const { options, context } = panel;
  const unknown = Object.keys(item).find((field) => !FIELDS.includes(field));
  if (unknown)
    refuse(
      `There is no field ${quoted(unknown)}.${didYouMean(unknown, FIELDS)} Use ${FIELDS.join(', ')}.`,
    );
  if ((item.x ?? item.y ?? null) === null)
    refuse('There is no place. Give it x, y or both.');
  const wanted = readValue(
    options,
    either(integer(0), text),
    item.panel,
    'panel',
  );
  if (wanted !== undefined && !isPanel(cell, wanted)) return undefined;

  const axis = readValue(options, AXIS, item.axis, 'axis');
  const hasTwin = (twin: 'x2' | 'y2'): boolean =>
    axis === twin && Boolean(plan[twin] ?? plan.data?.some((one) => one[twin]));
  const xAxis = hasTwin('x2') ? 'x2' : 'x';
  const yAxis = hasTwin('y2') ? 'y2' : 'y';
  // The names of horizontal bars are the keyword x, though they stand on the y axis.
  const isName = (one: unknown): boolean => isNameOn(plan[yAxis], one);
  const isSwapped =
    !plan[xAxis]?.categories &&
    [item.x].flat().every(isName) &&
    ![item.y].flat().every(isName);
  const [rawX, rawY] = isSwapped ? [item.y, item.x] : [item.x, item.y];

  const warn = (message: string): void =>
    context.warn(`annotations[${index}] is left out: ${message}`);
  const extentOf = (
    raw: unknown,
    on: AxisPlan | undefined,
    field: string,
  ): Extent | undefined => {
    if (raw === undefined || raw === null) return undefined;
    if (!Array.isArray(raw))
      return [placeOn(on, raw, panel, field, warn) ?? NaN];
    if (raw.length !== 2)
      refuse(`${field} is ${quoted(raw)}, but a range must be [from, to].`);
    const ends = raw.map(
      (end, side) =>
        placeOn(on, end, panel, field, warn) ?? (side ? Infinity : -Infinity),
    );
    const [low, high] = [Math.min(...ends), Math.max(...ends)];
    // A range of names covers the whole of the first and the last.
    const margin = (end: number): number =>
      (on?.categories ?? on?.names) && Number.isInteger(end) ? 0.5 : 0;
    return [low - margin(low), high + margin(high)];
  };
  const x = extentOf(rawX, plan[xAxis], 'x');
  const y = extentOf(rawY, plan[yAxis], 'y');
  if ([...(x ?? []), ...(y ?? [])].some(Number.isNaN)) return undefined;
  return {
    ...{ index, x, y, xAxis, yAxis },
    text: readValue(options, text, item.text, 'text') ?? '',
    color: readValue(options, color, item.color, 'color'),
  };
}

/** By one of its values of `row`, `col` or `wrap`, or else by its index. */
function isPanel(
  { facet, panel, plot }: PanelSlot,
  wanted: string | number,
): boolean {
  const hasValue = ({ values }: typeof facet): boolean =>
    Object.values(values).includes(String(wanted));
  const { facets } = plot.split;
  if (facets.some(hasValue)) return hasValue(facet);
  if (
    typeof wanted === 'string' ||
    wanted >= Math.max(facets.length, panel.index + 1)
  )
    panel.context.warn(
      `An annotation is left out, since there is no panel ${quoted(wanted)}.`,
    );
  return panel.index === wanted;
}

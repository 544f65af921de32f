import { ChartError } from '../../../chart-error.js';
import { formatTime } from '../../../format/date-format.js';
import { formatNumber, shortNumber } from '../../../format/number-format.js';
import { tickPen, type TickPen } from '../../../guides/axis/tick-labels.js';
import { WARPS, type Scalable, type ScaleType } from '../../../guides/scale.js';
import { isYears } from '../../../guides/ticks/number-ticks.js';
import type { LayoutContext } from '../../../layout/context.js';
import { warnOfLeftOut } from '../../../left-out.js';
import { quoted } from '../../../suggest.js';
import { columnsOn } from '../data/columns.js';
import type { PanelSlot } from '../figure/cells.js';
import { AXES, type AxisName } from '../keywords/axis-keywords.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { AxisPlan, PanelPlan, Plotted, Range } from '../kind.js';
import { limitOf } from './data-limits.js';
import { rangeOf, type Spread } from './range.js';

/** An axis with its range settled, shared by the panels that have its key. */
export interface Axis extends Scalable {
  readonly name: AxisName;
  readonly key: string;
  readonly plan: AxisPlan;
  readonly options: FigureOptions;
  readonly years: boolean;
  /** Whether values are read along it, so that it is the one to have grid lines. */
  readonly isRead: boolean;
  readonly spread: Spread;
  readonly pens: Readonly<Record<'major' | 'minor', TickPen>>;
}

export type AxesOf = (cell: PanelSlot, name: AxisName) => Axis | undefined;

export function axisColumns(
  { facet, plot }: PanelSlot,
  name: AxisName,
): readonly string[] {
  return columnsOn(name, { ...facet, z: plot.split.columns.z }, plot.options);
}

function hasAxis({ plan }: PanelSlot, name: AxisName): boolean {
  if (!plan || (plan.bare && name !== 'z')) return false;
  return (
    name === 'x' ||
    name === 'y' ||
    !!plan[name] ||
    !!plan.data?.some((plotted) => plotted[name])
  );
}

/** Settles the range of every axis of a figure. */
export function resolveAxes(
  cells: readonly PanelSlot[],
  context: LayoutContext,
): AxesOf {
  const axes = new Map<string, Axis>();
  for (const name of AXES) {
    const having = cells.filter((cell) => hasAxis(cell, name));
    const own: Axis[] = [];
    for (const { keys } of having) {
      if (axes.has(keys[name])) continue;
      const axis = axisOf(
        name,
        having.filter((other) => other.keys[name] === keys[name]),
        context,
      );
      axes.set(axis.key, axis);
      own.push(axis);
    }
    if (own.length) reportUnshown(own, axisColumns(having[0], name), context);
  }
  if ([...axes.values()].some((axis) => axis.spread.missing))
    reportMissing(cells, context);
  return (cell, name) => axes.get(cell.keys[name]);
}

function axisOf(
  name: AxisName,
  cells: readonly PanelSlot[],
  context: LayoutContext,
): Axis {
  const [{ keys, panel, plot }] = cells;
  const { options } = panel;
  const key = keys[name];
  const plan = mergedPlan(cells.map((cell) => cell.plan?.[name] ?? {}));
  if (
    plan.refusesLimits &&
    (limitOf(options, `${name}min`, panel.index) ??
      limitOf(options, `${name}max`, panel.index)) !== null
  ) {
    throw new ChartError(
      'bad-keyword',
      `The ${name} axis holds categories, so it takes no ${name}min or ${name}max. Use filter to choose them.`,
    );
  }
  const isMeasured = !plan.categories && !plan.time && !plan.ticks;
  const type = isMeasured ? scaleType(options, name) : 'linear';
  const data = cells.flatMap((cell) =>
    (cell.plan?.data ?? []).map(
      (plotted) => [plotted, cell.panel.index] as const,
    ),
  );

  const inputs = [
    plot.split,
    type,
    JSON.stringify([plan.domain, plan.include, plan.zero, plan.padded]),
    ...data.flatMap(([plotted]) => Object.values(plotted)),
  ];
  const request = {
    axis: name,
    type,
    plan,
    data,
    panel: panel.index,
    grouped: panel.groups.length > 0,
  };
  const { range, spread } = context.remember(
    `range ${key}`,
    inputs,
    options,
    () => rangeOf(request, options, context.warn),
  );
  if (!Number.isFinite(WARPS[type].to(range[1]) - WARPS[type].to(range[0]))) {
    throw new ChartError(
      'limit',
      `The ${name} values are too far apart to draw. Scale them down first.`,
    );
  }

  const isReversed = range[0] > range[1] !== !!plan.reversed;
  const limits = ascending(range);
  const zoomed = options.zoom ? context.view.domains?.[key] : undefined;
  const inView =
    zoomed && isDrawable(zoomed.map(WARPS[type].to))
      ? ascending(zoomed)
      : limits;
  const years = isYears(axisColumns(cells[0], name).join(), [
    spread.min,
    spread.max,
  ]);
  const copies = context.remember(
    `warped ${key}`,
    [plot.split, type],
    options,
    () => new WeakMap<Float64Array, Float64Array>(),
  );
  return {
    ...{ name, key, plan, options, type, limits, spread, years },
    isRead: isReadAlong(name, cells[0].plan ?? {}),
    pens: {
      major: tickPen(options, `tick_labels_major_${name}`, context),
      minor: tickPen(options, `tick_labels_minor_${name}`, context),
    },
    domain: isReversed ? [inView[1], inView[0]] : inView,
    warped(values) {
      if (type === 'linear') return values;
      if (!copies.has(values)) copies.set(values, values.map(WARPS[type].to));
      return copies.get(values) as Float64Array;
    },
    format(value, length) {
      const at = Math.round(value);
      if (plan.categories)
        return plan.format?.(at) ?? plan.categories[at] ?? '';
      if (plan.time) return formatTime(value, context.locale);
      return years && Number.isInteger(value)
        ? String(value)
        : (length ? shortNumber : formatNumber)(value, context.locale);
    },
  };
}

function isReadAlong(
  name: AxisName,
  { x, y }: Pick<PanelPlan, 'x' | 'y'>,
): boolean {
  const growsSideways = !!x?.zero && !y?.zero;
  if (name === 'x') return growsSideways || !!(y?.categories ?? y?.ticks);
  return name !== 'y' || !growsSideways;
}

/** What `ax_scale` means for one axis. */
export function scaleType(options: FigureOptions, axis: AxisName): ScaleType {
  const keyword = options[axis.length > 1 ? 'ax2_scale' : 'ax_scale'] ?? '';
  const [, type, only] = /^(.*?)([xy]?)$/.exec(keyword) as string[];
  return axis !== 'z' && (!only || only === axis[0])
    ? (type as ScaleType)
    : 'linear';
}

function ascending([a, b]: Range): Range {
  return a > b ? [b, a] : [a, b];
}

/** A zoom past the precision of numbers is ignored. */
function isDrawable([a, b]: number[]): boolean {
  const span = Math.abs(b - a);
  return span < Infinity && span > Math.abs(a) * 1e-14;
}

function mergedPlan(plans: readonly AxisPlan[]): AxisPlan {
  const [first] = plans;
  const domains = plans.flatMap(
    (plan) =>
      plan.domain ??
      (plan.categories
        ? [-0.5, Math.max(1, plan.categories.length) - 0.5]
        : []),
  );
  const isReversed = domains[0] > domains[1];
  return {
    ...first,
    reversed: isReversed !== !!first.reversed,
    include: plans.flatMap((plan) => plan.include ?? []),
    domain: domains.length
      ? [Math.min(...domains), Math.max(...domains)]
      : undefined,
  };
}

function reportUnshown(
  axes: readonly Axis[],
  columns: readonly string[],
  { view, warn }: LayoutContext,
): void {
  const [{ name, type }] = axes;
  const total = (field: 'missing' | 'unshown'): number =>
    axes.reduce((sum, axis) => sum + axis.spread[field], 0);
  const unshown = total('unshown');
  const isEmpty = axes.every(({ spread }) => spread.min > spread.max);
  if (isEmpty && unshown + total('missing') && !view.hidden?.length) {
    const what = columns.length
      ? `Column ${quoted(columns.join(', '))}`
      : `The ${name} axis`;
    throw new ChartError(
      'no-rows',
      unshown
        ? `${what} has no value that a ${type} axis can show. Change ax_scale.`
        : `${what} has no values. Use another column.`,
    );
  }
  const missing = name === 'z' && !columns.length ? total('missing') : 0;
  if (missing && axes[0].options.color_by)
    warn(`${missing} of the rows have no value of color_by, and are grey.`);
  warnOfLeftOut(warn, unshown, `that a ${type} axis can't show`, {
    noun: `${name} value`,
  });
}

function reportMissing(
  cells: readonly PanelSlot[],
  context: LayoutContext,
): void {
  const [{ plot }] = cells;
  const data = cells
    .flatMap(({ plan }) => (plan?.warnsOfMissing && plan.data) || [])
    .filter((plotted) => !plotted.z);
  const inputs = [
    plot.split,
    ...data.flatMap((plotted) => Object.values(plotted)),
  ];
  const count = context.remember(
    `missing ${plot.id}`,
    inputs,
    plot.options,
    () => data.reduce((sum, plotted) => sum + incompleteRows(plotted), 0),
  );
  warnOfLeftOut(context.warn, count, 'with a missing x or y', {
    noun: 'point',
  });
}

function incompleteRows(plotted: Plotted): number {
  const [first = [], second = first] = Object.values(plotted);
  let count = 0;
  for (let row = 0; row < first.length; row++) {
    if (Number.isNaN(first[row]) || Number.isNaN(second[row])) count++;
  }
  return count;
}

import { ChartError } from '../../../chart-error.js';
import { tickPen, type TickPen } from '../../../guides/axis/tick-labels.js';
import { WARPS, type Scalable, type ScaleType } from '../../../guides/scale.js';
import { once } from '../../../input/once.js';
import type { LayoutContext } from '../../../layout/context.js';
import type { Colormap } from '../../../scene/colormaps.js';
import { partOn, type PanelSlot } from '../figure/cells.js';
import type { AxisName } from '../keywords/axis-keywords.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { AxisPlan, PanelPlan, Range } from '../kind.js';
import { axisFormat, type AxisFormat } from './axis-format.js';
import { colormapOf } from './color-scale.js';
import { limitOf } from './data-limits.js';
import { rangeOf, type Spread } from './range.js';

/** An axis with its range settled, shared by the panels that have its key. */
export interface Axis extends Scalable, AxisFormat {
  readonly name: AxisName;
  readonly key: string;
  readonly plan: AxisPlan;
  readonly options: FigureOptions;
  /** The step between its ticks, where they must lie on the rules of a twin. */
  readonly step?: number;
  /** Whether values are read along it, so that it is the one to have grid lines. */
  readonly isRead: boolean;
  readonly spread: Spread;
  readonly pens: { readonly major: TickPen; minor(): TickPen };
  /** Whether it counts, so that its ticks are whole numbers. */
  isWhole(): boolean;
  /** For z: its colours, from the start of its domain to the end. */
  colormap(): Colormap;
}

/** Ticks are whole anyway on a longer range. */
const MOST_COUNTED = 60;

/** `fitted` is its range and step beside a twin. */
export function axisOf(
  name: AxisName,
  cells: readonly PanelSlot[],
  context: LayoutContext,
  fitted?: { readonly range: Range; readonly step?: number },
): Axis {
  const [{ keys, panel, plot }] = cells;
  const { options } = name === 'z' ? partOn(cells[0], name).panel : panel;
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
  const limits = ascending(fitted?.range ?? range);
  const zoomed = context.view.domains?.[key];
  const inView =
    zoomed && isDrawable(zoomed.map(WARPS[type].to))
      ? ascending(zoomed)
      : limits;
  const domain: Range = isReversed ? [inView[1], inView[0]] : inView;
  let colormap: Colormap | undefined;
  const format = axisFormat(name, partOn(cells[0], name), plan, [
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
    ...{ name, key, plan, options, type, limits, spread, ...format },
    step: inView === limits ? fitted?.step : undefined,
    isRead: isReadAlong(name, cells[0].plan ?? {}),
    pens: {
      major: tickPen(options, `tick_labels_major_${name}`, context),
      minor: once(() => tickPen(options, `tick_labels_minor_${name}`, context)),
    },
    domain,
    colormap: () =>
      (colormap ??= colormapOf({ type, domain, plan }, options, context)),
    warped(values) {
      if (type === 'linear') return values;
      if (!copies.has(values)) copies.set(values, values.map(WARPS[type].to));
      return copies.get(values) as Float64Array;
    },
    isWhole: () =>
      !!plan.whole ||
      format.years ||
      (options.number_style !== 'plain' &&
        inView[1] - inView[0] >= 1 &&
        inView[1] - inView[0] < MOST_COUNTED &&
        spread.max - spread.min > 1 &&
        context.remember(`whole ${key}`, inputs, options, () =>
          data.every(
            ([plotted]) =>
              plotted[name]?.every((value) => !(value % 1)) ?? true,
          ),
        )),
  };
}

function isReadAlong(
  name: AxisName,
  { x, y }: Pick<PanelPlan, 'x' | 'y'>,
): boolean {
  const growsSideways = !!x?.zero && !y?.zero;
  if (name[0] === 'x') return growsSideways || !!(y?.categories ?? y?.ticks);
  return name === 'z' || !growsSideways;
}

/** What `ax_scale` or `z_scale` means for one axis. */
export function scaleType(options: FigureOptions, axis: AxisName): ScaleType {
  if (axis === 'z') return options.z_scale;
  const keyword = options[axis.length > 1 ? 'ax2_scale' : 'ax_scale'] ?? '';
  const [, type, only] = /^(.*?)([xy]?)$/.exec(keyword) as string[];
  return !only || only === axis[0] ? (type as ScaleType) : 'linear';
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

import { ChartError } from '../../../chart-error.js';
import type { LayoutContext } from '../../../layout/context.js';
import { warnOfLeftOut } from '../../../left-out.js';
import { quoted } from '../../../suggest.js';
import type { PanelSlot } from '../figure/cells.js';
import { AXES, type AxisName } from '../keywords/axis-keywords.js';
import type { Plotted } from '../kind.js';
import { axisColumns } from './axis-format.js';
import { axisOf, type Axis } from './axis.js';
import { twinRanges } from './twin-ranges.js';

export type AxesOf = (cell: PanelSlot, name: AxisName) => Axis | undefined;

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
  const sharers = (name: AxisName, key: string): PanelSlot[] =>
    cells.filter((cell) => cell.keys[name] === key && hasAxis(cell, name));
  for (const name of AXES) {
    const having = cells.filter((cell) => hasAxis(cell, name));
    const keys = new Set(having.map((cell) => cell.keys[name]));
    const own = [...keys].map((key) =>
      axisOf(name, sharers(name, key), context),
    );
    for (const axis of own) axes.set(axis.key, axis);
    if (own.length) reportUnshown(own, axisColumns(having[0], name), context);
  }
  for (const twin of [...axes.values()].filter(({ name }) => name[1])) {
    const users = sharers(twin.name, twin.key);
    const first = axes.get(users[0].keys[twin.name === 'x2' ? 'x' : 'y']);
    // Axes that different panels share can't be fitted to each other.
    if (!first || sharers(first.name, first.key).length !== users.length)
      continue;
    twinRanges([first, twin])?.forEach((fitted, at) => {
      const { name, key } = at ? twin : first;
      axes.set(key, axisOf(name, users, context, fitted));
    });
  }
  if ([...axes.values()].some((axis) => axis.spread.missing))
    reportMissing(cells, context);
  return (cell, name) => axes.get(cell.keys[name]);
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
        ? `${what} has no value that a ${type} axis can show. Change ${name === 'z' ? 'z_scale' : 'ax_scale'}.`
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

/** Layers mostly draw the same rows, so each has a count of its own. */
function reportMissing(
  cells: readonly PanelSlot[],
  context: LayoutContext,
): void {
  const layers = cells
    .flatMap((cell) => cell.layers)
    .filter(({ plan }) => plan.warnsOfMissing);
  for (const index of new Set(
    layers.map(({ part }) => part.plot.layer?.index),
  )) {
    const own = layers.filter(({ part }) => part.plot.layer?.index === index);
    const { plot } = own[0].part;
    const data = own
      .flatMap(({ plan }) => plan.data ?? [])
      .filter((plotted) => !plotted.z);
    const count = context.remember(
      `missing ${plot.id}`,
      [plot.split, ...data.flatMap((plotted) => Object.values(plotted))],
      plot.options,
      () => data.reduce((sum, plotted) => sum + incompleteRows(plotted), 0),
    );
    if (data.some((plotted) => Object.keys(plotted).length > 1))
      warnOfLeftOut(context.warn, count, 'with a missing x or y', {
        noun: 'point',
      });
    else warnOfLeftOut(context.warn, count, 'with a missing value');
  }
}

function incompleteRows(plotted: Plotted): number {
  const [first = [], second = first] = Object.values(plotted);
  let count = 0;
  for (let row = 0; row < first.length; row++) {
    if (Number.isNaN(first[row]) || Number.isNaN(second[row])) count++;
  }
  return count;
}

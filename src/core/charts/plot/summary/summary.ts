import { listed } from '../../../format/listing.js';
import { roughNumber } from '../../../format/number-format.js';
import { sayName } from '../../../format/words.js';
import type { LayoutContext } from '../../../layout/context.js';
import type { Mark } from '../../../scene/scene.js';
import type { AxesOf } from '../axes/axes.js';
import type { Axis } from '../axes/axis.js';
import type { Figure } from '../data/figures.js';
import { labelText } from '../figure/axis-labels.js';
import type { PanelSlot } from '../figure/cells.js';
import type { DrawnPanel } from '../figure/panel.js';
import type { AxisName } from '../kind.js';
import { findingsIn, type PanelReading } from './findings.js';

/** A figure as it was laid out. */
export interface DrawnFigure {
  readonly figure: Figure;
  readonly cells: readonly PanelSlot[];
  readonly panels: readonly DrawnPanel[];
  readonly axesOf: AxesOf;
}

const SERIES_NAMED = 8;
const PLOTS_DESCRIBED = 4;

/** The marks of more values than this are not built for a summary. */
const MOST_VALUES = 50_000;

/** What a screen reader says of a figure: what is plotted, what stands out, and what the reader has hidden or zoomed to. */
export function summaryOf(drawn: DrawnFigure, context: LayoutContext): string {
  const { say, view } = context;
  const { plots, name } = drawn.figure;
  const cells = drawn.cells.filter((cell) => cell.plan);
  const isGrid = plots.length > 1 && !plots[0].layer;
  const axes = isGrid || !cells.length ? [] : axesIn(cells[0], drawn);

  const chart = sayName(name, say);
  const subjects = axes.flatMap((axis) =>
    axisText(axis, cells, drawn, context),
  );
  const subject =
    subjects.length &&
    subjects.reduce((y, x) => say('{y} against {x}', { y, x }));
  const series = cells.flatMap((cell) => cell.series);
  const labelsOf = (some: typeof series): string[] => [
    ...new Set(some.flatMap((one) => one.label ?? [])),
  ];
  const labels = labelsOf(series);
  const hidden = labelsOf(
    series.filter(({ key }) => view.hidden?.includes(key)),
  );
  const zoomed = axes
    .filter(({ domain, limits }) => domain.some((end) => !limits.includes(end)))
    .map((axis) => {
      const [from, to] = axis.domain.map((end) =>
        valueText(axis, end, context),
      );
      return `${labelText(cells[0], axis.name)} ${say('{from} to {to}', { from, to })}`.trim();
    });

  const described = isGrid ? cells.slice(0, PLOTS_DESCRIBED) : cells;
  const readings = described.map((cell) =>
    readingOf(cell, cells.length > 1, drawn, context),
  );
  return [
    zoomed.length && say('Zoomed to {list}.', { list: zoomed.join(', ') }),
    subject ? say('{chart} of {subject}.', { chart, subject }) : `${chart}.`,
    cells.length > 1 && say('{count} panels.', { count: cells.length }),
    labels.length > 1 &&
      say('{count} series: {list}.', {
        count: labels.length,
        list: listed(labels, SERIES_NAMED, say),
      }),
    hidden.length &&
      say('Hidden: {list}.', { list: listed(hidden, SERIES_NAMED, say) }),
    ...(isGrid ? readings.map((one) => [one]) : [readings]).flatMap((some) =>
      findingsIn(some, context),
    ),
  ]
    .filter(Boolean)
    .join(' ');
}

/** Amounts come before the names that they are plotted against. */
function axesIn(cell: PanelSlot, { axesOf }: DrawnFigure): Axis[] {
  return (['z', 'y', 'y2', 'x', 'x2'] as const)
    .flatMap((name) => axesOf(cell, name) ?? [])
    .sort((a, b) => +!!a.plan.categories - +!!b.plan.categories);
}

function axisText(
  axis: Axis,
  cells: readonly PanelSlot[],
  { axesOf }: DrawnFigure,
  context: LayoutContext,
): string[] {
  const { say } = context;
  const label = labelText(cells[0], axis.name);
  const count = axis.plan.categories?.length;
  if (count)
    return label
      ? [
          count > 1
            ? `${label} (${say('{count} categories', { count })})`
            : label,
        ]
      : [];
  const spreads = cells
    .filter((cell) => labelText(cell, axis.name) === label)
    .flatMap((cell) => axesOf(cell, axis.name)?.spread ?? []);
  const min = Math.min(...spreads.map((spread) => spread.min));
  const max = Math.max(...spreads.map((spread) => spread.max));
  if (!(min <= max)) return label ? [label] : [];
  const [from, to] = [min, max].map((end) => valueText(axis, end, context));
  const range = say('{from} to {to}', { from, to });
  return [label ? `${label} (${range})` : range];
}

function valueText(
  axis: Axis | undefined,
  value: number,
  { locale }: LayoutContext,
): string {
  const names = axis?.plan.categories;
  if (names)
    return names[Math.max(0, Math.min(names.length - 1, Math.round(value)))];
  return axis?.format(value, 'short') ?? roughNumber(value, locale);
}

function readingOf(
  cell: PanelSlot,
  isNamed: boolean,
  drawn: DrawnFigure,
  context: LayoutContext,
): PanelReading {
  const panel = drawn.panels[drawn.cells.indexOf(cell)];
  const on = (name: AxisName): Axis | undefined => drawn.axesOf(cell, name);
  const [x, y, z] = [on('x'), on('y'), on('z')];
  const {
    table,
    options,
    x: [column],
  } = cell.panel;
  const given = options as Readonly<Record<string, unknown>>;
  const isSideways = Boolean(
    given.horizontal || (y?.plan.categories && !x?.plan.categories),
  );
  const [along, across] = isSideways ? [y, x] : [x, y];
  const marks = marksOf(cell, panel);
  const measured = marks.some(({ type }) => type === 'cell') ? z : across;
  // Neither a twin axis nor one of shares has the format of every mark's value.
  const hasOneFormat = !on('x2') && !on('y2') && !given.normalize;
  const hasTasks = marks.some(({ type }) => type === 'task');
  return {
    marks: isSideways ? marks.map(transposed) : marks,
    label: isNamed ? panel.label : '',
    measure:
      (measured && labelText(cell, measured.name)) || context.say('Value'),
    categories: along?.plan.categories,
    isSequence: Boolean(
      column && table.find(column) && table.meaning(column).role === 'period',
    ),
    xText: (value) => valueText(along, value, context),
    spanText: (value) => valueText(hasTasks ? x : along, value, context),
    valueText: (value) =>
      valueText(hasOneFormat ? measured : undefined, value, context),
  };
}

/** A series whose names run down the y axis, as if they ran along x. */
function transposed(mark: Mark): Mark {
  return mark.type === 'series' ? { ...mark, x: mark.y, y: mark.x } : mark;
}

/** A dense panel's series are read from its own arrays. */
function marksOf({ layers }: PanelSlot, panel: DrawnPanel): Mark[] {
  const values = layers
    .flatMap(({ plan }) => plan.data ?? [])
    .reduce((count, { x, z }) => count + (z ?? x ?? []).length, 0);
  if (values <= MOST_VALUES) return panel.marks();
  const [{ plan, part }] = layers;
  const { series, options } = part.panel;
  const isPlain =
    !(options as Readonly<Record<string, unknown>>).stacked &&
    plan.data?.length === series.length;
  return (isPlain ? (plan.data ?? []) : []).map(({ x, y }, place) => ({
    type: 'series',
    series: series[place].label,
    x,
    y,
  }));
}

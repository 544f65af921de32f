import { isHorizontal } from '../../../guides/axis/sides.js';
import { isGiven, sourceOf } from '../../../keywords/options.js';
import { plainText } from '../../../keywords/text-values.js';
import { layoutLabel } from '../../../layout/label.js';
import { textStyleOf, type TextStyle } from '../../../layout/styles.js';
import { readableOn } from '../../../scene/color.js';
import type { Box } from '../../../scene/scene.js';
import { axisColumns } from '../axes/axis-format.js';
import type { Axis } from '../axes/axis.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { AxisName, Side } from '../kind.js';
import type { PanelSlot } from './cells.js';
import { lengthAlong, panelsAlong, spansGrid, type PanelGrid } from './grid.js';
import { pieceOf, type Piece } from './piece.js';

/** Between a flat label and the plot area, where the top tick label reaches. */
const FLAT_GAP = 10;

export function labelText(cell: PanelSlot, name: AxisName): string {
  const given = cell.panel.options[`label_${name}`];
  if (given) return plainText(given);
  const columns = axisColumns(cell, name);
  const label =
    cell.plan?.[name]?.label ?? columns.map(cell.panel.labelOf).join(' & ');
  const zone = zoneOf(cell, columns);
  return zone && label && !label.includes(zone) ? `${label} (${zone})` : label;
}

/** The zone that an axis shows instants in, where labels say only what is needed. */
function zoneOf(
  { panel: { table, options } }: PanelSlot,
  columns: readonly string[],
): string | undefined {
  if (options.axis_labels !== 'needed') return undefined;
  return columns
    .map((column) => table.find(column) && table.meaning(column).zone)
    .find(Boolean);
}

/** Whether a column's values are names or dates, which need no heading. Bare numbers do. */
export function speakForThemselves(
  labels: readonly string[],
  options: FigureOptions,
): boolean {
  return (
    options.axis_labels === 'needed' &&
    labels.some((label) => /\p{L}|^(1[89]|20)\d\d($|-\d\d\b)/u.test(label))
  );
}

/** Whether an axis's label says something that its ticks and the legend don't, or was asked for. */
export function needsLabel(cell: PanelSlot, axis: Axis): boolean {
  const { name, plan } = axis;
  const { options } = cell.panel;
  const columns =
    cell.parts.length > 1 ? axis.columns : axisColumns(cell, name);
  const isAsked =
    options.axis_labels === 'all' ||
    options[`label_${name}`] ||
    sourceOf(options, `label_${name}_on`) ||
    (columns.length === 1 && options.column_labels?.[columns[0]]);
  if (isAsked || zoneOf(cell, axis.columns)) return true;
  const names = plan.categories ?? plan.ticks?.map((tick) => tick.label) ?? [];
  // The legend doesn't say which of two axes a series is read on.
  const hasTwin = cell.parts.some(
    ({ plot }) => plot.layer?.twin?.[0] === name[0],
  );
  const repeatsLegend =
    !hasTwin &&
    axis.columns.length > 1 &&
    options.legend_on &&
    (plan.label === undefined || plan.label.includes(' & '));
  return !(
    plan.time ||
    axis.measure.grain === 'year' ||
    repeatsLegend ||
    speakForThemselves(names, options)
  );
}

export function liesFlat({ options, name }: Axis, side: Side): boolean {
  return (
    !isHorizontal(side) &&
    options.label_y_location === 'above' &&
    options[`label_${name}_rotation`] === undefined
  );
}

/** Twin axes are told apart by the colours of their labels. */
function labelStyle(
  { context }: PanelGrid,
  { panel, series, parts }: PanelSlot,
  name: AxisName,
): TextStyle {
  const { options } = panel;
  const style = textStyleOf(options, `label_${name}`, context);
  const isTwinned =
    name !== 'z' &&
    (options[name[0] === 'x' ? 'twin_y' : 'twin_x'] ||
      parts.some(({ plot }) => plot.layer?.twin === `${name[0]}2`));
  const own = series.filter(({ secondary }) => secondary === name.length > 1);
  const color =
    isTwinned &&
    new Set(own.map(({ key }) => key)).size === 1 &&
    !parts.some((part) => part.panel.legend.length) &&
    !isGiven(options, `label_${name}_font_color`) &&
    own[0].color;
  if (!color) return style;
  const isExact = context.theme === 'classic';
  return {
    ...style,
    fill: isExact
      ? color
      : readableOn(color, context.ground, context.textContrast),
  };
}

/** The label of an upright axis, lying above it. `reach` is how far its tick labels stand out from the plot area. */
export function flatLabel(
  grid: PanelGrid,
  cell: PanelSlot,
  name: AxisName,
  side: Side,
  { reach, panels }: Record<'reach' | 'panels', number>,
): Piece | undefined {
  const { options } = cell.panel;
  const element = `label_${name}` as const;
  const label = layoutLabel(
    options[element] ?? labelText(cell, name),
    options,
    element,
    {
      length: grid.size.width * panels + reach - 6,
      maxLines: 3,
      align: side,
      style: labelStyle(grid, cell, name),
    },
    grid.context,
  );
  return (
    label && {
      gap: isGiven(options, 'ws_label_tick') ? options.ws_label_tick : FLAT_GAP,
      depth: label.height,
      nodes: ({ x, y, width, height }, indent) => [
        label.place({
          x: side === 'left' ? x - indent : x + width + reach - label.width,
          y: y + height - label.height,
          width: label.width,
          height: label.height,
        }),
      ],
    }
  );
}

/** The label of an axis, running along it. */
export function labelAlong(
  grid: PanelGrid,
  cell: PanelSlot,
  name: AxisName,
  side: Side,
): Piece | undefined {
  const { context, cells } = grid;
  const { options } = cell.panel;
  const element = `label_${name}` as const;
  const text = labelText(cell, name);
  const style = labelStyle(grid, cell, name);

  const own = lengthAlong(side, grid.size);
  const count = panelsAlong(side, grid);
  const isCommon = (other: PanelSlot): boolean =>
    other.plot === cell.plot &&
    (!other.plan || labelText(other, name) === text);
  const spans =
    count > 1 &&
    name !== 'z' &&
    !options.separate_labels &&
    (options.axis_labels === 'needed' ||
      context.measure(text, style.font) > own) &&
    cells.every(isCommon);
  const rotation = { left: 90, right: 270, top: 0, bottom: 0 }[side];
  const isAcross =
    ((options[`${element}_rotation`] ?? rotation) - rotation) % 180 !== 0;
  const length = isAcross
    ? Math.min(160, context.width / 4)
    : spans || spansGrid(grid, name)
      ? own * count
      : own;
  const label = layoutLabel(
    options[element] ?? text,
    options,
    element,
    { length, maxLines: 3, rotation, style },
    context,
  );
  const piece = pieceOf(label, side, options.ws_label_tick);
  if (!label || !piece) return undefined;
  // A painted label hugs its text.
  const hugging = (strip: Box): Box =>
    isHorizontal(side)
      ? {
          ...strip,
          x: strip.x + (strip.width - label.width) / 2,
          width: label.width,
        }
      : {
          ...strip,
          y: strip.y + (strip.height - label.height) / 2,
          height: label.height,
        };
  return { ...piece, spans, nodes: (strip) => [label.place(hugging(strip))] };
}

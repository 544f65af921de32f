import type { Ruler } from '../../../guides/axis/ruler.js';
import { isHorizontal, pixelRange } from '../../../guides/axis/sides.js';
import { placeTickLabel } from '../../../guides/axis/tick-labels.js';
import {
  ARROW_LENGTH,
  colorBands,
  colorBarArrow,
} from '../../../guides/color-bar.js';
import { PHONE_WIDTH } from '../../../guides/frame.js';
import { scaleOf } from '../../../guides/scale.js';
import type { LayoutContext } from '../../../layout/context.js';
import { layoutLabel } from '../../../layout/label.js';
import { backdrop, boxPaintOf } from '../../../layout/styles.js';
import { withAlpha } from '../../../scene/color.js';
import { colorAt } from '../../../scene/colormaps.js';
import type { Box, Color, SceneNode } from '../../../scene/scene.js';
import { axisRuler } from '../axes/axis-ruler.js';
import type { Axis } from '../axes/axis.js';
import { gridLines, outsideTickLength, tickMarks } from '../axes/rules.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { Side } from '../kind.js';
import { labelAlong, labelText } from './axis-labels.js';
import type { PanelSlot } from './cells.js';
import { neighbourOf, spansGrid, type PanelGrid } from './grid.js';
import { tickLabelsPiece, type Piece } from './piece.js';

const KEY_GAP = 3;
/** The room at each end of a key, for a label or an arrow. */
const KEY_END = 16;
const NAMES_INDENT = 60;

/** A panel's colour bar with its tick labels and its label: once along the grid if all panels share z. */
export function colorBarOf(
  grid: PanelGrid,
  cell: PanelSlot,
  z: Axis,
): { side: Side; pieces: (Piece | undefined)[] } {
  const { options } = z;
  const isPlaced =
    options.cbar_location ??
    options.cbar_orientation ??
    options.cbar_label_align;
  const keyLength = isPlaced ? undefined : options.cbar_length;
  const side = keyLength ? 'top' : colorBarSide(options, grid.context);
  if (neighbourOf(grid, cell.panel.index, side)?.keys.z === z.key)
    return { side, pieces: [] };
  const named =
    grid.cells.find((other) => other.keys.z === z.key && other.plan) ?? cell;
  const pieces = keyLength
    ? [colorKey(grid, named, z, keyLength)]
    : barAlong(grid, named, z, side);
  const spans = spansGrid(grid, 'z');
  return { side, pieces: pieces.map((piece) => piece && { ...piece, spans }) };
}

function barAlong(
  grid: PanelGrid,
  cell: PanelSlot,
  z: Axis,
  side: Side,
): (Piece | undefined)[] {
  const { options } = z;
  const ruler = grid.rulerOf(z, side, cell);
  const lean = { left: 1, right: -1 }[options.cbar_label_align as string] ?? 0;
  const bar: Piece = {
    gap: options.ws_ax_cbar,
    depth: options.cbar_size,
    nodes: (box) => [drawBar(z, ruler, side, box)],
  };
  return [
    bar,
    tickLabelsPiece(z, ruler, side, standoffOf(z), lean),
    labelAlong(grid, cell, 'z', side),
  ];
}

/** A short bar above the plot, as a legend is: its label, then the bar, then its tick labels. */
function colorKey(
  grid: PanelGrid,
  cell: PanelSlot,
  z: Axis,
  wanted: number,
): Piece {
  const { options } = z;
  const { context, size, ncol } = grid;
  const room = spansGrid(grid, 'z')
    ? Math.max(size.width * ncol, Math.min(160, context.width / 2))
    : size.width;
  const length = Math.max(1, Math.min(wanted, room - 2 * KEY_END));
  const ruler = axisRuler(z, length, 'bottom', undefined, context);
  const { at } = scaleOf(z, [0, length]);
  const labels = ruler.labels.filter(
    ({ value, width }) =>
      Math.abs(at(value) - length / 2) + width / 2 <= room / 2,
  );
  // The bar moves in as far as its first label or its arrow stands out.
  const inset = Math.max(
    valuesPastEnds(z)[0] ? ARROW_LENGTH : 0,
    ...labels.map(({ value, width }) => Math.ceil(width / 2 - at(value))),
  );
  const label = layoutLabel(
    options.label_z ?? labelText(cell, 'z'),
    options,
    'label_z',
    { length: room, maxLines: 2, align: 'left' },
    context,
  );
  const barTop = label ? label.height + KEY_GAP : 0;
  const labelsTop = barTop + options.cbar_size + standoffOf(z);
  return {
    gap: options.ws_ax_cbar,
    depth: labelsTop + ruler.depth,
    nodes({ x: edge, y }, indent) {
      // It lines up with the flat label under it, but not with a column of names.
      const x =
        edge - (indent < NAMES_INDENT ? indent : Math.min(indent, inset));
      const bar = {
        x: x + inset,
        y: y + barTop,
        width: length,
        height: options.cbar_size,
      };
      const strip = { ...bar, y: y + labelsTop, height: ruler.depth };
      const tickLabels = labels.map((one) =>
        placeTickLabel(one, bar.x + at(one.value), 'bottom', strip).node(),
      );
      return [
        ...(label
          ? [label.place({ x, y, width: label.width, height: label.height })]
          : []),
        drawBar(z, ruler, 'bottom', bar),
        ...tickLabels,
      ];
    },
  };
}

function standoffOf(z: Axis): number {
  return (z.options.cbar_label_standoff ?? 0) + outsideTickLength(z);
}

/** Whether some values lie before the start of the bar, and after its end. */
function valuesPastEnds(z: Axis): boolean[] {
  const { at } = scaleOf(z, [0, 1]);
  const { min, max } = z.spread;
  const shares = z.options.cbar_extend && min <= max ? [at(min), at(max)] : [];
  return [
    shares.some((share) => share < -1e-9),
    shares.some((share) => share > 1 + 1e-9),
  ];
}

function drawBar(z: Axis, ruler: Ruler, side: Side, box: Box): SceneNode {
  const { options, plan } = z;
  const colorOf = (share: number): Color =>
    withAlpha(colorAt(z.colormap(), share), options.cbar_fill_alpha);
  const scale = scaleOf(z, pixelRange(side, box));
  const children = [
    ...backdrop(box, { fill: options.cbar_fill_color }),
    ...colorBands(box, side, colorOf, plan.bands),
    ...valuesPastEnds(z).flatMap((isPast, end) =>
      isPast ? colorBarArrow(box, side, end, colorOf(end)) : [],
    ),
    ...gridLines(z, ruler, scale, side, box),
    ...tickMarks(z, ruler, scale, side, box),
    ...backdrop(box, { ...boxPaintOf(options, 'cbar'), fill: undefined }),
  ];
  return { type: 'group', part: 'cbar', children };
}

function colorBarSide(options: FigureOptions, context: LayoutContext): Side {
  const orientation =
    options.cbar_orientation ??
    (context.width < PHONE_WIDTH ? 'horizontal' : 'vertical');
  const center = orientation === 'vertical' ? 'right' : 'bottom';
  return (
    {
      above: 'top',
      below: 'bottom',
      left: 'left',
      right: 'right',
      center,
    } as const
  )[options.cbar_location ?? 'center'];
}

/** Draws a colour bar's pieces back inside the plot area's right or bottom edge, on a veil. They take no room beside it. */
export function overPlot(
  [bar, ...labels]: readonly (Piece | undefined)[],
  side: Side,
  ground: Color,
): (Piece | undefined)[] {
  if (!bar) return [];
  const depth = labels.reduce(
    (sum, piece) => sum + (piece ? piece.gap + piece.depth : 0),
    bar.depth,
  );
  const veiled: Piece = {
    ...bar,
    gap: -depth,
    nodes(box) {
      const veil = isHorizontal(side)
        ? { ...box, y: box.y - bar.gap, height: depth + bar.gap }
        : { ...box, x: box.x - bar.gap, width: depth + bar.gap };
      return [
        ...backdrop(veil, { fill: withAlpha(ground, 0.85) }),
        ...(bar.nodes?.(box, 0) ?? []),
      ];
    },
  };
  return [veiled, ...labels];
}

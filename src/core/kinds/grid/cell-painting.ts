import type {
  ColorScale,
  Painted,
  Panel,
  PlotArea,
  Scale,
} from '../../charts/plot/kind.js';
import { once } from '../../input/columns/lazy-table.js';
import { grown, outlineOf } from '../../scene/boxes.js';
import { inkOn } from '../../scene/color.js';
import { colormapTable } from '../../scene/colormaps.js';
import type {
  Box,
  Color,
  Mark,
  RasterLayer,
  Target,
  Tooltip,
} from '../../scene/scene.js';
import { narrowed } from '../../scene/svg/layer-painters.js';
import { rowWith } from './drawn-row.js';
import { cellBox, cellTargets, filledCells, type Lattice } from './lattice.js';
import { rowsOfCell, type Lanes, type PivotedCells } from './pivot.js';

/** The least side of the focus ring, in pixels, so that it shows around a tiny cell. */
const LEAST_RING = 5;

/** Pixels stretched over the whole lattice. */
export function rasterOf(
  lattice: Lattice,
  pixels: Uint8ClampedArray,
  smooth = false,
): RasterLayer {
  const [columns, rows] = [lattice.across.count, lattice.down.count];
  const isFlippedAcross = lattice.across.edge(1) < lattice.across.edge(0);
  const isFlippedDown = lattice.down.edge(1) < lattice.down.edge(0);
  let shown = pixels;
  if (isFlippedAcross || isFlippedDown) {
    shown = pixels.slice();
    const words = new Int32Array(shown.buffer);
    // Reversing all flips both ways, and reversing each row flips across.
    if (isFlippedDown) words.reverse();
    for (let row = 0; isFlippedAcross !== isFlippedDown && row < rows; row++) {
      words.subarray(row * columns, (row + 1) * columns).reverse();
    }
  }
  const box = cellBox(lattice, 0, 0, columns, rows);
  return {
    type: 'raster',
    part: 'cells',
    ...box,
    columns,
    rows,
    pixels: shown,
    smooth,
  };
}

/** RGBA for each value. A zoom or a resize keeps them. */
export function cellPixels(
  panel: Panel,
  values: Float64Array,
  z: ColorScale,
  alpha = 1,
): Uint8ClampedArray {
  const [low, high] = z.limits;
  const shares = [low, (low + high) / 2, high].map(z.at);
  const paint = (): Uint8ClampedArray => {
    const table = colormapTable(z.colormap).map((byte, at) =>
      at % 4 === 3 ? byte * alpha : byte,
    );
    const [from, to] = z.coordinates(Float64Array.of(low, high)).values;
    const [start, , end] = shares;
    return lookUp(
      z.coordinates(values).values,
      new Int32Array(table.buffer),
      from,
      (255 * (end - start)) / (to - from || 1),
      255 * start + 0.5,
    );
  };
  const inputs = [
    values,
    low,
    high,
    shares.join(),
    alpha,
    z.colormap.colors.join(),
  ];
  return panel.remember('pixels', paint, inputs);
}

function lookUp(
  values: Float64Array,
  colors: Int32Array,
  low: number,
  scale: number,
  offset: number,
): Uint8ClampedArray {
  const words = new Int32Array(values.length);
  for (let cell = 0; cell < values.length; cell++) {
    const entry = (values[cell] - low) * scale + offset;
    if (entry >= 0) words[cell] = colors[entry < 255 ? entry | 0 : 255];
    else if (entry < 0) words[cell] = colors[0];
  }
  return new Uint8ClampedArray(words.buffer);
}

/** The ring around a cell, lined in a colour that shows on the cell, since the page's own may not. */
export function ringOf(
  cell: Box,
  area: Box,
  color: Color,
): Pick<Target, 'box' | 'outline' | 'overlay'> {
  const shown = narrowed(area, cell);
  const lack = (side: number): number => Math.max(0, LEAST_RING - side) / 2;
  const box = grown(shown, lack(shown.width), lack(shown.height));
  const lining = { ...grown(box, -1.5), stroke: inkOn(color), strokeWidth: 1 };
  return {
    box,
    outline: outlineOf(box),
    overlay: [{ type: 'rect', ...lining }],
  };
}

/** Dates are written as their axis writes them. */
function laneText(
  { labels, values, first }: Lanes,
  lane: number,
  scale: Scale,
): string {
  return values && first === undefined ? scale.format(lane) : labels[lane];
}

/** The targets, marks and data table of a grid's cells. */
export function cellReadings(
  panel: Panel,
  { columns, rows, values, counts, firstRows }: PivotedCells,
  lattice: Lattice,
  area: PlotArea,
): Pick<Painted, 'targets' | 'marks' | 'table'> {
  const { z } = area;
  const width = columns.labels.length;
  const names = [panel.x[0], panel.y[0], panel.z as string].map((name) =>
    panel.labelOf(name),
  );
  const filled = once(() => filledCells(values));
  const fieldsOf = (cell: number): [string, string, number] => [
    columns.labels[cell % width],
    rows.labels[Math.floor(cell / width)],
    values[cell],
  ];
  const markOf = (cell: number): Mark => {
    const [x, y, value] = fieldsOf(cell);
    return { type: 'cell', x, y, category: x, value, color: z.color(value) };
  };
  const tooltipOf = (cell: number): Tooltip => {
    const value = values[cell];
    const x = laneText(columns, cell % width, area.x);
    const y = laneText(rows, Math.floor(cell / width), area.y);
    const count = counts[cell];
    const mean =
      count > 1 ? ` (${panel.context.say('mean of {count}', { count })})` : '';
    const own: Tooltip = {
      title: `${names[2]}: ${z.format(value)}${mean}`,
      rows: [
        [names[0], x],
        [names[1], y],
      ],
    };
    const drawn = rowWith(
      panel.table,
      firstRows[cell],
      panel.z as string,
      value,
    );
    const asked = panel.tooltip(drawn, 0);
    return { ...(asked ?? own), color: z.color(value) };
  };

  const targets = cellTargets(
    lattice,
    (cell) => counts[cell] > 0,
    (column, row) => ({
      ...ringOf(
        cellBox(lattice, column, row),
        lattice.box,
        z.color(values[row * width + column]),
      ),
      mark: markOf(row * width + column),
      rows: () => rowsOfCell(panel, firstRows[row * width + column]),
      tooltip: tooltipOf(row * width + column),
    }),
  );
  return {
    targets: [targets],
    marks: () => Array.from(filled(), markOf),
    table: () => ({
      columns: names,
      length: filled().length,
      row: (index) => fieldsOf(filled()[index]),
    }),
  };
}

import { ChartError } from '../../../../chart-error.js';
import type { Spec } from '../../../../keywords/keyword.js';
import { isGiven } from '../../../../keywords/options.js';
import { textStyleOf } from '../../../../layout/styles.js';
import { textLine } from '../../../../layout/text-line.js';
import {
  centerOf,
  contains,
  cornersOf,
  grown,
  textBox,
} from '../../../../scene/boxes.js';
import { inkOn, over } from '../../../../scene/color.js';
import type { Box, Mark, SceneNode, Targets } from '../../../../scene/scene.js';
import type {
  AxisPlan,
  Panel,
  PanelPlan,
  PlotArea,
  SubPlot,
} from '../../kind.js';
import { NO_COLUMNS, NO_LEGEND } from './column-roles.js';
import type { AnalysisSource } from './keywords.js';
import { keepingHeight } from './line-height.js';

export const MOST_MATRIX_CELLS = 20_000;

/** One side of a matrix. */
export interface Dimension {
  /** The field of the marks. */
  readonly field: string;
  /** As in the data, and as readers see them. */
  readonly names: readonly string[];
  readonly labels: readonly string[];
  /** The names that come first. */
  readonly order?: readonly string[];
}

/** A small table of numbers, each written on its colour. */
export interface Matrix {
  readonly rows: Dimension;
  readonly columns: Dimension;
  /** `values[row][column]`; NaN is blank. */
  readonly values: readonly (readonly number[])[];
  /** What colours the cells, where that is not their values. */
  readonly shades?: Matrix['values'];
  readonly z: AxisPlan;
  /** What a value is, for tooltips. */
  readonly measure: string;
  format(value: number): string;
}

interface Cell {
  readonly across: number;
  readonly down: number;
  readonly value: number;
  readonly shade: number;
  readonly title: string;
  readonly mark: Mark;
}

export function matrixPlot(
  source: AnalysisSource,
  matrix: Matrix,
  defaults: Spec,
): SubPlot {
  const { options } = source;
  const { rows, columns, values, shades = values } = matrix;
  const size = rows.names.length * columns.names.length;
  if (size > MOST_MATRIX_CELLS) {
    throw new ChartError(
      'limit',
      `The heatmap would have ${size} cells, and the most is ${MOST_MATRIX_CELLS}. Choose fewer variables, or a category with fewer values.`,
    );
  }
  const [vertical, horizontal] = options.transpose
    ? [columns, rows]
    : [rows, columns];
  const downs = placesOf(vertical, options.y_range);
  const acrosses = placesOf(horizontal, options.x_range);
  const cells = downs.flatMap((one, down) =>
    acrosses.map((other, across) => {
      const [row, column] = options.transpose ? [other, one] : [one, other];
      const value = values[row][column];
      const mark = {
        [rows.field]: rows.names[row],
        [columns.field]: columns.names[column],
        value: Number.isFinite(value) ? value : null,
      };
      const title = `${rows.labels[row]}, ${columns.labels[column]}`;
      return { across, down, value, shade: shades[row][column], title, mark };
    }),
  );

  return {
    keywords: { ...NO_COLUMNS, ...NO_LEGEND, x_range: '', y_range: '' },
    defaults: {
      ax_size: [
        clamp(acrosses.length * 110, 160, 660),
        clamp(
          downs.length * 46,
          120,
          Math.max(420, Math.min(3000, downs.length * 22)),
        ),
      ],
      cbar: true,
      cbar_size: 12,
      grid_major: false,
      ticks_major: false,
      spines: false,
      auto_scale: false,
      text_font_size: 13,
      ...defaults,
    },
    layout: (panel) => ({
      x: { label: '', categories: acrosses.map((at) => horizontal.labels[at]) },
      y: {
        label: '',
        categories: downs.map((at) => vertical.labels[at]),
        reversed: true,
      },
      size: keepingHeight(panel),
      z: { label: '', ...matrix.z },
      data: [
        { z: cells.map(({ shade }) => (Number.isFinite(shade) ? shade : NaN)) },
      ],
      draw: (area) => drawCells(panel, area, matrix, cells, acrosses.length),
    }),
  };
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** A range chooses and orders the entries; the dimension's own order only moves some to the front. */
function placesOf(
  { names, labels, order = [] }: Dimension,
  range?: readonly string[],
): number[] {
  const places = (range?.length ? range : order).map((name) => {
    const place = names.includes(name)
      ? names.indexOf(name)
      : labels.indexOf(name);
    if (place >= 0) return place;
    throw new ChartError(
      'bad-keyword',
      `"${name}" is to be put in order, but it is none of ${names.slice(0, 20).join(', ')}. Check cat_order, x_range and y_range.`,
    );
  });
  return [...new Set(range?.length ? places : [...places, ...names.keys()])];
}

function boxOf({ across, down }: Cell, { x, y }: PlotArea): Box {
  const [left, right] = [x.at(across - 0.5), x.at(across + 0.5)]
    .map(Math.round)
    .sort((a, b) => a - b);
  const [top, bottom] = [y.at(down - 0.5), y.at(down + 0.5)]
    .map(Math.round)
    .sort((a, b) => a - b);
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function drawCells(
  panel: Panel,
  area: PlotArea,
  matrix: Matrix,
  cells: readonly Cell[],
  width: number,
): ReturnType<PanelPlan['draw']> {
  const { options, context } = panel;
  const style = textStyleOf(options, 'text', context);
  const tiles: SceneNode[] = [];
  const texts: SceneNode[] = [];
  for (const cell of cells) {
    if (!Number.isFinite(cell.value)) continue;
    const box = boxOf(cell, area);
    const fill = area.z.color(cell.shade);
    const gap = Math.min(box.width, box.height) > 8 ? 0.5 : 0;
    tiles.push({
      type: 'rect',
      part: 'cell',
      ...box,
      width: box.width - 2 * gap,
      height: box.height - 2 * gap,
      fill,
    });
    if (!options.text_on || box.height < style.font.size) continue;

    const ink = isGiven(options, 'text_font_color')
      ? style.fill
      : inkOn(over(fill, area.ground));
    const text = textLine(
      matrix.format(cell.value),
      centerOf(box),
      { ...style, fill: ink },
      context.measure,
      { anchor: 'middle', at: 'middle' },
    );
    const isInView = cornersOf(textBox(text)).every((corner) =>
      contains(area.box, corner),
    );
    if (
      isInView &&
      text.width <= grown(box, -1).width &&
      textBox(text).height <= box.height
    )
      texts.push(text);
  }
  return {
    nodes: [...tiles, ...texts],
    targets: [cellTargets(area, matrix, cells, width)],
    marks: () => cells.map(({ mark }) => mark),
  };
}

function cellTargets(
  area: PlotArea,
  matrix: Matrix,
  cells: readonly Cell[],
  width: number,
): Targets {
  return {
    count: cells.length,
    find(point) {
      const across = Math.round(area.x.invert(point.x));
      const index = Math.round(area.y.invert(point.y)) * width + across;
      const isHit =
        contains(area.box, point) && cells[index]?.across === across;
      return isHit ? { index, distance: 0 } : undefined;
    },
    get(index) {
      const cell = cells[index];
      const box = boxOf(cell, area);
      const isBlank = !Number.isFinite(cell.value);
      return {
        box,
        outline: `M${box.x} ${box.y}h${box.width}v${box.height}h${-box.width}z`,
        mark: cell.mark,
        tooltip: {
          title: cell.title,
          color: isBlank ? undefined : area.z.color(cell.shade),
          rows: [
            [matrix.measure, isBlank ? 'No value' : matrix.format(cell.value)],
          ],
        },
      };
    },
    step(index, direction) {
      const next =
        index + { left: -1, right: 1, up: -width, down: width }[direction];
      return cells[next] ? next : undefined;
    },
  };
}

/** A colour range with `centre` in its middle. */
export function rangeAbout(
  centre: number,
  values: Matrix['values'],
): [number, number] {
  const reach = values
    .flat()
    .filter(Number.isFinite)
    .reduce((most, value) => Math.max(most, Math.abs(value - centre)), 0);
  return [centre - (reach || 1), centre + (reach || 1)];
}

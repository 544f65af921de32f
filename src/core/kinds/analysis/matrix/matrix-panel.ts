import type { Voice } from '../../../format/words.js';
import { ChartError } from '../../../chart-error.js';
import type { Spec } from '../../../keywords/keyword.js';
import { revised } from '../../../keywords/revised.js';
import { extent } from '../../../stats/moments.js';
import { quoted } from '../../../suggest.js';
import { NO_COLUMNS, NO_LEGEND } from '../column-roles.js';
import type { AnalysisPlot } from '../facets.js';
import type { AnalysisSource } from '../keywords.js';
import { keepingHeight } from '../line-height.js';
import { drawCells, type MatrixCell } from './matrix-cells.js';
import type { Dimension, Matrix } from './matrix.js';

export const MOST_MATRIX_CELLS = 20_000;

export function matrixPlot(
  source: AnalysisSource,
  matrix: Matrix,
  defaults: Spec,
): AnalysisPlot {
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
        type: 'matrix-cell',
        [rows.field]: rows.names[row],
        [columns.field]: columns.names[column],
        value: Number.isFinite(value) ? value : null,
      };
      const title = `${rows.labels[row]}, ${columns.labels[column]}`;
      const shade = shades[row][column];
      return {
        across,
        down,
        value,
        shade,
        title,
        mark,
        rows: rows.rowsOf?.bind(rows, row),
      };
    }),
  );

  const height = clamp(
    downs.length * 46,
    120,
    clamp(downs.length * 22, 420, 3000),
  );
  const shown = cells.map(({ shade }) =>
    Number.isFinite(shade) ? shade : NaN,
  );
  const range =
    matrix.z.domain ?? extent(matrix.z.zero ? [0, ...shown] : shown);

  return {
    reach: { axis: 'z', range },
    keywords: { ...NO_COLUMNS, ...NO_LEGEND, x_range: '', y_range: '' },
    defaults: {
      ax_size: revised(undefined, [
        clamp(acrosses.length * 110, 160, 660),
        height,
      ]),
      description: descriptionOf(matrix, cells, source.context),
      cbar: true,
      cbar_size: 12,
      grid_major: false,
      ticks_major: false,
      spines: false,
      auto_scale: false,
      text_font_size: source.context.width / acrosses.length < 75 ? 11 : 13,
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
      byRow: { count: downs.length, height: height / downs.length },
      z: { label: '', ...matrix.z },
      data: [{ z: shown }],
      draw: (area) => drawCells(panel, area, matrix, cells, acrosses.length),
    }),
  };
}

function descriptionOf(
  { rows, measure, format }: Matrix,
  cells: readonly MatrixCell[],
  { say }: Voice,
): string {
  const ranked = cells
    .filter(({ value }) => Number.isFinite(value))
    .sort((a, b) => a.value - b.value);
  const ends =
    ranked.length > 1 ? [ranked[0], ranked[ranked.length - 1]] : ranked;
  const [from, to = from] = ends.map(
    ({ title, value }) => `${format(value)} (${title})`,
  );
  const range = from ? say('{from} to {to}', { from, to }) : say('No values');
  const subject =
    rows.field === 'component'
      ? say('Heatmap of each component by each variable.')
      : say('Heatmap of each category by each variable.');
  return `${subject} ${measure}: ${range}.`;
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
      `${quoted(name)} is to be put in order, but it is none of ${names.slice(0, 20).join(', ')}. Check cat_order, x_range and y_range.`,
    );
  });
  return [...new Set(range?.length ? places : [...places, ...names.keys()])];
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

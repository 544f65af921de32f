import { ChartError } from '../../chart-error.js';
import type { Source } from '../../charts/plot/kind.js';
import type { Table } from '../../input/types.js';
import type { Spec } from '../../keywords/keyword.js';
import { sourceOf } from '../../keywords/options.js';
import { quoted } from '../../suggest.js';
import { MATRIX, tableOfMatrix, tableOfPicture } from './matrix-table.js';
import { readNumberRows, readPicture, type GridPicture } from './picture.js';

export interface GridSource {
  /** A row for each value. */
  readonly table: Table;
  /** Point x, y and z at its columns. */
  readonly keywords: Spec;
  readonly defaults: Spec;
}

/** With any of these, rows of numbers are a table. */
// prettier-ignore
const TABLE_KEYWORDS = ['x', 'y', 'z', 'filter', 'row', 'col', 'wrap', 'fig_groups', 'header_row'] as const;

export function pictureOf(source: Source): GridPicture | undefined {
  const { data, options } = source;
  const picture = source.remember(
    'picture',
    () =>
      readPicture(data.value) ??
      (TABLE_KEYWORDS.some((name) => options[name])
        ? undefined
        : readNumberRows(data.value)),
    [data],
  );
  if (picture && options.filter) {
    throw new ChartError(
      'bad-keyword',
      'filter picks rows of a table, but the data is a grid. Use xmin, xmax, ymin and ymax to show a part of it.',
    );
  }
  return picture;
}

/** Turns any data that holds a grid into a table with an x, a y and a z. With `named`, a matrix keeps its headings. */
export function gridSource(
  source: Source,
  kind: string,
  named = false,
): GridSource {
  const { options, context } = source;
  const picture = pictureOf(source);
  const { table, keywords } = source.remember(
    'grid table',
    () => readGrid(source, kind, named, picture),
    [picture, context.locale],
  );
  // A list of colours that is written on this very chart can only mean the scale.
  const isScale =
    sourceOf(options, 'colors') === 'given' && Array.isArray(options.colors);
  return {
    table,
    keywords: { ...keywords, ...wrapGap(source, options.wrap) },
    defaults: isScale ? { cmap: options.colors } : {},
  };
}

/** Keeps a gap between wrapped grids, which would otherwise look like one image. */
export function wrapGap({ options, context }: Source, wrap: unknown): Spec {
  const isFree = !sourceOf(options, 'ws_col') && context.theme !== 'classic';
  return wrap && isFree ? { ws_col: 12 } : {};
}

function readGrid(
  source: Source,
  kind: string,
  named: boolean,
  picture: GridPicture | undefined,
): Omit<GridSource, 'defaults'> {
  const { options } = source;
  const lacking = (['x', 'y', 'z'] as const).filter(
    (axis) => !options[axis]?.length,
  );
  if (picture && picture.channels > 1) {
    throw new ChartError(
      'bad-data',
      `The data is a colour image, but ${kind} takes one number for each cell. Use kind="imshow".`,
    );
  }
  if (picture || lacking.length === 3) {
    const table = picture
      ? tableOfPicture(picture)
      : tableOfMatrix(source, named);
    checkValues(table, MATRIX.z);
    const keywords = lacking.map((axis) => [axis, MATRIX[axis]]);
    return { table, keywords: Object.fromEntries(keywords) as Spec };
  }
  if (lacking.length) {
    throw new ChartError(
      'bad-keyword',
      `${kind} needs ${lacking.join(' and ')} too. Name a column for each of x, y and z, or none of them to draw the table as a grid.`,
    );
  }
  checkValues(source.table, options.z as string);
  return { table: source.table, keywords: {} };
}

function checkValues(table: Table, z: string): void {
  if (table.numbers(z).values.some(Number.isFinite)) return;
  throw new ChartError(
    'no-rows',
    `Every value of ${quoted(z)} is missing, so there is nothing to draw. Check the data, or choose another z.`,
  );
}

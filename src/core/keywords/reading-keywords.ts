import type { Warn } from '../chart-error.js';
import type { ReadOptions } from '../input/types.js';
import { option, type Options } from './keyword.js';
import {
  boolean,
  choice,
  columns,
  integer,
  list,
  record,
  text,
} from './values.js';

/** The keywords that say how a file is read. */
// prettier-ignore
export const readingKeywords = {
  encoding: option(text, undefined, `The file's encoding, where it can't be told from the file.`),
  delimiter: option(text, undefined, `The character between cells, or tab or spaces, where it can't be told from the file.`),
  header_row: option(integer(0), undefined, `The row that names the columns, where it can't be told from the file.`),
  skip_rows: option(list(text), undefined, 'Rows of the file to leave out, from 1: such as 2,3 or 1-5, or -1 for the last. With 0, no other row under the header is left out.'),
  rows_at: option(text, undefined, 'The dotted path of the rows in JSON, such as data.items.'),
  sheet: option(text, undefined, `The name or number of a workbook's sheet, or the number of a table in a file of several.`),
  decimal: option(choice(['.', ',']), undefined, `The decimal mark, where it can't be told from the column.`),
  date_format: option(text, undefined, `How dates are written, where it can't be told from the column: %d/%m/%Y or DD/MM/YYYY.`),
  time_zone: option(text, undefined, 'The zone that times with an offset are shown in: a name such as Europe/Paris, local or UTC.'),
  column_types: option(record, undefined, 'An object from the name of a column to number, time, duration or category.'),
  missing: option(list(text), undefined, 'More spellings of a missing value, such as -999.'),
};

/** The keywords that make the table to draw out of the table that was read. */
// prettier-ignore
export const shapingKeywords = {
  fold: option(columns, undefined, 'Columns that become two, key and value, with a row for each of their cells.'),
  filter: option(text, undefined, 'Which rows to draw, as in: Origin=="USA" & Cylinders>=6.'),
  keep_totals: option(boolean, false, 'Draws rows and columns that are the sum of others, which are otherwise left out.'),
};

/** A plain copy, for a table that reads its columns after the drawing is over. */
export function readOptionsOf(
  options: Options<typeof readingKeywords>,
  locale: string,
  warnOfColumn: Warn,
): ReadOptions {
  const names = Object.keys(readingKeywords) as (keyof typeof options)[];
  const values = Object.fromEntries(names.map((name) => [name, options[name]]));
  return { ...values, locale, warnOfColumn };
}

// A draft in the form that editors and sanitisers keep: a div with its options, around a table that shows without scripts.
import { messageOf } from '../../src/core/chart-error.js';
import { contentOf } from '../../src/core/input/readers/content.js';
import type { ReadOptions, Table } from '../../src/core/input/types.js';
import type { Spec } from '../../src/core/keywords/keyword.js';
import { readPageTable } from '../../src/elements/chart-element/inputs/html-parser.js';
import { escapeText } from '../attributes.js';
import type { Draft } from './draft.js';
import {
  rowsOfGrid,
  tableOf,
  textOfRows,
  type Pasted,
  type Rows,
} from './pasted.js';

/** More characters of data than this are more than an editor's field should hold. */
export const MAX_EMBEDDED = 100_000;

/** They describe the text as it was pasted, and not a table that is written from it. */
const OF_THE_TEXT = {
  delimiter: undefined,
  rows_at: undefined,
  sheet: undefined,
};
const OF_THE_ROWS = {
  ...OF_THE_TEXT,
  header_row: undefined,
  skip_rows: undefined,
};

export interface Published {
  readonly tag: string;
  /** The keywords, and the data where it has no rows. */
  readonly options: Spec;
  /** The first holds the headings. */
  readonly rows: Rows;
}

/** `file` has the keywords that stand in for data that is too large to embed. */
export function publishedForm(draft: Draft, file?: Spec): Published {
  const { tag, pasted } = draft;
  const keywords: Spec = { ...pinnedReading(pasted), ...draft.work.keywords };
  if (file && pasted.text.length > MAX_EMBEDDED)
    return { tag, options: { ...keywords, ...file }, rows: [] };
  for (const [rows, changes] of tablesOf(pasted)) {
    if (readsAlike(rows, pasted, { ...pasted.options, ...changes }))
      return { tag, options: { ...keywords, ...changes }, rows };
  }
  return {
    tag,
    options: { ...keywords, data: pasted.text || undefined },
    rows: [],
  };
}

/** The table as it was understood; then all the cells as they were pasted. */
function* tablesOf({
  table,
  text,
  options,
}: Pasted): Generator<[Rows, ReadOptions]> {
  if (!table) return;
  const body = Array.from({ length: table.length }, (_, row) =>
    table.names.map((name) => table.written(name, row)),
  );
  const rows = [table.names, ...body];
  yield [rows, OF_THE_ROWS];
  // Semicolons between cells told that a comma is the decimal mark.
  yield [rows, { ...OF_THE_ROWS, decimal: ',' }];
  const { grid } = contentOf(text, options, () => undefined);
  if (grid) yield [rowsOfGrid(grid), OF_THE_TEXT];
}

/** Both as a table in a page, and as the text that an editor makes of it again. */
function readsAlike(
  rows: Rows,
  { table }: Pasted,
  options: ReadOptions,
): boolean {
  const element = document.createElement('table');
  element.innerHTML = rowsMarkup(rows);
  const wanted = contentsOf(() => table);
  return [readPageTable(element), textOfRows(rows)].every(
    (source) => contentsOf(() => tableOf(source, options)) === wanted,
  );
}

/** `12,500` is read by the language of the page, which may not be that of the page where the chart was made. */
function pinnedReading({ text, options, table }: Pasted): Spec {
  if (!table || options.decimal || !/\d[.,]\d{3}\b/.test(text)) return {};
  const readWith = (changes: ReadOptions): string =>
    contentsOf(() => tableOf(text, { ...options, ...changes }));
  if (readWith({ locale: 'en' }) === readWith({ locale: 'de' })) return {};
  const seen = contentsOf(() => table);
  return {
    decimal: ['.', ','].find((decimal) => readWith({ decimal }) === seen),
  };
}

function contentsOf(read: () => Table | undefined): string {
  try {
    const table = read();
    const columns = table?.names.map((name) => {
      const { type, unit } = table.meaning(name);
      return [
        name,
        type,
        unit,
        Array.from<unknown>(table.peek(name) ?? table.categories(name).labels),
      ];
    });
    return JSON.stringify([table?.length, columns]);
  } catch (error) {
    return messageOf(error);
  }
}

/** Inside its texts, whatever HTML or a CMS's shortcodes would read is written as an escape. */
export function optionsJson(options: Spec): string {
  const escaped = (sign: string): string =>
    `\\u${sign
      .charCodeAt(sign.length - 1)
      .toString(16)
      .padStart(4, '0')}`;
  return JSON.stringify(options).replace(
    /"((?:[^"\\]|\\.)*)"/g,
    (_, text: string) => {
      const safe = text.replace(/\\.|[<>&'[\]]/g, (sign) =>
        /^\\[^"]/.test(sign) ? sign : escaped(sign),
      );
      return `"${safe}"`;
    },
  );
}

/** What stands inside the div. */
export function childrenMarkup({ options, rows }: Published): string {
  if (rows.length) return `<table>${rowsMarkup(rows)}</table>`;
  const title = options.title ?? 'it needs JavaScript to show';
  return `<p>Chart: ${cellMarkup(String(title))}</p>`;
}

function rowsMarkup([head, ...body]: Rows): string {
  const row = (cells: readonly string[], tag: string): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cellMarkup(cell)}</${tag}>`).join('')}</tr>`;
  const lines = body.map((cells) => `\n${row(cells, 'td')}`);
  return `<thead>${row(head, 'th')}</thead><tbody>${lines.join('')}</tbody>`;
}

function cellMarkup(text: string): string {
  return escapeText(text).replaceAll('[', '&#91;').replace(/\r?\n/g, '&#10;');
}

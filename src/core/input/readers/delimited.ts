import { ChartError, type Warn } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import { isNumber } from '../cells/numbers.js';
import type { ReadOptions } from '../types.js';
import { readCsv } from './csv.js';
import { SAMPLE_ROWS } from './grid/rows.js';
import { commonest, type TextGrid } from './grid/text-grid.js';
import { opensComment } from './grid/vocabulary.js';
import { skippedRows } from './skip-rows.js';
import { planColumns, planCounts } from './spaced/column-plan.js';
import { tabulate } from './spaced/tabulate.js';

const SAMPLE_LENGTH = 200_000;
/** The delimiter of a file with one column. */
const NONE = '\n';
const EUROSTAT_HEADER = /^(\w+,)*\w+\\\w+\t/;

/** The cells of text that has a row to a line, parted by a character or lined up with spaces. */
export function readDelimited(
  source: string,
  options: ReadOptions,
  warn: Warn,
): TextGrid {
  const declared = /^\s*"?sep=(.)"?[,;\t]*[\r\n]/i.exec(source.slice(0, 40));
  if (EUROSTAT_HEADER.test(source.slice(0, 200)) && !options.delimiter)
    return readCsv(withDimensionsApart(source), '\t');
  const text = withoutStrayQuotes(
    straightenQuotes(declared ? source.replace(/"?sep=.*/i, '') : source),
  );
  const given = options.delimiter
    ? checkDelimiter(options.delimiter)
    : declared?.[1];
  if (given && given !== ' ') return readCsv(text, given);

  const lines = sampleLines(text, options);
  const isPadded = lines.some((line) => /^ | {3}/.test(line));
  if (given && options.delimiter === ' ' && !isPadded)
    return readCsv(text, given);
  const [delimiter, rows] = given ? [given, 0] : guessDelimiter(lines);
  const plan =
    planCounts(lines) ??
    planColumns(
      given
        ? lines
        : lines.filter(
            (line) => !/[\t;|]|\D,|,\D/.test(line) || opensComment(line),
          ),
      { isGiven: !!given, rival: rows },
    );
  return plan
    ? readCsv(tabulate(text, plan, warn), '\t')
    : readCsv(text, delimiter);
}

function checkDelimiter(given: string): string {
  if (/^(tab|\\t)$/i.test(given)) return '\t';
  if (/^(spaces?|whitespace|\\s\+)$/i.test(given)) return ' ';
  if (/^[^"\r\n]$/.test(given)) return given;
  throw new ChartError(
    'bad-keyword',
    `delimiter is ${quoted(given)}. Use one character, "tab" or "spaces".`,
  );
}

/** Eurostat parts a row's labels with commas and its values with tabs: `unit,geo\time`, then the years. */
function withDimensionsApart(text: string): string {
  return text
    .replace(/\\\w+/, '')
    .replace(/^[^\t\r\n]*/gm, (labels) => labels.replaceAll(',', '\t'));
}

/** Editors curl the quotes around a cell. */
function straightenQuotes(text: string): string {
  if (!text.includes('“') || text.includes('"')) return text;
  return text.replace(
    /(^|[,;\t])( *)[“”„]([^“”„\n]*)[“”″](?=[,;\t]|$)/gm,
    '$1$2"$3"',
  );
}

/** A comment above the table is not CSV, and may open a quote that it never closes. */
function withoutStrayQuotes(text: string): string {
  const end = text.startsWith('# ') ? text.search(/[\r\n][^#\r\n]/) : -1;
  if (end < 0) return text;
  const comments = text
    .slice(0, end)
    .replace(/.+/g, (line) =>
      line.split('"').length % 2 ? line : line.replaceAll('"', "'"),
    );
  return comments + text.slice(end);
}

/** The first filled lines that keywords have not ruled out. Quoted text, which may hold anything, is blanked. */
function sampleLines(text: string, options: ReadOptions): string[] {
  const above = Math.max(0, (options.header_row ?? 0) - 1);
  const isSkipped = skippedRows(options, Infinity);
  return text
    .slice(0, SAMPLE_LENGTH)
    .replace(/"[^"]*"/g, (cell) => `"${'x'.repeat(cell.length - 2)}"`)
    .split(/\r\n?|\n/, above + 2 * SAMPLE_ROWS)
    .filter((line, row) => row >= above && !isSkipped(row) && line.trim())
    .slice(0, SAMPLE_ROWS);
}

/** The delimiter that splits the most rows alike, and how many those are. */
function guessDelimiter(
  sample: readonly string[],
): [delimiter: string, rows: number] {
  const uncommented = sample.filter((line) => !/^#+\s/.test(line));
  const lines = (uncommented.length ? uncommented : sample).map((line) =>
    line.replace(/^ +/, ''),
  );
  let best: [string, number] = [NONE, 0];
  let most = 0;
  for (const delimiter of '\t;,|') {
    if (!lines.some((line) => line.includes(delimiter))) continue;
    const widths = lines.map((line) => line.split(delimiter).length);
    const [, times] = commonest(widths.filter((width) => width > 1));
    const split = widths.filter((width) => width > 1).length;
    // One cell with a comma does not make two columns of a list.
    const isStray =
      widths[0] === 1 &&
      (times < 2 || (split < lines.length / 4 && widths.at(-1) === 1));
    // Decimal commas split rows alike too, but not the header above them.
    const score =
      times +
      (widths[0] > 1 ? 0.5 : 0) +
      (delimiter === ',' ? 0 : (split - times) * 0.9);
    if (score > most && !isStray) [best, most] = [[delimiter, times], score];
  }
  return best[0] === ',' && isOneColumn(lines) ? [NONE, 0] : best;
}

/** Numbers with commas, or names such as `Doe, Jane` among others without. */
function isOneColumn([first, ...rest]: readonly string[]): boolean {
  if (first.includes(',')) return false;
  const hasNoCommas = (line: string): boolean => !line.includes(',');
  const start = rest.findIndex((line) => line.includes(','));
  return (
    rest.every(isNumber) ||
    (rest.slice(start).some(hasNoCommas) &&
      !rest.some((line) => /\d|,\S/.test(line)))
  );
}

import type { Warn } from '../../chart-error.js';
import { checkLimit, MAX_CELLS } from '../limits.js';
import { gridOfRows, type TextGrid } from './grid/text-grid.js';
import { chooseTable } from './sheets.js';

const SAMPLE_LENGTH = 200_000;
const BAR = /(?<!\\)[|│┃┆]/;
/** `|---|:--:|`, and the rules that databases print. Editors turn hyphens into dashes. */
const RULE = /^(?=.*[-–—=─━═])(?=.*[|+┬┼┴╪╇])[-–—=:|+\s\u2500-\u257f]+$/;

interface Span {
  readonly header: number;
  readonly end: number;
}

/** Whether text has a table drawn with bars and a rule, as Markdown and database shells write one. */
export function hasBarTable(text: string): boolean {
  const start = text.slice(0, SAMPLE_LENGTH);
  return /[|│]/.test(start) && tablesIn(start.split(/\r\n?|\n/)).length > 0;
}

export function readBarTable(
  text: string,
  sheet: string | undefined,
  warn: Warn,
): TextGrid {
  const lines = text.split(/\r\n?|\n/);
  const tables = tablesIn(lines);
  const { header, end } = tables[chooseTable(tables.length, sheet, warn)];
  let count = 0;
  const rows = lines.slice(0, end).map((line, row) => {
    const cells = row < header || isRule(line) ? [] : cellsOf(line);
    checkLimit((count += cells.length), MAX_CELLS, 'cells');
    return cells;
  });
  const isNamed = rows[header].some(Boolean);
  return { ...gridOfRows(rows), headerRow: isNamed ? header + 1 : undefined };
}

/** A row of dashes for missing values has spaces around each. */
function isRule(line: string): boolean {
  return line.length < 20_000 && RULE.test(line) && !/\s[-–—]\s/.test(line);
}

function tablesIn(lines: readonly string[]): Span[] {
  const tables: Span[] = [];
  const isRow = (line = ''): boolean => BAR.test(line) && !isRule(line);
  for (let at = 1; at < lines.length; at++) {
    if (!isRow(lines[at - 1]) || !RULE.test(lines[at].slice(0, 20_000)))
      continue;
    let header = at - 1;
    // DuckDB and Polars print the columns' types under their names.
    while (lines[header].includes('│') && isRow(lines[header - 1])) header--;
    while (at < lines.length && (isRow(lines[at]) || isRule(lines[at]))) at++;
    tables.push({ header, end: at });
  }
  return tables;
}

function cellsOf(line: string): string[] {
  const cells = line.trim().split(BAR);
  if (!cells.at(-1)) cells.pop();
  if (!cells[0]) cells.shift();
  return cells.map(plainText);
}

/** Without emphasis, links, footnote marks and escapes. */
function plainText(cell: string): string {
  if (!/[*_`[\\<&~]/.test(cell) || cell.length > 2000) return cell.trim();
  return cell
    .replace(/\[\^[^\]]*\]|<sup>[^<]*<\/sup>|!\[[^\]]*\]\([^)]*\)/g, '')
    .replace(/\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/<br\s*\/?>|&nbsp;/g, ' ')
    .replace(/<\/?(b|i|em|strong|code|sub|small|ins|u)>/g, '')
    .replace(/(?<![\\\w*])(\*{1,3}|_{1,2}|`)(?![\s*])(.+?)\1(?![\w*])/g, '$2')
    .replace(/\\([|*_`[\]$<>#-])/g, '$1')
    .replace(
      /&(amp|lt|gt);/g,
      (_, name: 'amp' | 'lt' | 'gt') => ({ amp: '&', lt: '<', gt: '>' })[name],
    )
    .trim();
}

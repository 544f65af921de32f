import { ChartError } from '../../chart-error.js';
import { gridOfCells, type CellGrid } from './cell-grid.js';

const TAG = /<!--|<(\/?)([a-z!?][^\s<>/]*)([\s/][^<>]*)?>/gi;
const ENTITIES = new Map(
  'amp& lt< gt> quot" apos\' nbsp\xa0 minus− ndash– mdash— lsquo‘ rsquo’ ldquo“ rdquo” euro€ pound£ yen¥ deg° microµ szligß oslashø OslashØ aeligæ thinsp\u2009'
    .split(' ')
    .map((entry) => [entry.slice(0, -1), entry.slice(-1)]),
);
const ACCENTS = new Map([
  ['grave', '\u0300'],
  ['acute', '\u0301'],
  ['circ', '\u0302'],
  ['tilde', '\u0303'],
  ['uml', '\u0308'],
  ['ring', '\u030a'],
  ['cedil', '\u0327'],
]);

export function looksLikeHtml(text: string): boolean {
  return /^\s*<(!|\?xml|(html|head|body|meta|table|div|p|h\d|figure|style|script|title|svg)[\s>])/i.test(
    text,
  );
}

/** The first table of a page that holds no other, since outer ones only lay the page out. */
export function readHtmlTable(html: string): CellGrid {
  let rows: { text: string; colSpan: number; rowSpan: number }[][] | undefined;
  let cell: { text: string } | undefined;
  let textStart = (TAG.lastIndex = 0);
  for (let tag; (tag = TAG.exec(html)); textStart = TAG.lastIndex) {
    if (cell) cell.text += decodeEntities(html.slice(textStart, tag.index));
    const [, closing, written = '', attributes = ''] = tag;
    const name = closing + written.toLowerCase();
    if (!written || name === 'script' || name === 'style') {
      const end = new RegExp(written ? `</${name}[^<>]*>|$` : '-->|$', 'gi');
      end.lastIndex = TAG.lastIndex;
      end.test(html);
      TAG.lastIndex = end.lastIndex;
    } else if (name === 'table') rows = [];
    else if (name === '/table' && rows?.length) break;
    else if (name === 'tr') rows?.push([]);
    else if (rows && (name === 'td' || name === 'th')) {
      if (!rows.length) rows.push([]);
      const opened = {
        text: '',
        colSpan: span(attributes, 'col'),
        rowSpan: span(attributes, 'row'),
      };
      rows[rows.length - 1].push(opened);
      cell = opened;
    } else if (/^\/t[dhr]$/.test(name)) cell = undefined;
    else if (cell && /^(br|p|div)$/.test(name)) cell.text += ' ';
  }
  if (rows?.length) return gridOfCells(rows);
  throw new ChartError(
    'bad-data',
    'The data is a web page with no table. Use the address of the CSV or JSON file itself.',
  );
}

function span(attributes: string, side: string): number {
  return +(
    new RegExp(`\\s${side}span\\s*=\\s*["']?(\\d+)`, 'i').exec(
      attributes,
    )?.[1] ?? 1
  );
}

function decodeEntities(text: string): string {
  return text.replace(
    /&(#?)(\w+);/g,
    (entity, numeric: string, name: string) => {
      if (numeric) {
        const code = +`0${name}`;
        return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
      }
      const accent = ACCENTS.get(name.slice(1));
      return accent
        ? (name[0] + accent).normalize()
        : (ENTITIES.get(name) ?? entity);
    },
  );
}

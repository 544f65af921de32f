import { ChartError, type Warn } from '../../../chart-error.js';
import { quoted } from '../../../suggest.js';
import type { TextGrid } from '../grid/text-grid.js';
import { chooseTable } from '../sheets.js';
import { plainText, seenText } from './seen-text.js';
import { gridOfTable } from './table-grid.js';
import {
  visibilityUnder,
  walk,
  type HtmlElement,
  type IsShown,
} from './tree.js';

const OPENING =
  /^\s*<(!|\?(xml|php)|(html|head|body|meta|link|table|div|p|pre|h\d|figure|style|script|title|svg|br|b|font|center|span|section|main|article|form|a|img)[\s/>])/i;
const ERROR_TITLE =
  /^(error\s*)?[45]\d\d\b(?! \p{Ll})|^(\w+ ){0,2}error$|not found|access denied|forbidden|unauthorized|service unavailable|\b(sign|log)[- ]?in$|^(sign|log)[- ]?in\b(?! \p{Ll}{3})/iu;

export function looksLikeHtml(text: string): boolean {
  // Tickers are exported with a header such as `<DATE>,<OPEN>`.
  return OPENING.test(text) && !/^\s*<\w+>[,;\t]/.test(text);
}

/** The table of a web page. Tables that hold others only lay the page out. */
export function readHtmlTable(
  root: HtmlElement,
  sheet: string | undefined,
  warn: Warn,
): TextGrid {
  const { css, title, asksPassword } = survey(root);
  const isShown = visibilityUnder(css);
  const grids = innerTables(root, isShown)
    .map((table) => gridOfTable(table, isShown))
    .filter(({ length }) => length);
  const hasRows = (grid: TextGrid): boolean =>
    grid.length > 1 && grid.width(grid.length - 1) > 1;
  const named = grids.findIndex(
    (grid) => grid.headerRow && grid.length > grid.headerRow,
  );
  if (asksPassword && named < 0) {
    throw new ChartError(
      'bad-data',
      'The data is a web page that asks to sign in. Use an address that anyone may read, or copy the file to this site.',
    );
  }
  if (grids.length && !(named < 0 && ERROR_TITLE.test(title))) {
    const likeliest =
      named < 0
        ? Math.max(0, grids.findIndex(hasRows))
        : Math.min(named, firstFull(grids));
    return grids[chooseTable(grids.length, sheet, warn, likeliest)];
  }
  const said = title || seenText(root, isShown);
  throw new ChartError(
    'bad-data',
    `The data is a web page with no table${said && `, which says ${quoted(said)}`}. Use the address of the CSV or JSON file itself.`,
  );
}

/** The first table too large to be a menu or a notice. */
function firstFull(grids: readonly TextGrid[]): number {
  const isFull = (grid: TextGrid): boolean =>
    grid.length > 1 &&
    grid.width(0) > 1 &&
    /\d/.test(grid.cell(1, grid.width(1) - 1));
  const index = grids.findIndex(isFull);
  return index < 0 ? Infinity : index;
}

function survey(root: HtmlElement): {
  css: string;
  title: string;
  asksPassword: boolean;
} {
  const found = { css: '', title: '', asksPassword: false };
  walk(root, (node) => {
    if (typeof node === 'string') return false;
    if (node.name === 'style') found.css += plainText(node);
    if (node.name === 'title') found.title ||= plainText(node);
    found.asksPassword ||= node.attribute('type') === 'password';
    return true;
  });
  return found;
}

function innerTables(root: HtmlElement, isShown: IsShown): HtmlElement[] {
  const tables: HtmlElement[] = [];
  walk(root, (node) => {
    if (typeof node === 'string' || !isShown(node)) return false;
    if (node.name !== 'table') return true;
    const inner = innerTables(node, isShown);
    const isLayout =
      /^(presentation|none)$/.test(node.attribute('role') ?? '') ||
      /\bxdebug-/.test(node.attribute('class') ?? '');
    tables.push(...(inner.length || isLayout ? inner : [node]));
    return false;
  });
  return tables;
}

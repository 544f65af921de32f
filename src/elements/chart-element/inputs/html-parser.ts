// HTML through the browser's own parser.
import { gridOfTable } from '../../../core/input/readers/html/table-grid.js';
import {
  visibilityUnder,
  type HtmlElement,
} from '../../../core/input/readers/html/tree.js';
import { PageTable } from '../../../core/input/sources.js';

interface Policy {
  createHTML(html: string): string;
}

interface TrustedTypes {
  createPolicy(name: string, rules: Policy): Policy;
}

let policy: Policy | undefined;

/** The document is inert: it runs no script, loads nothing, and never joins the page. */
export function parseHtml(html: string): HtmlElement {
  const markup = trusted(withoutLiveStyles(html));
  return elementOf(
    new DOMParser().parseFromString(markup, 'text/html').documentElement,
  );
}

function trusted(html: string): string {
  const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
  try {
    policy ??= trustedTypes?.createPolicy('nickel-charts', {
      createHTML: (text) => text,
    });
  } catch {
    // The page lists the policies that it allows. It may have a default one, or else the parser says why not.
  }
  return policy?.createHTML(html) ?? html;
}

/** Even an inert document is under the page's Content-Security-Policy, which may report or drop styles. They are renamed. */
function withoutLiveStyles(html: string): string {
  return html
    .replace(/<(\/?)style(?=[\s>])/gi, '<$1noframes')
    .replace(/<[a-z][^<>]*>/gi, (tag) =>
      tag.replace(/(?<=\s)style(?=\s*=)/gi, 'inert-style'),
    );
}

function elementOf(element: Element): HtmlElement {
  return {
    name: element.localName === 'noframes' ? 'style' : element.localName,
    attribute: (name) =>
      element.getAttribute(name) ??
      (name === 'style' ? element.getAttribute('inert-style') : null) ??
      undefined,
    children: () =>
      Array.from(element.childNodes, (child) => {
        if (child.nodeType === child.ELEMENT_NODE)
          return elementOf(child as Element);
        return child.nodeType === child.TEXT_NODE ? child.nodeValue! : '';
      }),
  };
}

/** A table of the page. It is not rendered, so the page's rules tell what would be hidden. */
export function readPageTable(table: HTMLTableElement): PageTable {
  const css = table.querySelector('[class]') ? hidingRules(table) : '';
  return new PageTable(gridOfTable(elementOf(table), visibilityUnder(css)));
}

function hidingRules(table: Element): string {
  const { styleSheets = [] } = table.getRootNode() as Partial<Document>;
  const rules = [...styleSheets].flatMap((sheet) => {
    try {
      return sheet.media.length ? [] : [...sheet.cssRules];
    } catch {
      // Another site's sheet can't be read.
      return [];
    }
  }) as Partial<CSSStyleRule>[];
  return rules
    .filter(
      ({ style }) =>
        style?.display === 'none' || style?.visibility === 'hidden',
    )
    .map(({ cssText }) => cssText)
    .join('');
}

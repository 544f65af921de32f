import {
  defaultTreeAdapter,
  parse,
  type DefaultTreeAdapterTypes,
} from 'parse5';
import { checkLimit, MAX_NESTING } from '../../limits.js';
import type { HtmlElement } from './tree.js';

/** Parses as a browser does, where there is none. */
export function parseHtml(html: string): HtmlElement {
  let depth = 0;
  // The parser's time grows with the square of the depth.
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush: () => checkLimit(++depth, MAX_NESTING, 'levels of nesting'),
    onItemPop: () => void depth--,
  };
  return elementOf(parse(html, { treeAdapter, scriptingEnabled: false }));
}

function elementOf(node: DefaultTreeAdapterTypes.ParentNode): HtmlElement {
  const attributes = 'attrs' in node ? node.attrs : [];
  return {
    name: node.nodeName,
    attribute: (name) => attributes.find((one) => one.name === name)?.value,
    children: () =>
      node.childNodes.map((child) =>
        'childNodes' in child
          ? elementOf(child)
          : 'value' in child
            ? child.value
            : '',
      ),
  };
}

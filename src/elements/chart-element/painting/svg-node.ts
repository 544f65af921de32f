import type { SvgElement } from '../../../core/scene/svg/element.js';

export function svgNode(
  document: Document,
  { tag, attributes, children = [] }: SvgElement,
): Element {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const name in attributes) {
    const value = attributes[name];
    if (value === undefined) continue;
    if (name === 'xml:space')
      element.setAttributeNS(
        'http://www.w3.org/XML/1998/namespace',
        name,
        `${value}`,
      );
    else element.setAttribute(name, `${value}`);
  }
  for (const child of children)
    element.append(
      typeof child === 'string' ? child : svgNode(document, child),
    );
  return element;
}

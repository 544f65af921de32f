import type {
  SvgAttributes,
  SvgElement,
} from '../../../core/scene/svg/element.js';

const SVG = 'http://www.w3.org/2000/svg';
const XML = 'http://www.w3.org/XML/1998/namespace';

/** An element as described, which `patch` links to the one on screen. */
export interface ShownElement extends SvgElement {
  readonly children?: readonly Shown[];
  element?: Element;
}

export type Shown = ShownElement | string;

/**
 * Turns a parent's children from what `before` describes into what `after` does.
 * An element that has the same tag, part and place stays, and only what differs is written.
 */
export function patch(
  parent: Element,
  before: readonly Shown[],
  after: readonly Shown[],
): void {
  let node = parent.firstChild;
  const count = Math.max(before.length, after.length);
  for (let at = 0; at < count; at++) {
    const was: Shown | undefined = before[at];
    const wanted: Shown | undefined = after[at];
    if (was === undefined) {
      parent.insertBefore(built(parent.ownerDocument, wanted), node);
      continue;
    }
    const current = node!;
    node = current.nextSibling;
    if (wanted === undefined) current.remove();
    else if (!updated(current, was, wanted))
      current.replaceWith(built(parent.ownerDocument, wanted));
  }
}

/** False if the node can't become what is wanted. */
function updated(node: ChildNode, was: Shown, wanted: Shown): boolean {
  if (typeof was === 'string' || typeof wanted === 'string')
    return was === wanted;
  const { tag, attributes, children = [] } = wanted;
  if (tag !== was.tag || attributes.part !== was.attributes.part) return false;
  const element = (wanted.element = node as Element);
  // Where one comes or goes, all are written again, so that they stand as in a new element.
  const hasSameNames =
    setsAll(attributes, was.attributes) && setsAll(was.attributes, attributes);
  if (!hasSameNames)
    for (const name in was.attributes) element.removeAttribute(name);
  write(element, attributes, hasSameNames ? was.attributes : undefined);
  patch(element, was.children ?? [], children);
  return true;
}

function setsAll(one: SvgAttributes, other: SvgAttributes): boolean {
  for (const name in other)
    if (other[name] !== undefined && one[name] === undefined) return false;
  return true;
}

export function built(document: Document, wanted: ShownElement): Element;
export function built(document: Document, wanted: Shown): Node;
export function built(document: Document, wanted: Shown): Node {
  if (typeof wanted === 'string') return document.createTextNode(wanted);
  const element = (wanted.element = document.createElementNS(SVG, wanted.tag));
  write(element, wanted.attributes);
  for (const child of wanted.children ?? [])
    element.appendChild(built(document, child));
  return element;
}

function write(
  element: Element,
  attributes: SvgAttributes,
  written?: SvgAttributes,
): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (value === undefined || value === written?.[name]) continue;
    if (name === 'xml:space') element.setAttributeNS(XML, name, `${value}`);
    else element.setAttribute(name, `${value}`);
  }
}

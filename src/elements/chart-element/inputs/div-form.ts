// Sanitisers delete tags that they don't know, but keep `<div data-nickel="bar-100" data-options="…">`.
import { didYouMean, quoted } from '../../../core/suggest.js';

const HOLDER = '[data-nickel]';
const TAGS = ['sun-burst', 'waffle-chart', 'bar-100', 'five-cent-plot'];
const SIZES = ['width', 'height'];

/** The holder's attributes that its chart reads. */
export const HOLDER_ATTRIBUTES = ['data-options'];

let isWatching = false;
const misnamed = new WeakSet<Element>();

/** The `div` that asked for this chart, if one did. */
export function holderOf(chart: Element): HTMLElement | undefined {
  const parent = chart.parentElement;
  return parent && tagOf(parent) === chart.localName ? parent : undefined;
}

/** Gives each holder in the document its chart, and each that appears later. */
export function fillHolders(): void {
  document.querySelectorAll<HTMLElement>(HOLDER).forEach(fill);
  if (isWatching) return;
  isWatching = true;
  new MutationObserver((records) => records.forEach(follow)).observe(document, {
    subtree: true,
    childList: true,
    attributeFilter: ['data-nickel', ...SIZES.map((size) => `data-${size}`)],
  });
}

function follow({ target, addedNodes }: MutationRecord): void {
  if (isHolder(target)) fill(target);
  for (const node of addedNodes) {
    if (isHolder(node)) fill(node);
    if ((node as Element).firstElementChild)
      (node as Element).querySelectorAll<HTMLElement>(HOLDER).forEach(fill);
  }
}

function isHolder(node: Node): node is HTMLElement {
  return (
    node.nodeType === node.ELEMENT_NODE && (node as Element).matches(HOLDER)
  );
}

function tagOf(holder: Element): string | undefined {
  return holder.getAttribute('data-nickel')?.trim().toLowerCase();
}

/** Leaves the holder with one child, the chart, which has all the others. */
function fill(holder: HTMLElement): void {
  const tag = tagOf(holder) ?? '';
  if (!TAGS.includes(tag)) return warnOfName(holder, tag);
  // An editor would save the chart along with the author's text.
  if (holder.isContentEditable || !customElements.get(tag)) return;

  const old = [...holder.children].find((one) => TAGS.includes(one.localName));
  const chart =
    old?.localName === tag ? old : holder.ownerDocument.createElement(tag);
  if (old && old !== chart) old.replaceWith(...old.childNodes);
  for (const size of SIZES) {
    const value = holder.getAttribute(`data-${size}`);
    if (value === null) chart.removeAttribute(size);
    else chart.setAttribute(size, value);
  }
  chart.append(...[...holder.childNodes].filter((node) => node !== chart));
  if (chart.parentNode !== holder) holder.append(chart);
}

function warnOfName(holder: Element, tag: string): void {
  if (misnamed.has(holder)) return;
  misnamed.add(holder);
  console.warn(
    `data-nickel is ${quoted(tag)}, which is no chart.${didYouMean(tag, TAGS)} Use one of ${TAGS.join(', ')}.`,
  );
}

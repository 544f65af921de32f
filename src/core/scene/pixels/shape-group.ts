import type { Attributes, SvgElement } from '../svg/element.js';

/** Attributes that children don't inherit. */
const OWN_ATTRIBUTES = ['d', 'x', 'y'];

/** What all the shapes share is written once, on their group. */
export function groupOf(children: SvgElement[]): SvgElement {
  const attributes: Attributes = {};
  for (const [name, value] of Object.entries(
    children.length > 2 ? children[0].attributes : {},
  )) {
    if (
      OWN_ATTRIBUTES.includes(name) ||
      children.some((child) => child.attributes[name] !== value)
    )
      continue;
    attributes[name] = value;
    for (const child of children) child.attributes[name] = undefined;
  }
  return { tag: 'g', attributes, children };
}

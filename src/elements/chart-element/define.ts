import { registryOf, type Chart } from '../../core/drawing/chart.js';
import { fillHolders } from './inputs/div-form.js';
import { defineKeywordProperties } from './inputs/keyword-properties.js';

/** Defines a tag. It does nothing where there is no DOM, or where another copy of the library came first. */
export function define(
  chart: Pick<Chart, 'tag' | 'keywords'>,
  element: CustomElementConstructor,
): void {
  if (typeof document === 'undefined' || customElements.get(chart.tag)) return;
  defineKeywordProperties(element.prototype, registryOf(chart));
  customElements.define(chart.tag, element);
  fillHolders();
}

import type { Spec } from '../../src/core/keywords/keyword.js';
import type { ChartElement } from '../../src/elements/chart-element/chart-element.js';

/** Milliseconds without a change before charts are drawn again, so that typing stays quick. */
export const PAUSE = 150;

/** The page's own copy of the library draws it. An editor's frame need not have one. */
export async function liveChart(
  tag: string,
  options: Spec,
): Promise<ChartElement> {
  await customElements.whenDefined(tag);
  return Object.assign(document.createElement(tag) as ChartElement, {
    options,
  });
}

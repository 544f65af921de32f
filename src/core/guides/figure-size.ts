import { look, type Options } from '../keywords/keyword.js';
import { list, MAX_LENGTH, number } from '../keywords/values.js';
import type { LayoutContext } from '../layout/context.js';

// prettier-ignore
export const figureSizeKeywords = {
  figsize: look(list(number(0.1, 200), 2), undefined, `The figure's width and height in inches. In a narrower container it shrinks.`),
  dpi: look(number(1, 2400), 100, 'Pixels to an inch of figsize.'),
};

/** `figsize` sets the figure's size. In a narrower container it keeps its shape. */
export function sizedContext(
  { figsize, dpi }: Options<typeof figureSizeKeywords>,
  context: LayoutContext,
): LayoutContext {
  if (!figsize) return context;
  const scale = Math.min(
    dpi,
    context.width / figsize[0],
    MAX_LENGTH / figsize[1],
  );
  const [width, height] = figsize.map((inches) =>
    Math.max(1, Math.round(inches * scale)),
  );
  return { ...context, width, height };
}

import type { Keyword } from './keyword.js';
import { translation } from './translation.js';
import { number } from './values.js';

/** matplotlib's `width` or `height` of a bar. A greater number than 1 was meant for the figure. */
export function barThickness(
  name: 'width' | 'height',
): Keyword<number | undefined, number> {
  const keyword = `bar_${name}`;
  return translation(keyword, number(0), (share, { warn }) => {
    if (share <= 1) return { [keyword]: share };
    warn?.(
      `${name} is ignored: it is a bar's thickness, from 0 to 1. For the figure's size, use figsize or the element's ${name} attribute.`,
    );
    return {};
  });
}

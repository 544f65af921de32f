import { option } from '../../keywords/keyword.js';
import { choice, either, list, number } from '../../keywords/values.js';
import { interpKeywords } from '../grid/grid-kind.js';

// prettier-ignore
export const imshowKeywords = {
  ...interpKeywords,
  stretch: option(either(number(), list(number(), 2)), undefined, `Spreads an image's colours over this many standard deviations each side of the mean; or a pair, for below and above.`),
  cfa: option(choice(['rggb', 'bggr', 'grbg', 'gbrg']), undefined, `Splits an image's 2 by 2 colour mosaic into a column Plane: r, gr, gb and b. Also of hist.`),
};

/** Whether the filter names the planes of a mosaic, and so waits for them. */
export function filtersPlanes(options: {
  cfa?: string;
  filter?: string;
}): boolean {
  return /\bplane\b/i.test(options.filter ?? '') && Boolean(options.cfa);
}

import { demandColormaps } from '../../../../keywords/colormap-value.js';
import { help, look } from '../../../../keywords/keyword.js';
import { choice } from '../../../../keywords/values.js';
import { preload } from '../../../../on-demand.js';
import { extras } from '../../demand-extras.js';

/** What heatmaps and images have in common. */
export const CELL_DEFAULTS = {
  grid_major: false,
  ticks_major: false,
  spines: false,
  auto_scale: false,
};

export const CELL_REFUSALS = [
  'twin_x',
  'twin_y',
  'legend',
  'color_by',
  'row=y',
  'col=x',
  'wrap=y',
  'wrap=x',
];

/** Has the colour maps and the colour bar load along with a kind's code, rather than each in its turn. */
export function withColoring<Code>(code: Promise<Code>): Promise<Code> {
  preload(demandColormaps);
  preload(extras);
  return code;
}

// prettier-ignore
export const interpKeywords = {
  interp: look(choice(['cubic', 'linear', 'nearest'], { none: 'nearest', bilinear: 'linear', bicubic: 'cubic' }), 'cubic', help`How values between points are found: for a contour of scattered points, and between the pixels of an image, where the default is none.`),
};

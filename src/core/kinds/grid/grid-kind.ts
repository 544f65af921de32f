import { look } from '../../keywords/keyword.js';
import { choice } from '../../keywords/values.js';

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

// prettier-ignore
export const interpKeywords = {
  interp: look(choice(['cubic', 'linear', 'nearest'], { none: 'nearest', bilinear: 'linear', bicubic: 'cubic' }), 'cubic', 'How values between points are found: for a contour of scattered points, and between the pixels of an image, where the default is none.'),
};

/** The columns that hold `color_data` and `ref_line` where they are given as arrays. */
export const COLOR_COLUMN = 'color_data';
export const REFERENCE_COLUMN = 'Ref Line';

// Watermarks and notes, with the arguments of matplotlib's `Figure.text`.
import { color } from '../../keywords/color-values.js';
import type { ValueType } from '../../keywords/keyword.js';
import {
  fontFamily,
  fontSize,
  fontStyle,
  fontWeight,
} from '../../keywords/text-values.js';
import {
  choice,
  fraction,
  number,
  pixels,
  record,
  text,
} from '../../keywords/values.js';

export const NOTE = {
  s: text,
  x: number(),
  y: number(),
  ha: choice(['left', 'center', 'right']),
  va: choice(['top', 'center', 'baseline', 'bottom']),
  rotation: number(-360, 360),
  fontsize: fontSize,
  fontweight: fontWeight,
  fontstyle: fontStyle,
  fontfamily: fontFamily,
  color,
  alpha: fraction,
  bbox: record,
};

export const FRAME = {
  boxstyle: choice(['square', 'round']),
  pad: number(0, 10),
  lw: pixels,
  ec: color,
  fc: color,
  alpha: fraction,
};

export type NoteFields<Types> = {
  [Name in keyof Types]?: Types[Name] extends ValueType<infer Value, unknown>
    ? Value
    : never;
};
export type Note = NoteFields<typeof NOTE>;
export type NoteFrame = NoteFields<typeof FRAME>;

import type { Color, MeasureText } from '../scene/scene.js';

/** Where a chart is drawn: what the element reads from its page, or what a server assumes. */
export interface Page {
  readonly width: number;
  /** Only if CSS gives the chart a height. */
  readonly height?: number;
  /** The text colour, and the opaque colour behind the chart. */
  readonly ink: Color;
  readonly ground: Color;
  readonly font: string;
  /** The size of `em` and of `rem`. */
  readonly fontSize: number;
  readonly rootFontSize: number;
  readonly locale: string;
  readonly measure: MeasureText;
  /** Resolves a CSS colour that is not hexadecimal; undefined if it is no colour. */
  cssColor(text: string): Color | undefined;
  /** Resolves a length such as `calc(1rem + 2px)`; NaN if it is no length. */
  cssLength?(text: string): number;
}

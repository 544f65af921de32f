import type { Color, MeasureText } from '../scene/scene.js';

/** Where a chart is drawn: what the element reads from its page, or what a server assumes. */
export interface Page {
  readonly width: number;
  /** Only if CSS gives the chart a height. */
  readonly height?: number;
  /** The most that a chart with no `height` may take. */
  readonly maxHeight?: number;
  /** The text colour, and the opaque colour behind the chart. */
  readonly ink: Color;
  readonly ground: Color;
  readonly font: string;
  /** The size of `em` and of `rem`. */
  readonly fontSize: number;
  readonly rootFontSize: number;
  /** The default size in the reader's browser. */
  readonly readerFontSize?: number;
  readonly locale: string;
  /** Whether the page reads from right to left. */
  readonly rtl?: boolean;
  /** Whether the reader has the system replace the page's colours. */
  readonly forcedColors?: boolean;
  readonly measure: MeasureText;
  /** Resolves a CSS colour that is not hexadecimal; undefined if it is no colour. */
  cssColor(text: string): Color | undefined;
  /** Resolves a length such as `calc(1rem + 2px)`; NaN if it is no length. */
  cssLength?(text: string): number;
  /** Called after each stage of a layout whose results are remembered. It may throw, to go on from there later. */
  afterStage?(): void;
}

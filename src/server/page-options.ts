/** What a page's CSS would say. */
export interface PageOptions {
  /** The room for the chart, in pixels. 900 by default. */
  readonly width?: number;
  /** By default, the chart's natural height. */
  readonly height?: number;
  /** Blank pixels on each side of the chart, taken out of the width and the height. */
  readonly margin?: number;
  /** Light text on a dark ground. */
  readonly dark?: boolean;
  /** The paths of font files (regular, bold and so on), or a family's name. */
  readonly font?: string | readonly string[];
}

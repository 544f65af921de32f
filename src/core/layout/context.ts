import type { Warn } from '../chart-error.js';
import type { Say } from '../format/words.js';
import type { Color, MeasureText, View } from '../scene/scene.js';

/** What a layout knows besides its data and options. */
export interface LayoutContext {
  /** The container's width. */
  readonly width: number;
  /** The container's height, if CSS gives one. */
  readonly height?: number;
  readonly measure: MeasureText;
  /** The text colour, and the opaque colour behind the figure. */
  readonly ink: Color;
  readonly ground: Color;
  /** The built-in theme in force. */
  readonly theme: 'gray' | 'white' | 'dark' | 'classic';
  /** The page's font family. */
  readonly font: string;
  /** 1, or more for a reader who wants larger text. Default font sizes include it already. */
  readonly textScale: number;
  /** The least contrast of a text whose colour the chart chooses, as on a mark. */
  readonly textContrast: number;
  /** Whether the page reads from right to left. */
  readonly rtl?: boolean;
  readonly forcedColors?: boolean;
  readonly locale: string;
  /** Every built-in word that a reader sees or hears goes through this. */
  readonly say: Say;
  /** In the reader's language, the name of a column that the chart made up, such as "Month". The user's own stay. */
  sayColumn?(name: string): string;
  readonly view: View;
  /** Whether another chart's selection has narrowed the rows. */
  readonly isCrossFiltered?: boolean;
  readonly warn: Warn;
  /** Reaches whichever drawing is under way: for a table, which outlives the one that read it. */
  readonly warnLater?: Warn;
  /** As in `Page`. Only the figure calls it, and never from inside `remember`. */
  afterStage?(): void;
  /** State that outlives a drawing, such as which label has which colour. */
  readonly memory: Map<string, unknown>;
  /**
   * Returns the last drawing's result of `compute` (and repeats its warnings), unless one of `inputs`
   * or a keyword that it read has changed. Keep sizes and colours out of `compute`, and statistics in it.
   */
  remember<Result>(
    name: string,
    inputs: readonly unknown[],
    options: object,
    compute: () => Result,
  ): Result;
}

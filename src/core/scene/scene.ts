/** `#rrggbb` or `#rrggbbaa`, in lower case. Every colour is resolved to this before it reaches a Scene. */
export type Color = string;

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** In CSS pixels from the figure's top left corner, like every position in a Scene. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export interface Font {
  readonly family: string;
  readonly size: number;
  readonly weight: number;
  readonly style: string;
}

/** The width of one line of text. */
export type MeasureText = (text: string, font: Font) => number;

/** What is left out is not painted. */
export interface Paint {
  readonly fill?: Color;
  readonly stroke?: Color;
  readonly strokeWidth?: number;
  readonly dash?: readonly number[];
  /** Round caps and joins. */
  readonly round?: boolean;
}

interface Keyed {
  /** What the node stands for (a series, a wedge). While a target highlights some keys, nodes with other keys fade. */
  readonly key?: string;
  /** The element of the figure that this is (`title`, `legend`, `grid`), for `::part()` and for tests. */
  readonly part?: string;
}

export interface GroupNode extends Keyed {
  readonly type: 'group';
  readonly children: readonly SceneNode[];
  readonly clip?: Box;
}

export interface RectNode extends Keyed, Paint, Box {
  readonly type: 'rect';
  readonly radius?: number;
}

export interface PathNode extends Keyed, Paint {
  readonly type: 'path';
  readonly d: string;
  /** `[a, b, c, d, e, f]` as in SVG's `matrix()`. */
  readonly transform?: readonly number[];
  readonly evenOdd?: boolean;
  /** No anti-aliasing: for horizontal and vertical lines and edges. */
  readonly crisp?: boolean;
}

/** One line of text. `x`, `y` is the anchor on the baseline, and the centre of any rotation. */
export interface TextNode extends Keyed, Point {
  readonly type: 'text';
  readonly text: string;
  readonly font: Font;
  readonly fill: Color;
  /** As measured, so that boxes need no measuring and an export fits without the font. */
  readonly width: number;
  readonly anchor?: 'start' | 'middle' | 'end';
  /** Degrees, clockwise. */
  readonly rotation?: number;
  /** Orders the characters right to left. The anchor still means left, middle or right. */
  readonly rtl?: boolean;
  /** An outline in this colour, behind the letters. */
  readonly halo?: Color;
  /** Bends the baseline along a circle of this radius, centred below the text (above, if negative). Needs the `middle` anchor. */
  readonly bend?: number;
}

/** The pixel of row i is `values[i] * scale + offset`, so a dense layer shares the table's arrays. NaN is missing. */
export interface Coordinates {
  readonly values: Float64Array;
  readonly scale: number;
  readonly offset: number;
  /** The `blockBounds` of the values, where they are known. */
  readonly bounds?: Float64Array;
}

/** Markers, one per row. */
export interface PointsLayer extends Keyed, Paint {
  readonly type: 'points';
  readonly x: Coordinates;
  readonly y: Coordinates;
  /** A name of `symbols.ts`, or else a character to draw. */
  readonly symbol: string;
  /** The marker's width in pixels. */
  readonly size: number;
  readonly sizes?: ArrayLike<number>;
  /** A colour per row, as an index into `palette` (negative: the layer's own). It replaces whichever of fill and stroke are set, keeping their alpha. */
  readonly colors?: {
    readonly palette: readonly Color[];
    readonly codes: ArrayLike<number>;
  };
}

/** A line through the rows in order. A missing value breaks it, and a point left alone shows as a dot. */
export interface LineLayer extends Keyed, Paint {
  readonly type: 'line';
  readonly x: Coordinates;
  readonly y: Coordinates;
}

/** Rectangles in one paint: `boxes` holds x, y, width, height for each. */
export interface RectsLayer extends Keyed, Paint {
  readonly type: 'rects';
  readonly boxes: Float32Array;
  readonly radius?: number;
}

/** A grid of RGBA cells stretched over a box, first row on top. */
export interface RasterLayer extends Keyed, Box {
  readonly type: 'raster';
  readonly columns: number;
  readonly rows: number;
  readonly pixels: Uint8ClampedArray;
  readonly smooth?: boolean;
}

/** Layers of typed arrays. The screen paints them to SVG or to a canvas, by their size. */
export type DenseLayer = PointsLayer | LineLayer | RectsLayer | RasterLayer;

export type SceneNode = GroupNode | RectNode | PathNode | TextNode | DenseLayer;

/** One thing drawn, as `el.marks` gives it. */
export type Mark = Readonly<Record<string, unknown>>;

/** What the reader has set up. It outlives new data and a resize. */
export interface View {
  /** Keys of the hidden series, which are their labels. */
  readonly hidden?: readonly string[];
  /** The path that a tree is zoomed into. */
  readonly root?: readonly string[];
  /** The zoomed range of each axis, by `ZoomAxis.key`. */
  readonly domains?: Readonly<Record<string, readonly [number, number]>>;
}

export interface Tooltip {
  readonly title?: string;
  readonly color?: Color;
  readonly rows?: readonly (readonly [label: string, value: string])[];
  /** A swatch for each row that is a series. */
  readonly rowColors?: readonly (Color | undefined)[];
  /** The row that the reader is on. */
  readonly currentRow?: number;
  /** A DOM node of the page's own, shown in place of all else. */
  readonly content?: object;
  /** Whether the keyword `tooltip` made it. */
  readonly isAsked?: boolean;
}

/** A place along a plot's axis, across which every series can be read. */
export interface Slice {
  readonly axis: 'x' | 'y';
  readonly pixel: number;
  /** The place in words: a date, or a category. */
  readonly title: string;
  /** Tells the target's own reading from the others. */
  readonly id?: unknown;
}

/** Something that the reader can point at or step to. */
export interface Target {
  /** The tooltip sits beside this box, and the focus ring around it unless there is an `outline`. */
  readonly box: Box;
  /** Path data of the target's shape. */
  readonly outline?: string;
  readonly mark?: Mark;
  readonly tooltip?: Tooltip;
  /** What a screen reader says, where that is not the tooltip. */
  readonly label?: string;
  /** The keys that stay bright while the reader is here. */
  readonly highlight?: readonly string[];
  /** The labels that those keys stand for, where they differ. */
  readonly labels?: readonly string[];
  /** Drawn over the chart while the reader is here. */
  readonly overlay?: readonly SceneNode[];
  readonly slice?: Slice;
  /** Merged into the view on click or Enter. */
  readonly select?: View;
  /** The rows behind its mark, as indices in the table as given. */
  rows?(): ArrayLike<number>;
  /** The address that it links to. */
  readonly href?: string;
}

/** Targets that are a point for each row, so that a brush and a selection need not build them one by one. */
export interface RowPoints {
  /** The markers as drawn, or small dots for a line that has none. */
  readonly layer: PointsLayer;
  /** The row of each point, in the table as given. */
  readonly rows: ArrayLike<number>;
  /** The plot area. */
  readonly clip: Box;
}

export type Direction = 'left' | 'right' | 'up' | 'down';

/** Many targets, built one at a time as the reader reaches them. */
export interface Targets {
  /** Whether these are a legend's entries, where the keyboard stays as series come and go. */
  readonly isLegend?: boolean;
  readonly count: number;
  /** The target at or near a point; `distance` is 0 inside it. The nearest of all sets wins. */
  find(point: Point): { index: number; distance: number } | undefined;
  /** `point` is the pointer's place, if any. Undefined for a row that is not drawn, which the keyboard skips. */
  get(index: number, point?: Point): Target | undefined;
  /** Where an arrow key leads. Undefined leaves for the neighbouring set; without `step`, keys go by index. */
  step?(index: number, direction: Direction): number | undefined;
  points?(): RowPoints;
}

export interface ZoomAxis {
  /** Axes that move together have the same key. */
  readonly key: string;
  readonly name: string;
  readonly horizontal: boolean;
  /** Whether its values are milliseconds since 1970. */
  readonly time?: boolean;
  /** The names at the values 0, 1, 2 and so on. */
  readonly categories?: readonly string[];
  /** A value's pixel in the figure. */
  at(value: number): number;
  /** The value at a pixel of the figure. */
  invert(pixel: number): number;
}

/** A plot area that can be zoomed and panned. */
export interface ZoomArea {
  readonly box: Box;
  readonly axes: readonly ZoomAxis[];
}

export type Cell = string | number | null;

/** The drawn data, for screen readers and CSV. */
export interface DataTable {
  readonly columns: readonly string[];
  readonly length: number;
  row(index: number): readonly Cell[];
}

/** A laid-out chart. It feeds the screen, hit testing, the keyboard, the data table, export and the server. */
export interface Scene {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly SceneNode[];
  /** In keyboard order. */
  readonly targets: readonly Targets[];
  /** A few sentences that say what is shown. */
  summarize?(): string;
  /** What `summarize` says, or the author in its place. A drawer adds it, and works it out when it is first read. */
  readonly summary?: string;
  marks(): Mark[];
  table(): DataTable;
  readonly zoomAreas?: readonly ZoomArea[];
  /** The keys of the nodes that stand for some labels, where a key is not itself the label. */
  keysOf?(labels: readonly string[]): readonly string[];
  /** Whether its targets may have an `href`. */
  readonly hasLinks?: boolean;
  /** Merged into the view on Escape. */
  readonly back?: View;
  /** The nodes at `progress` (0 to 1) on the way here from another view. */
  readonly tween?: (from: View, progress: number) => readonly SceneNode[];
  /** The name to save under, without extension. */
  readonly filename?: string;
}

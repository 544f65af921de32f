import type { Side } from '../../guides/axis/sides.js';
import type { Headings } from '../../guides/frame.js';
import type { LegendEntry } from '../../guides/legend.js';
import type { Range, Scale, Tick } from '../../guides/scale.js';
import type { Dataset, Table } from '../../input/types.js';
import type { Keywords, Options, Spec } from '../../keywords/keyword.js';
import type { Themes } from '../../keywords/themes.js';
import type { LayoutContext } from '../../layout/context.js';
import type { Colormap } from '../../scene/colormaps.js';
import type {
  Box,
  Color,
  DataTable,
  Mark,
  Point,
  PointsLayer,
  SceneNode,
  Slice,
  Targets,
  Tooltip,
} from '../../scene/scene.js';
import type { AxisName } from './keywords/axis-keywords.js';
import type { FigureOptions } from './keywords/figure-keywords.js';

export type { AxisName, Range, Scale, Side, Tick };
export type Size = Pick<Box, 'width' | 'height'>;

/** The figure's options and a kind's own. */
export type KindOptions<Own = unknown> = FigureOptions & Options<Own>;

/** What a kind does: it draws panels, or it hands tables to other kinds. */
export interface KindCode<Own = unknown> {
  /**
   * Called for each panel that has rows, after filter, transforms and grouping.
   * A list is layers, each drawn over those before it: first the series, then what follows from them, such as a fit.
   */
  layout?(panel: Panel<Own>): PanelPlan | readonly PanelPlan[];
  /** Called once for each figure, before grouping. */
  compose?(source: Source<Own>): SubPlot | SubPlotGrid;
  /** Matches the figure's keywords that it has no use for, so that giving one warns. Those of other kinds warn anyway. */
  readonly ignores?: RegExp;
}

/** The other items of `layers`, each with the element's keywords under its own. */
export type LayerNeighbours = Readonly<
  Record<
    'below' | 'above',
    readonly { readonly kind: Kind; readonly options: FigureOptions }[]
  >
>;

/** A kind of plot, as `registerKind` takes it. */
export interface Kind<Own = unknown> extends KindCode<Own> {
  /** What screen readers call it: "Box plot". */
  readonly name?: string;
  readonly keywords?: Own & Keywords;
  /** Its defaults for any keyword. The user and the theme win over them. One may be `revised`. */
  readonly defaults?: Spec | ((options: KindOptions<Own>) => Spec);
  /** Its defaults as one of several `layers`, which win over the others. */
  layerDefaults?(options: KindOptions<Own>, neighbours: LayerNeighbours): Spec;
  /** What the built-in themes change of its own keywords. */
  readonly themes?: Themes;
  /** The column keywords that must be given. */
  readonly needs?: readonly ('x' | 'y' | 'z')[];
  /** What is an error with this kind: a keyword (`twin_x`), or a keyword with one value (`row=y`). */
  readonly refuses?: readonly string[];
  /** The axes that its panels never share. */
  readonly unshared?: readonly AxisName[];
  /** Whether `legend` may name the same column as `groups`. */
  readonly legendMayEqualGroups?: boolean;
  /** Makes the listed `x` columns one thing, such as a start and a stop, rather than a series each. */
  readonly wholeX?: boolean;
  /** Whether it draws `trans_x="nq"` and the like, which the figure leaves to it. */
  readonly drawsQuantiles?: boolean;
  /** The place in the palette of the first series' colour. */
  readonly firstColor?: number;
  /** It fills areas with its series' colours, which would hide later layers of the same colour. */
  readonly isSolid?: boolean;
  /** Its keywords that carry data, so that it is drawn without a table. */
  readonly dataKeywords?: readonly string[];
  /** The kinds that its `compose` may name, to be loaded along with it. A registered kind that doesn't say gets them all. */
  uses?(options: KindOptions<Own>): readonly string[];
  /** Whether its `compose` applies `filter`, which then may name the columns that it adds. */
  filtersItself?(options: KindOptions<Own>): boolean;
  /** Loads `layout` or `compose` before the kind is first drawn. */
  load?(): Promise<KindCode<Own>>;
}

/** Gives a kind its types. */
export function defineKind<Own>(kind: Kind<Own>): Kind<Own> {
  return kind;
}

interface Surroundings<Own> {
  readonly options: KindOptions<Own>;
  readonly context: LayoutContext;
  /** The rows to draw. */
  readonly table: Table;
  /** The whole table, before `filter`. */
  readonly unfiltered: Table;
  /** A column's name as readers see it, by `column_labels` and `labelfy`. */
  labelOf(column: string): string;
  /** Keeps a result until the rows, `inputs` or a keyword that it read change. For statistics, not for colours or pixels. */
  remember<Result>(
    name: string,
    compute: () => Result,
    inputs?: readonly unknown[],
  ): Result;
}

/** What `compose` is given. Reading `table` throws if the data is none. */
export interface Source<Own = unknown> extends Surroundings<Own> {
  readonly data: Dataset;
}

export interface SubPlot {
  /** By default, the source's. */
  readonly table?: Table;
  /** These win over the user's keywords. Without a `kind` among them, the kind's own `layout` draws. */
  readonly keywords?: Spec;
  /** The user's keywords win over these. */
  readonly defaults?: Spec;
  /** The heading of its panel. */
  readonly title?: string;
  /** Draws the panel in place of a kind. With it, there need be no table. */
  layout?(panel: Panel): PanelPlan | readonly PanelPlan[];
  /** Draws more on each of its panels. */
  annotate?(area: PlotArea, panel: Panel): Painted;
}

/** Different plots with aligned plot areas, their own axes and one legend. */
export interface SubPlotGrid {
  readonly plots: readonly SubPlot[];
  /** The columns wanted. A narrow container gets fewer, unless the keyword `ncol` is given. */
  readonly ncol?: number;
  /** Defaults for the figure and for every plot. */
  readonly defaults?: Spec;
}

/** The rows of one legend value, with one pair of the `x` and `y` columns. */
export interface Series {
  /** For its nodes, so that the legend can highlight them. */
  readonly key: string;
  /** Its text in the legend; undefined if there is no legend. */
  readonly label?: string;
  /** Its place among the figure's series, the same in every panel. */
  readonly index: number;
  readonly color: Color;
  readonly marker: string;
  readonly table: Table;
  readonly x?: string;
  readonly y?: string;
  /** Whether it belongs to the twin axis. */
  readonly secondary: boolean;
  /** The scale of its markers' sizes, if they show a column. */
  sizeScale?(): SizeScale | undefined;
}

/** A column as the area of markers. */
export interface SizeScale {
  readonly column: string;
  readonly range: Range;
  diameter(value: number): number;
  /** The same for a column's values. The result is kept. */
  diameters(values: Float64Array): Float64Array;
}

/** What `layout` is given. */
export interface Panel<Own = unknown> extends Surroundings<Own> {
  /** Its place in the figure, row by row. */
  readonly index: number;
  /** The columns that the keywords name, in the table's spelling. */
  readonly x: readonly string[];
  readonly y: readonly string[];
  readonly z?: string;
  readonly groups: readonly string[];
  readonly legend: readonly string[];
  /** The series with rows here that the reader has not hidden; perhaps none. */
  readonly series: readonly Series[];
  readonly hiddenSeries: readonly Series[];
  /** The panels that share an axis with this one, itself included. */
  sharing(axis: AxisName): readonly Panel<Own>[];
  /** The same, with the panels of the other `layers` of its kind. */
  sharingInLayers(axis: AxisName): readonly Panel<Own>[];
  /** A column's labels in all the panels that share an axis, ordered by `sort`, `x_range` or `y_range`. */
  categories(axis: AxisName, column: string): readonly string[];
  /** A colour for each label, by `colors`, `color_dict` and `cmap`, for what is coloured otherwise than by series. `isCut` says that `top` chose them. */
  colorsOf(
    labels: readonly string[],
    column?: string,
    isCut?: boolean,
  ): Color[];
  /** What the keyword `tooltip` asks for about a row; undefined if it is not set. */
  tooltip(table: Table, row: number): Tooltip | undefined;
}

/** What a kind asks of an axis. Limits, scale, sharing, zoom and looks are the figure's business. */
export interface AxisPlan {
  /** By default, the labels of the columns of that name. Empty for none. */
  readonly label?: string;
  /** The columns whose unit and grain its values have. By default, those that the keywords put on it. Empty for counts. */
  readonly columns?: readonly string[];
  /** Values are milliseconds since 1970. */
  readonly time?: boolean;
  /** Category i lies at the value i, and the axis runs from -0.5 to n - 0.5. */
  readonly categories?: readonly string[];
  /** Places that keywords may name, on an axis with neither categories nor ticks for them. */
  readonly names?: readonly Tick[];
  /** The range where the user gives no limit, with no padding. */
  readonly domain?: Range;
  /** More values to keep in view, which quantile limits don't count. */
  readonly include?: readonly number[];
  /** Includes 0, and never pads past it. */
  readonly zero?: boolean;
  /** Whether a free end is padded. It is, except on z. */
  readonly padded?: boolean;
  /** Runs from the top or the right. */
  readonly reversed?: boolean;
  /** Ticks only at whole numbers. */
  readonly whole?: boolean;
  /** In place of the automatic ticks. Empty for none. */
  readonly ticks?: readonly Tick[];
  /** Writes the automatic ticks of a number axis, unless `sci_*` is given; or a category, by its place. */
  format?(value: number): string;
  /** Writes large ticks as 12M in every theme. */
  readonly short?: boolean;
  /** For categories that are years, ages or dates: about `count` round ticks, used when not every name fits on one level line. */
  roundTicks?(count: number, inView: Range): Tick[];
  /** Makes a limit on this axis an error. */
  readonly refusesLimits?: boolean;
  /** For z: whether it colours small marks, which need colours that show against the page. */
  readonly colorsPoints?: boolean;
  /** For z: divides the colour bar into this many bands. */
  readonly bands?: number;
}

/** Values row by row, under the axes that they are drawn against. */
export type Plotted = Partial<
  Record<AxisName, Float64Array | readonly number[]>
>;

/** Something under the figure, such as a key. Of those with one `key`, only one is shown. */
export interface Footnote {
  readonly key: string;
  /** Given the figure's width and the size of a plot area. */
  layout(width: number, area: Size): Headings | undefined;
}

export interface LineEnd extends Point {
  readonly color: Color;
}

/** One layer of a panel, as `layout` returns it: first what it needs, then how to draw it. */
export interface PanelPlan extends Partial<Record<AxisName, AxisPlan>> {
  /** Sets the ranges. With `groups`, a quantile limit is the outermost over these. */
  readonly data?: readonly Plotted[];
  /** Has the figure count, in a warning, the rows of `data` that lack a value. */
  readonly warnsOfMissing?: boolean;
  /** No axes, grid, fill or spines. */
  readonly bare?: boolean;
  /** A series' legend swatch. By default, a square of its colour. */
  swatch?(series: Series, box: Box): SceneNode[];
  /** Entries after the series'. One with a `key` hides the nodes of that key on a click. */
  readonly entries?: readonly LegendEntry[];
  /** Whether its series lie one on another from the bottom up, so that a legend beside it runs that way. */
  readonly stacksUp?: boolean;
  /** Asks for a height by the row, in pixels for each. It holds where no keyword gives a size. */
  readonly byRow?: { readonly count: number; readonly height: number };
  /** The plot area's size, given the figure's offer and the most room that there is. */
  size?(offered: Size, room: Size): Size;
  /** The room to keep beside the plot area, for `Painted.over`. `area` has that size, and lies at the origin. */
  margins?(size: Size, area: PlotArea): Partial<Record<Side, number>>;
  readonly footnotes?: readonly Footnote[];
  /** Where a series' line ends, so that its name can stand there in place of the legend. */
  endOf?(series: Series, area: PlotArea): LineEnd | undefined;
  /** `beneath` is what the layers before it have drawn. */
  draw(
    area: PlotArea,
    beneath: Required<Pick<Painted, 'nodes' | 'over'>>,
  ): Painted;
}

/** Its `at` gives a share from 0 to 1. */
export interface ColorScale extends Scale {
  readonly colormap: Colormap;
  color(value: number): Color;
}

/** What `draw` is given. An axis that the plan lacks runs from 0 to 1, and a twin's is the primary one. */
export interface PlotArea {
  readonly box: Box;
  readonly x: Scale;
  readonly y: Scale;
  readonly x2: Scale;
  readonly y2: Scale;
  readonly z: ColorScale;
  /** Whether no panel of the same plot is drawn just right of it. */
  readonly isRightmost: boolean;
  /** The opaque colour of the plot area, and a text colour that reads on it. */
  readonly ground: Color;
  readonly ink: Color;
  /** The colour of each of a table's rows by `color_by` or `color_data`, if those colour single rows. */
  rowColors(table: Table): PointsLayer['colors'];
  /** Over bars that stand side by side: the area in which each category lies on the bar of this series. */
  onBarsOf?(series: Series): PlotArea | undefined;
}

/** One series' value on a slice through the panel. */
export interface Reading {
  /** Matches the `id` of the slices of its own targets. */
  readonly id?: unknown;
  readonly series?: string;
  /** What the value is of: a column's label. */
  readonly measure: string;
  readonly value: string;
  readonly color?: Color;
  /** Readings are listed in the order of their points. */
  readonly point?: Point;
  /** Whether the slice is drawn as a rule, with a dot at the point. */
  readonly isOnLine?: boolean;
  /** Whether it is a part of a stack of bars, which has the rule and no dot. */
  readonly isInStack?: boolean;
}

/** Where the series of a layer stand side by side. */
export interface BarLanes {
  readonly axis: 'x' | 'y';
  /** For each bar of the series with this key, the pixel of its category and that of its own middle. */
  middlesOf(key: string): (readonly [category: number, middle: number])[];
}

export interface Painted {
  /** Clipped to the plot area. */
  readonly nodes?: readonly SceneNode[];
  /** The same, but under all layers: for bands and shades. */
  readonly behind?: readonly SceneNode[];
  /** Drawn last and not clipped: for the margins. */
  readonly over?: readonly SceneNode[];
  readonly targets?: readonly Targets[];
  /** Whether its targets are lines or dots, which take the pointer from the bars of another layer. */
  readonly isFine?: boolean;
  /** For the dots of later layers. */
  readonly lanes?: BarLanes;
  /** Its series on a target's `slice`, for a tooltip that lists those of all layers. */
  readings?(slice: Slice): Reading[];
  /** The figure adds `panel` and `layer` to each, and to each target's mark. */
  marks?(): Mark[];
  /** By default, the fields of the marks. */
  table?(): DataTable;
}

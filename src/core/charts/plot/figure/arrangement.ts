import {
  layoutHeadings,
  PHONE_WIDTH,
  type Headings,
} from '../../../guides/frame.js';
import type { Legend } from '../../../guides/legend.js';
import { isGiven } from '../../../keywords/options.js';
import type { LayoutContext } from '../../../layout/context.js';
import { layoutLabel, type Label } from '../../../layout/label.js';
import { boxPaintOf, isPainted } from '../../../layout/styles.js';
import type { AxesOf } from '../axes/axes.js';
import type { Figure } from '../data/figures.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { Size } from '../kind.js';
import {
  askedSize,
  followsContainer,
  offeredSize,
  USUAL_SIDE,
} from './area-size.js';
import { speakForThemselves } from './axis-labels.js';
import type { PanelSlot } from './cells.js';
import { footerOf } from './footnotes.js';
import { gridOf, type PanelGrid } from './grid.js';
import {
  legendPlaceOf,
  measuredLegend,
  type LegendPlace,
} from './legend-room.js';
import type { LegendContent } from './legend.js';
import { tracksOf, type Tracks } from './tracks.js';

/** What goes into a figure. */
export interface Contents {
  readonly figure: Figure;
  readonly cells: readonly PanelSlot[];
  readonly axesOf: AxesOf;
  readonly legend: LegendContent;
  readonly header: boolean;
  readonly footer: boolean;
}

/** A figure measured around plot areas of one size. Each `Top` is from the figure's top edge. */
export interface Arrangement extends Size {
  readonly grid: PanelGrid;
  readonly tracks: Tracks;
  readonly legend?: Legend;
  readonly legendPlace: LegendPlace;
  /** The figure's left and bottom margin. */
  readonly margin: number;
  readonly headerTop: number;
  readonly header?: Headings;
  readonly footer?: Headings;
  /** The figure's value of `fig_groups`, and the wrap title. */
  readonly banners: readonly (readonly [label: Label, top: number])[];
  readonly gridTop: number;
  readonly legendTop: number;
  readonly footerTop: number;
  /** The size of everything but the plot areas. */
  readonly around: Size;
}

const LEAST_SIDE = 24;
/** The narrowest that a wrapped panel gets before the grid loses a column: on shared axes, and with its own. */
const LEAST_WRAPPED_WIDTH = 140;
const LEAST_SEPARATE_WIDTH = 250;
const PHONE_GAP = 12;
const GAP = 10;
/** Between the figures of `fig_groups`. */
const FIGURE_GAP = 20;
const USUAL_COLUMN_GAP = 30;
/** A bare figure lines up with the page's text; a painted one has this margin. */
const PAINTED_MARGIN = 12;
/** How far the top tick label and a marker can reach past the plot area. */
const OVERHANG = 7;
const MOST_PASSES = 6;

/** Finds the size of the plot areas: as asked, or as large as the container leaves room for. */
export function arrange(contents: Contents, page: LayoutContext): Arrangement {
  const {
    figure: { options },
    cells,
  } = contents;
  const [inchesWide, inchesHigh] = options.figsize ?? [];
  const context = inchesWide
    ? {
        ...page,
        width: Math.min(page.width, inchesWide * options.dpi),
        height: inchesHigh * options.dpi,
      }
    : page;
  const ncol = columnCount(contents, askedSize(options)[0], context);
  const nrow = Math.ceil(cells.length / ncol);

  const sizeIn = (around: Size): Size => {
    const room = {
      width: Math.max(
        LEAST_SIDE,
        Math.floor((context.width - around.width) / ncol),
      ),
      height: Math.max(
        LEAST_SIDE,
        Math.floor(((context.height ?? Infinity) - around.height) / nrow),
      ),
    };
    const sizes = cells.flatMap((cell) => {
      if (!cell.plan) return [];
      const offered = offeredSize(cell, options, room, nrow, context);
      return cell.plan.size?.(offered, room) ?? offered;
    });
    const largest = (side: keyof Size): number =>
      Math.max(1, ...sizes.map((size) => Math.round(size[side])));
    return { width: largest('width'), height: largest('height') };
  };

  // Labels depend on the size and the size on the labels. After the first guesses it only shrinks, so that it settles.
  let size = sizeIn({ width: 0, height: 0 });
  for (let pass = 1; ; pass++) {
    const arrangement = measured(
      contents,
      gridOf(cells, ncol, size, contents.axesOf, context),
    );
    const next = sizeIn(arrangement.around);
    const isSame = next.width === size.width && next.height === size.height;
    const fits = next.width >= size.width && next.height >= size.height;
    if (isSame || (fits && pass > 2) || pass === MOST_PASSES)
      return arrangement;
    size =
      pass > 2
        ? {
            width: Math.min(size.width, next.width),
            height: Math.min(size.height, next.height),
          }
        : next;
  }
}

function columnCount(
  contents: Contents,
  wanted: number,
  { width }: LayoutContext,
): number {
  const { figure, cells, legend } = contents;
  const { split } = cells[0].plot;
  if (!figure.ncol && split.ncol) return split.ncol;
  if (figure.options.ncol) return Math.min(figure.options.ncol, cells.length);
  const isSeparate = figure.ncol || cells[0].panel.options.separate_labels;
  const least = isSeparate
    ? Math.min(wanted + 90, LEAST_SEPARATE_WIDTH)
    : Math.min(wanted, LEAST_WRAPPED_WIDTH);
  const beside =
    (isSeparate ? 0 : 75) +
    (legend.entries.length &&
    legendPlaceOf(legend, figure.options, cells, width < PHONE_WIDTH) ===
      'outside'
      ? 120
      : 0);
  const most = Math.min(cells.length, Math.floor((width - beside) / least));
  if (figure.ncol || !followsContainer(figure.options)) {
    const square = Math.ceil(Math.sqrt(cells.length));
    return Math.max(1, Math.min(figure.ncol ?? square, most));
  }
  // A figure is wider than high, and its rows are as full as they can be.
  const wide = Math.ceil(Math.sqrt(cells.length * 1.6));
  const nrow = Math.ceil(cells.length / Math.max(1, Math.min(wide, most)));
  return Math.ceil(cells.length / nrow);
}

function measured(contents: Contents, grid: PanelGrid): Arrangement {
  const { figure, cells } = contents;
  const { options } = figure;
  const { context, size, ncol } = grid;
  const isPhone = context.width < PHONE_WIDTH;
  const { wrap } = cells[0].plot.split.columns;
  const isWrapped = wrap.length > 0 && !figure.ncol;
  const abuts =
    isWrapped &&
    options.ws_col === undefined &&
    !options.separate_ticks &&
    !options.separate_labels;
  const edge = isPainted(boxPaintOf(options, 'fig')) ? PAINTED_MARGIN : 0;
  const gapOf = (
    name: 'ws_col' | 'ws_row' | 'ws_ax_fig',
    most: number,
    automatic = USUAL_COLUMN_GAP,
  ): number =>
    Math.min(
      options[name] ?? automatic,
      isGiven(options, name) ? Infinity : most,
    );
  const tight =
    isPhone &&
    !followsContainer(options) &&
    size.width < USUAL_SIDE &&
    cells.length > 1
      ? PHONE_GAP
      : Infinity;
  const margin = options.ws_fig_label ?? edge;
  const rightMargin = gapOf(
    'ws_ax_fig',
    isPhone ? PHONE_GAP : Infinity,
    edge + 2,
  );
  const tracks = tracksOf(grid, {
    left: margin,
    right: isGiven(options, 'ws_ax_fig') ? Infinity : rightMargin,
    col: gapOf('ws_col', abuts ? 0 : tight),
    row: gapOf('ws_row', tight),
  });
  const areasWidth = tracks.width - tracks.insets.left - tracks.insets.right;
  const areasHeight = tracks.height - tracks.insets.top - tracks.insets.bottom;

  const least =
    followsContainer(options) && options.ws_ax_fig === undefined
      ? context.width
      : 0;
  const plainWidth = margin + tracks.width + rightMargin;
  const legendPlace = legendPlaceOf(contents.legend, options, cells, isPhone);
  const isBeside = legendPlace === 'outside';
  const legend = contents.legend.entries.length
    ? measuredLegend(contents.legend, options, grid, {
        place: legendPlace,
        rowWidth: Math.max(plainWidth, least) - 2 * margin,
        areas: { width: areasWidth, height: areasHeight },
      })
    : undefined;
  const usedWidth =
    legend && isBeside
      ? margin +
        tracks.width +
        options.ws_leg_ax +
        legend.width +
        (options.ws_leg_fig ?? edge)
      : plainWidth;
  const width = Math.max(usedWidth, least);

  const textRoom = { width: width - 2 * margin };
  const header = contents.header
    ? headerOf(
        options,
        textRoom.width,
        tracks.insets.left + areasWidth / 2,
        context,
      )
    : undefined;
  const caption = contents.footer
    ? layoutHeadings(['caption'], options, textRoom, context)
    : undefined;
  const footer = footerOf(cells, caption, textRoom.width, size);
  const overhangRoom = options.ws_fig_label === undefined ? OVERHANG : 0;
  const headerTop = options.ws_fig_title ?? edge;
  let y = header?.height
    ? headerTop + header.height + options.ws_title_ax
    : (options.ws_fig_ax ?? edge + (tracks.insets.top ? 0 : overhangRoom));
  if (!contents.header && options.ws_fig_ax === undefined) y += FIGURE_GAP;
  let legendTop = y;
  if (legend && legendPlace === 'above') y += legend.height + gapBy(options);

  const banner = { length: areasWidth, maxLines: 2 };
  const wrapTitle = isWrapped ? wrapTitleOf(contents) : undefined;
  const banners = [
    layoutLabel(figureNameOf(figure), options, 'rc_label', banner, context),
    layoutLabel(wrapTitle, options, 'wrap_title', banner, context),
  ].flatMap((label, index) => {
    if (!label) return [];
    const top = y;
    y += label.height + (index && options.wrap_title_fill_color ? 0 : GAP / 2);
    return [[label, top] as const];
  });

  const gridTop = y;
  y += tracks.height;
  if (isBeside) legendTop = gridTop + tracks.insets.top;
  if (legendPlace === 'below') legendTop = y + gapBy(options);
  const gridEnd = y;
  if (legend && (isBeside || legendPlace === 'below'))
    y = Math.max(y, legendTop + legend.height);
  const overhang = isBeside ? y - gridEnd : 0;
  const footerTop = y + GAP;
  const foot = tracks.insets.bottom ? 0 : overhangRoom;
  const height = Math.ceil(
    (footer?.height ? footerTop + footer.height : y) + Math.max(margin, foot),
  );
  return {
    ...{
      grid,
      tracks,
      legend,
      legendPlace,
      margin,
      headerTop,
      header,
      footer,
      banners,
      gridTop,
      legendTop,
      footerTop,
      width,
      height,
    },
    around: {
      width: usedWidth - ncol * size.width,
      height: height - overhang - tracks.nrow * size.height,
    },
  };
}

function figureNameOf({ where, options }: Figure): string {
  const names = where.map((condition) => {
    const value = condition.slice(condition.indexOf('=') + 1);
    return speakForThemselves([value], options) ? value : condition;
  });
  return names.join(', ');
}

function wrapTitleOf({ figure: { options }, cells }: Contents): string {
  const [{ plot, panel }] = cells;
  const values = cells.map(({ facet }) => facet.values.wrap ?? '');
  const isNeedless =
    speakForThemselves(values, options) &&
    !isGiven(options, 'wrap_title_on') &&
    !options.wrap_title_fill_color;
  const columns = isNeedless ? [] : plot.split.columns.wrap;
  return options.wrap_title ?? columns.map(panel.labelOf).join(' & ');
}

/** A title with no subtitle is centred: over the plot areas' `middle`, unless that costs it a line. */
function headerOf(
  options: FigureOptions,
  width: number,
  middle: number,
  context: LayoutContext,
): Headings {
  const align = options.subtitle && options.subtitle_on ? undefined : 'center';
  const within = (room: number): Headings =>
    layoutHeadings(
      ['title', 'subtitle'],
      options,
      { width: room, align },
      context,
    );
  const whole = within(width);
  if (!align || isGiven(options, 'title_align')) return whole;
  if ((options.title_align ?? align) !== align) return whole;
  const half = Math.min(middle, width - middle);
  const { height, place } = within(2 * half);
  if (height > whole.height) return whole;
  return { height, place: ({ x, y }) => place({ x: x + middle - half, y }) };
}

/** The gap between the plot and a legend above or below it. */
function gapBy(options: FigureOptions): number {
  return isGiven(options, 'ws_leg_ax') ? options.ws_leg_ax : GAP;
}

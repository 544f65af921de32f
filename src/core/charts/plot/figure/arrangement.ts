import {
  layoutHeadings,
  PHONE_WIDTH,
  type Headings,
} from '../../../guides/frame.js';
import { layoutLegend, type Legend } from '../../../guides/legend.js';
import { isGiven, withDefaults } from '../../../keywords/options.js';
import type { LayoutContext } from '../../../layout/context.js';
import { layoutLabel, type Label } from '../../../layout/label.js';
import { withAlpha } from '../../../scene/color.js';
import type { AxesOf } from '../axes/axes.js';
import type { Figure } from '../data/figures.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { Size } from '../kind.js';
import type { PanelSlot } from './cells.js';
import { gridOf, type PanelGrid } from './grid.js';
import type { LegendContent } from './legend.js';
import { areaColors } from './panel.js';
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
  readonly legendPlace: FigureOptions['legend_location'];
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

const DEFAULT_SIDE = 400;
const LEAST_SIDE = 24;
/** A plot area that shrinks keeps its shape down to this height. */
const LEAST_SHRUNK_HEIGHT = 240;
/** The narrowest that a wrapped panel gets before the grid loses a column: on shared axes, and with its own. */
const LEAST_WRAPPED_WIDTH = 140;
const LEAST_SEPARATE_WIDTH = 250;
const PHONE_GAP = 12;
const GAP = 10;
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
  const fills = options.ax_size === 'fill' || !!inchesWide;
  const [width, height] =
    typeof options.ax_size === 'object'
      ? options.ax_size
      : [DEFAULT_SIDE, DEFAULT_SIDE];
  const ncol = columnCount(contents, width, context);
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
    const shrunk = Math.max(
      Math.min(height, LEAST_SHRUNK_HEIGHT, room.width * 2.2),
      Math.round(height * Math.min(1, room.width / width)),
    );
    const offered = {
      width: fills ? room.width : Math.min(width, room.width),
      height:
        fills && context.height ? room.height : Math.min(shrunk, room.height),
    };
    const sizes = cells.flatMap(({ plan }) =>
      plan ? (plan.size?.(offered, room) ?? offered) : [],
    );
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
  { figure, cells, legend }: Contents,
  wanted: number,
  { width }: LayoutContext,
): number {
  const { split } = cells[0].plot;
  if (!figure.ncol && split.ncol) return split.ncol;
  if (figure.options.ncol) return Math.min(figure.options.ncol, cells.length);
  const isSeparate = figure.ncol || cells[0].panel.options.separate_labels;
  const least = isSeparate
    ? Math.min(wanted + 90, LEAST_SEPARATE_WIDTH)
    : Math.min(wanted, LEAST_WRAPPED_WIDTH);
  const beside =
    (isSeparate ? 0 : 75) +
    (legend.entries.length && width >= PHONE_WIDTH ? 120 : 0);
  const natural = figure.ncol ?? Math.ceil(Math.sqrt(cells.length));
  return Math.max(
    1,
    Math.min(natural, cells.length, Math.floor((width - beside) / least)),
  );
}

function measured(contents: Contents, grid: PanelGrid): Arrangement {
  const { figure, cells } = contents;
  const { options } = figure;
  const { context, size, ncol } = grid;
  const isPhone = context.width < PHONE_WIDTH;
  const { wrap } = cells[0].plot.split.columns;
  const isWrapped = wrap.length > 0 && !figure.ncol;
  const abuts =
    isWrapped && !options.separate_ticks && !options.separate_labels;
  const gapOf = (
    name: 'ws_col' | 'ws_row' | 'ws_ax_fig',
    usual: number,
  ): number =>
    isGiven(options, name) ? options[name] : Math.min(usual, options[name]);
  const tight =
    isPhone && size.width < DEFAULT_SIDE && cells.length > 1
      ? PHONE_GAP
      : Infinity;
  const margin = options.ws_fig_label;
  const rightMargin = gapOf('ws_ax_fig', isPhone ? PHONE_GAP : Infinity);
  const tracks = tracksOf(grid, {
    left: margin,
    right: isGiven(options, 'ws_ax_fig') ? Infinity : rightMargin,
    col: gapOf('ws_col', abuts ? 0 : tight),
    row: gapOf('ws_row', tight),
  });
  const areasWidth = tracks.width - tracks.insets.left - tracks.insets.right;
  const areasHeight = tracks.height - tracks.insets.top - tracks.insets.bottom;

  const plainWidth = margin + tracks.width + rightMargin;
  const legendPlace =
    isPhone && options.legend_location === 'outside'
      ? 'below'
      : options.legend_location;
  const isRow = legendPlace === 'below' || legendPlace === 'above';
  const isBeside = legendPlace === 'outside';
  const legendRoom = isRow
    ? ({ direction: 'row', maxWidth: plainWidth - 2 * margin } as const)
    : ({
        direction: 'column',
        maxWidth: isBeside ? context.width * 0.4 : areasWidth - 16,
        maxHeight: isBeside
          ? Math.max(areasHeight, LEAST_SHRUNK_HEIGHT)
          : areasHeight - 16,
        fill: isBeside
          ? undefined
          : withAlpha(areaColors(options, context).ground, 0.85),
      } as const);
  const legendOptions =
    isRow || isBeside
      ? options
      : withDefaults(options, {
          legend_font_color: areaColors(options, context).ink,
        });
  const legend = layoutLegend(
    contents.legend.entries,
    legendOptions,
    { ...contents.legend, ...legendRoom },
    context,
  );
  const width =
    legend && isBeside
      ? margin +
        tracks.width +
        options.ws_leg_ax +
        legend.width +
        options.ws_leg_fig
      : plainWidth;

  const textRoom = { width: width - 2 * margin };
  const header = contents.header
    ? headerOf(
        options,
        textRoom.width,
        tracks.insets.left + areasWidth / 2,
        context,
      )
    : undefined;
  const footer = contents.footer
    ? layoutHeadings(['caption'], options, textRoom, context)
    : undefined;
  let y = header?.height
    ? options.ws_fig_title + header.height + options.ws_title_ax
    : options.ws_fig_ax;
  let legendTop = y;
  if (legend && legendPlace === 'above') y += legend.height + gapBy(options);

  const banner = { length: areasWidth, maxLines: 2 };
  const wrapTitle = isWrapped
    ? (options.wrap_title ?? wrap.map(cells[0].panel.labelOf).join(' & '))
    : undefined;
  const banners = [
    layoutLabel(figure.where.join(', '), options, 'rc_label', banner, context),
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
  const height = Math.ceil(
    (footer?.height ? footerTop + footer.height : y) + margin,
  );
  return {
    ...{
      grid,
      tracks,
      legend,
      legendPlace,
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
      width: width - ncol * size.width,
      height: height - overhang - tracks.nrow * size.height,
    },
  };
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

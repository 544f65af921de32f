// Where a figure's legend goes, and how much room it gets there.
import { layoutLegend, type Legend } from '../../../guides/legend.js';
import { withDefaults } from '../../../keywords/options.js';
import { withAlpha } from '../../../scene/color.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { Size } from '../kind.js';
import { LEAST_SHRUNK_HEIGHT } from './area-size.js';
import type { PanelSlot } from './cells.js';
import type { PanelGrid } from './grid.js';
import { anchoredPlace } from './inside-legend.js';
import { inOrderOfEnds, type LegendContent } from './legend.js';
import { areaColors, areaOf } from './panel.js';

export type LegendPlace = NonNullable<FigureOptions['legend_location']>;

interface FigureRoom {
  readonly place: LegendPlace;
  /** For a legend above or below. */
  readonly rowWidth: number;
  /** Of all plot areas together. */
  readonly areas: Size;
}

/** A longer legend is a list beside the plot. */
const MOST_ENTRIES_ABOVE = 8;

export function legendPlaceOf(
  { entries }: LegendContent,
  options: FigureOptions,
  cells: readonly PanelSlot[],
  isPhone: boolean,
): LegendPlace {
  const isList =
    entries.length > MOST_ENTRIES_ABOVE ||
    cells.some(({ plan }) => plan?.bare || (plan?.stacksUp && !isPhone));
  const { legend_location: location, legend_bbox_to_anchor: anchor } = options;
  const place = anchor
    ? anchoredPlace(anchor, location ?? '')
    : (location ?? (isList ? 'outside' : 'above'));
  return isPhone && place === 'outside' ? 'below' : place;
}

export function measuredLegend(
  content: LegendContent,
  options: FigureOptions,
  grid: PanelGrid,
  { place, rowWidth, areas }: FigureRoom,
): Legend | undefined {
  const { cells, size, context } = grid;
  // A long list runs as the lines end.
  const { entries, downwards } =
    options.legend_on &&
    cells.length === 1 &&
    content.entries.length > MOST_ENTRIES_ABOVE
      ? inOrderOfEnds(
          content,
          cells[0],
          areaOf(grid, cells[0], { x: 0, y: 0, ...size }),
        )
      : content;
  if (place === 'above' || place === 'below') {
    const row = { direction: 'row', maxWidth: rowWidth } as const;
    return layoutLegend(entries, options, { ...content, ...row }, context);
  }
  const column = { ...content, direction: 'column' } as const;
  if (place === 'outside') {
    const maxWidth = context.width * 0.4;
    const maxHeight = Math.max(areas.height, LEAST_SHRUNK_HEIGHT);
    return layoutLegend(
      downwards,
      options,
      { ...column, maxWidth, maxHeight },
      context,
    );
  }
  const { ink, ground } = areaColors(options, context);
  return layoutLegend(
    downwards,
    withDefaults(options, { legend_font_color: ink }),
    {
      ...column,
      maxWidth: areas.width - 16,
      maxHeight: areas.height - 16,
      fill: withAlpha(ground, 0.85),
    },
    context,
  );
}

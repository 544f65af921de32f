import { isGiven } from '../../../keywords/options.js';
import { layoutLabel } from '../../../layout/label.js';
import { textStyleOf } from '../../../layout/styles.js';
import { speakForThemselves } from './axis-labels.js';
import type { PanelSlot } from './cells.js';
import type { PanelGrid } from './grid.js';
import { pieceOf, type Piece } from './piece.js';

/** How far a row or column label may reach into the gaps between panels. */
const OVERHANG = 10;
const WRAP_GAP = 4;
/** What a filled label keeps clear at its two ends. */
const FILL_PADDING = 12;
/** The widest row label that is not turned: in pixels, and as a share of the figure's width. */
const WIDEST_FLAT = 80;
const FLAT_SHARE = 0.15;

/** The texts of a cell's row and column labels. */
export function stripTexts({
  plot,
  facet,
  panel,
}: PanelSlot): Partial<Record<'row' | 'col', string>> {
  const [row, col] = (['row', 'col'] as const).map((keyword) => {
    const value = facet.values[keyword];
    if (panel.options[`label_${keyword}_names`] === false) return value;
    return value && `${panel.labelOf(plot.split.columns[keyword][0])}=${value}`;
  });
  return { row, col };
}

/** On small panels, `Name=value` takes two lines, or else loses the name. */
export function fittedStrip(
  { cells, size, context }: PanelGrid,
  cell: PanelSlot,
  keyword: 'row' | 'col',
): string | undefined {
  const whole = stripTexts(cell)[keyword];
  const value = cell.facet.values[keyword];
  if (!whole || !value) return undefined;
  const isNamed = cell.panel.options[`label_${keyword}_names`];
  if (isNamed !== undefined) return whole;
  const { font } = textStyleOf(cell.panel.options, `label_${keyword}`, context);
  const room = (keyword === 'row' ? size.height : size.width) - 16;
  const name = whole.slice(0, -value.length);
  const fits = (text: string): boolean => context.measure(text, font) <= room;
  const values = [
    ...new Set(cells.map(({ facet }) => facet.values[keyword] ?? '')),
  ];
  if (speakForThemselves(values, cell.panel.options)) return value;
  if (values.every((other) => fits(name + other))) return whole;
  return fits(name) && values.every(fits) ? `${name}\n${value}` : value;
}

/** Whether all the row labels that are written like `text` are short enough to lie flat. */
function areRowsFlat(
  { cells, context }: PanelGrid,
  { facet, panel: { options } }: PanelSlot,
  text: string,
): boolean {
  const isTurned =
    !options.label_row_flat ||
    options.label_row_rotation !== undefined ||
    isGiven(options, 'label_row_size');
  if (isTurned) return false;
  const { font } = textStyleOf(options, 'label_row', context);
  const name = text.slice(0, -(facet.values.row ?? text).length);
  const room = Math.min(WIDEST_FLAT, FLAT_SHARE * context.width);
  return cells.every(
    (cell) =>
      context.measure(name + (cell.facet.values.row ?? ''), font) <= room,
  );
}

export function stripPiece(
  grid: PanelGrid,
  cell: PanelSlot,
  text: string | undefined,
  element: 'label_row' | 'label_col' | 'label_wrap',
): Piece | undefined {
  if (!text) return undefined;
  const { size, context } = grid;
  const { options } = cell.panel;
  const isRow = element === 'label_row';
  const isFilled = !!options[`${element}_fill_color`];
  const isWrap = element === 'label_wrap';
  const spare =
    isWrap || isFilled
      ? 0
      : Math.min(
          OVERHANG + 2,
          options[isRow ? 'ws_row' : 'ws_col'] ?? Infinity,
        );
  const length = (isRow ? size.height : size.width) + spare - 2;
  const { font } = textStyleOf(options, element, context);
  // A word is better cut short than broken in two.
  const room = length - (isFilled ? FILL_PADDING : 0);
  const wraps = text
    .split(/\s/)
    .every((word) => context.measure(word, font) <= room);
  const label = layoutLabel(
    text,
    options,
    element,
    isRow && areRowsFlat(grid, cell, text)
      ? { length: context.width }
      : { length, maxLines: wraps ? 2 : 1, rotation: isRow ? 270 : 0 },
    context,
  );
  if (isRow) return pieceOf(label, 'right', options.ws_label_row);
  const isClose = isWrap && !isGiven(options, 'ws_label_col');
  const closeGap = isFilled ? 0 : WRAP_GAP;
  return pieceOf(label, 'top', isClose ? closeGap : options.ws_label_col);
}

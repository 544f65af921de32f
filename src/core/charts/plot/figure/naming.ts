import { safeCharacters } from '../../../format/file-name.js';
import type { AxesOf } from '../axes/axes.js';
import type { Figure } from '../data/figures.js';
import type { AxisName } from '../kind.js';
import { labelText } from './axis-labels.js';
import type { PanelSlot } from './cells.js';

const LONGEST_FILENAME = 255;

/** The name to save under, without extension. */
export function filenameOf(
  { options, where, name: kindName }: Figure,
  cells: readonly PanelSlot[],
  axesOf: AxesOf,
): string {
  const drawn = cells.filter(
    (cell) => cell.plan && cell.plot === cells[0].plot,
  );
  const { panel, plot } = cells[0];
  const labels = (...axes: AxisName[]): string =>
    [
      ...new Set(
        drawn.flatMap((cell) =>
          axes.map((axis) =>
            axesOf(cell, axis) || cell.plan?.bare ? labelText(cell, axis) : '',
          ),
        ),
      ),
    ]
      .filter(Boolean)
      .join(' + ');
  const { row, col, wrap, groups } = plot.split.columns;
  const plotted = [labels('z'), labels('y', 'y2'), labels('x', 'x2')]
    .filter(Boolean)
    .join(' vs ');
  const by = [row, col, wrap, groups]
    .filter((names) => names.length)
    .map((names) => names.map(panel.labelOf).join(' + '));
  const isGrid = cells.some((cell) => cell.plot !== plot);
  const built = isGrid ? kindName : [plotted || kindName, ...by].join(' by ');

  const stem =
    options.filename?.replace(/\.(png|svg|csv)$/i, '') || safeCharacters(built);
  const name =
    stem +
    safeCharacters(
      where.map((condition) => ` where ${condition}`).join(' and'),
    );
  return `${name}.png`.length > LONGEST_FILENAME ? 'filename_too_long' : name;
}

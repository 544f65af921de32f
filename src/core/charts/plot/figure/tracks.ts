import { isHorizontal, stripBeside } from '../../../guides/axis/sides.js';
import type { Box, Point } from '../../../scene/scene.js';
import type { Side, Size } from '../kind.js';
import { neighbourOf, type PanelGrid } from './grid.js';
import { guttersOf } from './gutters.js';
import type { Piece } from './piece.js';

/** The grid of panels with their gutters, measured. */
export interface Tracks extends Size {
  readonly nrow: number;
  /** The room between each outer edge and the plot areas. */
  readonly insets: Readonly<Record<Side, number>>;
  /** Each plot area, and each piece with its strip. */
  place(corner: Point): { boxes: Box[]; areas: Box; pieces: PlacedPiece[] };
}

type PlacedPiece = [piece: Piece, strip: Box, indent: number];
type Slot = Pick<Piece, 'gap' | 'depth'>;

/** `gaps` lie between the panels, and left and right of them all. */
export function tracksOf(
  grid: PanelGrid,
  gaps: Record<'row' | 'col' | 'left' | 'right', number>,
): Tracks {
  const { cells, ncol, size } = grid;
  const nrow = Math.ceil(cells.length / ncol);
  const gutters = cells.map((_, index) => guttersOf(grid, index));
  const trackOf = (index: number, side: Side): number =>
    isHorizontal(side) ? Math.floor(index / ncol) : index % ncol;
  // Beside the empty end of the last row, pieces need no room of their own.
  const hangs = (index: number, side: Side): boolean =>
    !neighbourOf(grid, index, side) &&
    trackOf(index, side) <
      (side === 'bottom' ? nrow - 1 : side === 'right' ? ncol - 1 : 0);

  const slots: Record<Side, Slot[][]> = {
    left: [],
    right: [],
    top: [],
    bottom: [],
  };
  gutters.forEach((sides, index) => {
    for (const [side, pieces] of Object.entries(sides) as [
      Side,
      (Piece | undefined)[],
    ][]) {
      if (hangs(index, side)) continue;
      const track = (slots[side][trackOf(index, side)] ??= []);
      pieces.forEach((piece, at) => {
        if (piece && piece.depth >= (track[at]?.depth ?? 0)) track[at] = piece;
      });
    }
  });
  // The labels at the ends of an x axis can reach past the plot area, and must stay in the figure.
  const labelsOf = (column: number): Box[] =>
    gutters
      .filter((_, index) => index % ncol === column)
      .flatMap(({ top, bottom }) => [...top, ...bottom])
      .flatMap((piece) => piece?.tickLabels?.({ x: 0, y: 0, ...size }) ?? [])
      .map((label) => label.box);
  const overhangs: Partial<Record<string, number>> = {
    'left 0':
      labelsOf(0).reduce((most, box) => Math.max(most, -box.x), 0) - gaps.left,
    [`right ${ncol - 1}`]:
      labelsOf(ncol - 1).reduce(
        (most, box) => Math.max(most, box.x + box.width - size.width),
        0,
      ) - gaps.right,
  };
  const depthOf = (side: Side, track: number): number => {
    const depth = (slots[side][track] ?? []).reduce(
      (sum, slot) => sum + slot.gap + slot.depth,
      0,
    );
    return Math.ceil(Math.max(depth, overhangs[`${side} ${track}`] ?? 0));
  };

  /** Where each plot area starts, and last where the grid ends. */
  const startsOf = (
    count: number,
    before: Side,
    after: Side,
    length: number,
    gap: number,
  ): number[] => {
    let end = -gap;
    const starts = Array.from({ length: count }, (_, track) => {
      const start = end + gap + depthOf(before, track);
      end = start + length + depthOf(after, track);
      return start;
    });
    return [...starts, end];
  };
  const lefts = startsOf(ncol, 'left', 'right', size.width, gaps.col);
  const tops = startsOf(nrow, 'top', 'bottom', size.height, gaps.row);

  return {
    nrow,
    width: lefts[ncol],
    height: tops[nrow],
    insets: {
      left: lefts[0],
      top: tops[0],
      right: depthOf('right', ncol - 1),
      bottom: depthOf('bottom', nrow - 1),
    },
    place({ x, y }) {
      const boxes = cells.map((_, index) => ({
        x: x + lefts[index % ncol],
        y: y + tops[Math.floor(index / ncol)],
        ...size,
      }));
      const areas = {
        x: x + lefts[0],
        y: y + tops[0],
        width: lefts[ncol - 1] + size.width - lefts[0],
        height: tops[nrow - 1] + size.height - tops[0],
      };
      const pieces: PlacedPiece[] = [];
      const spanned = new Set<string>();
      gutters.forEach((sides, index) => {
        for (const [side, own] of Object.entries(sides) as [
          Side,
          (Piece | undefined)[],
        ][]) {
          const isHanging = hangs(index, side);
          const isOuter = !isHanging && !neighbourOf(grid, index, side);
          let offset = 0;
          (isHanging ? own : (slots[side][trackOf(index, side)] ?? [])).forEach(
            (slot, at) => {
              const piece = own[at];
              offset += slot?.gap ?? 0;
              if (
                slot &&
                piece &&
                (!piece.spans || (isOuter && !spanned.has(side + at)))
              ) {
                if (piece.spans) spanned.add(side + at);
                pieces.push([
                  piece,
                  stripBeside(
                    piece.spans ? areas : boxes[index],
                    side,
                    offset,
                    slot.depth,
                  ),
                  depthOf('left', index % ncol),
                ]);
              }
              offset += slot?.depth ?? 0;
            },
          );
        }
      });
      return { boxes, areas, pieces };
    },
  };
}

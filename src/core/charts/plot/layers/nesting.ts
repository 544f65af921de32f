import type { LayerNeighbours } from '../kind.js';

/**
 * Shapes of one kind in several layers are each narrower than those under them, so that none is hidden.
 * Gives a layer's share of the usual width; undefined if it is the only one of the kind with this name.
 */
export function nestedShare(
  name: string,
  { below, above }: LayerNeighbours,
): number | undefined {
  const [under, over] = [below, above].map(
    (layers) => layers.filter(({ kind }) => kind.name === name).length,
  );
  return under + over ? (over + 1) / (under + over + 1) : undefined;
}

import { takeRows } from '../../../input/columns/table.js';
import type { Facet, SeriesName, Split } from '../data/split.js';
import { MAX_PANELS, refuseOver } from '../limits.js';

const FACETS = ['row', 'col', 'wrap'] as const;
type FacetKeyword = (typeof FACETS)[number];

/** What tells a layer's series from those of the other layers. */
export interface LayerName {
  /** Stands in the legend in place of the y column. */
  readonly name?: string;
  /** The column of its values. */
  readonly column: string;
  /** Whether a series with a legend value needs its column named as well. */
  readonly isAmbiguous: boolean;
}

/** A panel's place along `row`, `col` or `wrap`; undefined if the plot is not divided that way. */
function levelOf(
  { columns }: Split,
  facet: Facet,
  keyword: FacetKeyword,
): string | undefined {
  const listed = columns.listed[keyword];
  return listed ? facet[listed].join() : facet.values[keyword];
}

/** Gives all layers the same panels. One that lacks the columns of `row`, `col` or `wrap` is repeated along them. */
export function alignedSplits(splits: readonly Split[]): Split[] {
  const [rows, cols, wraps] = FACETS.map((keyword) => {
    const levels = splits
      .map((split) => [
        ...new Set(
          split.facets.flatMap((facet) => levelOf(split, facet, keyword) ?? []),
        ),
      ])
      .sort((a, b) => b.length - a.length);
    return levels[0].length ? [...new Set(levels.flat())] : [undefined];
  });
  const places = rows.flatMap((row) =>
    cols.flatMap((col) => wraps.map((wrap) => ({ row, col, wrap }))),
  );
  refuseOver(
    MAX_PANELS,
    places.length,
    'panels',
    'Give row, col or wrap a column with fewer values, or filter the rows.',
  );
  const [row, col, wrap] = FACETS.map(
    (keyword) =>
      splits.find(({ columns }) => columns[keyword].length)?.columns[keyword] ??
      [],
  );

  return splits.map((split) => {
    const facets = places.map((place): Facet => {
      const found = split.facets.find((facet) =>
        FACETS.every(
          (keyword) =>
            (levelOf(split, facet, keyword) ?? place[keyword]) ===
            place[keyword],
        ),
      );
      const values = {
        row: row.length ? place.row : undefined,
        col: col.length ? place.col : undefined,
        wrap: wrap.length ? place.wrap : undefined,
      };
      if (found) return { ...found, values };
      const table = takeRows(split.table, new Int32Array());
      return { ...split.facets[0], table, values, series: [] };
    });
    return {
      ...split,
      columns: { ...split.columns, row, col, wrap },
      facets,
      ncol: wraps[0] === undefined ? cols.length : undefined,
    };
  });
}

/** Names a layer's series for the legend. Series of one name share their colour and their entry, whatever their layer. */
export function withLayerName(split: Split, layer: LayerName): Split {
  const renamed = <Name extends SeriesName>(series: Name): Name => {
    const isNeeded = series.value === undefined || layer.isAmbiguous;
    const own =
      layer.name ?? (series.columns.length ? undefined : layer.column);
    if (!own || !isNeeded) return series;
    const columns = [own, ...series.columns];
    const key = [series.value ?? [], columns].flat().join(' | ');
    return { ...series, columns, key };
  };
  return {
    ...split,
    names: split.names.map(renamed),
    facets: split.facets.map((facet) => ({
      ...facet,
      series: facet.series.map(renamed),
    })),
  };
}

import type { Panel } from '../../charts/plot/kind.js';
import type { Cell, DataTable } from '../../scene/scene.js';
import type { Sample } from './samples.js';

/** The rows of all samples, each after its series and group. A heading of `false` leaves that column out. */
export function sampleTable(
  panel: Panel,
  headings: readonly (string | false)[],
  parts: readonly { sample: Sample; rows: readonly (readonly Cell[])[] }[],
): DataTable {
  const hasLegend = panel.series.some(({ label }) => label !== undefined);
  const columns = [
    hasLegend && (panel.legend.map(panel.labelOf).join(' | ') || 'Series'),
    ...panel.groups.map(panel.labelOf),
    ...headings,
  ];
  const all = parts.flatMap(({ sample, rows }) =>
    rows.map((cells) => [
      panel.series[sample.seriesAt].label ?? null,
      ...sample.group,
      ...cells,
    ]),
  );
  return {
    columns: columns.filter((heading) => heading !== false),
    length: all.length,
    row: (index) =>
      all[index]
        .filter((_, at) => columns[at] !== false)
        .map((cell) => (Number.isNaN(cell) ? null : cell)),
  };
}

import { formatShare } from '../../format/number-format.js';
import type { DataTable, Mark } from '../../scene/scene.js';
import { pathOf } from './branch.js';
import type { Figure } from './figure.js';
import type { Rings } from './rings.js';
import { nameOf, pathText, valueText } from './wording.js';

export function markAt(rings: Rings, index: number, figure: Figure): Mark {
  const branch = rings.branches[index];
  const { start, end } = rings.sectorAt(index);
  return {
    path: pathOf(branch),
    value: branch.value,
    startAngle: start * 360,
    endAngle: end * 360,
    innerRadius: rings.inner[index],
    outerRadius: rings.outer[index],
    color: figure.fillOf(branch),
  };
}

export function dataTable(
  { branches, first }: Rings,
  figure: Figure,
): DataTable {
  const { top, valueName = 'Value' } = figure.tree;
  return {
    columns: ['Path', valueName, 'Percent'],
    length: branches.length - first,
    row(index) {
      const branch = branches[index + first];
      const percent = +((branch.value / top.value) * 100).toPrecision(4);
      return [
        pathText(branch, figure) || nameOf(branch),
        branch.value,
        percent,
      ];
    },
  };
}

export function summaryOf(
  { branches, firstChild }: Rings,
  figure: Figure,
): string {
  const [root] = branches;
  const rings = branches.at(-1)!.depth - root.depth;
  const largest = branches
    .slice(1, firstChild[1])
    .sort((a, b) => b.value - a.value)
    .slice(0, 3)
    .map(
      ({ name, value }) =>
        `${name} ${formatShare(value / root.value, figure.context.locale)}`,
    );
  const total = `${nameOf(root)}: ${valueText(root.value, figure)}, in ${rings} ring${rings === 1 ? '' : 's'}.`;
  return largest.length ? `${total} Largest: ${largest.join(', ')}.` : total;
}

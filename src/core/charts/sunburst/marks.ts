import { formatShare } from '../../format/number-format.js';
import type { DataTable, Mark } from '../../scene/scene.js';
import { pathOf } from './branch.js';
import type { SunburstFigure } from './figure.js';
import type { Rings } from './rings.js';
import { nameOf, pathText, valueText } from './wording.js';

export function markAt(
  rings: Rings,
  index: number,
  figure: SunburstFigure,
): Mark {
  const wedge = rings.wedges[index];
  const { branch } = wedge;
  const { start, end } = rings.sectorAt(index);
  return {
    type: 'wedge',
    name: branch.name,
    path: pathOf(branch),
    value: branch.value,
    startAngle: start * 360,
    endAngle: end * 360,
    innerRadius: rings.inner[index],
    outerRadius: rings.outer[index],
    color: figure.fillOf(wedge),
  };
}

export function marksOf(rings: Rings, figure: SunburstFigure): Mark[] {
  const { wedges, first } = rings;
  return wedges.slice(first).map((_, at) => markAt(rings, at + first, figure));
}

export function dataTable(rings: Rings, figure: SunburstFigure): DataTable {
  const branches = rings.branches().slice(rings.first);
  const { top, valueName = 'Value' } = figure.tree;
  return {
    columns: ['Path', valueName, 'Percent'],
    length: branches.length,
    row(index) {
      const branch = branches[index];
      const percent = +((branch.value / top.value) * 100).toPrecision(4);
      return [
        pathText(branch, figure) || nameOf(branch, figure),
        branch.value,
        percent,
      ];
    },
  };
}

export function summaryOf(
  { wedges, firstChild }: Rings,
  figure: SunburstFigure,
): string {
  const branches = wedges.map(({ branch }) => branch);
  const [root] = branches;
  const rings = branches.at(-1)!.depth - root.depth;
  const largest = branches
    .slice(1, firstChild[1])
    .sort((a, b) => b.value - a.value)
    .slice(0, 3)
    .map(
      (branch) =>
        `${nameOf(branch, figure)} ${formatShare(branch.value / root.value, figure.context.locale)}`,
    );
  const { say } = figure.context;
  const fields = {
    name: nameOf(root, figure),
    value: valueText(root.value, figure),
    count: rings,
  };
  const total =
    rings > 1
      ? say('{name}: {value}, in {count} rings.', fields)
      : `${fields.name}: ${fields.value}.`;
  return largest.length
    ? `${total} ${say('Largest: {list}.', { list: largest.join(', ') })}`
    : total;
}

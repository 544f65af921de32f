import type { Scale } from '../../charts/plot/kind.js';
import { allRows } from '../../input/columns/table.js';
import { rowsBehind } from '../../input/columns/rows-behind.js';
import { grown } from '../../scene/boxes.js';
import type { Mark, Targets, Tooltip } from '../../scene/scene.js';
import { rowWith } from '../grid/drawn-row.js';
import { amountsOf } from './amounts.js';
import { percentOf } from './wedge-labels.js';
import {
  pointOf,
  wedgeContains,
  wedgePath,
  type Disc,
  type PiePanel,
  type Wedge,
} from './wedge.js';

export function markOf({ label, value, share, color }: Wedge): Mark {
  return {
    type: 'wedge',
    x: label,
    category: label,
    value,
    share,
    color: color.slice(0, 7),
  };
}

export function wedgeTargets(
  panel: PiePanel,
  wedges: readonly Wedge[],
  disc: Disc,
  amounts: Scale,
): Targets {
  const { locale, say } = panel.context;
  return {
    count: wedges.length,
    find(point) {
      const index = wedges.findIndex((wedge) =>
        wedgeContains(disc, wedge, point),
      );
      return index < 0 ? undefined : { index, distance: 0 };
    },
    get(index) {
      const wedge = wedges[index];
      const middle = pointOf(disc, wedge, (disc.inner + disc.outer) / 2);
      const own: Tooltip = {
        title: wedge.text,
        rows: [
          [panel.labelOf(panel.y[0]), amounts.format(wedge.value)],
          [say('Share'), percentOf(wedge, locale)],
        ],
      };
      const { labels, codes } = panel.table.categories(panel.x[0]);
      const { labels: drawn, places } = amountsOf(panel);
      const place = drawn.indexOf(wedge.label);
      const isOwn = labels.map((label) => places.get(label) === place);
      const row = codes.findIndex((code) => isOwn[code]);
      const summed = rowWith(panel.table, row, panel.y[0], wedge.value);
      const { values } = panel.table.numbers(panel.y[0]);
      const isSummed = (row: number): boolean =>
        isOwn[codes[row]] && values[row] >= 0 && values[row] < Infinity;
      return {
        box: grown({ ...middle, width: 0, height: 0 }, 8),
        outline: wedgePath(disc, wedge),
        mark: markOf(wedge),
        rows: () =>
          rowsBehind(panel.table, allRows(codes.length).filter(isSummed)),
        highlight: [wedge.key],
        tooltip: { ...(panel.tooltip(summed, 0) ?? own), color: wedge.color },
      };
    },
  };
}

import type { Panel } from '../../charts/plot/kind.js';
import { formatNumber } from '../../format/number-format.js';
import { grown } from '../../scene/boxes.js';
import type { Mark, Targets, Tooltip } from '../../scene/scene.js';
import { rowWith } from '../grid/drawn-row.js';
import { percentOf } from './wedge-labels.js';
import {
  pointOf,
  wedgeContains,
  wedgePath,
  type Disc,
  type Wedge,
} from './wedge.js';

export function markOf({ label, value, share, color }: Wedge): Mark {
  return { type: 'wedge', x: label, value, share, color: color.slice(0, 7) };
}

export function wedgeTargets(
  panel: Panel,
  wedges: readonly Wedge[],
  disc: Disc,
): Targets {
  const { locale } = panel.context;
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
          [panel.labelOf(panel.y[0]), formatNumber(wedge.value, locale)],
          ['Share', percentOf(wedge, locale)],
        ],
      };
      const { labels, codes } = panel.table.categories(panel.x[0]);
      const row = codes.indexOf(labels.indexOf(wedge.label));
      const summed = rowWith(panel.table, row, panel.y[0], wedge.value);
      return {
        box: grown({ ...middle, width: 0, height: 0 }, 8),
        outline: wedgePath(disc, wedge),
        mark: markOf(wedge),
        highlight: [wedge.key],
        tooltip: { ...(panel.tooltip(summed, 0) ?? own), color: wedge.color },
      };
    },
  };
}

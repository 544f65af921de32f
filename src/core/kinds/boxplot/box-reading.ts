import type { PlotArea, Series } from '../../charts/plot/kind.js';
import { barBox, partInside, pixelOf } from '../../charts/plot/rectangles.js';
import { formatNumber } from '../../format/number-format.js';
import type { Say } from '../../format/words.js';
import { rowsBehind } from '../../input/columns/rows-behind.js';
import { isoText } from '../../input/cells/iso-text.js';
import { contains, grown, outlineOf } from '../../scene/boxes.js';
import { nearestPoint } from '../../scene/nearest-point.js';
import type {
  Box,
  DataTable,
  Mark,
  PointsLayer,
  Targets,
} from '../../scene/scene.js';
import { rowsOfBox, type Boxes, type GroupBox } from './boxes.js';
import type { Pen } from './pen.js';
import { labelsOf, type BoxPanel } from './slots.js';

/** How near the pointer must be for a point to win over its box. */
const POINT_REACH = 5;

const STATISTICS = [
  'min',
  'low',
  'q1',
  'median',
  'q3',
  'high',
  'max',
  'mean',
] as const;

function statisticNames(say: Say): Record<(typeof STATISTICS)[number], string> {
  return {
    min: say('Minimum'),
    low: say('Lower whisker'),
    q1: say('Lower quartile'),
    median: say('Median'),
    q3: say('Upper quartile'),
    high: say('Upper whisker'),
    max: say('Maximum'),
    mean: say('Mean'),
  };
}

/** The mark's `category`: its innermost group. */
function categoryOf(group: readonly string[]): Mark {
  return group.length ? { category: group.at(-1) } : {};
}

export function boxMark(panel: BoxPanel, box: GroupBox): Mark {
  return {
    type: 'box',
    ...(panel.y.length > 1 && { series: panel.labelOf(panel.y[box.column]) }),
    group: box.group,
    ...categoryOf(box.group),
    count: box.count,
    ...Object.fromEntries(STATISTICS.map((field) => [field, box[field]])),
  };
}

export function boxTable(
  panel: BoxPanel,
  boxes: readonly GroupBox[],
): DataTable {
  const { say } = panel.context;
  return {
    columns: [
      ...panel.groups.map(panel.labelOf),
      say('Variable'),
      say('Count'),
      ...Object.values(statisticNames(say)),
    ],
    length: boxes.length,
    row(index) {
      const box = boxes[index];
      const column = panel.y[box.column];
      const isTime = panel.table.typeOf(column) === 'time';
      const cells = STATISTICS.map((field) =>
        isTime ? isoText(Math.round(box[field])) : box[field],
      );
      return [...box.group, panel.labelOf(column), box.count, ...cells];
    },
  };
}

/** A box is hit anywhere in its slot, and on its labels, which may be cut short. */
export function boxTargets(
  panel: BoxPanel,
  { boxes, points }: Boxes,
  area: PlotArea,
  pen: Pen,
  labelHeight: number,
): Targets {
  const { options, context } = panel;
  const isSideways = Boolean(options.box_horizontal);
  const { half } = pen;
  const boxBetween = (box: GroupBox, low: number, high: number): Box =>
    barBox(
      isSideways,
      [box.at - half, box.at + half].map((at) => pixelOf(area.x, at)),
      [low, high].map((value) => pixelOf(pen.scaleOf(box), value)),
    );
  return {
    count: boxes.length,
    find(point) {
      if (
        !contains({ ...area.box, height: area.box.height + labelHeight }, point)
      )
        return undefined;
      const at = Math.round(area.x.invert(isSideways ? point.y : point.x));
      const index = boxes.findIndex((box) => box.at === at);
      if (index < 0) return undefined;
      const box = boxes[index];
      return {
        index,
        distance: contains(boxBetween(box, box.q1, box.q3), point)
          ? 0
          : POINT_REACH,
      };
    },
    get(index) {
      const box = boxes[index];
      const shown =
        box &&
        partInside(grown(boxBetween(box, box.low, box.high), 2), area.box);
      if (!shown) return undefined;
      const quartiles = partInside(boxBetween(box, box.q1, box.q3), area.box);
      const { format } = pen.scaleOf(box);
      // A whisker's end is listed only where it differs from the minimum or maximum.
      const told = STATISTICS.filter(
        (field) =>
          !(field === 'low' && box.low === box.min) &&
          !(field === 'high' && box.high === box.max),
      );
      const names = statisticNames(context.say);
      const rows = [...told.slice(0, -1).reverse(), ...told.slice(-1)].map(
        (field) => [names[field], format(box[field])] as const,
      );
      return {
        box: shown,
        outline: outlineOf(quartiles ?? shown),
        mark: boxMark(panel, box),
        rows: () => rowsOfBox(panel, points, box.at),
        tooltip: {
          title: labelsOf(panel, box).join(' · ') || panel.labelOf(panel.y[0]),
          rows: [
            ...rows,
            [context.say('Count'), formatNumber(box.count, context.locale)],
          ],
        },
      };
    },
  };
}

export function pointTargets(
  panel: BoxPanel,
  series: Series,
  layer: PointsLayer,
  area: PlotArea,
): Targets {
  const { table, y: column = '' } = series;
  const { format } = series.secondary ? area.y2 : area.y;
  return {
    count: table.length,
    find: (point) => nearestPoint(layer, point, POINT_REACH, area.box),
    get(row) {
      const [x, y] = [layer.x, layer.y].map(
        ({ values, scale, offset }) => values[row] * scale + offset,
      );
      if (!contains(grown(area.box, 0.01), { x, y })) return undefined;
      const value = table.numbers(column).values[row];
      const group = panel.groups.map((name) => {
        const { labels, codes } = table.categories(name);
        return labels[codes[row]];
      });
      const radius = layer.size / 2 + 2;
      const title = [...new Set([...group, series.label])]
        .filter(Boolean)
        .join(' · ');
      return {
        box: grown({ x, y, width: 0, height: 0 }, radius),
        outline: `M${x - radius} ${y}a${radius} ${radius} 0 1 0 0 -0.01z`,
        mark: {
          type: 'point',
          series: series.label,
          group,
          ...categoryOf(group),
          y: value,
        },
        rows: () => rowsBehind(table, [row]),
        tooltip: panel.tooltip(table, row) ?? {
          title: title || undefined,
          color: series.color,
          rows: [[panel.labelOf(column), format(value)]],
        },
      };
    },
  };
}

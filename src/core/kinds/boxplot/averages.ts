import { lineEntry } from '../../charts/plot/series-marks.js';
import type { LegendEntry } from '../../guides/legend.js';
import { boxPaintOf, linePaintOf } from '../../layout/styles.js';
import type { Mark, SceneNode } from '../../scene/scene.js';
import { confidenceInterval } from '../../stats/confidence.js';
import { mean } from '../../stats/moments.js';
import { median } from '../../stats/quantiles.js';
import { pooled } from '../../stats/selections.js';
import { statistic, STATISTIC_NAMES } from '../../stats/statistic.js';
import { quoted } from '../../suggest.js';
import type { GroupBox } from './boxes.js';
import { pathOf, type Corner, type Pen } from './pen.js';
import { spansOf, type BoxPanel, type Slot, type Span } from './slots.js';

/** Something drawn over the boxes. */
export interface Overlay {
  /** What must be in view: values, by the y column that they are of. */
  readonly reach?: (column: number) => number[];
  readonly entry?: LegendEntry;
  draw(pen: Pen): SceneNode[];
  marks(): Mark[];
}

const LEVELS = [
  ['box_grand_mean', 'Grand mean', mean],
  ['box_grand_median', 'Grand median', median],
  ['box_group_means', 'Group mean', mean],
] as const;

export function overlaysOf(
  panel: BoxPanel,
  slots: readonly Slot[],
  boxes: readonly GroupBox[],
): Overlay[] {
  const { options } = panel;
  const levels = LEVELS.filter(([name]) => options[`${name}_on`]);
  return [
    ...(options.box_stat_line_on ? statLine(panel, boxes) : []),
    ...levels.map((level) => levelLines(panel, slots, boxes, level)),
    ...(options.box_mean_diamonds_on ? [meanDiamonds(panel, boxes)] : []),
  ];
}

/** One line for each y column. */
function statLine(panel: BoxPanel, boxes: readonly GroupBox[]): Overlay[] {
  const { options, context } = panel;
  const stat = options.box_stat_line || 'mean';
  const compute = statistic(stat);
  if (!compute) {
    context.warn(
      `box_stat_line ${quoted(stat)} is not drawn. Use one of ${STATISTIC_NAMES.join(', ')}, or a quantile such as q25.`,
    );
    return [];
  }
  const stops = panel.remember(
    'stat line',
    () =>
      boxes
        .map((box) => ({
          box,
          value: stat === 'mean' ? box.mean : compute(box.values),
        }))
        .filter(({ value }) => Number.isFinite(value)),
    [boxes, stat],
  );
  const paint = linePaintOf(options, 'box_stat_line', context.ink);
  return panel.y.flatMap((_, column): Overlay[] => {
    const own = stops.filter(({ box }) => box.column === column);
    if (own.length < 2) return [];
    const x = own.map(({ box }) => box.at);
    const y = own.map(({ value }) => value);
    const corners = own.map((_, at): Corner => [x[at] - x[0], y[at]]);
    return [
      {
        reach: (wanted) => (wanted === column ? y : []),
        draw: (pen) =>
          pathOf(
            'box-stat-line',
            [pen.through(own[0].box, ...corners)],
            paint,
            false,
          ),
        marks: () => [{ type: 'series', stat, x, y, color: paint.stroke }],
      },
    ];
  });
}

/** A level line across all the boxes, or across those of each value of the first `groups` column. */
function levelLines(
  panel: BoxPanel,
  slots: readonly Slot[],
  boxes: readonly GroupBox[],
  [name, label, compute]: (typeof LEVELS)[number],
): Overlay {
  const spans: Span[] =
    name === 'box_group_means'
      ? spansOf(
          slots.map(({ group }) => group),
          0,
        )
      : [{ label: panel.context.say(label), first: 0, last: slots.length - 1 }];
  const levelOf = ({ first, last }: Span, column: number): number => {
    const inside = boxes.filter(
      (box) => box.column === column && box.at > first && box.at <= last + 1,
    );
    return compute(pooled(inside.map(({ values }) => values)));
  };
  const lines = panel.remember(
    name,
    () =>
      spans
        .flatMap((span) =>
          panel.y.map((_, column) => ({
            ...span,
            column,
            value: levelOf(span, column),
          })),
        )
        .filter(({ value }) => !Number.isNaN(value)),
    [boxes],
  );
  const paint = linePaintOf(panel.options, name, panel.context.ink);
  return {
    entry: lineEntry(panel.context.say(label), name, paint),
    draw(pen) {
      const paths = lines.map(({ first, last, column, value }) =>
        pen.through(
          { at: first + 1, column },
          [-0.5, value],
          [last - first + 0.5, value],
        ),
      );
      return pathOf(name.replaceAll('_', '-'), paths, paint).map((node) => ({
        ...node,
        key: name,
      }));
    },
    marks: () =>
      lines.map(({ first, last, value }) => ({
        type: 'series',
        stat: name.replace('box_', ''),
        x: [first + 0.5, last + 1.5],
        y: [value, value],
        color: paint.stroke,
      })),
  };
}

function meanDiamonds(panel: BoxPanel, boxes: readonly GroupBox[]): Overlay {
  const { options } = panel;
  const diamonds = panel.remember(
    'mean diamonds',
    () =>
      boxes
        .filter(({ count }) => count > 1)
        .map((box) => ({
          box,
          tips: confidenceInterval(box.values, options.conf_coeff),
        })),
    [boxes],
  );
  const half = options.box_mean_diamonds_width / 2;
  return {
    reach: (column) =>
      diamonds.flatMap(({ box, tips }) => (box.column === column ? tips : [])),
    draw(pen) {
      const paths = diamonds.map(({ box, tips: [low, high] }) => {
        const left: Corner = [-half, box.mean];
        const right: Corner = [half, box.mean];
        return `${pen.through(box, left, [0, high], right, [0, low])}Z${pen.through(box, left, right)}`;
      });
      return pathOf(
        'box-mean-diamonds',
        paths,
        boxPaintOf(options, 'box_mean_diamonds'),
        false,
      );
    },
    marks: () => [
      {
        type: 'band',
        x: diamonds.map(({ box }) => box.at),
        low: diamonds.map(({ tips }) => tips[0]),
        high: diamonds.map(({ tips }) => tips[1]),
      },
    ],
  };
}

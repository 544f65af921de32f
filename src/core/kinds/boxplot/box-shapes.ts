import { boxPaintOf, linePaint, linePaintOf } from '../../layout/styles.js';
import { withAlpha } from '../../scene/color.js';
import type { Color, SceneNode } from '../../scene/scene.js';
import type { GroupBox } from './boxes.js';
import { pathOf, type Corner, type Pen } from './pen.js';
import type { BoxOptions } from './slots.js';

const RANGE_CAP = 0.2;

/** What lies under the points, and what lies over them so that a crowd can't hide it. */
export interface Shapes {
  readonly under: readonly SceneNode[];
  readonly over: readonly SceneNode[];
}

export function boxShapes(
  boxes: readonly GroupBox[],
  pen: Pen,
  options: BoxOptions,
  ink: Color,
): Shapes {
  if (!options.box_on) return { under: [], over: [] };
  const { half } = pen;
  const isNotched = options.box_notch;
  const waist = isNotched ? half / 2 : half;
  const { fill, ...edge } = boxPaintOf(options, 'box');

  const outlines = boxes.map((box) => {
    const { q1, median, q3, notch } = box;
    const notchSide: Corner[] = [
      [half, median - notch],
      [waist, median],
      [half, median + notch],
    ];
    const side: Corner[] = [
      [half, q1],
      ...(isNotched ? notchSide : []),
      [half, q3],
    ];
    return `${pen.through(box, ...mirrored(side))}Z`;
  });
  const whisker = (box: GroupBox, from: number, to: number): string =>
    pen.through(box, [0, from], [0, to]) +
    pen.through(box, [-half / 2, to], [half / 2, to]);
  const whiskers = boxes.map(
    (box) => whisker(box, box.q1, box.low) + whisker(box, box.q3, box.high),
  );
  const medians = boxes.map((box) =>
    pen.through(box, [-waist, box.median], [waist, box.median]),
  );

  const whiskerPaint = linePaintOf(
    options,
    'box_whisker',
    options.box_edge_color ?? ink,
  );
  return {
    under: pathOf('box', outlines, { fill }, !isNotched),
    over: [
      ...pathOf(
        'box-whisker',
        options.box_whisker_on ? whiskers : [],
        whiskerPaint,
      ),
      ...pathOf('box-edge', outlines, edge, !isNotched),
      ...pathOf(
        'box-median',
        options.box_median_on ? medians : [],
        linePaintOf(options, 'box_median', ink),
      ),
    ],
  };
}

/** A right side from the bottom up, then its mirror image from the top down. */
export function mirrored(side: readonly Corner[]): Corner[] {
  return [
    ...side,
    ...side.toReversed().map(([aside, value]): Corner => [-aside, value]),
  ];
}

export function rangeLines(
  boxes: readonly GroupBox[],
  pen: Pen,
  options: BoxOptions,
  ink: Color,
): SceneNode[] {
  if (!options.box_range_lines_on) return [];
  const caps = boxes.flatMap((box) =>
    [box.min, box.max].map((end) =>
      pen.through(box, [-RANGE_CAP, end], [RANGE_CAP, end]),
    ),
  );
  const stems = boxes.map((box) =>
    pen.through(box, [0, box.min], [0, box.max]),
  );
  const stemPaint = linePaint(
    withAlpha(
      options.box_range_lines_color ?? ink,
      options.box_range_lines_alpha,
    ),
    options.box_range_lines_style2,
    options.box_range_lines_width,
  );
  return [
    ...pathOf(
      'box-range-lines',
      caps,
      linePaintOf(options, 'box_range_lines', ink),
    ),
    ...pathOf('box-range-stems', stems, stemPaint),
  ];
}

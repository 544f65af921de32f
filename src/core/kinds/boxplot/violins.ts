import type { Warp } from '../../guides/scale.js';
import type { PlotArea } from '../../charts/plot/kind.js';
import { boxPaintOf, linePaintOf } from '../../layout/styles.js';
import type { SceneNode } from '../../scene/scene.js';
import { density } from '../../stats/density.js';
import { extent } from '../../stats/moments.js';
import { mirrored, type Shapes } from './box-shapes.js';
import type { GroupBox } from './boxes.js';
import { pathOf, type Corner, type Pen } from './pen.js';
import type { BoxOptions } from './slots.js';

const CURVE_POINTS = 100;
const INNER_BOX_PIXELS = 8;

/** A violin's right side, estimated on its axis's scale, with its widest place at 1. Values with no spread give a flat line. */
export function violinSide({ values, min }: GroupBox, warp: Warp): Corner[] {
  const curve = density(values.map(warp.to), CURVE_POINTS);
  if (!curve) return [[1, min]];
  const [, peak] = extent(curve.y);
  return Array.from(curve.x, (value, at) => [
    curve.y[at] / (peak || 1),
    warp.from(value),
  ]);
}

export function violinShapes(
  boxes: readonly GroupBox[],
  sides: readonly Corner[][],
  pen: Pen,
  options: BoxOptions,
  area: PlotArea,
): Shapes {
  const { half } = pen;
  const outlines = boxes.map((box, at) => {
    const side = sides[at].map(([aside, value]): Corner => [
      aside * half,
      value,
    ]);
    return `${pen.through(box, ...mirrored(side))}Z`;
  });
  return {
    under: pathOf('violin', outlines, boxPaintOf(options, 'violin'), false),
    over: options.violin_box_on ? innerBoxes(boxes, pen, options, area) : [],
  };
}

function innerBoxes(
  boxes: readonly GroupBox[],
  pen: Pen,
  options: BoxOptions,
  area: PlotArea,
): SceneNode[] {
  const color = options.violin_box_color;
  const violinPixels = options.violin_width * (area.x.at(2) - area.x.at(1));
  const thickness = Math.min(INNER_BOX_PIXELS, violinPixels / 3);
  const whiskers = boxes.map((box) => {
    const reach = 1.5 * (box.q3 - box.q1);
    return pen.through(
      box,
      [0, Math.max(box.min, box.q1 - reach)],
      [0, Math.min(box.max, box.q3 + reach)],
    );
  });
  const quartiles = boxes.map((box) =>
    pen.through(box, [0, box.q1], [0, box.q3]),
  );
  // A line of no length, with round caps, is a dot.
  const medians = boxes.map(
    (box) => `${pen.through(box, [0, box.median])}h0.01`,
  );
  const dot = {
    stroke: options.violin_median_color,
    strokeWidth: 2 * options.violin_median_size,
    round: true,
  };
  return [
    ...pathOf(
      'violin-whisker',
      options.violin_whisker_on ? whiskers : [],
      linePaintOf(options, 'violin_whisker', color),
      false,
    ),
    ...pathOf(
      'violin-box',
      quartiles,
      { stroke: color, strokeWidth: thickness },
      false,
    ),
    ...(options.violin_median_marker === 'o'
      ? pathOf('violin-median', medians, dot, false)
      : boxes.map((box) => medianMarker(box, pen, options, area))),
  ];
}

function medianMarker(
  box: GroupBox,
  pen: Pen,
  options: BoxOptions,
  area: PlotArea,
): SceneNode {
  const along = area.x.coordinates(Float64Array.of(box.at));
  const across = pen.scaleOf(box).coordinates(Float64Array.of(box.median));
  return {
    type: 'points',
    part: 'violin-median',
    x: options.box_horizontal ? across : along,
    y: options.box_horizontal ? along : across,
    symbol: options.violin_median_marker,
    size: 2 * options.violin_median_size,
    fill: options.violin_median_color,
  };
}

import type { PlotArea, Scale, Side } from '../../charts/plot/kind.js';
import { partInside, pixelOf } from '../../charts/plot/rectangles.js';
import { sourceOf } from '../../keywords/options.js';
import { textStyleOf, type TextStyle } from '../../layout/styles.js';
import { textLine } from '../../layout/text-line.js';
import {
  centerOf,
  encloses,
  grown,
  textBox,
  union,
} from '../../scene/boxes.js';
import { inkOn, over, withAlpha } from '../../scene/color.js';
import type { Box, Color, Point, TextNode } from '../../scene/scene.js';
import { isAdditive, type BarPanel } from './amounts.js';
import type { BarPlaces } from './bar-places.js';
import { hasErrorBar } from './sums.js';

/** Between a bar's end and its label. */
const GAP = 4;
const MOST_LABELS = 2000;

/** A bar, or a stack of them, and the value to write for it. */
interface Labelled {
  readonly box: Box;
  readonly value: number;
  /** The value that the label must clear: its end, or that of its error bar. */
  readonly end: number;
  readonly across: Scale;
  readonly key?: string;
  readonly fill?: Color;
}

/** The values at the ends of bars and stacks, and if asked for, in the parts of a stack. `colors` has those of each stand's bars. */
export function valueLabels(
  panel: BarPanel,
  area: PlotArea,
  { stands, pitch }: BarPlaces,
  colors: readonly (readonly Color[])[] = [],
): TextNode[] {
  const { options, context } = panel;
  const isAuto = options.data_labels === 'auto';
  const style = textStyleOf(options, 'data_labels', context);
  const hasLines =
    options.bar_rolling_mean ||
    stands.some(({ sample }) => sample.bars.some(hasErrorBar));
  if (!options.data_labels || pitch < style.font.size || (isAuto && hasLines))
    return [];

  const bars = stands.flatMap(({ sample, boxes, across }, at) =>
    sample.bars.map(({ category, lane, base, value, low, high }, index) => ({
      box: boxes[index],
      value,
      end:
        base +
        (Number.isNaN(low)
          ? value
          : value < 0
            ? Math.min(low, value)
            : Math.max(high, value)),
      across,
      key: panel.series[sample.seriesAt].key,
      fill: colors[at]?.[index],
      stack: `${category} ${lane} ${value < 0}`,
    })),
  );
  const shown = bars.filter(({ box }) => partInside(box, area.box));
  if (shown.length > MOST_LABELS) return [];
  const isStacked = options.bar_stacked && stands.length > 1;
  const ends = isStacked ? totalsOf(panel, bars, area) : shown;

  const widthOf = ({ across, value }: Labelled): number =>
    context.measure(across.format(value, 'short'), style.font);
  const isTight =
    !options.bar_horizontal && ends.some((end) => widthOf(end) > pitch - 2);
  if (isTight && isAuto) return [];
  const writer = { panel, area, style };
  return [
    ...(isStacked && !isAuto
      ? shown.flatMap((bar) => inside(writer, bar, 'middle'))
      : []),
    ...ends.flatMap((end) => atEnd(writer, end, isTight)),
  ];
}

/** Gains and losses have a total each. Means and extremes have none. */
function totalsOf(
  panel: BarPanel,
  bars: readonly (Labelled & { stack: string })[],
  area: PlotArea,
): Labelled[] {
  const totals = new Map<string, Labelled>();
  for (const { stack, box, value, end, across } of isAdditive(panel)
    ? bars
    : []) {
    const before = totals.get(stack);
    totals.set(stack, {
      box: before ? union([before.box, box]) : box,
      value: (before?.value ?? 0) + value,
      end,
      across,
    });
  }
  return [...totals.values()].filter(({ box }) => partInside(box, area.box));
}

interface Writer {
  readonly panel: BarPanel;
  readonly area: PlotArea;
  readonly style: TextStyle;
}

/** Past the bar's end; with no room there, inside it, or else across the zero line. */
function atEnd(writer: Writer, bar: Labelled, isTurned: boolean): TextNode[] {
  const { panel, area, style } = writer;
  const { options, context } = panel;
  const horizontal = Boolean(options.bar_horizontal);
  const { across, box, value, end, key } = bar;
  const text = across.format(value, 'short');
  const length =
    horizontal || isTurned
      ? context.measure(text, style.font)
      : style.font.size;
  const growth = Math.sign(
    across.at(across.limits[1]) - across.at(across.limits[0]),
  );
  const outwards = value < 0 ? -growth : growth;
  const center = centerOf(box);
  const beyond = (pixel: number, direction: number): TextNode => {
    const place = pixel + direction * (GAP + length / 2);
    const point = horizontal
      ? { ...center, x: place }
      : { ...center, y: place };
    return {
      ...written(writer, text, point, isTurned),
      key,
      halo: area.ground,
    };
  };

  const tip = pixelOf(across, end);
  const outer = beyond(tip, outwards);
  const frame = grown(area.box, 1);
  const isTipInView = encloses(frame, {
    ...(horizontal ? { x: tip, y: center.y } : { x: center.x, y: tip }),
    width: 0,
    height: 0,
  });
  const room = withMargin(frame, freeSide(panel), GAP + length + 4);
  if (isTipInView && encloses(room, textBox(outer))) return [outer];
  const within = bar.fill ? inside(writer, bar, outwards, isTurned) : [];
  if (within.length || !isTipInView) return within;
  const opposite = beyond(pixelOf(across, 0), -outwards);
  return !options.bar_stacked && encloses(room, textBox(opposite))
    ? [opposite]
    : [];
}

/** On the bar, in its middle or at the end that lies in a direction; nothing if it doesn't fit. */
function inside(
  writer: Writer,
  { box, across, value, key, fill }: Labelled,
  where: 'middle' | number,
  isTurned = false,
): TextNode[] {
  const { panel, area, style } = writer;
  const { options, context } = panel;
  const shown = partInside(box, area.box);
  if (!shown || !fill || !value) return [];
  const text = across.format(value, 'short');
  const size = [context.measure(text, style.font), style.font.size];
  const [width, height] = isTurned ? size.reverse() : size;
  const [spareX, spareY] = [shown.width - width, shown.height - height];
  if (spareX < (options.bar_horizontal ? 2 * GAP : 2) || spareY < 2) return [];

  const { x, y } = centerOf(shown);
  const lean = (spare: number): number =>
    where === 'middle' ? 0 : where * Math.max(0, spare / 2 - GAP);
  const point = options.bar_horizontal
    ? { x: x + lean(spareX), y }
    : { x, y: y + lean(spareY) };
  const ground = over(withAlpha(fill, options.bar_fill_alpha), area.ground);
  const ink = sourceOf(options, 'data_labels_font_color')
    ? style.fill
    : inkOn(ground, context.textContrast);
  return [{ ...written(writer, text, point, isTurned), key, fill: ink }];
}

function written(
  { panel, style }: Writer,
  text: string,
  center: Point,
  isTurned: boolean,
): TextNode {
  const line = textLine(text, center, style, panel.context.measure, {
    anchor: 'middle',
    at: 'middle',
    ...(isTurned && { rotation: -90 }),
  });
  return { ...line, part: 'data-labels' };
}

/** The side on which labels may run past the plot area, if no axis is there. */
function freeSide({ options }: BarPanel): Side | undefined {
  if (options.bar_horizontal)
    return options.y_axis_location === 'right' ? undefined : 'right';
  return options.x_axis_location === 'above' ? undefined : 'top';
}

function withMargin(box: Box, side: Side | undefined, margin: number): Box {
  if (side === 'right') return { ...box, width: box.width + margin };
  return side
    ? { ...box, y: box.y - margin, height: box.height + margin }
    : box;
}

/** The room that labels take beside a plot area. */
export function labelMargins(
  panel: BarPanel,
  { box }: PlotArea,
  labels: readonly TextNode[],
): Partial<Record<Side, number>> {
  const side = freeSide(panel);
  const all = union([box, ...labels.map(textBox)]);
  const excess =
    side === 'top' ? box.y - all.y : all.x + all.width - box.x - box.width;
  return side && excess > 0 ? { [side]: Math.ceil(excess) + 2 } : {};
}

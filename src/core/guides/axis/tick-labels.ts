import type { FONT, LABEL } from '../../keywords/base-attributes.js';
import type { LayoutContext } from '../../layout/context.js';
import {
  labelWriter,
  type Label,
  type LabelLayout,
} from '../../layout/label.js';
import {
  attributesOf,
  restyled,
  textStyleOf,
  type Having,
  type TextStyle,
} from '../../layout/styles.js';
import { lineSpacing } from '../../layout/text-line.js';
import type { Box, GroupNode } from '../../scene/scene.js';
import { toldApart } from '../name-fitting.js';
import type { Range, Tick } from '../scale.js';
import { isHorizontal, type Side } from './sides.js';

/** Writes the tick labels of one axis. */
export interface TickPen extends TextStyle {
  /** Counter-clockwise degrees, where a keyword gives them. */
  readonly rotation?: number;
  /** By default, each on one line. */
  write(ticks: readonly Tick[], side: Side, layout?: LabelLayout): TickLabel[];
}

export interface TickLabel extends Label {
  readonly value: number;
  /** Counter-clockwise degrees. */
  readonly rotation: number;
  /** The room that it takes along the axis. */
  readonly reach: number;
  /** The same label, smaller. */
  shrunk(): Label;
}

export interface PlacedLabel {
  readonly box: Box;
  /** In degrees, counter-clockwise. */
  readonly rotation: number;
  node(): GroupNode;
  shrunk(): PlacedLabel;
}

const LEAST_FONT_SIZE = 9;
const SHRINKAGE = 1.5;

/** A pen with the looks of one element. It keeps what it has laid out, since a figure is measured at several sizes. */
export function tickPen<Name extends string>(
  options: Having<Name, typeof FONT>,
  element: Name,
  context: LayoutContext,
): TickPen {
  const style = textStyleOf(options, element, context);
  const { font } = style;
  const given = attributesOf<typeof LABEL>(options, element).rotation;
  const size = Math.max(LEAST_FONT_SIZE, font.size / SHRINKAGE);
  const small = restyled(style, { size: Math.min(font.size, size) });
  const writers = new Map<string, (text: string) => Label | undefined>();
  const writerOf = (
    layout: LabelLayout,
  ): ((text: string) => Label | undefined) => {
    const key = JSON.stringify(layout);
    if (!writers.has(key)) {
      const laidOut = new Map<string, Label | undefined>();
      let write: ReturnType<typeof labelWriter>;
      writers.set(key, (text) => {
        if (text && !laidOut.has(text)) {
          write ??= labelWriter(
            options,
            element,
            { style, ...layout },
            context,
          );
          laidOut.set(text, write?.(text));
        }
        return laidOut.get(text);
      });
    }
    return writers.get(key)!;
  };
  return {
    ...style,
    rotation: given,
    write(ticks, side, layout = { length: context.width, maxLines: 1 }) {
      const rotation = given ?? layout.rotation ?? 0;
      const [along, slantOf] = isHorizontal(side)
        ? (['width', Math.sin] as const)
        : (['height', Math.cos] as const);
      // Slanted labels lie side by side, so they need less room than their boxes.
      const slant = Math.abs(slantOf((rotation * Math.PI) / 180));
      const slanted = rotation % 90 ? lineSpacing(font) / slant : Infinity;
      const labelOf = writerOf(layout);
      const whole = ticks.map(({ label }) => label);
      const cut = (text: string): string | undefined => labelOf(text)?.cutText;
      const texts = whole.some(cut) ? toldApart(whole, cut) : whole;
      return ticks.flatMap(({ value }, at) => {
        const text = texts[at];
        const label = labelOf(text);
        if (!label) return [];
        const reach = Math.min(slanted, label[along]);
        const shrunk = (): Label =>
          writerOf({ ...layout, style: small })(text) ?? label;
        return [{ ...label, value, rotation, reach, shrunk }];
      });
    },
  };
}

/** A label near the end of an upright axis moves this far at most to keep out of the corner. */
const NUDGE = 3;

export interface LabelPlacing {
  /** Moves a label to one side of its tick. */
  readonly lean?: number;
  /** Whether the lowest label of an upright axis moves up a little, clear of a frame's corner. */
  readonly avoidsCorner?: boolean;
}

/** Puts a label in the strip beside an axis, against the plot's side. */
export function placeTickLabel(
  label: TickLabel,
  pixel: number,
  side: Side,
  strip: Box,
  placing: LabelPlacing = {},
  drawn: Label = label,
): PlacedLabel {
  const { lean = 0, avoidsCorner } = placing;
  const { width, height } = drawn;
  const box = { x: strip.x, y: strip.y, width, height };
  if (isHorizontal(side)) {
    // A slanted label ends at its tick.
    const slope =
      label.rotation % 90
        ? Math.sign(Math.tan((label.rotation * Math.PI) / 180))
        : 0;
    const shift =
      slope * (side === 'top' ? 1 : -1) * Math.max(0, width / 2 - 6) +
      (lean * width) / 2;
    box.x = pixel - width / 2 + shift;
    if (side === 'top') box.y += strip.height - height;
  } else {
    const centered = pixel - height / 2 - (lean * height) / 2;
    const excess = centered + height - (strip.y + strip.height) - 5;
    box.y =
      centered - (avoidsCorner && excess > 0 && excess <= NUDGE ? excess : 0);
    if (side === 'left') box.x += strip.width - width;
  }
  return {
    box,
    rotation: label.rotation,
    node: () => drawn.place(box),
    shrunk: () =>
      placeTickLabel(label, pixel, side, strip, placing, label.shrunk()),
  };
}

/** Labels that keep between two pixels: those at the ends move in, and one that would then meet its neighbour is left out. */
export function labelsWithin(
  [first, last]: Range,
  labels: readonly TickLabel[],
  at: (value: number) => number,
  side: Side,
  strip: Box,
): GroupNode['children'] {
  let before = { pixel: -Infinity, half: 0 };
  return labels.flatMap((label) => {
    const half = label.reach / 2;
    const pixel = Math.max(
      first + half,
      Math.min(at(label.value), last - half),
    );
    if (Math.abs(pixel - before.pixel) < half + before.half - 1) return [];
    before = { pixel, half };
    return placeTickLabel(label, pixel, side, strip).node().children;
  });
}

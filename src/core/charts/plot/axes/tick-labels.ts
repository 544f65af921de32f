import type { LayoutContext } from '../../../layout/context.js';
import { layoutLabel, type Label } from '../../../layout/label.js';
import { restyled, textStyleOf } from '../../../layout/styles.js';
import { lineSpacing } from '../../../layout/text-line.js';

import type { Box, SceneNode } from '../../../scene/scene.js';
import type { Side, Tick } from '../kind.js';
import type { Axis } from './axes.js';
import { isHorizontal } from './sides.js';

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
  node(): SceneNode;
  shrunk(): PlacedLabel;
}

const LEAST_FONT_SIZE = 9;
const SHRINKAGE = 1.5;

/** The longest that a label may be across its axis. */
const LONGEST_TURNED = 140;
const LONGEST_SHARE_OF_WIDTH = 0.3;

interface Fitting {
  readonly length: number;
  readonly maxLines: number;
  readonly rotation?: number;
  readonly align?: string;
}

/** Names stand upright if they fit in two lines or so, and are turned otherwise. */
export function namesFitting(
  ticks: readonly Tick[],
  band: number,
  horizontal: boolean,
  { options, name }: Axis,
  context: LayoutContext,
): Fitting {
  const { font } = textStyleOf(options, `tick_labels_major_${name}`, context);
  const maxLines = band >= 2 * lineSpacing(font) + 2 ? 2 : 1;
  if (!horizontal)
    return {
      length: Math.min(220, context.width * LONGEST_SHARE_OF_WIDTH),
      maxLines,
      align: options.y_axis_location === 'left' ? 'right' : 'left',
    };

  const room = band - 8;
  const fits = ({ label }: Tick): boolean =>
    context.measure(label, font) <= room * 1.8 &&
    label.split(/\s+/).every((word) => context.measure(word, font) <= room);
  const rotation =
    options[`tick_labels_major_${name}_rotation`] ??
    (ticks.every(fits) ? 0 : 90);
  if (!rotation) return { length: Math.max(room, 3 * font.size), maxLines: 3 };
  return {
    length: LONGEST_TURNED,
    maxLines: rotation % 90 ? 1 : maxLines,
    rotation,
    align: 'right',
  };
}

export function labelsOf(
  ticks: readonly Tick[],
  grade: 'major' | 'minor',
  fitting: Fitting,
  horizontal: boolean,
  axis: Axis,
  context: LayoutContext,
): TickLabel[] {
  if (!ticks.length) return [];
  const { options, name, laidOut } = axis;
  const element = `tick_labels_${grade}_${name}` as const;
  const style = textStyleOf(options, element, context);
  const rotation = options[`${element}_rotation`] ?? fitting.rotation ?? 0;
  // Slanted labels lie side by side, so they need less room than their boxes.
  const slant = Math.abs(
    Math[horizontal ? 'sin' : 'cos']((rotation * Math.PI) / 180),
  );
  const slantedReach =
    rotation % 90 ? lineSpacing(style.font) / slant : Infinity;
  const small = restyled(style, {
    size: Math.min(
      style.font.size,
      Math.max(LEAST_FONT_SIZE, style.font.size / SHRINKAGE),
    ),
  });
  const settings = grade + JSON.stringify(fitting);
  return ticks.flatMap(({ value, label: text }) => {
    const key = `${settings} ${text}`;
    const label =
      laidOut.get(key) ??
      layoutLabel(text, options, element, { ...fitting, style }, context);
    laidOut.set(key, label);
    if (!label) return [];
    const reach = Math.min(
      slantedReach,
      horizontal ? label.width : label.height,
    );
    const shrunk = (): Label =>
      layoutLabel(
        text,
        options,
        element,
        { ...fitting, style: small },
        context,
      ) as Label;
    return [{ ...label, value, rotation, reach, shrunk }];
  });
}

/** A label near the end of an upright axis moves this far at most to keep out of the corner. */
const NUDGE = 3;

/** Puts a label in the strip beside an axis, against the plot's side. `lean` moves it to one side of its tick. */
export function placeTickLabel(
  label: TickLabel,
  pixel: number,
  side: Side,
  strip: Box,
  lean: number,
  drawn: Label = label,
): PlacedLabel {
  const { width, height } = drawn;
  let box: Box;
  if (isHorizontal(side)) {
    // A slanted label ends at its tick.
    const slope =
      label.rotation % 90
        ? Math.sign(Math.tan((label.rotation * Math.PI) / 180))
        : 0;
    const shift =
      slope * (side === 'top' ? 1 : -1) * Math.max(0, width / 2 - 6) +
      (lean * width) / 2;
    box = {
      x: pixel - width / 2 + shift,
      y: side === 'top' ? strip.y + strip.height - height : strip.y,
      width,
      height,
    };
  } else {
    const centered = pixel - height / 2 - (lean * height) / 2;
    const excess = centered + height - (strip.y + strip.height) - 5;
    const y = centered - (excess > 0 && excess <= NUDGE ? excess : 0);
    box = {
      x: side === 'left' ? strip.x + strip.width - width : strip.x,
      y,
      width,
      height,
    };
  }
  return {
    box,
    node: () => drawn.place(box),
    shrunk: () =>
      placeTickLabel(label, pixel, side, strip, lean, label.shrunk()),
  };
}

// The figure around the waffles: its size, its margins and the label under them.
import {
  framed,
  type Body,
  type FrameLegend,
  type Room,
} from '../../guides/frame.js';
import { readValue, withKeywords } from '../../keywords/options.js';
import { fraction, list, number } from '../../keywords/values.js';
import type { LayoutContext } from '../../layout/context.js';
import { layoutLabel } from '../../layout/label.js';
import type { Box, Scene } from '../../scene/scene.js';
import type { BlockSpace } from './block-size.js';
import type { WaffleOptions } from './keywords.js';

const LABEL_GAP = 10;
/** The pads of `tight: false`. As in matplotlib, a pad is in font sizes. */
const LOOSE_PAD = 2;
const PAD_UNIT = 14;

/** One of the pads of `tight`, in pixels. */
export function padOf(
  options: WaffleOptions,
  name: string,
): number | undefined {
  const { tight } = options;
  const given =
    typeof tight === 'object' ? tight[name] : tight ? undefined : LOOSE_PAD;
  const pad = readValue(options, number(0, 100), given, `tight.${name}`);
  return pad && Math.round(pad * PAD_UNIT);
}

/** Headings, legend, margins and `supxlabel` around a body. */
export function layoutFigure(
  options: WaffleOptions,
  context: LayoutContext,
  legend: FrameLegend | undefined,
  layoutBody: (room: Room) => Body,
): Scene {
  for (const key of Object.keys(options.tight)) {
    if (!/^(([wh]_)?pad|rect)$/.test(key))
      context.warn(`tight.${key} is ignored. Use pad, w_pad, h_pad or rect.`);
  }
  const headed = withKeywords(options, { title: options.suptitle });
  return framed(headed, context, legend, (room) => {
    const layout = {
      length: room.width,
      stretch: true,
      align: options.supxlabel_align,
    };
    const label = layoutLabel(
      options.supxlabel,
      options,
      'supxlabel',
      layout,
      context,
    );
    const under = label ? label.height + LABEL_GAP : 0;
    const [left, bottom, right, top] = marginsOf(options, room);
    const body = layoutBody({
      x: room.x + left,
      y: room.y + top,
      width: Math.max(1, room.width - left - right),
      height: room.height && Math.max(1, room.height - top - bottom - under),
    });
    const height = top + body.height + bottom;
    const labelled = label?.place({
      ...room,
      y: room.y + height + LABEL_GAP,
      height: label.height,
    });
    return {
      ...body,
      width: body.width && !label ? left + body.width + right : undefined,
      height: height + under,
      nodes: labelled ? [...body.nodes, labelled] : body.nodes,
    };
  });
}

/** Left, bottom, right and top, in the order of matplotlib's `rect`. */
function marginsOf(
  options: WaffleOptions,
  { width, height = width / 2 }: Room,
): number[] {
  const { tight } = options;
  const pad = padOf(options, 'pad') ?? 0;
  const given = typeof tight === 'object' ? tight.rect : undefined;
  const rect = readValue(options, list(fraction, 4), given, 'tight.rect') ?? [
    0, 0, 1, 1,
  ];
  return rect.map((edge, at) => {
    const share = at < 2 ? edge : 1 - edge;
    return Math.round(
      Math.min(pad, width / 4) + share * (at % 2 ? height : width),
    );
  });
}

/** Places a grid in its room, on whole pixels. */
export function anchored(
  extent: Required<BlockSpace>,
  room: Room,
  anchor: string,
): Box {
  const across = anchor.includes('W') ? 0 : anchor.includes('E') ? 1 : 0.5;
  const down = anchor.includes('N') ? 0 : anchor.includes('S') ? 1 : 0.5;
  return {
    ...extent,
    x: Math.round(room.x + (room.width - extent.width) * across),
    y: Math.round(
      room.y + ((room.height ?? extent.height) - extent.height) * down,
    ),
  };
}

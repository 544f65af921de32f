import type { FONT, LABEL } from '../keywords/base-attributes.js';
import type { Token } from '../keywords/text-values.js';
import { boxAround, centerOf, cornersOf, turned } from '../scene/boxes.js';
import type { Box, GroupNode, Paint } from '../scene/scene.js';
import type { LayoutContext } from './context.js';
import {
  attributesOf,
  backdrop,
  boxPaintOf,
  isPainted,
  textStyleOf,
  type Having,
  type TextStyle,
} from './styles.js';
import { cutTextOf, flowText } from './text-flow.js';

/** Measured first and placed later, so that a layout can make room for it. */
export interface Label {
  readonly width: number;
  readonly height: number;
  readonly truncated: boolean;
  /** What shows of it, if it is truncated. */
  readonly cutText?: string;
  /** Paints the box, and centres the text in it. */
  place(box: Box): GroupNode;
}

export interface LabelLayout {
  /** The longest that a line may be, padding included. */
  readonly length: number;
  readonly maxLines?: number;
  /** Makes the label as wide as `length`, with its lines aligned in that. Otherwise it hugs its centred text. */
  readonly stretch?: boolean;
  readonly align?: string;
  /** Counter-clockwise degrees, where no keyword gives them. */
  readonly rotation?: number;
  /** The fill and edge where no keyword gives them. */
  readonly paint?: Paint;
  readonly style?: TextStyle;
}

/** Text in a box, styled by an element's base attributes. Undefined if it is empty or turned off. */
export function layoutLabel<Name extends string>(
  text: string | readonly Token[] | undefined,
  options: Having<Name, typeof FONT>,
  name: Name,
  layout: LabelLayout,
  context: LayoutContext,
): Label | undefined {
  return text?.length
    ? labelWriter(options, name, layout, context)?.(text)
    : undefined;
}

/** Lays out many labels with one reading of the element's attributes. Undefined if the element is turned off. */
export function labelWriter<Name extends string>(
  options: Having<Name, typeof FONT>,
  name: Name,
  layout: LabelLayout,
  context: LayoutContext,
): ((text: string | readonly Token[]) => Label) | undefined {
  const own = attributesOf<typeof LABEL>(options, name);
  if (own.on === false) return undefined;
  const paint = boxPaintOf(options as never, name, layout.paint);
  const style = layout.style ?? textStyleOf(options, name, context);
  const padding = isPainted(paint) ? 3 + (paint.strokeWidth ?? 0) : 0;
  const rotation = -(own.rotation ?? layout.rotation ?? 0);
  const stretch = layout.stretch && !rotation;

  const width = Math.max(1, layout.length - 4 * padding);
  const align = layout.align ?? (stretch ? undefined : 'center');
  const flow = { width, style, align, maxLines: layout.maxLines };
  const isTurned = own.size?.turns && Math.abs(rotation) % 180 === 90;
  const [leastWidth = 0, leastHeight = 0] = isTurned
    ? [...own.size].reverse()
    : (own.size ?? []);
  const part = name.replaceAll('_', '-');

  return (text) => {
    const flowed = flowText(text, flow, context.measure);
    const upright = stretch ? { ...flowed.box, x: 0, width } : flowed.box;
    const pivot = centerOf(upright);
    const extent = rotation
      ? boxAround(
          cornersOf(upright).map((corner) => turned(corner, pivot, rotation)),
        )
      : upright;
    return {
      width: Math.max(leastWidth, Math.ceil(extent.width - 1e-6) + 4 * padding),
      height: Math.max(
        leastHeight,
        Math.ceil(extent.height - 1e-6) + 2 * padding,
      ),
      truncated: flowed.truncated,
      cutText: cutTextOf(flowed),
      place(box) {
        const center = centerOf(box);
        const shown = flowed.nodes.filter(
          (node) => node.type === 'text' || !rotation,
        );
        const nodes = shown.map((node) => {
          const { x, y } = turned(node, pivot, rotation);
          const moved = {
            x: x + center.x - pivot.x,
            y: y + center.y - pivot.y,
          };
          return { ...node, ...moved, ...(rotation ? { rotation } : {}) };
        });
        return {
          type: 'group',
          part,
          children: [...backdrop(box, paint), ...nodes],
        };
      },
    };
  };
}

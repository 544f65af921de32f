// Where a plot is narrow, a long annotation is a number on it and a note under it.
import { PHONE_WIDTH } from '../../../guides/frame.js';
import type { LayoutContext } from '../../../layout/context.js';
import { restyled, type TextStyle } from '../../../layout/styles.js';
import { flowText } from '../../../layout/text-flow.js';
import { lineSpacing, textLine } from '../../../layout/text-line.js';
import type { Color, Point, SceneNode } from '../../../scene/scene.js';
import { shapePath } from '../../../scene/symbols.js';
import type { Footnote, Size } from '../kind.js';

/** In a narrower plot area than this, as in a grid of panels, long texts have no room. */
const LEAST_WIDTH = 260;
/** A text is long from this many font sizes on. */
const LONG = 11;

/** Whether a text is too long to stand on a plot area. */
export function isNumbered(
  text: string,
  area: Size,
  { font }: TextStyle,
  context: LayoutContext,
): boolean {
  const length = context.measure(text, font);
  const isNarrow = context.width < PHONE_WIDTH || area.width < LEAST_WIDTH;
  const isHuge = length * lineSpacing(font) > (area.width * area.height) / 6;
  return isHuge || (isNarrow && length > LONG * font.size);
}

export function badgeSize({ font }: TextStyle): number {
  return Math.round(font.size * 1.4);
}

/** A number in a disc. */
export function badge(
  number: number,
  center: Point,
  style: TextStyle,
  ground: Color,
  { measure }: LayoutContext,
): SceneNode[] {
  const digits = restyled(style, {
    weight: 700,
    size: style.font.size * 0.88,
    color: ground,
  });
  return [
    {
      type: 'path',
      d: shapePath(0.5, badgeSize(style), center.x, center.y),
      fill: style.fill,
    },
    textLine(`${number}`, center, digits, measure, {
      anchor: 'middle',
      at: 'middle',
    }),
  ];
}

/** An annotation's text after its number. `numberIn` gives none where the text stands on the plot. */
export function numberedNote(
  index: number,
  text: string,
  numberIn: (area: Size) => number | undefined,
  style: TextStyle,
  context: LayoutContext,
): Footnote {
  return {
    key: `annotation ${index}`,
    layout(width, area) {
      const number = numberIn(area);
      if (!number) return undefined;
      const size = badgeSize(style);
      const indent = size + 6;
      const drop = (size - lineSpacing(style.font)) / 2;
      const flowed = ({ x, y }: Point): ReturnType<typeof flowText> =>
        flowText(
          text,
          { x: x + indent, y: y + drop, width: width - indent, style },
          context.measure,
        );
      return {
        height: Math.ceil(flowed({ x: 0, y: 0 }).box.height + 2 * drop),
        place: (corner) => [
          {
            type: 'group',
            part: 'annotation-note',
            children: [
              ...badge(
                number,
                { x: corner.x + size / 2, y: corner.y + size / 2 },
                style,
                context.ground,
                context,
              ),
              ...flowed(corner).nodes,
            ],
          },
        ],
      };
    },
  };
}

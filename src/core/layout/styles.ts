import type {
  EDGE,
  ElementKeywords,
  FILL,
  FONT,
  LINE,
  LineStyle,
} from '../keywords/base-attributes.js';
import type { Options } from '../keywords/keyword.js';
import type { TokenStyle } from '../keywords/text-values.js';
import { withAlpha } from '../scene/color.js';
import type { Box, Color, Font, Paint, RectNode } from '../scene/scene.js';
import type { LayoutContext } from './context.js';

export interface TextStyle {
  readonly font: Font;
  readonly fill: Color;
}

/** Options that have these attributes for the element `Name`. */
export type Having<Name extends string, Attributes> = Options<
  ElementKeywords<NoInfer<Name>, Attributes>
>;

/** The names of each element's keywords, by attribute. A name that is joined afresh is slow to look up. */
const keywordNames = new Map<string, Record<string, string>>();

/** One element's options, by their bare attribute names. */
export function attributesOf<Attributes>(
  options: object,
  name: string,
): Options<Attributes> {
  if (!keywordNames.has(name)) keywordNames.set(name, {});
  const names = keywordNames.get(name)!;
  return new Proxy({} as Options<Attributes>, {
    get: (_, attribute: string) =>
      (options as Record<string, unknown>)[
        (names[attribute] ??= `${name}_${attribute}`)
      ],
  });
}

export function textStyleOf<Name extends string>(
  options: Having<Name, typeof FONT>,
  name: Name,
  context: Pick<LayoutContext, 'font'>,
): TextStyle {
  const own = attributesOf<typeof FONT>(options, name);
  return {
    font: {
      family: own.font ?? context.font,
      size: own.font_size,
      weight: own.font_weight,
      style: own.font_style,
    },
    fill: own.font_color,
  };
}

/** A token's own style over the general one. */
export function restyled(general: TextStyle, own: TokenStyle = {}): TextStyle {
  const { font } = general;
  return {
    font: {
      family: own.family ?? font.family,
      size: own.size ?? font.size,
      weight: own.weight ?? font.weight,
      style: own.style ?? font.style,
    },
    fill: withAlpha(own.color ?? general.fill, own.alpha ?? 1),
  };
}

/** An element's fill and edge. `automatic` gives the colours to use where no keyword does. */
export function boxPaintOf<Name extends string>(
  options: Having<Name, typeof FILL & typeof EDGE>,
  name: Name,
  automatic: Paint = {},
): Paint {
  const own = attributesOf<typeof FILL & typeof EDGE>(options, name);
  const fill = own.fill_color ?? automatic.fill;
  const stroke = own.edge_width
    ? (own.edge_color ?? automatic.stroke)
    : undefined;
  return {
    fill: fill && withAlpha(fill, own.fill_alpha),
    stroke: stroke && withAlpha(stroke, own.edge_alpha),
    strokeWidth: stroke ? own.edge_width : undefined,
  };
}

/** An element's line. `automatic` is the colour to use where no keyword gives one. */
export function linePaintOf<Name extends string>(
  options: Having<Name, typeof LINE>,
  name: Name,
  automatic: Color,
): Paint {
  const own = attributesOf<typeof LINE>(options, name);
  const color = withAlpha(own.color ?? automatic, own.alpha);
  return linePaint(color, own.style, own.width);
}

// matplotlib's patterns, in line widths.
const DASHES: Partial<Record<string, readonly number[]>> = {
  '--': [3.7, 1.6],
  '-.': [6.4, 1.6, 1, 1.6],
  ':': [1, 1.65],
};

export function linePaint(
  color: Color,
  style: LineStyle,
  width: number,
): Paint {
  if (style === 'none' || width === 0) return {};
  const pattern = typeof style === 'string' ? DASHES[style] : style;
  const dash = pattern?.map((part) => part * Math.max(1, width));
  return { stroke: color, strokeWidth: width, dash };
}

export function isPainted(paint: Paint): boolean {
  return Boolean(paint.fill ?? paint.stroke);
}

/** The painted box behind an element, with its edge inside the box; nothing if it has no paint. */
export function backdrop(box: Box, paint: Paint): RectNode[] {
  if (!isPainted(paint)) return [];
  const edge = Math.min(paint.strokeWidth ?? 0, box.width, box.height);
  return [
    {
      type: 'rect',
      x: box.x + edge / 2,
      y: box.y + edge / 2,
      width: box.width - edge,
      height: box.height - edge,
      ...paint,
    },
  ];
}

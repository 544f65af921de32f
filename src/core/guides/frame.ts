import type { CommonOptions } from '../keywords/common-keywords.js';
import { look } from '../keywords/keyword.js';
import { choice, type ValueOf } from '../keywords/values.js';
import { isGiven } from '../keywords/options.js';
import { mirrored } from '../layout/align.js';
import type { LayoutContext } from '../layout/context.js';
import { layoutLabel } from '../layout/label.js';
import { backdrop, boxPaintOf, isPainted } from '../layout/styles.js';
import type { Box, Point, Scene, SceneNode } from '../scene/scene.js';
import type { layoutLegend, LegendEntry, LegendLayout } from './legend.js';

/** The keyword `legend_location` of a chart whose legend stands beside it. */
export const legendSide = look(
  choice(['auto', 'above', 'below', 'left', 'right'], {
    top: 'above',
    bottom: 'below',
    outside: 'right',
  }),
  'auto',
  `The legend's side. On a phone, a legend at the left or right moves below the chart.`,
);

export type LegendSide = ValueOf<typeof legendSide.type>;

/** The space for a chart's body. It has a height only if CSS gives the element one. */
export interface Room extends Point {
  readonly width: number;
  readonly height?: number;
}

/** A chart without its headings. A legend at the right follows `width`, if the body is narrower than its room. */
export type Body = Omit<Scene, 'width'> & { readonly width?: number };

export interface FrameLegend extends Pick<
  LegendLayout,
  'title' | 'swatchWidth' | 'swatchHeight' | 'align'
> {
  readonly entries: readonly LegendEntry[];
  /** Passed in, so that a chart with no legend doesn't carry the code. */
  readonly layout: typeof layoutLegend;
  /** `auto` is above. */
  readonly side: LegendSide;
}

/** A container narrower than this is laid out for a phone. */
export const PHONE_WIDTH = 480;

const GAP = 12;
const HEADING_GAP = 3;
const LEAST_BODY_HEIGHT = 40;

export interface Headings {
  /** 0 if there are none. */
  readonly height: number;
  place(corner: Point): SceneNode[];
}

/** Some of title, subtitle and caption, one under the other. `align` holds where no keyword gives one. */
export function layoutHeadings(
  names: readonly ('title' | 'subtitle' | 'caption')[],
  options: CommonOptions,
  { width, align }: { readonly width: number; readonly align?: string },
  context: LayoutContext,
): Headings {
  const labels = names.flatMap((name) => {
    const keyword = `${name}_align` as const;
    const wanted = options[keyword] ?? align;
    const isMirrored = context.rtl && !isGiven(options, keyword);
    const layout = {
      length: width,
      stretch: true,
      align: isMirrored ? mirrored(wanted ?? 'left') : wanted,
    };
    return layoutLabel(options[name], options, name, layout, context) ?? [];
  });
  const heights = labels.map((label) => label.height + HEADING_GAP);
  return {
    height: Math.max(
      0,
      heights.reduce((sum, one) => sum + one, -HEADING_GAP),
    ),
    place({ x, y }) {
      let top = y;
      return labels.map((label, index) => {
        const node = label.place({ x, y: top, width, height: label.height });
        top += heights[index];
        return node;
      });
    },
  };
}

/** The figure's own fill and edge; nothing by default. */
export function figureGround(options: CommonOptions, bounds: Box): SceneNode[] {
  const nodes = backdrop(bounds, boxPaintOf(options, 'fig'));
  return nodes.map((node) => ({ ...node, part: 'figure' }));
}

/** Lays out title, subtitle, legend and caption around a body, as wide as the container. */
export function framed(
  options: CommonOptions & { readonly title_pad?: number },
  context: LayoutContext,
  wanted: FrameLegend | undefined,
  layoutBody: (room: Room) => Body,
): Scene {
  // A bare figure lines up with the page's text; a painted one needs a margin.
  const margin = isPainted(boxPaintOf(options, 'fig')) ? GAP : 0;
  const width = Math.max(1, context.width - 2 * margin);
  const header = layoutHeadings(
    ['title', 'subtitle'],
    options,
    { width },
    context,
  );
  const footer = layoutHeadings(['caption'], options, { width }, context);
  const top = margin + spaced(header.height, options.title_pad);
  const bottom = margin + spaced(footer.height);
  const height = context.height && context.height - top - bottom;

  const side = sideOf(wanted?.side, width);
  const beside = side === 'left' || side === 'right';
  const legendRoom = beside
    ? ({
        direction: 'column',
        maxWidth: Math.max(width * 0.4, width - PHONE_WIDTH),
        maxHeight: height ?? 420,
      } as const)
    : ({ direction: 'row', maxWidth: width } as const);
  const legend = wanted?.layout(
    wanted.entries,
    options,
    { ...wanted, ...legendRoom },
    context,
  );
  const across = beside && legend ? legend.width + 2 * GAP : 0;
  const down = beside ? 0 : spaced(legend?.height ?? 0);

  const room = {
    x: margin + (side === 'left' ? across : 0),
    y: top + (side === 'above' ? down : 0),
    width: width - across,
    height:
      height === undefined
        ? undefined
        : Math.max(LEAST_BODY_HEIGHT, height - down),
  };
  const body = layoutBody(room);
  const placed = legend?.place({
    x: margin + (side === 'right' ? (body.width ?? room.width) + 2 * GAP : 0),
    y: side === 'below' ? top + body.height + GAP : top,
  });
  const end =
    top + Math.max(body.height + down, legend?.height ?? 0, height ?? 0);

  const size = { width: context.width, height: Math.ceil(end + bottom) };
  const around = (nodes: readonly SceneNode[]): SceneNode[] => [
    ...figureGround(options, { x: 0, y: 0, ...size }),
    ...header.place({ x: margin, y: margin }),
    ...nodes,
    ...(placed ? [placed.node] : []),
    ...footer.place({ x: margin, y: end + GAP }),
  ];
  const { tween } = body;
  return {
    ...body,
    ...size,
    nodes: around(body.nodes),
    targets: placed ? [...body.targets, placed.targets] : body.targets,
    tween: tween && ((from, progress) => around(tween(from, progress))),
  };
}

function spaced(height: number, gap = GAP): number {
  return height && height + gap;
}

function sideOf(side: LegendSide = 'auto', width: number): LegendSide {
  if (side === 'auto') return 'above';
  return side !== 'above' && width < PHONE_WIDTH ? 'below' : side;
}

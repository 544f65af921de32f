import {
  linePaintOf,
  textStyleOf,
  type TextStyle,
} from '../../../layout/styles.js';
import { flowText } from '../../../layout/text-flow.js';
import {
  boxesOverlap,
  centerOf,
  cornersOf,
  grown,
} from '../../../scene/boxes.js';
import { readableOn, withAlpha } from '../../../scene/color.js';
import type {
  Box,
  DataTable,
  Mark,
  Paint,
  SceneNode,
  Target,
} from '../../../scene/scene.js';
import { shapePath } from '../../../scene/symbols.js';
import { targetList } from '../../../scene/targets.js';
import { quoted } from '../../../suggest.js';
import type { PanelSlot } from '../figure/cells.js';
import type {
  Painted,
  Panel,
  PanelPlan,
  PlotArea,
  Scale,
  Size,
} from '../kind.js';
import type { PanelNeeds } from '../layers/merged-plan.js';
import { pixelOf } from '../rectangles.js';
import { annotationsIn, type Annotation, type Extent } from './annotation.js';
import { INK, InkMap } from './ink-map.js';
import {
  badge,
  badgeSize,
  isNumbered,
  numberedNote,
} from './numbered-notes.js';
import { bestSpot, POINT_RADIUS, type Subject } from './placing.js';

/** The widths that a text may wrap to, in font sizes, the preferred one first. */
const TEXT_WIDTHS = [14, 9, 20, 6];

type Numbering = (annotation: Annotation, area: Size) => number | undefined;

/** The keyword `annotations`, over all the other layers of a panel. */
export function annotationLayer(cell: PanelSlot): PanelPlan[] {
  const { panel, plan } = cell;
  const { options, context } = panel;
  if (!options.annotations?.length || !plan) return [];
  if (plan.bare) {
    context.warn(
      'annotations is ignored, since this plot has no axes to place them by. Use text or caption.',
    );
    return [];
  }
  const annotations = annotationsIn(cell);
  const style = textStyleOf(options, 'annotation', context);
  // Numbers count along the whole list, so that a note has the same one in every panel.
  const texts = options.annotations.map(({ text }) =>
    typeof text === 'object' ? '' : `${text ?? ''}`,
  );
  const numberOf: Numbering = ({ index, text }, area) =>
    isNumbered(text, area, style, context)
      ? texts
          .slice(0, index + 1)
          .filter((one) => isNumbered(one, area, style, context)).length
      : undefined;
  const axes = (['x', 'y', 'x2', 'y2'] as const).flatMap((axis) => {
    const include = annotations.flatMap((one) => {
      const [extent, own] =
        axis[0] === 'x' ? [one.x, one.xAxis] : [one.y, one.yAxis];
      return own === axis && extent?.length === 1 ? extent : [];
    });
    return include.length ? [[axis, { include }] as const] : [];
  });
  return [
    {
      ...Object.fromEntries(axes),
      footnotes: annotations.map((one) =>
        numberedNote(
          one.index,
          one.text,
          (area) => numberOf(one, area),
          style,
          context,
        ),
      ),
      draw: (area, { nodes, over }) => ({
        ...paintAnnotations(
          annotations,
          area,
          [...nodes, ...over],
          panel,
          numberOf,
        ),
        marks: () => annotations.map((one) => markOf(one, plan)),
        table: () => tableOf(annotations, area, panel),
      }),
    },
  ];
}

function paintAnnotations(
  annotations: readonly Annotation[],
  area: PlotArea,
  beneath: readonly SceneNode[],
  panel: Panel,
  numberOf: Numbering,
): Painted {
  const { options, context } = panel;
  const isWholeView =
    panel.sharing('x').length === 1 &&
    [area.x, area.y, area.x2, area.y2].every(({ domain, limits }) =>
      domain.every((end) => limits.includes(end)),
    );
  const shown = annotations.flatMap((annotation) => {
    const subject = subjectOf(annotation, area);
    if (!subject && isWholeView)
      context.warn(
        `The annotation ${quoted(annotation.text)} lies outside the axes.`,
      );
    return subject ? [{ annotation, subject }] : [];
  });
  if (!shown.length) return {};

  const lineOf = ({ color }: Annotation): Paint => {
    const paint = linePaintOf(options, 'annotation_line', area.ink);
    return color && paint.stroke ? { ...paint, stroke: color } : paint;
  };
  const behind: SceneNode[] = [];
  const nodes: SceneNode[] = [];
  const ink = new InkMap(area.box, beneath);
  const { labels } = ink;
  for (const { annotation, subject } of shown) {
    const { box } = subject;
    const [from, , to] = cornersOf(box);
    const part = 'annotation-mark';
    if (subject.isPoint) {
      const color = annotation.color ?? area.ink;
      // A ring would run into a label, such as the value at a bar's end.
      const isAtText = labels.some((label) =>
        boxesOverlap(label, grown(box, POINT_RADIUS)),
      );
      const d = shapePath(
        0.5,
        (isAtText ? 1 : 2) * POINT_RADIUS,
        from.x,
        from.y,
      );
      const paint = isAtText
        ? { fill: color }
        : { stroke: color, strokeWidth: 1.25 };
      nodes.push({ type: 'path', part, d, ...paint });
      ink.addBox(grown(box, POINT_RADIUS), INK.text);
    } else if (box.width && box.height) {
      const alpha = options.annotation_fill_alpha * (annotation.color ? 2 : 1);
      const fill = withAlpha(
        annotation.color ?? options.annotation_fill_color ?? area.ink,
        Math.min(1, alpha),
      );
      behind.push({ type: 'rect', part, ...box, fill });
    } else {
      const d = `M${from.x} ${from.y}L${to.x} ${to.y}`;
      nodes.push({ type: 'path', part, d, crisp: true, ...lineOf(annotation) });
      ink.addLine(from, to);
    }
  }

  const general = textStyleOf(options, 'annotation', context);
  const over: SceneNode[] = [];
  const targets: Target[] = [];
  const taken: Box[] = [];
  let crowded = 0;
  // Rules and ranges have the fewest places to choose from.
  for (const { annotation, subject } of shown.toSorted(
    (a, b) => +a.subject.isPoint - +b.subject.isPoint,
  )) {
    const { text, color, index } = annotation;
    if (!text.trim()) continue;
    const style = {
      ...general,
      fill: color
        ? readableOn(color, area.ground)
        : inkOf(general, area, panel),
    };
    const number = numberOf(annotation, area.box);
    const side = badgeSize(style);
    const sizes = number
      ? [{ width: side, height: side }]
      : shapesOf(text, style, area.box, panel);
    const { box, align, leader } = bestSpot(subject, sizes, area.box, ink);
    const isCrowded = taken.some((other) => boxesOverlap(box, other));
    targets[index] = {
      box: isCrowded ? grown(subject.box, POINT_RADIUS) : grown(box, 2),
      mark: { type: 'annotation', text },
      label: `${text}, ${placeText(annotation, area)}`,
      tooltip: number || isCrowded ? { title: text } : undefined,
    };
    if (isCrowded) {
      crowded++;
      continue;
    }
    taken.push(box);
    ink.addBox(grown(box, 2), INK.text);
    const children: SceneNode[] = number
      ? badge(number, centerOf(box), style, area.ground, context)
      : flowText(text, { ...box, align, style }, context.measure).nodes.map(
          (node) => ({
            ...node,
            halo: area.ground,
          }),
        );
    if (leader) {
      const [from, to] = leader;
      ink.addLine(from, to, INK.text / 2);
      const d = `M${from.x} ${from.y}L${to.x} ${to.y}`;
      children.unshift({
        type: 'path',
        part: 'leader',
        d,
        ...lineOf(annotation),
      });
    }
    over.push({ type: 'group', part: 'annotation', children });
  }
  if (crowded)
    context.warn(
      `${crowded} of the annotations have no room, and show only in a tooltip. Give fewer, or shorter texts.`,
    );
  return {
    behind,
    nodes,
    over,
    targets: [targetList(targets.filter(Boolean))],
  };
}

/** The page's text colour gives way to one that reads on a filled plot area. */
function inkOf(style: TextStyle, area: PlotArea, { context }: Panel): string {
  return style.fill === context.ink ? area.ink : style.fill;
}

/** Undefined if none of it is in view. */
function subjectOf(
  { x, y, xAxis, yAxis }: Annotation,
  area: PlotArea,
): Subject | undefined {
  const { box } = area;
  const spanOf = (
    extent: Extent | undefined,
    scale: Scale,
    start: number,
    length: number,
  ): number[] | undefined => {
    if (!extent) return [start, length];
    const pixels = extent.map((value) =>
      extent.length > 1 ? pixelOf(scale, value) : scale.at(value),
    );
    const from = Math.max(start, Math.min(...pixels));
    const to = Math.min(start + length, Math.max(...pixels));
    if (extent.length === 1) return to - from > -0.01 ? [from, 0] : undefined;
    return to > from ? [from, Math.max(1, to - from)] : undefined;
  };
  const across = spanOf(x, area[xAxis], box.x, box.width);
  const down = spanOf(y, area[yAxis], box.y, box.height);
  return (
    across &&
    down && {
      box: { x: across[0], y: down[0], width: across[1], height: down[1] },
      isPoint: x?.length === 1 && y?.length === 1,
    }
  );
}

/** The sizes of a text at each width that breaks no word. */
function shapesOf(
  text: string,
  style: TextStyle,
  frame: Size,
  { context: { measure } }: Panel,
): Size[] {
  const longestWord = Math.max(
    ...text.split(/\s/).map((word) => measure(word, style.font)),
  );
  const least = Math.min(longestWord + 1, TEXT_WIDTHS[0] * style.font.size);
  const sizes = TEXT_WIDTHS.map((ems) => {
    const width = Math.min(
      frame.width - 4,
      Math.max(least, ems * style.font.size),
    );
    const { box } = flowText(text, { width, style }, measure);
    return { width: Math.ceil(box.width) + 1, height: Math.ceil(box.height) };
  });
  return [...new Map(sizes.map((size) => [size.height, size])).values()];
}

function markOf(
  { text, x, y, xAxis, yAxis }: Annotation,
  plan: PanelNeeds,
): Mark {
  const valueOf = (extent: Extent): unknown =>
    extent.length > 1 ? [...extent] : extent[0];
  const category =
    plan[xAxis]?.categories?.[x?.[0] ?? -1] ??
    plan[yAxis]?.categories?.[y?.[0] ?? -1];
  return {
    type: 'annotation',
    text,
    ...(x && { x: valueOf(x) }),
    ...(y && { y: valueOf(y) }),
    ...(category !== undefined && { category }),
  };
}

/** Where an annotation stands, in words. */
function placeText({ x, y, xAxis, yAxis }: Annotation, area: PlotArea): string {
  const written = (
    extent: Extent | undefined,
    { format, limits }: Scale,
  ): string[] => {
    if (!extent) return [];
    const [from, to] = extent.map((end, side) =>
      Number.isFinite(end) ? end : limits[side],
    );
    if (to === undefined) return [format(from)];
    // The end of a range of names lies half a place past the last.
    const isPastName = to % 1 === 0.5 && format(to) === format(to + 0.25);
    return [`${format(from)} – ${format(isPastName ? to - 0.5 : to)}`];
  };
  return [...written(x, area[xAxis]), ...written(y, area[yAxis])].join(', ');
}

function tableOf(
  annotations: readonly Annotation[],
  area: PlotArea,
  { context: { say } }: Panel,
): DataTable {
  const written = annotations.filter(({ text }) => text);
  return {
    columns: written.length ? [say('Note'), say('Note at')] : [],
    length: written.length,
    row: (index) => [written[index].text, placeText(written[index], area)],
  };
}

import type { Room } from '../../guides/frame.js';
import type { LayoutContext } from '../../layout/context.js';
import { layoutLabel } from '../../layout/label.js';
import { flowText } from '../../layout/text-flow.js';
import { ellipsized, textLine } from '../../layout/text-line.js';
import type { SceneNode } from '../../scene/scene.js';
import { drawAxis, tickRoom } from './axis.js';
import { barTexts } from './bar-texts.js';
import type { Bar } from './bars.js';
import type { BarOptions } from './keywords.js';
import { everyFor, stepFor, type Domain, type Surrounded } from './panel.js';

const GAP = 6;

/** No more texts than this are measured to choose between level and turned ones. */
const SAMPLE = 200;

interface Space {
  readonly step: number;
  /** The room along the row, across it, and before its first bar. */
  readonly length: number;
  readonly depth: number;
  readonly margin: number;
}

/** The names under the bars or the totals over them. */
interface Row {
  readonly height: number;
  place(x: number, y: number): SceneNode;
}

/** Bars from left to right, with names below and totals above. */
export function verticalPanel(
  bars: readonly Bar[],
  domain: Domain,
  room: Room,
  options: BarOptions,
  context: LayoutContext,
): Surrounded {
  const natural = Math.round(Math.max(240, Math.min(380, room.width / 2)));
  const label = layoutLabel(
    options.label_x,
    options,
    'label_x',
    { length: room.height ?? natural, maxLines: 2, rotation: 90 },
    context,
  );
  const ticks = tickRoom(options, context);
  const x = Math.round(room.x + ticks.width + (label ? label.width + GAP : 0));
  const length = room.x + room.width - x;
  const step = stepFor(bars.length, length, options.bar_spacing ?? 140);

  const depth = (room.height ?? natural) / 3;
  const space = { step, length, depth, margin: ticks.width };
  const names = rowOf('names', bars, space, options, context);
  const totals = rowOf('totals', bars, space, options, context);
  // The ticks at the ends reach half a line past the panel.
  const overhang = Math.ceil(ticks.height / 2);
  const gap = Math.max(GAP, overhang - 2);
  const above = totals.height ? totals.height + gap : overhang;
  const below = names.height ? names.height + gap : overhang;
  const panel = {
    x,
    y: Math.round(room.y + above),
    width: step * bars.length,
    height: Math.max(
      1,
      room.height ? Math.floor(room.height - above - below) : natural,
    ),
    vertical: true,
    domain,
    step,
  };

  const height = above + panel.height + below;
  const nodes = [
    ...drawAxis(panel, options, context),
    names.place(x, panel.y + panel.height + gap),
    totals.place(x, room.y),
  ];
  if (label) {
    const middle = panel.y + (panel.height - label.height) / 2;
    const y = Math.max(
      room.y,
      Math.min(middle, room.y + height - label.height),
    );
    nodes.push(
      label.place({ x: room.x, y, width: label.width, height: label.height }),
    );
  }
  return { panel, nodes, height };
}

/** Texts wrap if their words fit a bar. If not, dates and years thin out, and other texts are turned. */
function rowOf(
  part: 'names' | 'totals',
  bars: readonly Bar[],
  { step, length, depth, margin }: Space,
  options: BarOptions,
  context: LayoutContext,
): Row {
  const { measure } = context;
  const sampled = Math.ceil(bars.length / SAMPLE);
  const sample = barTexts(part, bars, sampled, options, context);
  const { style, lineHeight } = sample;
  const wraps =
    step >= 5 * style.font.size ||
    sample.texts.every(({ text }) =>
      text.split(' ').every((word) => measure(word, style.font) <= step - GAP),
    );
  const isSequence = part === 'names' && bars[0].time !== undefined;
  const isTurned = !wraps && !isSequence;
  const size = isTurned ? lineHeight : sample.widest + 2 * GAP;
  const every = wraps ? 1 : everyFor(size, step);
  const { texts, widest } = barTexts(part, bars, every, options, context);

  let height = isTurned ? Math.min(widest, Math.round(depth)) : 0;
  let end = -Infinity;
  const nodes = texts.flatMap(({ text, bar }) => {
    const width = isTurned ? lineHeight : wraps ? step - GAP : widest;
    // Texts at the ends move in, and one that would then meet its neighbour is left out.
    const x = Math.max(
      -margin,
      Math.min((bar + 0.5) * step - width / 2, length - width),
    );
    if (x < end - 1) return [];
    end = x + width;
    if (isTurned) {
      const line = ellipsized(text, style.font, height, measure);
      const isName = part === 'names';
      const point = { x: x + width / 2, y: isName ? 0 : height };
      const anchor = isName ? 'end' : 'start';
      return textLine(line, point, style, measure, {
        anchor,
        at: 'middle',
        rotation: -90,
      });
    }
    const maxLines = Math.min(4, Math.floor(depth / lineHeight));
    const flow = { x, width, style, maxLines, align: 'center' };
    const flowed = flowText(text, flow, measure);
    height = Math.max(height, flowed.box.height);
    return flowed.nodes;
  });
  return {
    height,
    place: (x, y) => ({
      type: 'group',
      part,
      children: nodes.map((node) => ({
        ...node,
        x: node.x + x,
        y: node.y + y,
      })),
    }),
  };
}

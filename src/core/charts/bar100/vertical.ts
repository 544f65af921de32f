import { labelsWithin, tickPen } from '../../guides/axis/tick-labels.js';
import type { Room } from '../../guides/frame.js';
import { fitNames } from '../../guides/name-fitting.js';
import type { LayoutContext } from '../../layout/context.js';
import { layoutLabel } from '../../layout/label.js';
import type { SceneNode } from '../../scene/scene.js';
import { drawAxis, tickRoom } from './axis.js';
import { barTexts } from './bar-texts.js';
import type { ShareBar } from './bars.js';
import type { BarOptions } from './keywords.js';
import { everyFor, stepFor, type Domain, type Surrounded } from './panel.js';

const GAP = 6;

/** No more texts than this are measured to choose between level and turned ones. */
const SAMPLE = 200;

interface RowSpace {
  readonly step: number;
  /** The room along the row, across it, and before its first bar. */
  readonly length: number;
  readonly depth: number;
  readonly margin: number;
}

/** The names under the bars or the totals over them. */
interface TextRow {
  readonly height: number;
  place(x: number, y: number): SceneNode;
}

/** Bars from left to right, with names below and totals above. */
export function verticalPanel(
  bars: readonly ShareBar[],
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
  bars: readonly ShareBar[],
  { step, length, depth, margin }: RowSpace,
  options: BarOptions,
  context: LayoutContext,
): TextRow {
  const pen = tickPen(options, part, context);
  const sampled = Math.ceil(bars.length / SAMPLE);
  const { texts, widest, lineHeight } = barTexts(
    part,
    bars,
    sampled,
    options,
    context,
  );
  const fitting = fitNames(
    texts.map(({ label }) => [label, step - GAP]),
    {
      font: pen.font,
      mostLines: Math.min(4, Math.floor(depth / lineHeight)),
      longestTurned: depth,
      roomy: 5 * pen.font.size - GAP,
    },
    context.measure,
  );
  const isThinned =
    fitting.rotation && part === 'names' && bars[0].time !== undefined;
  const size = isThinned ? widest + 2 * GAP : lineHeight;
  const every = fitting.rotation ? everyFor(size, step) : 1;
  const side = part === 'names' ? 'bottom' : 'top';
  const shown = barTexts(part, bars, every, options, context).texts;
  const labels = pen.write(shown, side, isThinned ? undefined : fitting);
  const height = Math.max(0, ...labels.map((label) => label.height));
  return {
    height,
    place(x, y) {
      const strip = { x, y, width: length, height };
      const at = (bar: number): number => x + (bar + 0.5) * step;
      const ends = [x - margin, x + length] as const;
      return {
        type: 'group',
        part,
        children: labelsWithin(ends, labels, at, side, strip),
      };
    },
  };
}

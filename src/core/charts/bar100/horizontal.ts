import { labelsWithin, tickPen } from '../../guides/axis/tick-labels.js';
import { PHONE_WIDTH, type Room } from '../../guides/frame.js';
import { MAX_LENGTH } from '../../keywords/values.js';
import type { LayoutContext } from '../../layout/context.js';
import { layoutLabel } from '../../layout/label.js';
import { textStyleOf } from '../../layout/styles.js';
import { flowText } from '../../layout/text-flow.js';
import { lineSpacing } from '../../layout/text-line.js';
import type { SceneNode } from '../../scene/scene.js';
import { drawAxis, tickRoom } from './axis.js';
import { barTexts, type BarTexts } from './bar-texts.js';
import type { ShareBar } from './bars.js';
import type { BarOptions } from './keywords.js';
import { everyFor, stepFor, type Domain, type Surrounded } from './panel.js';

const GAP = 8;
const MOST_NAME_LINES = 4;

/** With no height from CSS, more bars than fit in this are drawn closer and named less often. */
const MOST_NATURAL_HEIGHT = 4000;

/** Bars from top to bottom, with names at the left and totals at the right. */
export function horizontalPanel(
  bars: readonly ShareBar[],
  domain: Domain,
  room: Room,
  options: BarOptions,
  context: LayoutContext,
): Surrounded {
  const count = bars.length;
  const label = layoutLabel(
    options.label_x,
    options,
    'label_x',
    { length: room.width, maxLines: 3 },
    context,
  );
  const labelHeight = label ? label.height + 3 : 0;
  const axisHeight = tickRoom(options, context).height + labelHeight;
  const natural = options.bar_spacing ? MAX_LENGTH : MOST_NATURAL_HEIGHT;
  const length = room.height ? room.height - axisHeight : natural;
  const widestStep = stepFor(count, length, options.bar_spacing ?? 120);

  const lineHeight = Math.max(
    lineSpacing(textStyleOf(options, 'names', context).font),
    options.totals
      ? lineSpacing(textStyleOf(options, 'totals', context).font)
      : 0,
  );
  const every = everyFor(lineHeight * (widestStep < 6 ? 1.5 : 1), widestStep);
  const names = barTexts('names', bars, every, options, context);
  const totals = barTexts('totals', bars, every, options, context);
  const share = room.width < PHONE_WIDTH ? 0.38 : 0.28;
  const namesWidth = Math.min(names.widest, Math.round(room.width * share));
  const totalsWidth = Math.min(totals.widest, Math.round(room.width / 4));

  const step =
    room.height || options.bar_spacing
      ? widestStep
      : Math.min(widestStep, naturalStep(count, names, namesWidth, context));
  const left = Math.round(room.x + (namesWidth && namesWidth + GAP));
  const right = Math.floor(
    room.x + room.width - (totalsWidth && totalsWidth + GAP),
  );
  const panel = {
    x: left,
    y: Math.round(room.y + (options.style_plot ? axisHeight : 0)),
    width: Math.max(1, right - left),
    height: step * count,
    vertical: false,
    domain,
    step,
  };

  const column = (
    part: 'names' | 'totals',
    x: number,
    length: number,
  ): SceneNode => {
    const { texts, lineHeight } = { names, totals }[part];
    const lines = every > 1 ? 1 : Math.floor((step - 2) / lineHeight);
    const maxLines = Math.min(MOST_NAME_LINES, lines);
    const layout = { length, maxLines, align: 'right' };
    const labels = tickPen(options, part, context).write(texts, 'left', layout);
    const at = (bar: number): number => panel.y + (bar + 0.5) * step;
    const ends = [panel.y, panel.y + panel.height] as const;
    const strip = { ...panel, x, width: length };
    const children = labelsWithin(ends, labels, at, 'left', strip);
    return { type: 'group', part, children };
  };

  const height = Math.max(panel.height, lineHeight) + axisHeight;
  const nodes: SceneNode[] = [
    ...drawAxis(panel, options, context),
    column('names', room.x, namesWidth),
    column('totals', right + GAP, totalsWidth),
  ];
  if (label) {
    const x = Math.min(
      left + (panel.width - label.width) / 2,
      room.x + room.width - label.width,
    );
    const y = room.y + (options.style_plot ? 0 : height - label.height);
    nodes.push(label.place({ x, y, width: label.width, height: label.height }));
  }
  return { panel, nodes, height };
}

/** Few bars are thick and many are thin, but each has room for its whole name. */
function naturalStep(
  count: number,
  { texts, style, widest, lineHeight }: BarTexts,
  width: number,
  { measure }: LayoutContext,
): number {
  const flow = { width, style, maxLines: MOST_NAME_LINES };
  const heights = (widest > width ? texts : []).map(
    ({ label }) => flowText(label, flow, measure).box.height,
  );
  const usual = Math.round(Math.max(20, Math.min(56, 104 / count ** 0.45)));
  return Math.max(usual, Math.max(lineHeight, ...heights) + 5);
}

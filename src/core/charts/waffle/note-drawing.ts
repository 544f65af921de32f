import { checkLimit } from '../../input/limits.js';
import type { LayoutContext } from '../../layout/context.js';
import { textFrame } from '../../layout/text-frame.js';
import { lineSpacing, textLine } from '../../layout/text-line.js';
import { boxAround, cornersOf, grown, turned } from '../../scene/boxes.js';
import { withAlpha } from '../../scene/color.js';
import type { Box, Font, Paint, Point, SceneNode } from '../../scene/scene.js';
import type { NoteFrame, Note } from './note-fields.js';

const MAX_NOTE_LINES = 100;

type NoteSize = Pick<Box, 'width' | 'height'>;

/** A note's boxes, around its centre. */
interface Measured {
  readonly font: Font;
  readonly upright: Box;
  readonly padded: Box;
  /** As turned, with the frame's edge. */
  readonly extent: Box;
}

function measureNote(
  note: Note,
  frame: NoteFrame | undefined,
  size: number,
  context: LayoutContext,
): Measured {
  const font = {
    family: note.fontfamily ?? context.font,
    size,
    weight: note.fontweight ?? 400,
    style: note.fontstyle ?? 'normal',
  };
  const lines = note.s!.split('\n');
  const width = Math.max(...lines.map((line) => context.measure(line, font)));
  const height = lines.length * lineSpacing(font);
  const upright = { x: -width / 2, y: -height / 2, width, height };
  const padded = grown(upright, frame ? (frame.pad ?? 0.3) * size : 0);
  const outer = grown(padded, frame ? (frame.lw ?? 1) / 2 : 0);
  const corners = cornersOf(outer).map((corner) =>
    turned(corner, { x: 0, y: 0 }, -(note.rotation ?? 0)),
  );
  return { font, upright, padded, extent: boxAround(corners) };
}

export function drawNote(
  note: Note,
  frame: NoteFrame | undefined,
  figure: NoteSize,
  context: LayoutContext,
): SceneNode {
  const lines = note.s!.split('\n');
  checkLimit(lines.length, MAX_NOTE_LINES, 'lines in a note');
  const rotation = -(note.rotation ?? 0);
  const measured = (size: number): Measured =>
    measureNote(note, frame, size, context);

  // A note that is larger than the figure shrinks to fit it.
  const asked = measured(note.fontsize ?? 14);
  const room = Math.min(
    figure.width / asked.extent.width,
    figure.height / asked.extent.height,
  );
  const { font, upright, padded, extent } =
    room < 1
      ? measured(Math.max(1, Math.floor(asked.font.size * room * 0.97)))
      : asked;
  const center = centerOfNote(note, extent, font.size, figure);

  const style = {
    font,
    fill: withAlpha(note.color ?? context.ink, note.alpha ?? 1),
  };
  const side = { left: 0, center: 1, right: 2 }[note.ha ?? 'left'];
  const anchor = (['start', 'middle', 'end'] as const)[side];
  const children: SceneNode[] = lines.map((line, at) => {
    const point = {
      x: center.x + upright.x + (upright.width * side) / 2,
      y: center.y + upright.y + (at + 0.5) * lineSpacing(font),
    };
    return textLine(
      line,
      turned(point, center, rotation),
      style,
      context.measure,
      { anchor, at: 'middle', rotation },
    );
  });
  if (frame) {
    const radius = frame.boxstyle === 'round' ? 0.3 * font.size : 0;
    children.unshift({
      type: 'path',
      ...textFrame(center, padded, radius, rotation),
      ...framePaint(frame, context),
    });
  }
  return { type: 'group', part: 'note', children };
}

/** `x` and `y` are shares of the figure from its bottom left. A note is kept inside the figure. */
function centerOfNote(
  { x = 0.5, y = 0.5, ha = 'left', va = 'baseline' }: Note,
  extent: NoteSize,
  size: number,
  figure: NoteSize,
): Point {
  const halfWidth = extent.width / 2;
  const halfHeight = extent.height / 2;
  const dx = { left: halfWidth, center: 0, right: -halfWidth }[ha];
  const dy = {
    top: halfHeight,
    center: 0,
    baseline: 0.275 * size - halfHeight,
    bottom: -halfHeight,
  }[va];
  const within = (value: number, margin: number, length: number): number =>
    Math.max(margin, Math.min(length - margin, value));
  return {
    x: within(x * figure.width + dx, halfWidth, figure.width),
    y: within((1 - y) * figure.height + dy, halfHeight, figure.height),
  };
}

/** As in matplotlib, `alpha` replaces that of the colours. */
function framePaint(
  { fc, ec, lw = 1, alpha }: NoteFrame,
  { ground, ink }: LayoutContext,
): Paint {
  const [fill, stroke] = [fc ?? ground, ec ?? ink].map((paint) =>
    alpha === undefined || /^#.{6}00$/.test(paint)
      ? paint
      : withAlpha(paint.slice(0, 7), alpha),
  );
  return { fill, stroke, strokeWidth: lw };
}

// Watermarks and notes, with the arguments of matplotlib's `Figure.text`.
import { ChartError } from '../../chart-error.js';
import { isRecord } from '../../input/json.js';
import { checkLimit } from '../../input/limits.js';
import { color } from '../../keywords/color-values.js';
import type { Spec, ValueType } from '../../keywords/keyword.js';
import { readValue } from '../../keywords/options.js';
import {
  fontFamily,
  fontSize,
  fontStyle,
  fontWeight,
} from '../../keywords/text-values.js';
import {
  choice,
  fraction,
  fromJson,
  number,
  pixels,
  record,
  text,
} from '../../keywords/values.js';
import type { LayoutContext } from '../../layout/context.js';
import { lineSpacing, textLine } from '../../layout/text-line.js';
import {
  boxAround,
  centerOf,
  cornersOf,
  grown,
  turned,
  union,
} from '../../scene/boxes.js';
import { withAlpha } from '../../scene/color.js';
import type { Box, Paint, Point, Scene, SceneNode } from '../../scene/scene.js';
import { didYouMean, quoted } from '../../suggest.js';
import type { WaffleOptions } from './keywords.js';

export const MAX_NOTES = 200;
const MAX_NOTE_LINES = 100;

const NOTE = {
  s: text,
  x: number(),
  y: number(),
  ha: choice(['left', 'center', 'right']),
  va: choice(['top', 'center', 'baseline', 'bottom']),
  rotation: number(-360, 360),
  fontsize: fontSize,
  fontweight: fontWeight,
  fontstyle: fontStyle,
  fontfamily: fontFamily,
  color,
  alpha: fraction,
  bbox: record,
};

const FRAME = {
  boxstyle: choice(['square', 'round']),
  pad: number(0, 10),
  lw: pixels,
  ec: color,
  fc: color,
  alpha: fraction,
};

const LONG_NAMES = new Map(
  Object.entries({
    text: 's',
    horizontalalignment: 'ha',
    verticalalignment: 'va',
    size: 'fontsize',
    font_size: 'fontsize',
    weight: 'fontweight',
    linewidth: 'lw',
    edgecolor: 'ec',
    facecolor: 'fc',
  }),
);

/** What text alone stands for. */
const WATERMARK = {
  ha: 'center',
  va: 'center',
  rotation: 30,
  fontsize: 40,
  alpha: 0.3,
};

type Fields<Types> = {
  [Name in keyof Types]?: Types[Name] extends ValueType<infer Value, unknown>
    ? Value
    : never;
};
type Note = Fields<typeof NOTE>;
type Size = Pick<Box, 'width' | 'height'>;

export function drawNotes(
  options: WaffleOptions,
  figure: Scene,
  context: LayoutContext,
): SceneNode[] {
  const raw = options.text;
  const isJson = typeof raw === 'string' && /^\s*[[{]\s*["{\]]/.test(raw);
  const notes = [isJson ? fromJson(raw) : raw].flat();
  checkLimit(notes.length, MAX_NOTES, 'notes');
  return notes.map((given) => {
    const note = readFields(
      isRecord(given)
        ? given
        : { ...WATERMARK, ...middleOfBlocks(figure), s: given },
      NOTE,
      'text',
      options,
      context,
    );
    if (note.s === undefined) {
      throw new ChartError(
        'bad-keyword',
        'A note in text has no s. Give it one, such as {"s": "Draft"}.',
      );
    }
    const frame =
      note.bbox && readFields(note.bbox, FRAME, 'text.bbox', options, context);
    return drawNote(note, frame, figure, {
      ...context,
      font: options.font ?? context.font,
      ink: options.font_color ?? context.ink,
    });
  });
}

/** In shares of the figure, which may be much wider than its grid. */
function middleOfBlocks({ targets, width, height }: Scene): Partial<Point> {
  const boxes = targets
    .flatMap((set) => Array.from({ length: set.count }, (_, at) => set.get(at)))
    .flatMap((target) => (target?.mark ? target.box : []));
  const { x, y } = centerOf(union(boxes));
  return boxes.length ? { x: x / width, y: 1 - y / height } : {};
}

function readFields<Types extends Record<string, ValueType<unknown, unknown>>>(
  given: Spec,
  types: Types,
  what: string,
  options: WaffleOptions,
  { warn }: LayoutContext,
): Fields<Types> {
  const fields: Record<string, unknown> = {};
  for (const [written, raw] of Object.entries(given)) {
    const name = LONG_NAMES.get(written) ?? written;
    if (Object.hasOwn(types, name)) {
      fields[name] = readValue(options, types[name], raw, `${what}.${written}`);
    } else {
      warn(
        `Unknown field ${quoted(written)} of ${what} is ignored.${didYouMean(written, Object.keys(types))}`,
      );
    }
  }
  return fields as Fields<Types>;
}

function drawNote(
  note: Note,
  frame: Fields<typeof FRAME> | undefined,
  figure: Size,
  context: LayoutContext,
): SceneNode {
  const lines = note.s!.split('\n');
  checkLimit(lines.length, MAX_NOTE_LINES, 'lines in a note');
  const rotation = -(note.rotation ?? 0);
  const origin = { x: 0, y: 0 };
  const measured = (size: number) => {
    const font = {
      family: note.fontfamily ?? context.font,
      size,
      weight: note.fontweight ?? 400,
      style: note.fontstyle ?? 'normal',
    };
    const width = Math.max(...lines.map((line) => context.measure(line, font)));
    const height = lines.length * lineSpacing(font);
    const upright = { x: -width / 2, y: -height / 2, width, height };
    const padded = grown(upright, frame ? (frame.pad ?? 0.3) * size : 0);
    const outer = grown(padded, frame ? (frame.lw ?? 1) / 2 : 0);
    const extent = boxAround(
      cornersOf(outer).map((corner) => turned(corner, origin, rotation)),
    );
    return { font, upright, padded, extent };
  };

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
    const turn = (rotation * Math.PI) / 180;
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    children.unshift({
      type: 'path',
      d: framePath(padded, frame.boxstyle === 'round' ? 0.3 * font.size : 0),
      transform: [cos, sin, -sin, cos, center.x, center.y],
      ...framePaint(frame, context),
    });
  }
  return { type: 'group', part: 'note', children };
}

/** `x` and `y` are shares of the figure from its bottom left. A note is kept inside the figure. */
function centerOfNote(
  { x = 0.5, y = 0.5, ha = 'left', va = 'baseline' }: Note,
  extent: Size,
  size: number,
  figure: Size,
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
  { fc, ec, lw = 1, alpha }: Fields<typeof FRAME>,
  { ground, ink }: LayoutContext,
): Paint {
  const [fill, stroke] = [fc ?? ground, ec ?? ink].map((paint) =>
    alpha === undefined || /^#.{6}00$/.test(paint)
      ? paint
      : withAlpha(paint.slice(0, 7), alpha),
  );
  return { fill, stroke, strokeWidth: lw };
}

function framePath({ x, y, width, height }: Box, r: number): string {
  const across = width - 2 * r;
  const down = height - 2 * r;
  const arc = `a${r} ${r} 0 0 1 `;
  return `M${x + r} ${y}h${across}${arc}${r} ${r}v${down}${arc}${-r} ${r}h${-across}${arc}${-r} ${-r}v${-down}${arc}${r} ${-r}z`;
}

// Watermarks and notes, with the arguments of matplotlib's `Figure.text`.
import { ChartError } from '../../chart-error.js';
import { isRecord } from '../../input/json.js';
import { checkLimit } from '../../input/limits.js';
import type { Spec, ValueType } from '../../keywords/keyword.js';
import { readValue } from '../../keywords/options.js';
import { fromJson } from '../../keywords/values.js';
import type { LayoutContext } from '../../layout/context.js';
import { centerOf, union } from '../../scene/boxes.js';
import type { Scene, SceneNode } from '../../scene/scene.js';
import { didYouMean, quoted } from '../../suggest.js';
import type { WaffleOptions } from './keywords.js';
import { drawNote } from './note-drawing.js';
import { FRAME, NOTE, type NoteFields } from './note-fields.js';

export const MAX_NOTES = 200;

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

const WATERMARK = { ha: 'center', va: 'center', rotation: 30, alpha: 0.4 };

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
      isRecord(given) ? given : watermarkOf(given, figure),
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

/** What text alone stands for. It lies over the blocks, as the figure may be much wider than they are. */
function watermarkOf(s: unknown, { targets, width, height }: Scene): Spec {
  const boxes = targets
    .flatMap((set) => Array.from({ length: set.count }, (_, at) => set.get(at)))
    .flatMap((target) => (target?.mark ? target.box : []));
  const blocks = boxes.length ? union(boxes) : { x: 0, y: 0, width, height };
  const { x, y } = centerOf(blocks);
  const fontsize = Math.max(
    12,
    Math.min(64, Math.round(Math.min(blocks.width, blocks.height) / 4)),
  );
  return { ...WATERMARK, s, fontsize, x: x / width, y: 1 - y / height };
}

function readFields<Types extends Record<string, ValueType<unknown, unknown>>>(
  given: Spec,
  types: Types,
  what: string,
  options: WaffleOptions,
  { warn }: LayoutContext,
): NoteFields<Types> {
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
  return fields as NoteFields<Types>;
}

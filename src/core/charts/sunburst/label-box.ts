import { entriesOf } from '../../input/json.js';
import type { Spec } from '../../keywords/keyword.js';
import { readValue, withKeywords } from '../../keywords/options.js';
import { choice, number } from '../../keywords/values.js';
import { boxPaintOf, isPainted } from '../../layout/styles.js';
import { textFrame } from '../../layout/text-frame.js';
import type { Paint, PathNode, Point } from '../../scene/scene.js';
import { quoted } from '../../suggest.js';
import type { SunburstFigure } from './figure.js';

export interface LabelBox {
  readonly paint: Paint;
  /** Pixels around the text. */
  readonly pad: number;
  readonly isRound: boolean;
}

/** matplotlib's names for what the `label_` keywords set. */
const KEYWORDS: [RegExp, string][] = [
  [/^(fc|facecolor|color)$/, 'fill_color'],
  [/^(ec|edgecolor|color)$/, 'edge_color'],
  [/^(lw|linewidth)$/, 'edge_width'],
  [/^alpha$/, 'fill_alpha'],
  [/^alpha$/, 'edge_alpha'],
];

/** The box behind a label, from the `label_` keywords, `base_textbox_props` and a wedge's own props. Undefined if it has none. */
export function labelBox(
  { options, context }: SunburstFigure,
  own?: Spec,
): LabelBox | undefined {
  const props = new Map(
    [options.base_textbox_props, own].flatMap((some) => entriesOf(some ?? {})),
  );
  const keywords: Record<string, unknown> = {};
  for (const [name, raw] of props) {
    const known = KEYWORDS.filter(([names]) => names.test(name));
    for (const [, keyword] of known) keywords[`label_${keyword}`] = raw;
    if (!known.length && !/^(boxstyle|pad)$/.test(name)) {
      context.warn(
        `${quoted(name)} in textbox_props is ignored. Use boxstyle, pad, fc, ec, lw or alpha.`,
      );
    }
  }
  const fill = props.size ? context.ground : undefined;
  const paint = boxPaintOf(
    props.size ? withKeywords(options, keywords) : options,
    'label',
    { fill },
  );
  if (!isPainted(paint)) return undefined;

  const [shape, padding] = String(props.get('boxstyle') ?? 'round').split(
    /,\s*pad\s*=/,
  );
  const pad =
    readValue(options, number(0, 10), padding ?? props.get('pad'), 'pad') ??
    0.2;
  return {
    paint,
    pad: pad * options.label_font_size,
    isRound:
      readValue(options, choice(['round', 'square']), shape, 'boxstyle') ===
      'round',
  };
}

/** The box around a text of this size, turned clockwise about its centre. */
export function boxNode(
  { paint, pad, isRound }: LabelBox,
  center: Point,
  width: number,
  height: number,
  rotation: number,
): PathNode {
  const size = { width: width + 2 * pad, height: height + 2 * pad };
  const frame = textFrame(center, size, isRound ? pad : 0, rotation);
  return { type: 'path', part: 'label-box', ...frame, ...paint };
}

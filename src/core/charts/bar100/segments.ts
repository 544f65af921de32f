import { isGiven } from '../../keywords/options.js';
import type { LayoutContext } from '../../layout/context.js';
import { formatShare } from '../../layout/number-format.js';
import { textStyleOf } from '../../layout/styles.js';
import { fillTemplate, type Field } from '../../layout/template.js';
import { textLine } from '../../layout/text-line.js';
import { ASCENT, centerOf, DESCENT } from '../../scene/boxes.js';
import { inkOn, over } from '../../scene/color.js';
import type { SceneNode } from '../../scene/scene.js';
import type { Bar } from './bars.js';
import type { BarOptions } from './keywords.js';
import { segmentBox, type Panel } from './panel.js';
import type { SegmentStyle } from './segment-styles.js';
import type { Share } from './shares.js';

/** One layer for each series and paint. */
export function drawSegments(
  panel: Panel,
  shares: readonly Share[],
): SceneNode[] {
  const layers = new Map<string, { style: SegmentStyle; boxes: number[] }>();
  const boxesByStyle = new Map<SegmentStyle, number[]>();
  for (const share of shares) {
    const { style } = share;
    let boxes = boxesByStyle.get(style);
    if (!boxes) {
      const name = style.key + JSON.stringify(style.paint);
      const layer = layers.get(name) ?? { style, boxes: [] };
      layers.set(name, layer);
      boxesByStyle.set(style, (boxes = layer.boxes));
    }
    const { x, y, width, height } = segmentBox(panel, share);
    // An edge lies inside its segment, so that it neither fills the gaps nor leaves the figure.
    const edge = Math.min(style.paint.strokeWidth ?? 0, width, height);
    boxes.push(x + edge / 2, y + edge / 2, width - edge, height - edge);
  }
  return Array.from(layers.values(), ({ style, boxes }) => ({
    type: 'rects',
    part: 'segments',
    key: style.key,
    boxes: new Float32Array(boxes),
    ...style.paint,
  }));
}

/** The data labels that fit inside their segments. */
export function drawDataLabels(
  panel: Panel,
  bars: readonly Bar[],
  shares: readonly Share[],
  options: BarOptions,
  { locale, measure, ground, font: family }: LayoutContext,
): SceneNode {
  const { data_labels: template } = options;
  const { font, fill } = textStyleOf(options, 'data_labels', { font: family });
  const hasOwnColor = isGiven(options, 'data_labels_font_color');

  function textOf({ bar, label = '', value, percent }: Share): string {
    if (typeof template !== 'string') {
      return formatShare(percent / 100, locale, 0);
    }
    const fields = new Map<string, Field>([
      ['percent', { share: percent / 100 }],
      ['value', value],
      ['label', label],
      ['bar', bars[bar].name ?? ''],
    ]);
    return fillTemplate(template, fields, locale, 'data_labels');
  }

  const height = font.size * (ASCENT + DESCENT);
  const mayFit = template && panel.step >= font.size;
  const children = (mayFit ? shares : []).flatMap((share) => {
    const box = segmentBox(panel, share);
    if (box.height < height || box.width < font.size) return [];
    const { key, paint } = share.style;
    const ink = hasOwnColor ? fill : inkOn(over(paint.fill, ground));
    const node = textLine(
      textOf(share),
      centerOf(box),
      { font, fill: ink },
      measure,
      { anchor: 'middle', at: 'middle' },
    );
    return node.width + 4 <= box.width ? { ...node, key } : [];
  });
  return { type: 'group', part: 'data-labels', children };
}

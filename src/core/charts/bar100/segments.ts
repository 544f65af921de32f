import { amountField } from '../../format/amount.js';
import { formatShare } from '../../format/number-format.js';
import { fillTemplate, type Field } from '../../format/template.js';
import { formatterOf, isBareFormat } from '../../format/value-format.js';
import { isGiven } from '../../keywords/options.js';
import type { LayoutContext } from '../../layout/context.js';
import { textStyleOf } from '../../layout/styles.js';
import { textLine } from '../../layout/text-line.js';
import { ASCENT, centerOf, DESCENT } from '../../scene/boxes.js';
import { inkOn, over } from '../../scene/color.js';
import type { Box, Color, SceneNode } from '../../scene/scene.js';
import type { ShareBar } from './bars.js';
import { drawHatch } from './hatch.js';
import type { BarOptions } from './keywords.js';
import { segmentBox, type SharePanel } from './panel.js';
import type { SegmentStyle } from './segment-styles.js';
import type { Share } from './shares.js';

interface SegmentLayer {
  readonly style: SegmentStyle;
  readonly boxes: Box[];
}

/** One layer for each series and paint. */
export function drawSegments(
  panel: SharePanel,
  shares: readonly Share[],
  ground: Color,
): SceneNode[] {
  const layers = new Map<string, SegmentLayer>();
  const byStyle = new Map<SegmentStyle, SegmentLayer>();
  for (const share of shares) {
    const { style } = share;
    let layer = byStyle.get(style);
    if (!layer) {
      const name = JSON.stringify([style.key, style.paint, style.hatch]);
      layer = layers.get(name) ?? { style, boxes: [] };
      layers.set(name, layer);
      byStyle.set(style, layer);
    }
    layer.boxes.push(segmentBox(panel, share));
  }
  return [...layers.values()].flatMap((layer) => drawLayer(layer, ground));
}

/** Boxes in one style: segments, or a swatch of the legend. */
export function drawLayer(
  { style, boxes }: SegmentLayer,
  ground: Color,
): SceneNode[] {
  const { key, paint } = style;
  const numbers = new Float32Array(4 * boxes.length);
  boxes.forEach(({ x, y, width, height }, index) => {
    // An edge lies inside its box, so that it neither fills the gaps nor leaves the figure.
    const edge = Math.min(paint.strokeWidth ?? 0, width, height);
    numbers[4 * index] = x + edge / 2;
    numbers[4 * index + 1] = y + edge / 2;
    numbers[4 * index + 2] = width - edge;
    numbers[4 * index + 3] = height - edge;
  });
  const rects = {
    type: 'rects',
    part: 'segments',
    key,
    boxes: numbers,
    ...paint,
  } as const;
  if (!style.hatch) return [rects];
  return [rects, drawHatch(style, boxes, ground)];
}

/** The data labels that fit inside their segments. */
export function drawDataLabels(
  panel: SharePanel,
  bars: readonly ShareBar[],
  shares: readonly Share[],
  options: BarOptions,
  { locale, measure, ground, textContrast, font: family }: LayoutContext,
): SceneNode {
  const { data_labels: template } = options;
  const { font, fill } = textStyleOf(options, 'data_labels', { font: family });
  const hasOwnColor = isGiven(options, 'data_labels_font_color');

  function textOf({ bar, label = '', value, percent }: Share): string {
    if (typeof template !== 'string') {
      return formatShare(percent / 100, locale, 0);
    }
    if (isBareFormat(template)) {
      // As in matplotlib's autopct, the number is the percentage, unless the format itself multiplies by 100.
      const number = /^[^%]*%$/.test(template) ? percent / 100 : percent;
      return formatterOf(template, { locale, keyword: 'data_labels' })(number);
    }
    const fields = new Map<string, Field>([
      ['percent', { share: percent / 100 }],
      ['value', amountField(value, bars[bar].quantity, locale)],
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
    const { key, paint, hatch } = share.style;
    const ink = hasOwnColor
      ? fill
      : inkOn(over(paint.fill, ground), textContrast);
    const node = textLine(
      textOf(share),
      centerOf(box),
      { font, fill: ink },
      measure,
      { anchor: 'middle', at: 'middle' },
    );
    return node.width + 4 <= box.width
      ? { ...node, key, halo: hatch && over(paint.fill, ground) }
      : [];
  });
  return { type: 'group', part: 'data-labels', children };
}

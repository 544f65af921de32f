import type { Chart } from '../../drawing/chart.js';
import { sizedContext } from '../../guides/figure-size.js';
import { framed } from '../../guides/frame.js';
import {
  layoutLegend,
  type LegendEntry,
  switchable,
} from '../../guides/legend.js';
import { isGiven } from '../../keywords/options.js';
import type { LayoutContext } from '../../layout/context.js';
import { readableOn } from '../../scene/color.js';
import type { Box } from '../../scene/scene.js';
import { arrange, type Arranged, withoutLabels } from './arrange.js';
import { drawCenterLine } from './axis.js';
import { horizontalPanel } from './horizontal.js';
import { bar100Keywords, type BarOptions } from './keywords.js';
import { domainOf } from './panel.js';
import { readBars } from './read-bars.js';
import { readingOf } from './reading.js';
import { segmentStyles } from './segment-styles.js';
import { drawDataLabels, drawLayer, drawSegments } from './segments.js';
import { sharesOf, type Share } from './shares.js';
import { verticalPanel } from './vertical.js';

export { bar100Keywords, type BarOptions };

export const bar100: Chart<BarOptions> = {
  tag: 'bar-100',
  name: '100% bar chart',
  keywords: bar100Keywords,
  themes: {
    classic: {
      palette:
        'tab:blue,tab:orange,tab:green,tab:red,tab:purple,tab:brown,tab:pink,tab:gray,tab:olive,tab:cyan',
      bar_height: 0.8,
      legend_swatches: false,
    },
  },

  layout(data, options, container) {
    const context = sizedContext(options, container);
    const read = context.remember('bars', [data, context.locale], options, () =>
      readBars(data, options, context),
    );
    const arranged = context.remember('order', [read], options, () =>
      arrange(read, options, context),
    );
    const styleOf = segmentStyles(arranged, options, context);
    const all = sharesOf(arranged, styleOf, options.min_percentage);
    const { hidden } = context.view;
    const shown = hidden?.length ? withoutLabels(arranged, hidden) : arranged;
    const { bars, center, table } = shown;
    const shares =
      shown === arranged
        ? all
        : sharesOf(shown, styleOf, options.min_percentage);
    const legend = {
      entries: legendEntries(arranged, all, options, context).map((entry) =>
        switchable(entry, context.view),
      ),
      side: options.legend_location,
      align: shares.find(({ style }) => style.align)?.style.align,
      layout: layoutLegend,
    };

    return framed(options, context, legend, (room) => {
      const surround =
        options.orientation === 'vertical' ? verticalPanel : horizontalPanel;
      const { panel, nodes, height } = surround(
        bars,
        domainOf(shares),
        room,
        options,
        context,
      );
      return {
        height,
        nodes: [
          ...nodes,
          // Under the bars, so that it never strikes through a data label.
          ...(center === undefined ? [] : drawCenterLine(panel, context.ink)),
          ...drawSegments(panel, shares, context.ground),
          drawDataLabels(panel, bars, shares, options, context),
        ],
        ...readingOf({ bars, shares, panel, table }, context),
      };
    });
  },
};

/** Each label is written in the colour of its first segment. */
function legendEntries(
  { series }: Arranged,
  shares: readonly Share[],
  options: BarOptions,
  { ground }: LayoutContext,
): LegendEntry[] {
  const firsts = new Map<unknown, Share>();
  for (const share of shares) {
    if (!firsts.has(share.label)) firsts.set(share.label, share);
    if (firsts.size === series.length) break;
  }
  const isColored = !isGiven(options, 'legend_font_color');
  const isBold = !isGiven(options, 'legend_font_weight');
  return series.flatMap((label) => {
    const share = firsts.get(label);
    if (!share) return [];
    const { style } = share;
    const { key, paint, labelStyle } = style;
    const isPlain = !style.hatch && !paint.stroke;
    return {
      label: `${label}`,
      key,
      color: options.legend_swatches ? paint.fill : undefined,
      swatch:
        options.legend_swatches && !isPlain
          ? (box: Box) => drawLayer({ style, boxes: [box] }, ground)
          : undefined,
      style: {
        color: isColored ? readableOn(paint.fill, ground) : undefined,
        weight: isBold ? 600 : undefined,
        ...labelStyle,
      },
    };
  });
}

import { ChartError } from '../../chart-error.js';
import { followsContainer } from '../../charts/plot/figure/area-size.js';
import type {
  Painted,
  PanelPlan,
  PlotArea,
  Size,
} from '../../charts/plot/kind.js';
import { LEADER_STUB } from '../../guides/leader-lines.js';
import type { LegendEntry } from '../../guides/legend.js';
import { isRecord } from '../../input/json.js';
import { isGiven } from '../../keywords/options.js';
import { boxPaintOf, textStyleOf } from '../../layout/styles.js';
import { lineSpacing } from '../../layout/text-line.js';
import { centerOf } from '../../scene/boxes.js';
import { over, withAlpha } from '../../scene/color.js';
import type { Box, Color, PathNode } from '../../scene/scene.js';
import { TURN } from '../../scene/sector.js';
import { sum } from '../../stats/moments.js';
import { quoted } from '../../suggest.js';
import { amountsOf } from './amounts.js';
import { hasLeaders, LABEL_GAP, wedgeTexts } from './wedge-labels.js';
import { markOf, wedgeTargets } from './wedge-targets.js';
import { wedgePath, type Disc, type PiePanel, type Wedge } from './wedge.js';

export const ignores =
  /^(z|groups|color_data)$|^(marker|lines|grid|tick|spine|sci_|share_|[lu]cl|label_[xyz]|ax2?_(?!size)|[xyz]2?(min|max|_axis))/;

/** The most of the plot area's width that the labels take on each side. */
const LABEL_SHARE = 0.24;
/** A pie in a container of any width is no taller than this. */
const TALLEST = 380;
/** A wedge with no greater share is narrower than its label is high. */
const THIN_SHARE = 0.03;
/** A wedge with a smaller share may have no room for that share's text. */
const NARROW_SHARE = 0.08;
/** How far the shadow falls, in radii. */
const SHADOW = 0.025;

export function layout(panel: PiePanel): PanelPlan {
  const { options, context } = panel;
  if (options.pie_inner_radius >= options.pie_radius) {
    throw new ChartError(
      'bad-keyword',
      `inner_radius is the radius of the hole, so it must be less than radius, which is ${options.pie_radius}.`,
    );
  }
  checkAmounts(panel);
  const { labels } = amountsOf(panel);
  const fills = panel
    .colorsOf(labels, panel.x[0], Boolean(options.top))
    .map((color) => options.pie_fill_color ?? color)
    .map((color) => withAlpha(color, options.pie_fill_alpha));
  const texts = labels.map((label, at) => textOf(panel, label, at));
  const hasLegend = isGiven(options, 'legend_on')
    ? options.legend_on
    : options.pie_shared_legend && panel.sharing('x').length > 1;
  const entries = labels.map((label, at): LegendEntry => ({
    label: texts[at],
    key: label,
    color: fills[at],
  }));
  const wedges = wedgesOf(panel, texts, fills);
  // From every label, so that the pies of all panels are of one size.
  const margin = labelMargin(panel, hasLegend ? [] : texts);
  const headroom = hasLegend ? 0 : headroomOf(panel);

  return {
    bare: true,
    y: { columns: panel.y },
    entries: hasLegend ? entries : [],
    size(offered, room) {
      if (isGiven(options, 'ax_size')) return offered;
      if (followsContainer(options)) {
        const beside = Math.min(margin.width, offered.width * LABEL_SHARE);
        const snug = offered.width - 2 * beside + 2 * margin.height;
        const most = context.height ? offered.height : TALLEST;
        const tallest = panel.sharing('x').length > 1 ? offered.height : most;
        return {
          ...offered,
          height: Math.ceil(
            Math.min(snug, tallest) + (context.height ? 0 : headroom),
          ),
        };
      }
      const spare = 2 * (margin.width - margin.height);
      const width = Math.floor(Math.min(room.width, offered.height + spare));
      const beside = Math.min(margin.width, width * LABEL_SHARE);
      const above = Math.min(margin.height, width * LABEL_SHARE);
      const height = Math.ceil(width - 2 * beside + 2 * above);
      return { width, height: Math.min(room.height, height) };
    },
    draw(area) {
      const { y, height } = area.box;
      const above = Math.min(headroom, height / 6);
      const box = { ...area.box, y: y + above, height: height - above };
      const disc = discIn(panel, box, margin, wedges);
      return draw(panel, wedges, disc, area, !hasLegend);
    },
  };
}

/** One pie of several may be empty, but not all. */
function checkAmounts(panel: PiePanel): void {
  const hasAny = (one: PiePanel): boolean => amountsOf(one).sums.some(Boolean);
  if (hasAny(panel) || panel.sharing('y').some(hasAny)) return;
  const message = `No value of ${quoted(panel.y[0])} is above 0, so there is no pie to draw. Check the data, or choose another y.`;
  const { row, col, wrap, fig_groups } = panel.options;
  if (row || col || wrap || fig_groups) panel.context.warn(message);
  else throw new ChartError('no-rows', message);
}

/** What readers see of a label, by `legend_labels`. */
function textOf({ options }: PiePanel, label: string, index: number): string {
  const renamed = options.legend_labels ?? [];
  if (!isRecord(renamed)) return renamed[index] ?? label;
  return Object.hasOwn(renamed, label) ? String(renamed[label]) : label;
}

function wedgesOf(
  panel: PiePanel,
  texts: readonly string[],
  fills: readonly Color[],
): Wedge[] {
  const { options, context } = panel;
  const { labels, sums } = amountsOf(panel);
  const hidden = new Set(context.view.hidden);
  const values = sums.map((value, at) => (hidden.has(labels[at]) ? 0 : value));
  const total = sum(values);
  const sign = options.pie_counter_clock ? -1 : 1;
  const { each = [], rest = 0 } = options.pie_explode ?? {};
  let angle = (-(options.pie_start_angle % 360) / 360) * TURN;
  return values.flatMap((value, at) => {
    const share = value / total;
    if (!share) return [];
    const ends = [angle, (angle += sign * share * TURN)];
    return {
      label: labels[at],
      text: texts[at],
      key: labels[at],
      value,
      share,
      color: fills[at],
      start: Math.min(...ends),
      end: Math.max(...ends),
      pulled: each[at] ?? rest,
    };
  });
}

/** The room that labels want beside the pie, and above and below it. */
function labelMargin(panel: PiePanel, labels: readonly string[]): Size {
  const { options, context } = panel;
  const { font } = textStyleOf(options, 'pie', context);
  const texts = [...labels, options.pie_percents ? '88.8%' : ''];
  const widest = Math.max(...texts.map((text) => context.measure(text, font)));
  if (!widest || options.pie_label_distance < 1) return { width: 1, height: 1 };
  if (hasLeaders(panel)) {
    const hasNarrow = panel.sharing('x').some((one) => {
      const { sums } = amountsOf(one);
      const least = NARROW_SHARE * sum(sums);
      return sums.some((value) => value > 0 && value < least);
    });
    if (!labels.length && !hasNarrow) return { width: 1, height: 1 };
    const share = context.measure(' (88.8%)', font);
    const width =
      widest + 2 * LEADER_STUB + (labels.length ? share : LABEL_GAP);
    return { width, height: 2 * lineSpacing(font) };
  }
  const width = widest + LABEL_GAP + 1;
  const lines = widest > 6 * font.size ? 2 : 1;
  const height = lines * lineSpacing(font) + LABEL_GAP;
  return { width, height: options.pie_rotate_labels ? width : height };
}

/** More room over the pie, for the labels of the thin wedges that come last. It is the same in all panels. */
function headroomOf(panel: PiePanel): number {
  const { options, context } = panel;
  if (!hasLeaders(panel) || options.pie_start_angle !== 90) return 0;
  const crowds = panel.sharing('x').map((one) => {
    const sums = amountsOf(one).sums.filter(Boolean);
    const thick = THIN_SHARE * sum(sums);
    return sums.length - 1 - sums.findLastIndex((value) => value > thick);
  });
  const lines = Math.min(4, Math.max(2, ...crowds) - 2);
  return lines * lineSpacing(textStyleOf(options, 'pie', context).font);
}

function discIn(
  { options }: PiePanel,
  box: Box,
  margin: Size,
  wedges: readonly Wedge[],
): Disc {
  const most = box.width * LABEL_SHARE;
  const room = Math.min(
    box.width / 2 - Math.min(margin.width, most),
    box.height / 2 - Math.min(margin.height, most, box.height / 3),
  );
  const pulled = Math.max(0, ...wedges.map((wedge) => wedge.pulled));
  const reach = margin.width > 1 ? options.pie_label_distance : 1;
  const shadow = options.pie_shadow ? SHADOW : 0;
  const outer = Math.min(
    (room / (Math.max(1 + shadow, reach) + pulled)) * options.pie_radius,
    Math.min(box.width, box.height) / 2 / (1 + shadow + pulled),
  );
  const inner = (outer * options.pie_inner_radius) / options.pie_radius;
  return { ...centerOf(box), inner, outer };
}

function draw(
  panel: PiePanel,
  wedges: readonly Wedge[],
  disc: Disc,
  area: PlotArea,
  named: boolean,
): Painted {
  const { options, context } = panel;
  const { ground } = context;
  const { stroke, strokeWidth = 0 } = boxPaintOf(options, 'pie', {
    stroke: ground,
  });
  const offset = disc.outer * SHADOW;
  const shifted = { ...disc, x: disc.x - offset, y: disc.y + offset };
  const shadows = wedges.map((wedge): PathNode => ({
    type: 'path',
    part: 'shadow',
    key: wedge.key,
    d: wedgePath(shifted, wedge),
    fill: '#00000040',
  }));
  const shapes = wedges.map((wedge): PathNode => ({
    type: 'path',
    part: 'wedge',
    key: wedge.key,
    d: wedgePath(disc, wedge),
    // A shadow would show through.
    fill: options.pie_shadow ? over(wedge.color, ground) : wedge.color,
    // Edges would paint over a sliver.
    ...(wedge.share * TURN * disc.outer > 2 * strokeWidth && {
      stroke,
      strokeWidth,
    }),
    round: true,
  }));
  return {
    over: [
      ...(options.pie_shadow ? shadows : []),
      ...shapes,
      ...wedgeTexts(panel, wedges, disc, area, { named, ground }),
    ],
    targets: [wedgeTargets(panel, wedges, disc, area.y)],
    marks: () => wedges.map(markOf),
    table: () => ({
      columns: [
        panel.labelOf(panel.x[0]),
        panel.labelOf(panel.y[0]),
        context.say('Share'),
      ],
      length: wedges.length,
      row: (at) => [wedges[at].label, wedges[at].value, wedges[at].share],
    }),
  };
}

import type { Voice } from '../../format/words.js';
import type {
  Panel,
  PanelPlan,
  PlotArea,
  SubPlot,
  SubPlotGrid,
} from '../../charts/plot/kind.js';
import { numberFormat, roughNumber } from '../../format/number-format.js';
import { extent } from '../../stats/moments.js';
import { revised } from '../../keywords/revised.js';
import { textStyleOf } from '../../layout/styles.js';
import { textLine } from '../../layout/text-line.js';
import { encloses, textBox } from '../../scene/boxes.js';
import { inkOn, over } from '../../scene/color.js';
import type { Box, Color, Mark, SceneNode } from '../../scene/scene.js';
import { targetList } from '../../scene/targets.js';
import { fscoreByFeature, type FScore } from '../../stats/fscore.js';
import {
  neededCategory,
  NO_COLUMNS,
  NO_LEGEND,
  variableOptions,
} from '../analysis/column-roles.js';
import { inPanels, type AnalysisPlot } from '../analysis/facets.js';
import type { AnalysisSource } from '../analysis/keywords.js';
import { keepingHeight } from '../analysis/line-height.js';
import { boxBetween } from '../analysis/stacks.js';

export function compose(source: AnalysisSource): SubPlot | SubPlotGrid {
  return inPanels(source, scoresPlot, true);
}

function scoresPlot(source: AnalysisSource): AnalysisPlot {
  const category = source.remember('category', () => neededCategory(source));
  const scores = source.remember(
    'scores',
    () => fscoreByFeature(source.table, category, variableOptions(source)),
    [category],
  );
  const { say } = source.context;
  const name = source.labelOf(category);
  return {
    keywords: { ...NO_COLUMNS, ...NO_LEGEND },
    defaults: {
      title: say('How much each variable differs by {name}', { name }),
      description: say('F-scores by {name}, highest first: {list}.', {
        name,
        list: scores
          .slice(0, 5)
          .map(
            ({ variable, f }) =>
              `${source.labelOf(variable)} ${fText(f, source.context)}`,
          )
          .join('; '),
      }),
      ax_size: revised(undefined, [520, heightOf(scores.length)]),
      grid_major_y: false,
      ticks_major_y: false,
      auto_scale: false,
      text_font_size: 12,
    },
    layout: (panel) => layoutScores(panel, scores),
    reach: { axis: 'x', range: [0, 1.05 * extent(finiteScores(scores))[1]] },
  };
}

function heightOf(rows: number): number {
  return Math.min(3000, Math.max(rows * 24, Math.min(320, rows * 40)));
}

function finiteScores(scores: readonly FScore[]): number[] {
  return scores.map(({ f }) => (Number.isFinite(f) ? f : NaN));
}

function layoutScores(panel: Panel, scores: readonly FScore[]): PanelPlan {
  const { context } = panel;
  const labels = scores.map(({ variable }) => panel.labelOf(variable));
  const [color] = panel.colorsOf(['F']);
  return {
    x: { label: context.say('F-score (one-way ANOVA)'), zero: true },
    y: { label: '', categories: labels, reversed: true },
    size: keepingHeight(panel),
    byRow: {
      count: scores.length,
      height: heightOf(scores.length) / scores.length,
    },
    data: [{ x: finiteScores(scores) }],
    draw(area) {
      // Groups that differ, with no spread inside them, have an infinite F.
      const lengthOf = (f: number): number =>
        Math.min(f || 0, area.x.limits[1]);
      const bars = scores.map(({ f }, at) =>
        boxBetween(area, [0, lengthOf(f)], [at - 0.36, at + 0.36]),
      );
      const targets = scores.map((score, at) => ({
        box: { ...bars[at], x: area.box.x, width: area.box.width },
        mark: markOf(score),
        tooltip: {
          title: labels[at],
          color,
          rows: [
            ['F', fText(score.f, context)],
            ['p', exactP(score.p, context)],
          ] as const,
        },
      }));
      return {
        nodes: bars.flatMap((bar, at) => [
          { type: 'rect', part: 'bar', ...bar, fill: color } as const,
          ...note(panel, area, bar, color, noteText(scores[at], context)),
        ]),
        targets: [targetList(targets)],
        marks: () => scores.map(markOf),
      };
    },
  };
}

function markOf({ variable, f, p }: FScore): Mark {
  const scores = Number.isNaN(f) ? { f: null, p: null } : { f, p };
  return { type: 'fscore', variable, ...scores };
}

function fText(f: number, { locale, say }: Voice): string {
  if (Number.isNaN(f)) return say('No value');
  return f === Infinity ? '∞' : roughNumber(f, locale);
}

function exactP(p: number, voice: Voice): string {
  return p === 0 ? '< 1e-300' : fText(p, voice);
}

function noteText({ f, p }: FScore, voice: Voice): string {
  if (Number.isNaN(f)) return voice.say('Nothing to compare');
  const format = numberFormat(voice.locale, { maximumSignificantDigits: 2 });
  return `${fText(f, voice)} (p ${p < 0.001 ? '<' : '='} ${format.format(Math.max(p, 0.001))})`;
}

/** After the bar if there is room, or else inside its end. */
function note(
  { options, context }: Panel,
  area: PlotArea,
  bar: Box,
  color: Color,
  text: string,
): SceneNode[] {
  const style = textStyleOf(options, 'text', context);
  if (!options.text_on || bar.height < style.font.size) return [];
  const end = bar.x + bar.width;
  const y = bar.y + bar.height / 2;
  const inside = {
    ...style,
    fill: inkOn(over(color, area.ground), context.textContrast),
  };
  const fitting = [
    textLine(text, { x: end + 6, y }, style, context.measure, { at: 'middle' }),
    textLine(text, { x: end - 6, y }, inside, context.measure, {
      at: 'middle',
      anchor: 'end',
    }),
    {
      ...textLine(text, { x: area.box.x + 4, y }, style, context.measure, {
        at: 'middle',
      }),
      halo: area.ground,
    },
  ].find((node) => encloses(area.box, textBox(node)));
  return fitting ? [fitting] : [];
}

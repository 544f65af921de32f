import type { Panel, PanelPlan, PlotArea } from '../../../charts/plot/kind.js';
import { barLayer } from '../../../charts/plot/rectangles.js';
import { formatNumber } from '../../../format/number-format.js';
import type { Table } from '../../../input/types.js';
import { rowsLabelled } from '../../../input/columns/rows-behind.js';
import { textStyleOf } from '../../../layout/styles.js';
import { ellipsized, textLine } from '../../../layout/text-line.js';
import { readableOn, withAlpha } from '../../../scene/color.js';
import type { Box, Mark, SceneNode } from '../../../scene/scene.js';
import { targetList } from '../../../scene/targets.js';
import { sum } from '../../../stats/moments.js';
import { NO_COLUMNS } from '../column-roles.js';
import type { AnalysisSource } from '../keywords.js';
import { keepingHeight } from '../line-height.js';
import { boxBetween, segmentsOf, stackTooltip } from '../stacks.js';
import { NOTE_LOOKS, type SmallPlot } from './panel-grid.js';
import { countsNote } from './panel-notes.js';
import { chosenCounts, valueCounts, type ValueCount } from './value-counts.js';

const INSET = 6;

/** A column's commonest values, each written on a bar of its rows. */
export function countsPlot(
  source: AnalysisSource,
  table: Table,
  column: string,
  values?: readonly ValueCount[],
): SmallPlot {
  const { options, context } = source;
  const { shown, all } = values
    ? { shown: values, all: values }
    : source.remember(
        `counts ${column}`,
        () => chosenCounts(source, table, column),
        [table],
      );
  const note = values ? '' : countsNote(shown, all, table.length, context);
  // Limits for all panels are about the columns' values, which this one has no axis for.
  const [xmin, xmax] = [options.xmin, options.xmax].map((limits) =>
    limits && limits.length > 1 ? undefined : '',
  );
  return {
    table,
    title: source.labelOf(column),
    lines: shown.length,
    keywords: { ...NO_COLUMNS, xmin, xmax, ymin: '', ymax: '' },
    defaults: {
      ...NOTE_LOOKS,
      grid_major: false,
      text_font_size: 12,
      zoom: false,
    },
    layout: (panel) => layoutCounts(panel, column, shown, note),
  };
}

function layoutCounts(
  panel: Panel,
  column: string,
  shown: readonly ValueCount[],
  note: string,
): PanelPlan {
  const { series } = panel;
  const stacks = panel.remember(
    'stacks',
    () => {
      const counts = series.map(
        ({ table }) =>
          new Map(
            valueCounts(table, column, false).map(({ label, count }) => [
              label,
              count,
            ]),
          ),
      );
      return shown.map(({ label }) =>
        counts.map((ofSeries) => ofSeries.get(label) ?? 0),
      );
    },
    [shown],
  );
  const totals = stacks.map((counts) => sum(counts));
  const markOf = (at: number, count: number, label?: string): Mark => ({
    type: 'count',
    column,
    series: label,
    value: shown[at].label,
    count,
  });
  // Room for at least three bars, so that one or two are not drawn huge.
  const lines = Math.max(shown.length, 3);
  // If every count is 1, the bars are left out.
  const hasBars =
    shown.length < 3 ||
    shown.some(({ count }) => count > 1) ||
    !!panel.legend.length;

  return {
    x: { label: note, zero: true, ticks: [], padded: false },
    y: { label: '', domain: [-0.06, lines + 0.06], reversed: true, ticks: [] },
    size: keepingHeight(panel),
    data: [{ x: totals.map((total) => total || NaN) }],
    draw(area) {
      const lanes = shown.map((_, at) => ({
        ...boxBetween(area, [0, 0], [at + 0.06, at + 0.94]),
        x: area.box.x,
        width: area.box.width,
      }));
      const boxes = series.map((): Box[] => []);
      stacks.forEach((counts, at) => {
        for (const { place, range } of hasBars ? segmentsOf(counts) : []) {
          const { x, width } = boxBetween(area, range, [at, at]);
          boxes[place].push({ ...lanes[at], x, width });
        }
      });
      // The bar is pale so that its text is legible, and underlined in the legend's colour.
      const bars = series.flatMap(({ color, key }, place) => [
        barLayer(boxes[place], { fill: withAlpha(color, 0.3) }, key),
        barLayer(
          boxes[place].map((box) => ({
            ...box,
            y: box.y + box.height - Math.min(2, box.height),
            height: Math.min(2, box.height),
          })),
          { fill: color },
          key,
        ),
      ]);
      const targets = shown.map(({ label }, at) => ({
        box: lanes[at],
        mark: markOf(at, totals[at]),
        rows: () =>
          series.flatMap(({ table }) => [
            ...rowsLabelled(table, column, label),
          ]),
        tooltip: stackTooltip(
          panel,
          `${panel.labelOf(column)}: ${label}`,
          stacks[at],
          panel.table.length,
        ),
      }));
      return {
        nodes: [
          ...bars,
          ...shown.flatMap(({ label }, at) =>
            lineTexts(
              panel,
              area,
              lanes[at],
              label,
              hasBars ? totals[at] : undefined,
            ),
          ),
        ],
        targets: [targetList(targets)],
        marks: () =>
          stacks.flatMap((counts, at) =>
            segmentsOf(counts).map(({ place }) =>
              markOf(at, counts[place], series[place].label),
            ),
          ),
      };
    },
  };
}

/** The value at the left and its count at the right. */
function lineTexts(
  { options, context }: Panel,
  area: PlotArea,
  lane: Box,
  label: string,
  count?: number,
): SceneNode[] {
  const { measure, locale } = context;
  const { font, fill } = textStyleOf(options, 'text', context);
  if (!options.text_on || lane.height < font.size + 1) return [];
  const style = {
    font,
    fill: readableOn(fill, area.ground, context.textContrast),
  };
  const y = lane.y + (lane.height - 2) / 2;
  const end = { x: lane.x + lane.width - INSET, y };
  const amount = textLine(
    count === undefined ? '' : formatNumber(count, locale),
    end,
    style,
    measure,
    { at: 'middle', anchor: 'end' },
  );
  const name = ellipsized(
    label,
    font,
    lane.width - amount.width - 3 * INSET,
    measure,
  );
  return [
    textLine(name, { x: lane.x + INSET, y }, style, measure, { at: 'middle' }),
    amount,
  ].filter(({ text }) => text);
}

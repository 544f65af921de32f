import { ChartError } from '../../chart-error.js';
import { roughNumber } from '../../format/number-format.js';
import { colorBands } from '../../guides/color-bar.js';
import type { FrameLegend } from '../../guides/frame.js';
import { layoutLegend } from '../../guides/legend.js';
import { isoText } from '../../input/cells/iso-text.js';
import { readDataset } from '../../input/dataset.js';
import type { Column, Table } from '../../input/types.js';
import { isGiven } from '../../keywords/options.js';
import { categoryColors } from '../../layout/category-colors.js';
import type { LayoutContext } from '../../layout/context.js';
import { textStyleOf } from '../../layout/styles.js';
import { textLine } from '../../layout/text-line.js';
import { mix } from '../../scene/color.js';
import { colorAt, type Colormap } from '../../scene/colormaps.js';
import { namedColormap } from '../../scene/named-colormaps.js';
import type { Box, SceneNode } from '../../scene/scene.js';
import { extent } from '../../stats/moments.js';
import type { Branch, BranchTree } from './branch.js';
import type { Coloring } from './colors.js';
import type { SunburstOptions } from './keywords.js';

const BAR_STEPS = 32;
const BAR_LENGTH = 96;
const BAR_GAP = 6;
const MIXED = -1;

export interface ColumnColors {
  readonly colorOf: Coloring;
  readonly legend: FrameLegend;
  /** The tooltip's row about the column. */
  describe(branch: Branch): [string, string][];
}

/** Colours by a column: a category that all of a wedge's rows share, or the mean of their numbers, weighted by value. */
export function columnColors(
  tree: BranchTree,
  name: string,
  options: SunburstOptions,
  context: LayoutContext,
): ColumnColors {
  const { column, tones } = context.remember(
    'tones',
    [tree, name],
    options,
    () => {
      const column = tableOf(tree, options, context).column(name);
      return { column, tones: tonesOf(tree, column) };
    },
  );
  const neutral = mix(context.ground, context.ink, 0.16);
  const common = {
    title: column.name,
    side: options.legend_location,
    layout: layoutLegend,
  };
  const describer =
    (write: (tone: number) => string | undefined): ColumnColors['describe'] =>
    (branch) => {
      const text = tones.has(branch) && write(tones.get(branch)!);
      return text ? [[column.name, text]] : [];
    };

  if (column.type === 'text') {
    const { labels } = column;
    const palette = isGiven(options, 'cmap')
      ? labels.map((_, at) => {
          const map = options.cmap!;
          return map.qualitative
            ? map.colors[at % map.colors.length]
            : colorAt(map, at / (labels.length - 1 || 1));
        })
      : undefined;
    const colors = categoryColors(labels, options, context, {
      scope: name,
      palette,
    });
    return {
      colorOf: (branch) => colors[tones.get(branch) ?? MIXED] ?? neutral,
      legend: {
        ...common,
        entries: labels.map((label, at) => ({ label, color: colors[at] })),
      },
      describe: describer((code) => labels[code]),
    };
  }

  const map = options.cmap ?? namedColormap('viridis')!;
  const [low, high] = extent([...tones.values()]);
  const write = (tone: number): string =>
    column.type === 'time' ? isoText(tone) : roughNumber(tone, context.locale);
  return {
    colorOf: (branch) =>
      tones.has(branch)
        ? colorAt(
            map,
            high > low ? (tones.get(branch)! - low) / (high - low) : 0.5,
          )
        : neutral,
    legend: {
      ...common,
      ...(tones.size
        ? colorBar(map, write(low), write(high), options, context)
        : { entries: [] }),
    },
    describe: describer(write),
  };
}

function tableOf(
  { table, nodes, rows }: BranchTree,
  options: SunburstOptions,
  { warn }: LayoutContext,
): Table {
  if (table) return table;
  if (!nodes?.length) {
    throw new ChartError(
      'bad-keyword',
      'color_by needs a table, or nodes with fields. For paths, use colors or wedges.',
    );
  }
  const records = rows.map((_, row) => nodes[row] ?? {});
  return readDataset(records, options, warn)!.table();
}

/** One legend entry, so that it never wraps: its swatch is the low end's label and the bar. */
function colorBar(
  map: Colormap,
  low: string,
  high: string,
  options: SunburstOptions,
  context: LayoutContext,
): Pick<FrameLegend, 'entries' | 'swatchWidth'> {
  const style = textStyleOf(options, 'legend', context);
  const indent = Math.ceil(context.measure(low, style.font)) + BAR_GAP;
  const swatch = ({ x, y, height }: Box): SceneNode[] => [
    textLine(low, { x, y: y + height / 2 }, style, context.measure, {
      at: 'middle',
    }),
    ...colorBands(
      { x: x + indent, y, width: BAR_LENGTH, height },
      'bottom',
      (share) => colorAt(map, share),
      BAR_STEPS,
    ),
  ];
  return {
    entries: [{ label: high, swatch }],
    swatchWidth: indent + BAR_LENGTH,
  };
}

/** Each branch's category code or mean. A parent's row that has no value speaks for that parent alone. */
function tonesOf(
  { rows, values }: BranchTree,
  column: Column,
): Map<Branch, number> {
  const tones = new Map<Branch, number>();
  const weights = new Map<Branch, number>();
  const stated: [Branch, number][] = [];
  rows.forEach((leaf, row) => {
    const isText = column.type === 'text';
    const tone = isText ? column.codes[row] : column.values[row];
    if (isText ? tone < 0 : !Number.isFinite(tone)) return;
    if (!values[row]) {
      if (leaf.children) stated.push([leaf, tone]);
      return;
    }
    for (const branch of leaf.ancestors()) {
      const before = tones.get(branch) ?? tone;
      const weight = (weights.get(branch) ?? 0) + values[row];
      weights.set(branch, weight);
      const mean = before + ((tone - before) * values[row]) / weight;
      tones.set(branch, isText && before !== tone ? MIXED : mean);
    }
  });
  return new Map([...tones, ...stated]);
}

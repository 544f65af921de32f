import type { Panel, PlotArea } from '../../charts/plot/kind.js';
import { numberFormat } from '../../format/number-format.js';
import { sourceOf } from '../../keywords/options.js';
import { textStyleOf } from '../../layout/styles.js';
import { textLine } from '../../layout/text-line.js';
import {
  ASCENT,
  centerOf,
  DESCENT,
  encloses,
  grown,
  textBox,
} from '../../scene/boxes.js';
import {
  contrast,
  inkOn,
  NEAR_BLACK,
  over,
  WHITE,
  withAlpha,
} from '../../scene/color.js';
import type { Color, SceneNode } from '../../scene/scene.js';
import { cellBox, type Lattice } from '../grid/lattice.js';
import type { heatmapKeywords } from './keywords.js';

/** With more cells in view, labels wait for a zoom. */
export const MAX_DATA_LABELS = 10_000;

const PADDING = 3;

/** The values of the cells in view, all in the fullest form that fits every one; none if no form does. */
export function dataLabels(
  { options, context }: Panel<typeof heatmapKeywords>,
  values: Float64Array,
  lattice: Lattice,
  area: PlotArea,
): SceneNode[] {
  if (options.data_labels !== true) return [];
  const { across, down } = lattice;
  const style = textStyleOf(options, 'heatmap', context);
  const { width, height } = cellBox(lattice, 0, 0);
  const inView = (across.to - across.from) * (down.to - down.from);
  const isTooLow = height < style.font.size * (ASCENT + DESCENT);
  if (isTooLow || inView > MAX_DATA_LABELS) return [];

  const cells = [];
  for (let row = down.from; row < down.to; row++) {
    for (let column = across.from; column < across.to; column++) {
      const value = values[row * across.count + column];
      if (Number.isNaN(value)) continue;
      cells.push({ value, center: centerOf(cellBox(lattice, column, row)) });
    }
  }
  const shown = cells.map(({ value }) => value);
  const write = formsOf(shown, options.heatmap_rounding)
    .map((form) => writerOf(form, context.locale))
    .find((writer) =>
      shown.every(
        (value) =>
          context.measure(writer(value), style.font) <= width - PADDING,
      ),
    );
  if (!write) return [];

  const hasColor = sourceOf(options, 'heatmap_font_color') !== undefined;
  const children = cells.map(({ value, center }) => {
    const cell = withAlpha(area.z.color(value), options.heatmap_fill_alpha);
    const fill = hasColor
      ? style.fill
      : clearestOn(over(cell, area.ground), context.textContrast);
    return textLine(write(value), center, { ...style, fill }, context.measure, {
      anchor: 'middle',
      at: 'middle',
    });
  });
  const frame = grown(area.box, 1);
  return [
    {
      type: 'group',
      part: 'data-labels',
      children: children.filter((label) => encloses(frame, textBox(label))),
    },
  ];
}

function clearestOn(fill: Color, least: number): Color {
  const clearest =
    contrast(WHITE, fill) >= contrast(NEAR_BLACK, fill) ? WHITE : NEAR_BLACK;
  return contrast(clearest, fill) >= least ? clearest : inkOn(fill, least);
}

/** Ways to write the values, longest first. Each has the same decimals for all, so that they compare at a glance. */
function formsOf(
  values: readonly number[],
  rounding: number | undefined,
): Intl.NumberFormatOptions[] {
  const largest = Math.max(0, ...values.map(Math.abs));
  const wholeDigits = largest ? Math.floor(Math.log10(largest)) + 1 : 1;
  const isExtreme = wholeDigits > 14 || wholeDigits < -3;
  const notation = isExtreme ? 'scientific' : 'compact';
  const short = [3, 2, 1].map(
    (digits) => ({ notation, maximumSignificantDigits: digits }) as const,
  );
  if (isExtreme && rounding === undefined) return short;

  const isExactAt = (places: number): boolean =>
    values.every(
      (value) => Math.abs(+value.toFixed(places) - value) <= largest * 1e-12,
    );
  const placesFor = (digits: number): number =>
    Math.max(0, digits - wholeDigits);
  let most = 0;
  while (most <= placesFor(5) && !isExactAt(most)) most++;
  // Values with no short form, such as means, get three digits.
  if (most > placesFor(5)) most = placesFor(3);
  most = rounding ?? most;

  const forms: Intl.NumberFormatOptions[] = [];
  for (let places = most; places >= Math.min(most, placesFor(2)); places--) {
    forms.push({
      minimumFractionDigits: places,
      maximumFractionDigits: places,
    });
  }
  return wholeDigits > 3 || isExtreme ? [...forms, ...short] : forms;
}

function writerOf(
  form: Intl.NumberFormatOptions,
  locale: string,
): (value: number) => string {
  return numberFormat(locale, { ...form, signDisplay: 'negative' }).format;
}

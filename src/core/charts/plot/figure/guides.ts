import { ChartError } from '../../../chart-error.js';
import { rules } from '../../../guides/axis/rules.js';
import type { LegendEntry } from '../../../guides/legend.js';
import { lineStyle } from '../../../keywords/base-attributes.js';
import { color } from '../../../keywords/color-values.js';
import { withKeywordInError, readValue } from '../../../keywords/options.js';
import {
  fraction,
  fromJson,
  itemsOf,
  pixels,
  text,
} from '../../../keywords/values.js';
import { backdrop, boxPaintOf, linePaint } from '../../../layout/styles.js';
import { withAlpha } from '../../../scene/color.js';
import type { SceneNode } from '../../../scene/scene.js';
import type { PanelPlan, PlotArea } from '../kind.js';
import { MAX_NOTES, refuseOver } from '../limits.js';
import { lineSwatch } from '../series-marks.js';
import type { PanelSlot } from './cells.js';
import { placeOn } from './data-places.js';
import { areaColors } from './panel.js';

const LINE_KEYWORDS = [
  'ax_hlines',
  'ax_vlines',
  'ax2_hlines',
  'ax2_vlines',
] as const;

/** The layers that the user asks for on a panel of any kind: lines, shades and annotations. */
export function guidesOf(cell: PanelSlot): PanelPlan[] {
  if (!cell.plan || cell.plan.bare) return [];
  const { options } = cell.panel;
  const lines = LINE_KEYWORDS.filter((name) => options[name] !== undefined);
  const hasLimits = (options.lcl ?? options.ucl) !== undefined;
  return [
    ...lines.flatMap((keyword) => guideLines(cell, keyword)),
    ...(hasLimits ? controlLimits(cell) : []),
  ];
}

function guideLines(
  { panel, plan }: PanelSlot,
  keyword: `ax${'' | '2'}_${'h' | 'v'}lines`,
): PanelPlan[] {
  const { options, table, context } = panel;
  const given = options[keyword];
  const upright = keyword.endsWith('vlines');
  const { ink } = areaColors(options, context);
  const own = upright ? 'x' : 'y';
  const twin = `${own}2` as const;
  const hasTwin = plan?.[twin] ?? plan?.data?.some((plotted) => plotted[twin]);
  const axis = keyword[2] === '2' && hasTwin ? twin : own;
  const categories = plan?.[axis]?.categories;
  const isPlace = (item: unknown): boolean =>
    typeof item !== 'string' ||
    !!table.find(item) ||
    !!categories?.includes(item) ||
    /^[-+.\d]|\d{4}/.test(item);

  let items =
    typeof given === 'string' && table.find(given) ? [given] : itemsOf(given);
  // A value followed by a colour is one line, not two.
  if (items.length > 1 && !Array.isArray(items[0]) && !isPlace(items[1]))
    items = [items];
  const first = options[`${keyword}_by_plot`] ? panel.index : 0;
  if (options[`${keyword}_by_plot`]) items = items.slice(first, first + 1);
  refuseOver(MAX_NOTES, items.length, 'lines', `Give ${keyword} fewer.`);

  return items.flatMap((item, at): PanelPlan[] => {
    const [where, tint, style, width, alpha, words] = [fromJson(item)].flat();
    if (where === null || where === undefined) return [];
    const column = typeof where === 'string' ? table.find(where) : undefined;
    const isPosition =
      !Number.isNaN(Number(where)) && !categories?.includes(String(where));
    const value = column
      ? withKeywordInError(keyword, () => table.numbers(column)).values.find(
          (cell) => !Number.isNaN(cell),
        )
      : placeOn(
          isPosition ? undefined : plan?.[axis],
          where,
          panel,
          `A line of ${keyword}, unless it names a column,`,
        );
    const paint = linePaint(
      withAlpha(
        readValue(options, color, tint, `A colour of ${keyword}`) ?? ink,
        readValue(options, fraction, alpha, `An alpha of ${keyword}`) ?? 1,
      ),
      readValue(options, lineStyle, style, `A style of ${keyword}`) ?? '-',
      readValue(options, pixels, width, `A width of ${keyword}`) ?? 1,
    );
    const label =
      readValue(options, text, words, `A label of ${keyword}`) ??
      options[`${keyword}_label`]?.[first + at] ??
      (column ? panel.labelOf(column) : '');
    const key = label ? `guide ${label}` : undefined;
    return [
      {
        [axis]: { include: [value ?? NaN] },
        entries: label
          ? [{ key, label, swatch: (box) => lineSwatch(box, paint) }]
          : [],
        draw({ box, [axis]: scale }) {
          const pixel = scale.at(value ?? NaN);
          if (!(Math.abs(pixel) < 1e6)) return {};
          const lines = upright
            ? rules([pixel], 'bottom', box, paint, 'vline')
            : rules([pixel], 'left', box, paint, 'hline');
          return { nodes: lines.map((node) => ({ ...node, key })) };
        },
      },
    ];
  });
}

interface Shade {
  readonly entry: LegendEntry;
  draw(area: PlotArea): SceneNode[];
}

function controlLimits({ panel: { options } }: PanelSlot): PanelPlan[] {
  const { lcl, ucl } = options;
  if (lcl !== undefined && ucl !== undefined && lcl > ucl) {
    throw new ChartError(
      'bad-keyword',
      `lcl is ${lcl}, above ucl at ${ucl}. Exchange them.`,
    );
  }
  const shade = (
    element: 'lcl' | 'ucl',
    label: string,
    low?: number,
    high?: number,
  ): Shade => {
    const [automatic] = options.palette;
    const paint = boxPaintOf(options, element, {
      fill: automatic,
      stroke: options[`${element}_fill_color`] ?? automatic,
    });
    const key = `guide ${label}`;
    return {
      entry: { key, label, swatch: (box) => backdrop(box, paint) },
      draw({ box, y }) {
        const [min, max] = [Math.min(...y.domain), Math.max(...y.domain)];
        const [from, to] = [
          Math.max(min, low ?? min),
          Math.min(max, high ?? max),
        ];
        if (from >= to) return [];
        const [top, bottom] = [y.at(from), y.at(to)].sort((a, b) => a - b);
        return [
          {
            type: 'rect',
            key,
            part: element,
            x: box.x - 1,
            width: box.width + 2,
            y: top,
            height: bottom - top,
            ...paint,
          },
        ];
      },
    };
  };
  const shades =
    options.control_limit_side === 'inside'
      ? [
          shade(
            lcl === undefined ? 'ucl' : 'lcl',
            lcl === undefined ? 'ucl' : ucl === undefined ? 'lcl' : 'lcl → ucl',
            lcl,
            ucl,
          ),
        ]
      : [
          ...(lcl === undefined ? [] : [shade('lcl', 'lcl', undefined, lcl)]),
          ...(ucl === undefined ? [] : [shade('ucl', 'ucl', ucl)]),
        ];
  return [
    {
      y: { include: [lcl ?? NaN, ucl ?? NaN] },
      entries: shades.map(({ entry }) => entry),
      draw: (area) => ({ behind: shades.flatMap(({ draw }) => draw(area)) }),
    },
  ];
}

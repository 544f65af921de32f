// PyWaffle takes titles and legends as objects of matplotlib's arguments. These turn them into flat keywords.
import { entriesOf, isRecord } from '../../input/json.js';
import { ink } from '../../keywords/base-attributes.js';
import type { Spec } from '../../keywords/keyword.js';
import { fromJson } from '../../keywords/values.js';

/** The rest, such as `fontsize`, are spellings of our own names. */
const ATTRIBUTES = new Map(
  Object.entries({
    color: 'font_color',
    labelcolor: 'font_color',
    size: 'font_size',
    weight: 'font_weight',
    style: 'font_style',
    family: 'font',
    fontfamily: 'font',
    facecolor: 'fill_color',
    edgecolor: 'edge_color',
    ha: 'align',
    ncols: 'ncol',
    horizontalalignment: 'align',
    alignment: 'align',
    fontname: 'font',
  }),
);

function objectOf(raw: unknown): Spec | undefined {
  // "{Draft} sales" is a title, not broken JSON.
  const isJson = typeof raw === 'string' && /^\s*\{\s*["'“}]/.test(raw);
  const value = isJson ? fromJson(raw) : raw;
  return isRecord(value) ? value : undefined;
}

function keywordsOf(element: string, { fontdict, prop, ...rest }: Spec): Spec {
  const entries = entriesOf({ ...objectOf(fontdict ?? prop), ...rest });
  return Object.fromEntries(
    entries.map(([name, value]) => [
      `${element}_${ATTRIBUTES.get(name) ?? name}`,
      value,
    ]),
  );
}

export function headingForm(name: string): (raw: unknown) => Spec | undefined {
  return (raw) => {
    const given = objectOf(raw);
    // An object with `text` is a styled token.
    if (!given || 'text' in given) return undefined;
    const { t, label = t, ha, loc = ha, ...style } = given;
    return { ...keywordsOf(name, { ...style, ha: loc }), [name]: label };
  };
}

/** It stands in as the title too, and so names the chart for screen readers. */
export function suptitleForm(raw: unknown): Spec {
  const keywords = headingForm('title')(raw) ?? { title: raw };
  return { ...keywords, suptitle: keywords.title };
}

export function legendForm(raw: unknown): Spec {
  const given = objectOf(raw);
  if (!given) return { legend_on: raw };
  const { frameon, framealpha = frameon ? 1 : 0, ...rest } = given;
  const frame = framealpha !== 0 &&
    frameon !== false && {
      fill_color: ink(0.04),
      edge_color: ink(0.25),
      fill_alpha: framealpha,
      edge_alpha: framealpha,
    };
  return keywordsOf('legend', { ...frame, ...rest });
}

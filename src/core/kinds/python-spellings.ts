// The names that fivecentplots and vishelper take besides those of their manuals. They span the figure and the kinds.
import { barThickness } from '../keywords/bar-thickness.js';
import { LABEL } from '../keywords/base-attributes.js';
import {
  alias,
  look,
  withMore,
  type Beside,
  type Keyword,
  type Keywords,
  type Spec,
} from '../keywords/keyword.js';
import { prefixAliases } from '../keywords/short-names.js';
import { translation, valueBeside } from '../keywords/translation.js';
import {
  boolean,
  choice,
  either,
  fraction,
  length,
  list,
  number,
  text,
} from '../keywords/values.js';
import { namedColormap } from '../scene/named-colormaps.js';

const LABEL_ATTRIBUTES = Object.keys(LABEL) as (keyof typeof LABEL)[];
// prettier-ignore
const MARKER_ATTRIBUTES = ['size', 'alpha', 'fill', 'fill_color', 'fill_alpha', 'edge_color', 'edge_alpha', 'edge_width', 'jitter'] as const;

/** The opacities of each kind's own marks, which plain `alpha` stands in for. */
const MARK_OPACITY =
  /^(lines|marker|marker_(fill|edge)|(area|bar|box|violin|hist|pie|gantt|heatmap)_fill)_alpha$/;

function logScale(_: boolean, beside: Beside): Spec {
  const isOn = (name: string): boolean | undefined =>
    valueBeside(beside, name, boolean);
  // matplotlib's `log` is that of the axis that bars are measured along.
  const isSideways = isOn('horizontal') || beside.raw('kind') === 'barh';
  const x = isOn('logx') || (isOn('log') && isSideways);
  const y = isOn('logy') || (isOn('log') && !isSideways);
  return { ax_scale: x && y ? 'log' : x ? 'logx' : y ? 'logy' : undefined };
}

/** Bokeh sizes the whole figure in pixels, by default 900 by 500 in vishelper. */
function figureSize(_: number, beside: Beside): Spec {
  const dpi = valueBeside(beside, 'dpi', number()) ?? 100;
  const width = valueBeside(beside, 'plot_width', number()) ?? 900;
  const height = valueBeside(beside, 'plot_height', number()) ?? 500;
  return { figsize: [width / dpi, height / dpi] };
}

/** `HIST` shows an image's counts on a log axis, but a cumulative share on an even one. */
function preset(_: 'HIST', beside: Beside): Spec {
  const isShare = ['hist_cdf', 'hist_pdf'].some((name) =>
    valueBeside(beside, name, boolean),
  );
  return { ax_scale: isShare ? undefined : 'logy' };
}

/** seaborn's `palette` may name a colour map. A name that is a colour too, such as pink, stays one. */
function paletteByName(raw: unknown): Spec | undefined {
  const map = typeof raw === 'string' ? namedColormap(raw) : undefined;
  if (!map || /^(gr[ae]y|pink)$/i.test(`${raw}`)) return undefined;
  return map.qualitative ? { palette: map.colors } : { cmap: raw };
}

/** A switch for what always happens here. Turning it off is a warning. */
function alwaysOn(
  name: string,
  reason: string,
): (isOn: boolean, beside: Beside) => Spec {
  return (isOn, { warn }) => {
    if (!isOn) warn?.(`${name}=false is ignored, since ${reason}.`);
    return {};
  };
}

/** vishelper's `visualize_clusters` chooses its columns by `feature_names`. */
function clusterFeatures(raw: unknown, beside: Beside): Spec | undefined {
  return beside.raw('kind') === 'clusters' ? { variables: raw } : undefined;
}

function tools(names: readonly string[]): Spec {
  const has = (tool: RegExp): boolean => names.some((name) => tool.test(name));
  return {
    toolbar: has(/save|pan|zoom|reset/),
    zoom: has(/pan|zoom/),
    tooltip_on: has(/hover/),
  };
}

function tickTurn(turn: number | 'horizontal' | 'vertical'): Spec {
  const radians =
    typeof turn === 'number' ? turn : turn === 'vertical' ? Math.PI / 2 : 0;
  return { tick_labels_major_x_rotation: (radians * 180) / Math.PI };
}

// prettier-ignore
export const pythonSpellings = {
  ...prefixAliases('label_rc_', 'rc_label_', LABEL_ATTRIBUTES),
  ...prefixAliases('title_wrap_', 'wrap_title_', LABEL_ATTRIBUTES),
  label_rc_names: alias('rc_label_names'),
  title_wrap: alias('wrap_title'),
  title_wrap_text: alias('wrap_title'),
  ...prefixAliases('box_marker_', 'marker_', MARKER_ATTRIBUTES),
  box_marker_type: alias('markers'),
  box_marker_on: alias('markers'),
  label_x_style: alias('label_x_font_style'),
  label_y_style: alias('label_y_font_style'),
  gantt_tick_labels_x_rotation: alias('tick_labels_major_x_rotation'),
  alpha: look(fraction, undefined, `The opacity of the plot's own marks: its points, lines, bars, boxes, wedges or cells.`),
  width: barThickness('width'),
  preset: translation('ax_scale', choice(['HIST']), preset),

  marker: alias('markers'),
  log: translation('ax_scale', boolean, logScale),
  logx: translation('ax_scale', boolean, logScale),
  logy: translation('ax_scale', boolean, logScale),
  xrotation: alias('tick_labels_major_x_rotation'),
  yrotation: alias('tick_labels_major_y_rotation'),
  xticklabels: alias('ticks'),
  annot: alias('data_labels'),
  fmt: alias('z_format'),
  density: alias('hist_normalize'),
  grouped: translation('stacked', boolean, (isOn) => ({ stacked: isOn ? false : undefined })),
  hue: alias('legend'),
  orient: translation('horizontal', choice(['v', 'h']), (way) => ({ horizontal: way === 'h' || undefined })),
  face_color: alias('box_fill_color'),
  edge_color: alias('box_edge_color'),
  color_map: alias('color_override'),
  colorbar_off: translation('cbar', boolean, (isOff) => ({ cbar: !isOff })),
  tight_layout: translation('ws_fig_label', boolean, (isTight) => isTight ? {} : { ws_fig_label: 10, ws_fig_ax: 20, ws_ax_fig: 30 }),
  loc: alias('legend_location'),
  bbox_to_anchor: alias('legend_bbox_to_anchor'),
  fontsize: alias('legend_font_size'),

  xcolumn: alias('x'),
  ycolumn: alias('y'),
  value_column: alias('z'),
  save_path: translation('filename', text, (path) => ({ filename: path.replace(/^.*[/\\]|\.html?$/gi, '') })),
  plot_width: translation('figsize', length(10, 10_000), figureSize),
  plot_height: translation('figsize', length(10, 10_000), figureSize),
  min_border_right: alias('ws_ax_fig'),
  bokehtools: translation('toolbar', list(text), tools),
  xlabel_orientation: translation('tick_labels_major_x_rotation', either(number(-7, 7), choice(['horizontal', 'vertical'])), tickTurn),

  category_column: alias('category'),
  univariate_ylabels: alias('label_y'),
  ignore_nan: translation('missing', boolean, alwaysOn('ignore_nan', 'missing values are always left out')),
  pca: translation('kind', boolean, alwaysOn('pca', 'the components are drawn unless x and y name columns')),
  criteria: alias('criterion'),
  p: alias('truncate'),
  truncate_mode: translation('truncate', choice(['lastp']), (_, { raw }) => ({ truncate: raw('truncate') ?? 30 })),
};

/** With `orient="h"`, seaborn's x holds the values and its y the groups. Here they are the same both ways up. */
function turnedByOrient(
  keywords: Keywords,
  name: string,
  other: string,
): Keyword {
  const [own, opposite] = [keywords[name], keywords[other]] as Keyword[];
  return {
    ...own,
    expand: (raw, beside) =>
      beside.raw('orient') === 'h'
        ? (opposite.expand?.(raw, beside) ?? { [other]: raw })
        : own.expand?.(raw, beside),
  };
}

/** All of the plot's keywords, with these spellings. */
export function withPythonSpellings(keywords: Keywords): Keywords {
  const opacities = Object.keys(keywords)
    .filter((name) => MARK_OPACITY.test(name))
    .map((name): [string, Keyword] => {
      const keyword = keywords[name] as Keyword;
      const inherits = [...(keyword.inherits ?? []), 'alpha'];
      return [name, { ...keyword, inherits }];
    });
  const palette = { ...keywords.palette, expand: paletteByName } as Keyword;
  return Object.assign(withMore(keywords, pythonSpellings), {
    ...Object.fromEntries(opacities),
    palette,
    feature_names: {
      ...keywords.feature_names,
      expand: clusterFeatures,
    } as Keyword,
    x: turnedByOrient(keywords, 'x', 'y'),
    y: turnedByOrient(keywords, 'y', 'x'),
  });
}

// A step for each keyword of the plot's registry: a plot, and a value that must change it. For Node and the browser.
import { figureKeywords } from '../../src/core/charts/plot/keywords/figure-keywords.js';
import { registryOf } from '../../src/core/drawing/chart.js';
import { builtInKinds, plot } from '../../src/core/kinds/index.js';
import { figureCases } from './figure-cases.js';
import { kindCases } from './kind-cases.js';

/** A plot in which some keywords have something to change. */
export interface WalkCase {
  readonly spec: Record<string, unknown>;
  /** The keywords that it is for, each with the value to try. */
  readonly values?: Record<string, unknown>;
  /** Further keywords that it is for. Their values follow from their types. */
  readonly match?: RegExp;
}

const BY_ATTRIBUTE: [RegExp, unknown][] = [
  [/font$/, 'Courier'],
  [/font_size$/, 21],
  [/font_style$/, 'oblique'],
  [/font_weight$/, 300],
  [/color$/, '#123456'],
  [/alpha$/, 0.37],
  [/style2?$/, '-.'],
  [/rotation$/, 30],
  [/align$/, 'right'],
];

/** These act before or after the layout. Each is named with the test that shows what it does. */
export const OUTSIDE_THE_LAYOUT = {
  color_scheme: 'src/core/layout/category-colors.test.ts',
  alpha: 'src/core/kinds/python-spellings.test.ts',
  ax_hlines_label: 'src/core/kinds/python-calls.test.ts',
  ax_vlines_label: 'src/core/kinds/python-calls.test.ts',
  ax2_hlines_label: 'src/core/kinds/python-calls.test.ts',
  ax2_vlines_label: 'src/core/kinds/python-calls.test.ts',
  rc_label_names: 'src/core/kinds/python-calls.test.ts',
  label_row_names: 'src/core/kinds/python-calls.test.ts',
  label_col_names: 'src/core/kinds/python-calls.test.ts',
  legend_bbox_to_anchor: 'src/core/kinds/python-calls.test.ts',
  legend_labelspacing: 'src/core/guides/legend-spacing.test.ts',
  legend_columnspacing: 'src/core/guides/legend-spacing.test.ts',
  legend_handletextpad: 'src/core/guides/legend-spacing.test.ts',
  legend_handlelength: 'src/core/guides/legend-spacing.test.ts',
  legend_handleheight: 'src/core/guides/legend-spacing.test.ts',
  legend_borderpad: 'src/core/guides/legend-spacing.test.ts',
  zoom: 'src/elements/chart-element/linking/linking.test.ts',
  href: 'src/elements/chart-element/linking/linking.test.ts',
  href_target: 'src/elements/chart-element/linking/linking.test.ts',
  select: 'src/elements/chart-element/linking/linking.test.ts',
  sync: 'src/elements/chart-element/linking/linking.test.ts',
  filter_by: 'src/elements/chart-element/linking/linking.test.ts',
  loading: 'src/elements/chart-element/page/draw-queue.test.ts',
  violin_median_marker: 'src/core/kinds/python-calls.test.ts',
  src: 'src/elements/chart-element/inputs/data-sources.test.ts',
  encoding: 'src/core/input/files.test.ts',
  delimiter: 'src/elements/five-cent-plot/keywords.test.ts',
  decimal: 'src/elements/five-cent-plot/keywords.test.ts',
  date_format: 'src/elements/five-cent-plot/keywords.test.ts',
  header_row: 'src/elements/five-cent-plot/keywords.test.ts',
  column_types: 'src/core/input/cells/cell-types.test.ts',
  missing: 'src/core/input/cells/cell-types.test.ts',
  time_zone: 'src/core/input/cells/cell-types.test.ts',
  fold: 'src/core/input/shaping.test.ts',
  keep_totals: 'src/core/input/shaping.test.ts',
  table_button: 'src/elements/chart-element/reader/every-reader.test.ts',
  skip_rows: 'src/core/input/readers/grid/shapes.test.ts',
  rows_at: 'src/core/input/readers/json/json-shapes.test.ts',
  sheet: 'src/core/input/readers/json/json-shapes.test.ts',
  renderer: 'src/elements/five-cent-plot/keywords.test.ts',
  tooltip_on: 'src/elements/five-cent-plot/keywords.test.ts',
  toolbar: 'src/elements/five-cent-plot/keywords.test.ts',
  toolbar_location: 'src/elements/five-cent-plot/keywords.test.ts',
  save: 'src/server/render.test.ts',
  save_ext: 'src/server/command/run.test.ts',
  filepath: 'src/server/command/run.test.ts',
  print_filename: 'src/server/command/run.test.ts',
  return_filename: 'src/server/command/run.test.ts',
  show: 'src/server/command/run.test.ts',
  inline: 'src/server/command/run.test.ts',
};

const registry = registryOf(plot);

/** The keywords that each case is for. */
export const walk = new Map<WalkCase, string[]>();

addSteps({ ...figureKeywords, ...builtInKinds.plot.keywords }, figureCases);
for (const [kind, cases] of Object.entries(kindCases))
  addSteps(builtInKinds[kind].keywords, cases);

function addSteps(keywords, cases: readonly WalkCase[]) {
  for (const name of Object.keys(keywords)) {
    if (!registry.get(name) || name in OUTSIDE_THE_LAYOUT) continue;
    const found =
      cases.find(({ values }) => values && Object.hasOwn(values, name)) ??
      cases.find(({ match }) => match?.test(name));
    if (found) walk.set(found, [...(walk.get(found) ?? []), name]);
  }
}

export const hasProperty = (name) => !!registry.get(name)?.css;

/** A case's keywords by their own names: its looks, which can move to CSS, and the rest. */
export function partsOf({ spec }: WalkCase) {
  const entries = Object.entries(spec).map(([name, value]) => [
    registry.nameOf(name),
    value,
  ]);
  return {
    looks: Object.fromEntries(entries.filter(([name]) => hasProperty(name))),
    rest: Object.fromEntries(entries.filter(([name]) => !hasProperty(name))),
  };
}

export function asText(value) {
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** The value to try, given the options of the case's plain plot. */
export function valueOf({ values }: WalkCase, name, options) {
  return values?.[name] ?? valueFor(name, plot.keywords[name], options[name]);
}

function valueFor(name, keyword, current) {
  const type = keyword.type.varies ? keyword.type.of[0] : keyword.type;
  const known = BY_ATTRIBUTE.find(([pattern]) => pattern.test(name));
  if (type.kind === 'boolean' || typeof current === 'boolean') return !current;
  if (known) return known[1];
  if (type.kind === 'color') return '#123456';
  if (type.kind === 'choice')
    return type.choices.find((word) => word !== current);
  if (type.kind !== 'number' && name.endsWith('size')) return [70, 50];
  if (type.kind !== 'number')
    throw new Error(`Give ${name} a value in a case.`);
  const candidates = [(current ?? 0) + 3, current / 2, 0.5, 1];
  return candidates.find(
    (value) => value !== current && type.parse(value, {}) !== undefined,
  );
}

/** What a Scene gives beside its picture. */
export function readingsOf(scene) {
  const tooltips = scene.targets.map(
    (targets) => targets.count && targets.get(0)?.tooltip,
  );
  return [
    scene.summary,
    scene.filename,
    scene.zoomAreas,
    scene.marks(),
    tooltips,
  ];
}

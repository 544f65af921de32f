import { withKeywordInError } from '../../../chart-error.js';
import { registryOf } from '../../../drawing/chart.js';
import type { ShapedData } from '../../../input/shaping.js';
import {
  checkOptions,
  watchOptions,
  withDefaults,
  withKeywords,
} from '../../../keywords/options.js';
import type { LayoutContext } from '../../../layout/context.js';
import { labelOf } from '../data/column-labels.js';
import { figuresIn, type Figure, type Plot } from '../data/figures.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { KindRegistry } from '../kind-registry.js';
import { MAX_LAYERS, refuseOver } from '../limits.js';
import { reportUnused } from '../unused-keywords.js';
import {
  alignedSplits,
  withLayerName,
  type LayerName,
} from './aligned-splits.js';
import { refusePair } from './draft.js';
import { layerData } from './layer-data.js';
import {
  figureKeywordsIn,
  layerSpecOf,
  ownKeywordsIn,
  type LayerSpec,
} from './layer-keywords.js';

/** One item of `layers`, as if it were drawn alone. */
interface LoneLayer {
  readonly spec: LayerSpec;
  readonly figures: readonly Figure[];
  /** Warns of its keywords that nothing has read. */
  report(): void;
}

/** The figures of the keyword `layers`: each has a plot for every layer, and those have the same panels. */
export function layeredFigures(
  data: ShapedData,
  given: FigureOptions,
  context: LayoutContext,
  kinds: KindRegistry,
): { figures: Figure[]; reportUnused(): void } {
  const { layers: written = [] } = given;
  refuseOver(
    MAX_LAYERS,
    written.length,
    'layers',
    'Put the rows in one table, and use legend.',
  );
  const registry = registryOf(kinds.declarations);
  const read = written.map((item, index) =>
    inLayer(index, () => layerSpecOf(item, registry, context.warn)),
  );
  const directions = read.map((spec, index) =>
    inLayer(index, () =>
      isSideways(withKeywords(given, ownKeywordsIn(spec)), kinds),
    ),
  );
  // Beside horizontal bars, the values run along x.
  const liesFlat = directions.includes(true);
  const specs = read.map((spec): LayerSpec =>
    liesFlat && spec.twin ? { ...spec, twin: 'x2' } : spec,
  );
  const options = withKeywords(
    given,
    Object.assign({}, ...specs.map(figureKeywordsIn)),
  );

  const items = specs.map((spec) => {
    const own = withKeywords(options, ownKeywordsIn(spec));
    return { options: own, kind: kinds.named(own.kind) };
  });
  const layers: LoneLayer[] = [];
  specs.forEach((spec, index) => {
    const swap = liesFlat && directions[index] === undefined;
    const x = 'data' in spec.keywords ? undefined : chosenX(layers[0], data);
    const { kind, options: own } = items[index];
    const base = withDefaults(options, {
      ...inLayer(index, () =>
        kind.layerDefaults?.(own, {
          below: items.slice(0, index),
          above: items.slice(index + 1),
        }),
      ),
      x,
      swap: swap || undefined,
    });
    layers.push(
      inLayer(index, () =>
        loneLayer(spec, data, base, scoped(context, index), kinds),
      ),
    );
  });
  return {
    figures: joinedFigures(layers, options, context),
    reportUnused: () => layers.forEach((layer) => layer.report()),
  };
}

/** Where no x is named, the other layers take the column that the first one chose. */
function chosenX(
  first: LoneLayer | undefined,
  data: ShapedData,
): readonly string[] | undefined {
  if (!first || 'x' in first.spec.keywords || !data.isTable) return undefined;
  const { x } = first.figures[0].options;
  const names = [x ?? []].flat();
  return names.length && names.every((name) => data.whole().find(name))
    ? names
    : undefined;
}

function inLayer<Result>(index: number, read: () => Result): Result {
  return withKeywordInError(`layers[${index}]`, read);
}

function scoped(context: LayoutContext, index: number): LayoutContext {
  return {
    ...context,
    remember: (name, ...rest) =>
      context.remember(`layer ${index} ${name}`, ...rest),
  };
}

/** Whether a kind lies on its side; undefined for one that has no such keyword. */
function isSideways(
  given: FigureOptions,
  kinds: KindRegistry,
): boolean | undefined {
  const { keywords = {}, defaults = {} } = kinds.named(given.kind);
  const names = Object.keys(keywords).filter((name) =>
    name.endsWith('horizontal'),
  );
  if (!names.length) return undefined;
  const options = withDefaults(
    given,
    typeof defaults === 'function' ? defaults(given) : defaults,
  );
  return names.some((name) => options[name as keyof FigureOptions]);
}

function loneLayer(
  spec: LayerSpec,
  whole: ShapedData,
  base: FigureOptions,
  context: LayoutContext,
  kinds: KindRegistry,
): LoneLayer {
  const own = ownKeywordsIn(spec);
  const { data, options } = layerData(whole, base, own, context);
  checkOptions(options);
  const [watched, given] = watchOptions(options);
  const figures = figuresIn(data, watched, context, kinds);
  return {
    spec,
    figures,
    report: () =>
      reportUnused(
        given().filter(([name]) => name in own),
        figures[0].plots,
        options,
        context,
      ),
  };
}

/** A figure for each value of `fig_groups` that any layer has. A layer without those columns is in all of them. */
function joinedFigures(
  layers: readonly LoneLayer[],
  options: FigureOptions,
  context: LayoutContext,
): Figure[] {
  const firsts = layers.map(({ figures }, index) =>
    asLayer(figures[0], layers[index], index),
  );
  const grid = layers.findIndex(({ figures }) => figures[0].ncol);
  if (grid >= 0 && layers.length > 1) {
    const reason = 'The first has panels of its own.';
    refusePair(firsts[grid], firsts[grid ? 0 : 1], reason);
  }
  if (grid >= 0) return [...layers[0].figures];

  const names = namesOf(layers, firsts);
  const grouped = layers
    .flatMap(({ figures }) => figures)
    .filter(({ where }) => where.length);
  const wheres = new Map(grouped.map(({ where }) => [where.join(), where]));
  return [...(wheres.size ? wheres.values() : [[]])].map((where, place) => {
    const plots = layers.flatMap((layer, index) => {
      const figure = layer.figures.find(
        (one) => !one.where.length || one.where.join() === where.join(),
      );
      return figure ? asLayer(figure, layer, index) : [];
    });
    const splits = context.remember(
      `layers ${place}`,
      [JSON.stringify(names), ...plots.map(({ split }) => split)],
      options,
      () =>
        alignedSplits(plots.map(({ split }) => split)).map((split, at) => {
          const name = names?.[plots[at].layer?.index ?? 0];
          return name ? withLayerName(split, name) : split;
        }),
    );
    const kindNames = new Set(layers.map(({ figures }) => figures[0].name));
    return {
      options,
      where,
      name: kindNames.size > 1 ? 'Plot' : layers[0].figures[0].name,
      plots: plots.map((plot, at) => ({
        ...plot,
        id: at ? `${place} layer ${at}` : `${place}`,
        split: splits[at],
      })),
    };
  });
}

function asLayer(
  { plots: [plot], options }: Figure,
  { spec }: LoneLayer,
  index: number,
): Plot {
  const kind = String(spec.keywords.kind ?? options.kind);
  // What is coloured by z has the colour bar for its key.
  const isListed =
    !plot.split.columns.z.length &&
    (!('legend_on' in spec.keywords) || options.legend_on);
  const hasOwnData = 'data' in spec.keywords;
  return {
    ...plot,
    layer: { index, kind, twin: spec.twin, isListed, hasOwnData },
  };
}

/** Undefined where all layers draw the same rows of one column, which need no legend. */
function namesOf(
  layers: readonly LoneLayer[],
  plots: readonly Plot[],
): LayerName[] | undefined {
  const columnOf = ({ split: { columns }, options }: Plot): string =>
    (options.swap ? columns.x : columns.y).join() || columns.x.join();
  const rowsOf = (index: number): string | undefined => {
    const { keywords } = layers[index].spec;
    const isOwn = (keywords.data ?? keywords.y_data) !== undefined;
    return isOwn ? `${index + 1}` : (keywords.filter as string | undefined);
  };
  const names = plots.map((plot, index): LayerName => {
    const { name } = layers[index].spec;
    const column = columnOf(plot);
    const rows = rowsOf(index);
    const hasNamesake = plots.some(
      (other, at) =>
        other.layer?.isListed &&
        columnOf(other) === column &&
        rowsOf(at) !== rows &&
        layers[at].spec.name === undefined,
    );
    const told =
      hasNamesake && rows && !plot.split.columns.legend.length
        ? `${labelOf(plot.options, column)} (${rows})`
        : undefined;
    return {
      name: name ?? told,
      column,
      isAmbiguous:
        name !== undefined ||
        plots.some(
          (other) =>
            other.kind === plot.kind &&
            columnOf(other) !== column &&
            other.split.columns.legend.length > 0,
        ),
    };
  });
  const isOne = names.every(
    ({ name, column }) => name === undefined && column === names[0].column,
  );
  const isDivided = plots.map(({ split }) => split.columns.legend.length > 0);
  return isOne && new Set(isDivided).size === 1 ? undefined : names;
}

import type { Warn } from '../chart-error.js';
import {
  checkWords,
  isTranslated,
  loadPhrases,
  sayName,
  sayIn,
  wordsFor,
  type Say,
} from '../format/words.js';
import type { ColumnSchema } from '../input/meaning/schema.js';
import { once } from '../input/once.js';
import type { ShapedData } from '../input/shaping.js';
import type { CommonOptions } from '../keywords/common-keywords.js';
import { checkOptions, type Layer } from '../keywords/options.js';
import { plainText } from '../keywords/text-values.js';
import type { LayoutContext } from '../layout/context.js';
import { boundedMeasure } from '../layout/text-line.js';
import { allPending } from '../load-module.js';
import type { Color, Scene, View } from '../scene/scene.js';
import { withGetters } from '../with-getters.js';
import { resolveAppearance } from './appearance.js';
import { askedTargets } from './asked-targets.js';
import { chartData, schemaOfData } from './chart-data.js';
import { registryOf, type Chart } from './chart.js';
import type { CrossFilter } from './cross-filter.js';
import type { Page } from './page.js';
import { withPatterns } from './patterns.js';
import { givenTable, ReaderState } from './reader-state.js';
import { isSame, Recall } from './recall.js';

export interface DrawRequest {
  /** The user's keywords, in order of precedence. */
  readonly layers: readonly Layer[];
  readonly page: Page;
  readonly warn: Warn;
}

export type DrawnScene = Scene & { readonly summary: string };

export interface Drawing<Values = CommonOptions> {
  /** Undefined while there is no data. */
  readonly scene?: DrawnScene;
  readonly options: Values;
  /** The title as plain text, or else the kind of chart. */
  readonly name: string;
  readonly ink: Color;
  readonly ground: Color;
  readonly locale: string;
  readonly say: Say;
  /** 1, or more for a reader who wants larger text. */
  readonly textScale: number;
  /** How the table was read. */
  schema(): ColumnSchema[];
  /** The same drawing with the rows that are selected now. It takes no layout. */
  reselected(): Drawing<Values>;
}

/** A drawing whose keywords are settled, and that waits only for its data. */
export interface PreparedDrawing<Values = CommonOptions> {
  readonly options: Values;
  /** What the keywords call for and is still loading. `draw` must wait for it. */
  readonly loading?: Promise<unknown>;
  /** `data` is anything that `readDataset` takes; a new `revision` has the same object read again. Throws `ChartError`. */
  draw(
    data: unknown,
    revision?: number,
    filters?: readonly CrossFilter[],
  ): Drawing<Values>;
  /** How the table is read, with no drawing. Throws `ChartError` if it can't be. */
  describe(data: unknown): ColumnSchema[];
}

/** Draws one chart again and again, keeping what outlives a drawing: the view, the colours and the statistics. */
export class Drawer<Values extends CommonOptions = CommonOptions> {
  readonly state = new ReaderState();
  /** Counts the times that new keywords have dropped some of the view. */
  viewDrops = 0;
  /** How the last table was read, even if it then could not be drawn. */
  schema: () => ColumnSchema[] = () => [];
  readonly #chart: Chart<Values>;
  readonly #recall = new Recall();
  readonly #memory = new Map<string, unknown>();
  #language?: unknown[];
  /** That of the drawing under way. */
  #warn?: Warn;

  constructor(chart: Chart<Values>) {
    this.#chart = chart;
  }

  /** What the reader has set up. */
  get view(): View {
    return this.state.view;
  }

  set view(view: View) {
    this.state.view = view;
  }

  /** Settles the keywords, and starts loading what they call for. Throws `ChartError` for a bad keyword. */
  prepare(request: DrawRequest): PreparedDrawing<Values> {
    const chart = this.#chart;
    const recall = this.#recall;
    const { page } = request;
    const warn: Warn = (message) => {
      recall.noteWarning(message);
      request.warn(message);
    };
    const { options, ...appearance } = resolveAppearance<Values>(
      request.layers,
      chart.themes,
      page,
      {
        registry: registryOf(chart),
        warn,
        onRead: (name) => recall.noteKeyword(name),
      },
    );
    checkOptions(options);
    const words = wordsFor(appearance.locale, options.words);
    const say = sayIn(appearance.locale, words);
    const context = (): LayoutContext => ({
      ...page,
      ...appearance,
      measure: boundedMeasure(page.measure),
      say,
      view: this.view,
      memory: this.#memory,
      warn,
      warnLater: (message) => this.#warn?.(message),
      remember: (...parameters) => recall.remember(...parameters, warn),
    });
    return {
      options,
      loading: allPending([
        chart.prepare?.(options),
        options.words || isTranslated(appearance.locale)
          ? loadPhrases(chart.phrases)
          : undefined,
      ]),
      draw: (data, revision, filters = []) => {
        const isDropped = this.state.followKeywords(
          settingsOf(chart, options, chart.viewKeywords),
          settingsOf(chart, options, chart.limitKeywords),
        );
        if (isDropped) this.viewDrops++;
        if (options.words) checkWords(options.words, warn);
        this.#followLanguage([appearance.locale, words]);
        const layOut = (height?: number): Scene | undefined =>
          this.#layOut(data, revision, filters, options, {
            ...context(),
            height,
          });
        let laidOut = layOut(page.height);
        if (laidOut && laidOut.height > (page.maxHeight ?? Infinity))
          laidOut = layOut(page.maxHeight);
        const summary = once(
          () =>
            (options.description || laidOut?.summary) ??
            laidOut?.summarize?.() ??
            '',
        );
        const name = plainText(options.title) || sayName(chart.name, say);
        const { schema } = this;
        const reselected = (): Drawing<Values> => {
          const scene =
            laidOut &&
            withGetters(this.state.withSelection(laidOut, appearance.ground), {
              get summary() {
                return summary();
              },
            });
          return {
            ...appearance,
            say,
            scene,
            options,
            name,
            schema,
            reselected,
          };
        };
        return reselected();
      },
      describe: (source) => {
        const data = this.#read(source, undefined, options, context());
        data?.whole();
        return schemaOfData(data, options);
      },
    };
  }

  #layOut(
    source: unknown,
    revision: number | undefined,
    filters: readonly CrossFilter[],
    options: Values,
    context: LayoutContext,
  ): Scene | undefined {
    this.schema = () => [];
    this.#warn = context.warn;
    try {
      const data = this.#read(source, revision, options, context);
      this.schema = () => schemaOfData(data, options);
      context.afterStage?.();
      const scene =
        data &&
        this.state.layOut(data, filters, context, (rows, within) =>
          this.#sceneOf(rows, options, within),
        );
      this.#recall.sweep();
      return scene;
    } finally {
      this.#warn = undefined;
    }
  }

  #sceneOf(data: ShapedData, options: Values, context: LayoutContext): Scene {
    const chart = this.#chart;
    if (options.select === 'brush' && !chart.hasBrush)
      context.warn(`Only a plot has a brush. Here it works as select="click".`);
    const sayColumn = (name: string): string => {
      const said = sayName(name, context.say);
      const isUsers = said !== name && data.isTable && data.whole().find(name);
      return isUsers ? name : said;
    };
    const plain = chart.layout(data, options, { ...context, sayColumn });
    const scene =
      (options.patterns ?? context.forcedColors)
        ? withPatterns(plain, options.palette, context)
        : plain;
    return {
      ...scene,
      hasLinks: Boolean(options.href),
      targets: askedTargets(scene.targets, options, () => ({
        table: givenTable(data),
        locale: context.locale,
        labelOf: chart.labelOf?.bind(chart, options),
      })),
    };
  }

  #read(
    source: unknown,
    revision: number | undefined,
    options: Values,
    context: LayoutContext,
  ): ShapedData | undefined {
    const chart = this.#chart;
    const isCarried =
      valuesOf(options, chart.dataKeywords).some(
        (value) => value !== undefined,
      ) || Boolean(chart.carriesData?.(options));
    return chartData({ source, revision, isCarried }, options, context);
  }

  /** What is remembered may hold words. */
  #followLanguage(language: unknown[]): void {
    if (!isSame(language, this.#language)) this.#recall.forget();
    this.#language = language;
  }
}

function settingsOf<Values>(
  chart: Chart<Values>,
  options: Values,
  names: readonly string[] = [],
): unknown[] {
  return [...valuesOf(options, names), chart.nestedValues?.(options, names)];
}

function valuesOf<Values>(
  options: Values,
  names: readonly string[] = [],
): unknown[] {
  return names.map((name) => options[name as keyof Values]);
}

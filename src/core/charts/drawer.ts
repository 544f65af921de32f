import { ChartError, type Warn } from '../chart-error.js';
import { demandDataset } from '../input/demand-dataset.js';
import type { Dataset } from '../input/types.js';
import type { CommonOptions } from '../keywords/common-keywords.js';
import { checkOptions, type Layer } from '../keywords/options.js';
import { plainText } from '../keywords/text-values.js';
import type { LayoutContext } from '../layout/context.js';
import { Loading, preload } from '../on-demand.js';
import type { Color, Scene, View } from '../scene/scene.js';
import { resolveAppearance } from './appearance.js';
import { registryOf, type Chart } from './chart.js';
import type { Page } from './page.js';
import { isSame, Recall } from './recall.js';

export interface DrawRequest {
  /** Anything that `readDataset` takes. */
  readonly data: unknown;
  /** Changes when the same data object should be read again. */
  readonly revision?: number;
  /** The user's keywords, in order of precedence. */
  readonly layers: readonly Layer[];
  readonly page: Page;
  readonly warn: Warn;
}

export interface Drawing<Values = CommonOptions> {
  /** Undefined while there is no data. */
  readonly scene?: Scene;
  readonly options: Values;
  /** The title as plain text, or else the kind of chart. */
  readonly name: string;
  readonly ink: Color;
  readonly ground: Color;
  readonly locale: string;
}

const NO_DATA: Dataset = {
  value: undefined,
  isTable: false,
  table() {
    throw new ChartError('no-rows', 'There is no data. Set data or src.');
  },
};

/** Draws one chart again and again, keeping what outlives a drawing: the view, the colours and the statistics. */
export class Drawer<Values extends CommonOptions = CommonOptions> {
  /** What the reader has set up. */
  view: View = {};
  readonly #chart: Chart<Values>;
  readonly #recall = new Recall();
  readonly #memory = new Map<string, unknown>();
  #viewSettings?: unknown[];

  constructor(chart: Chart<Values>) {
    this.#chart = chart;
  }

  /** Throws `ChartError` for bad input, and `Loading` while a piece is on its way. */
  draw(request: DrawRequest): Drawing<Values> {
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
    const valueOf = (name: string): unknown => options[name as keyof Values];
    this.#followViewKeywords(chart.viewKeywords?.map(valueOf));

    const context: LayoutContext = {
      ...page,
      ...appearance,
      view: this.view,
      memory: this.#memory,
      warn,
      remember: (...parameters) => recall.remember(...parameters, warn),
    };
    const carriesData = chart.dataKeywords?.some(
      (name) => valueOf(name) !== undefined,
    );
    const data =
      datasetOf(chart, request, options, context) ??
      (carriesData ? NO_DATA : undefined);
    const scene = data && chart.layout(data, options, context);
    recall.sweep();

    return {
      ...appearance,
      scene: scene && {
        ...scene,
        summary: options.description || scene.summary,
      },
      options,
      name: plainText(options.title) || chart.name,
    };
  }

  #followViewKeywords(settings: unknown[] | undefined): void {
    if (this.#viewSettings && !isSame(settings, this.#viewSettings)) {
      this.view = {};
    }
    this.#viewSettings = settings;
  }
}

function datasetOf(
  chart: Pick<Chart, 'demandTableCode'>,
  { data, revision }: DrawRequest,
  options: CommonOptions,
  { remember, warn }: LayoutContext,
): Dataset | undefined {
  return remember('dataset', [data, revision], options, () => {
    const { encoding, delimiter, decimal, date_format, header_row } = options;
    const reading = { encoding, delimiter, decimal, date_format, header_row };
    try {
      return demandDataset(data, reading, warn);
    } catch (error) {
      if (error instanceof Loading) preload(chart.demandTableCode);
      throw error;
    }
  });
}

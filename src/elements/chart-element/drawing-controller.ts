import type { ReactiveController } from 'lit';
import { toChartError, type ChartError } from '../../core/chart-error.js';
import { registryOf, type Chart } from '../../core/drawing/chart.js';
import { Drawer, type Drawing } from '../../core/drawing/drawer.js';
import type { Page } from '../../core/drawing/page.js';
import { isSame } from '../../core/drawing/recall.js';
import type { ChartView, RangeEnd } from '../../core/drawing/view.js';
import {
  loadUnpacker,
  packingOf,
  provideHtmlParser,
} from '../../core/input/readers/rare-readers.js';
import { bytesOf } from '../../core/input/sources.js';
import type { ColumnSchema } from '../../core/input/meaning/schema.js';
import type { CommonOptions } from '../../core/keywords/common-keywords.js';
import type { Layer } from '../../core/keywords/options.js';
import { allPending } from '../../core/load-module.js';
import { onRegistration } from '../../core/registrations.js';
import type { View } from '../../core/scene/scene.js';
import type { Host } from './host.js';
import { parseHtml } from './inputs/html-parser.js';
import { gatherInputs, type RawInputs } from './inputs/inputs.js';
import type { PropertyStore } from './inputs/keyword-properties.js';
import { MarkupController } from './inputs/markup-controller.js';
import { SourceController } from './inputs/source-controller.js';
import { NO_ROWS, type SharedSelection } from './linking/channel.js';
import { FilterController } from './linking/filter-controller.js';
import { BrokenOff, type Breaks } from './page/breaks.js';
import { LazyController } from './page/lazy-controller.js';
import {
  onPaper,
  SizeController,
  type HostSize,
} from './page/size-controller.js';
import { StyleController, type PageStyle } from './page/style-controller.js';
import { measurerOf } from './page/text-measure.js';

/** What the last attempt to draw came to. */
export interface Outcome<Values> {
  readonly drawing?: Drawing<Values>;
  readonly error?: ChartError;
  readonly warnings: readonly string[];
}

const HYDRATION_PATIENCE = 3000;

/** Gathers all that a chart depends on, and draws when any of it has changed. */
export class DrawingController<
  Values extends CommonOptions,
> implements ReactiveController {
  readonly source: SourceController;
  readonly chart: Chart<Values>;
  readonly probes: readonly Element[];
  outcome: Outcome<Values> = { warnings: [] };
  /** The data and code that the next drawing waits for. It never rejects. */
  waiting?: Promise<unknown>;

  readonly #host: Host;
  readonly #properties: PropertyStore;
  readonly #drawer: Drawer<Values>;
  readonly #markup: MarkupController;
  readonly #size: SizeController;
  readonly #style: StyleController;
  readonly #filter: FilterController;
  readonly #lazy: LazyController;
  #viewChanges = 0;
  #isSelectionNew = false;
  #patience?: Promise<void>;
  #hasAwaitedProperties = false;
  #page?: { size: HostSize; style: PageStyle };
  #drawnFrom?: unknown[];
  #stopListening?: () => void;

  constructor(
    host: Host,
    chart: Chart<Values>,
    properties: PropertyStore,
    redrawNow: () => void,
  ) {
    this.#host = host;
    this.chart = chart;
    this.#properties = properties;
    this.#drawer = new Drawer(chart);
    this.#markup = new MarkupController(host);
    this.#size = new SizeController(host);
    this.#style = new StyleController(host, redrawNow);
    this.source = new SourceController(host, () => this.invalidate());
    provideHtmlParser(parseHtml);
    this.#filter = new FilterController(host, () => this.invalidate());
    this.#lazy = new LazyController(host);
    this.probes = [...this.#style.probes, ...this.#size.probes];
    host.addController(this);
  }

  hostConnected(): void {
    this.#stopListening = onRegistration(() => this.invalidate());
    this.invalidate();
  }

  hostDisconnected(): void {
    this.#stopListening?.();
  }

  /** The room that the page gives, once it has been read. */
  get size(): HostSize | undefined {
    return this.#page?.size;
  }

  get locale(): string {
    return this.#page?.style.page.locale ?? 'en';
  }

  schema(): ColumnSchema[] {
    const { drawing, error } = this.outcome;
    return (error ? this.#drawer : drawing)?.schema() ?? [];
  }

  get view(): View {
    return this.#drawer.view;
  }

  set view(view: View) {
    this.#drawer.view = view;
    this.#viewChanges++;
    this.invalidate();
  }

  /** Counts the changes of view by this chart's reader or page, and not those that follow another chart. */
  get viewChanges(): number {
    return this.#viewChanges + this.#drawer.viewDrops;
  }

  get chartView(): ChartView {
    return this.#drawer.state.chartView;
  }

  askView(view: ChartView<RangeEnd>): void {
    this.#drawer.state.ask(view);
    this.#viewChanges++;
    this.invalidate();
  }

  followView(view: ChartView<RangeEnd>): void {
    this.#drawer.state.ask(view, true);
    this.invalidate();
  }

  get selection(): Int32Array | undefined {
    return this.#drawer.state.selection;
  }

  set selection(rows: Int32Array | undefined) {
    this.#drawer.state.selection = rows;
    this.#isSelectionNew = true;
    this.#host.requestUpdate();
  }

  get sharedSelection(): SharedSelection {
    const { selection: rows } = this;
    return rows
      ? { rows, table: this.#drawer.state.tableShape }
      : { rows: NO_ROWS };
  }

  invalidate(): void {
    this.#drawnFrom = undefined;
    this.#host.requestUpdate();
  }

  /** Ends the wait of a lazy chart. */
  loadNow(): void {
    if (this.#lazy.release()) this.invalidate();
  }

  /** The only step that reads layout. Paper goes by the screen's size, and CSS scales it to the sheet. */
  readPage(): void {
    const size =
      this.#style.isPrinting && this.#page
        ? onPaper(this.#page.size)
        : this.#size.read();
    this.#page = { size, style: this.#style.read(registryOf(this.chart)) };
  }

  /** Lays out ahead of the update, and may break off. Returns whether it got to the end. */
  layOutAhead(breaks: Breaks): boolean {
    return breaks.attempt((afterStage) => this.#update(afterStage));
  }

  hostUpdate(): void {
    this.#update();
  }

  #update(afterStage?: () => void): void {
    if (!this.#page) return;
    const { size, style } = this.#page;
    const registry = registryOf(this.chart);
    const attributes = this.#markup
      .attributes((name) => registry.nameOf(name))
      .filter((entry) => !this.#properties.revision || !isObjectAsText(entry));
    const children = this.#markup.children();
    const given = [this.#properties.revision, attributes, children, size];
    if (isSame(this.#drawnFrom, [...given, style])) return this.#reselect();

    this.#draw(
      () => ({ attributes, children: children(), css: style.keywords }),
      { ...size, ...style.page, afterStage },
    );
    this.#drawnFrom = [...given, this.#style.settled(style)];
  }

  #reselect(): void {
    const { drawing, warnings } = this.outcome;
    if (!this.#isSelectionNew || !drawing || this.waiting) return;
    this.#isSelectionNew = false;
    try {
      this.outcome = { drawing: drawing.reselected(), warnings };
    } catch (error) {
      this.fail(error);
    }
  }

  #draw(
    written: () => Omit<RawInputs, 'properties'>,
    page: Omit<Page, 'cssColor' | 'measure'>,
  ): void {
    const warnings = new Set<string>();
    const warn = (message: string): void => void warnings.add(message);
    this.waiting = undefined;
    const hydration = this.#markup.hydration();
    if (hydration) return this.#waitFor(hydration);
    try {
      const raw = { ...written(), properties: this.#properties.entries() };
      if (raw.attributes.some(isObjectAsText) && !this.#hasAwaitedProperties)
        return this.#waitFor(this.#awaitProperties());
      const { layers, data, src } = gatherInputs(raw, this.chart, warn);
      const nearness = isLazy(layers) && this.#lazy.wait();
      if (nearness) return this.#waitFor(nearness);
      const request = this.source.follow(src);
      if (request?.error) throw request.error;
      const { cssColor, cssLength } = this.#style;
      const { measure } = measurerOf(this.#host.ownerDocument);
      const { options, loading, draw } = this.#drawer.prepare({
        layers,
        page: { ...page, cssColor, cssLength, measure },
        warn,
      });
      const fetching = request?.file ? undefined : request?.done;
      const bytes = bytesOf(request?.file ?? data);
      const unpacker = bytes && loadUnpacker(packingOf(bytes));
      const pending = allPending([fetching, unpacker, loading]);
      if (pending) return this.#waitFor(pending);
      const drawing = draw(
        request?.file ?? data,
        this.#properties.dataRevision,
        this.#filter.follow(options.filter_by, warn),
      );
      this.outcome = { drawing, warnings: [...warnings] };
      this.#isSelectionNew = false;
    } catch (error) {
      if (error instanceof BrokenOff) throw error;
      this.fail(error, [...warnings]);
    }
  }

  fail(error: unknown, warnings = this.outcome.warnings): void {
    this.outcome = { error: toChartError(error), warnings };
  }

  /** A page from a server gets time to hydrate, before an object that became text counts as an error. */
  #awaitProperties(): Promise<void> {
    return (this.#patience ??= new Promise((done) => {
      setTimeout(() => {
        this.#hasAwaitedProperties = true;
        done();
      }, HYDRATION_PATIENCE);
    }));
  }

  /** The last drawing stays up meanwhile. */
  #waitFor(arrival: Promise<unknown>): void {
    const ifStillWanted = (proceed: () => void): void => {
      if (this.waiting !== waiting) return;
      this.waiting = undefined;
      proceed();
      this.#host.requestUpdate();
    };
    const waiting: Promise<void> = arrival.then(
      () => ifStillWanted(() => this.invalidate()),
      (error) => ifStillWanted(() => this.fail(error)),
    );
    this.waiting = waiting;
  }
}

/** It is read before the other keywords, since those may load code. */
function isLazy(layers: readonly Layer[]): boolean {
  const given = layers
    .map(({ settings }) => settings.get('loading'))
    .find(Boolean);
  return String(given).trim().toLowerCase() === 'lazy';
}

/** How a server writes an object. It says nothing once the framework has set the properties. */
function isObjectAsText([, text]: readonly [string, unknown]): boolean {
  return String(text).startsWith('[object ');
}

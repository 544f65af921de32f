import { ReactiveElement, type CSSResult } from '@lit/reactive-element';
import { ChartError } from '../../core/chart-error.js';
import { registryOf, type Chart } from '../../core/drawing/chart.js';
import type { Drawing, DrawnScene } from '../../core/drawing/drawer.js';
import type { ChartView, RangeEnd } from '../../core/drawing/view.js';
import { safeStem } from '../../core/format/file-name.js';
import { plainList } from '../../core/input/lists.js';
import type { ColumnSchema } from '../../core/input/meaning/schema.js';
import type { CommonOptions } from '../../core/keywords/common-keywords.js';
import type { Spec } from '../../core/keywords/keyword.js';
import { loadModule } from '../../core/load-module.js';
import { csvOf } from '../../core/scene/csv.js';
import type { Mark, Scene } from '../../core/scene/scene.js';
import { svgDocument } from '../../core/scene/svg/document.js';
import { PictureController } from './display/picture-controller.js';
import { Shell } from './display/shell.js';
import { adoptSheets, chartStyles } from './display/styles.js';
import { DrawingController, type Outcome } from './drawing-controller.js';
import type { ChartListeners } from './events.js';
import { download, exportGround, fileOf } from './export/exports.js';
import {
  attributeValue,
  claimEarlyProperties,
  defineKeywordProperties,
  PropertyStore,
} from './inputs/keyword-properties.js';
import type { GivenOptions } from './inputs/keyword-types.js';
import { parsed } from './inputs/parsing.js';
import { SELECTION, type SharedSelection } from './linking/channel.js';
import {
  catchUp,
  hurry,
  inTurn,
  leaveQueue,
  readAgain,
  startSlice,
} from './page/draw-queue.js';
import { sizeRule } from './page/size-attributes.js';
import { watchingRule } from './page/style-controller.js';

/** The public contract of all four tags. A tag's own class only names its chart. */
export class ChartElement<
  Values extends CommonOptions = CommonOptions,
  Given extends object = Spec,
  Drawn extends Mark = Mark,
> extends ReactiveElement {
  declare addEventListener: ChartListeners<Drawn>['addEventListener'];
  declare removeEventListener: ChartListeners<Drawn>['removeEventListener'];
  readonly #shell = new Shell();
  readonly #chart: Chart<Values>;
  readonly #sheets: readonly CSSResult[];
  readonly #properties = new PropertyStore();
  readonly #drawings: DrawingController<Values>;
  #picture?: PictureController<Values>;
  #marks?: { scene: Scene; marks: Drawn[] };
  #adopted?: readonly unknown[];
  /** How many callers wait for `updateComplete`. */
  #awaited = 0;

  constructor(chart: Chart<Values>, sheets: readonly CSSResult[] = []) {
    super();
    this.#chart = chart;
    this.#sheets = [chartStyles, ...sheets];
    this.#drawings = new DrawingController(
      this,
      chart,
      this.#properties,
      () => {
        this.#drawings.loadNow();
        this.#drawings.readPage();
        this.requestUpdate();
        this.performUpdate();
        leaveQueue(this);
      },
    );
    // From the start, so that the chart answers before any listener that the page adds.
    this.addEventListener('click', (event) =>
      this.#picture?.reader.click(event),
    );
    this.addEventListener('keydown', (event) =>
      this.#picture?.reader.keydown(event),
    );
  }

  /** It is made for the first drawing, so that a page of many charts is soon laid out. */
  protected get picture(): PictureController<Values> {
    return (this.#picture ??= new PictureController(
      this,
      this.#shell,
      this.#drawings,
      () => void this.save(`${this.#usualName()}.csv`),
    ));
  }

  /** Many keywords at once, in any spelling. A keyword's own property wins over it. */
  get options(): Given | null | undefined {
    return this.#properties.options as Given | undefined;
  }

  set options(options: GivenOptions<Given>) {
    this.#properties.setOptions(options as Spec, registryOf(this.#chart));
    this.requestUpdate();
  }

  override get title(): string {
    return super.title;
  }

  /** Frameworks unset it with null or undefined, which HTML would keep as text. */
  override set title(title: string | null | undefined) {
    if (title == null) this.removeAttribute('title');
    else super.title = title;
  }

  /** What was drawn, as plain objects. */
  get marks(): Drawn[] {
    const scene = this.#outcome.drawing?.scene;
    if (!scene) return [];
    try {
      if (this.#marks?.scene !== scene)
        this.#marks = { scene, marks: scene.marks() as Drawn[] };
      return this.#marks.marks;
    } catch (error) {
      // Marks are built on demand, which may call a hook for the first time.
      this.#drawings.fail(error);
      this.requestUpdate();
      return [];
    }
  }

  get error(): ChartError | null {
    return this.#outcome.error ?? null;
  }

  get warnings(): string[] {
    return [...this.#outcome.warnings];
  }

  /** How the table was read, even if it could not be drawn. Empty if the data is no table. */
  get schema(): ColumnSchema[] {
    catchUp(this);
    return this.#drawings.schema();
  }

  /** What the reader has set up. Setting it replaces the whole view, and null resets it. */
  get view(): ChartView {
    return this.#drawings.chartView;
  }

  set view(view: ChartView<RangeEnd> | null | undefined) {
    this.#drawings.askView(view ?? {});
  }

  /** The selected rows, as indices in the table as given. */
  get selection(): number[] {
    return plainList(this.#drawings.selection ?? []);
  }

  set selection(rows: ArrayLike<number> | null | undefined) {
    this.picture.selection.set(rows ?? []);
  }

  /** @internal */
  get [SELECTION](): SharedSelection {
    return this.#drawings.sharedSelection;
  }

  /** A standalone SVG file, with all styles resolved. */
  toSVG(): string {
    const drawn = this.#drawn();
    return svgDocument(drawn.scene, {
      title: drawn.name,
      ground: exportGround(drawn),
      layers: this.#chart.layers,
      renderer: drawn.options.renderer,
    });
  }

  /** `scale` is the number of the image's pixels to one of the chart's. */
  async toPNG({ scale }: { scale?: number } = {}): Promise<Blob> {
    await this.updateComplete;
    const drawn = this.#drawn();
    const { pngOf } = await loadModule(
      'the PNG painter',
      () => import('./export/png.js'),
    );
    return pngOf(drawn.scene, {
      scale: scale ?? this.saving().scale,
      ground: exportGround(drawn),
      layers: this.#chart.layers,
      document: this.ownerDocument,
    });
  }

  /** The drawn data. */
  toCSV(): string {
    return csvOf(this.#drawn().scene.table());
  }

  /** Downloads SVG, PNG or CSV, by the name's extension. */
  async save(name?: string): Promise<void> {
    await this.updateComplete;
    const { filename, format } = fileOf(
      name ?? this.#usualName(),
      this.saving().extension,
    );
    const blobs = {
      png: () => this.toPNG(),
      svg: () => new Blob([this.toSVG()], { type: 'image/svg+xml' }),
      // Without the byte-order mark, Excel reads UTF-8 as a legacy code page.
      csv: () => new Blob(['\ufeff', this.toCSV()], { type: 'text/csv' }),
    };
    download(await blobs[format](), filename, this.ownerDocument);
  }

  /** Fetches `src` again. The promise is that of `updateComplete`. */
  reload(): Promise<boolean> {
    this.#drawings.source.reload();
    return this.updateComplete;
  }

  override focus(options?: FocusOptions): void {
    this.#picture?.frame.stage.focus(options);
  }

  override blur(): void {
    // Firefox leaves the focus where it is inside a shadow root.
    (this.shadowRoot?.activeElement as HTMLElement | null)?.blur();
  }

  /** Vue unsets a property by writing 0 or '' to it, and then removing an attribute that was never there. */
  override removeAttribute(name: string): void {
    const keyword =
      !this.hasAttribute(name) && registryOf(this.#chart).nameOf(name);
    const value = keyword && this.#properties.get(keyword);
    if (keyword && (value === 0 || value === ''))
      this.setKeyword(keyword, undefined);
    super.removeAttribute(name);
  }

  /** What a keyword's property gives: the value assigned to it, or else its attribute's. */
  protected getKeyword(name: string): unknown {
    return (
      this.#properties.get(name) ??
      attributeValue(this, name, registryOf(this.#chart))
    );
  }

  protected setKeyword(name: string, value: unknown): void {
    if (name === 'src' && value && value === this.getKeyword(name))
      this.#drawings.source.reload();
    this.#properties.set(name, value);
    this.requestUpdate();
  }

  protected get drawing(): Drawing<Values> | undefined {
    return this.#drawings.outcome.drawing;
  }

  /** How `save()` and `toPNG()` work where the caller doesn't say. */
  protected saving(): { extension: string; scale: number } {
    return { extension: 'png', scale: 2 };
  }

  protected override createRenderRoot(): ShadowRoot {
    const root = this.attachShadow({ mode: 'open' });
    root.append(...this.#drawings.probes, this.#shell.element);
    return root;
  }

  override connectedCallback(): void {
    startSlice();
    super.connectedCallback();
    this.#followRegistry();
  }

  override requestUpdate(
    ...parameters: Parameters<ReactiveElement['requestUpdate']>
  ): void {
    readAgain(this);
    super.requestUpdate(...parameters);
  }

  /** Makes the picture, if nothing has yet. */
  protected override willUpdate(): void {
    void this.picture;
  }

  protected override async scheduleUpdate(): Promise<void> {
    if (this.ownerDocument.readyState === 'loading') await parsed(this);
    this.#followRegistry();
    await inTurn({
      host: this,
      isRedrawing: this.hasUpdated,
      isUrgent: () => this.#awaited > 0,
      read: () => this.#drawings.readPage(),
      layOut: (breaks) => this.#drawings.layOutAhead(breaks),
      draw: () => this.performUpdate(),
    });
  }

  /** Draws at once, wherever the chart is. It looks for changes that no observer has reported yet, and waits for data and code too. */
  protected override async getUpdateComplete(): Promise<boolean> {
    this.enableUpdating(true);
    this.requestUpdate();
    this.#drawings.loadNow();
    this.#awaited++;
    hurry(this);
    do {
      await super.getUpdateComplete();
      await this.#drawings.waiting;
    } while (this.isUpdatePending || this.#drawings.waiting);
    this.#awaited--;
    return true;
  }

  /** A chart that waits its turn draws as soon as the page asks about it. */
  get #outcome(): Outcome<Values> {
    catchUp(this);
    return this.#drawings.outcome;
  }

  /** The keywords can grow, and the element can move to another document. */
  #followRegistry(): void {
    const registry = registryOf(this.#chart);
    defineKeywordProperties(Object.getPrototypeOf(this), registry);
    claimEarlyProperties(this, registry);
    const rules = [watchingRule(registry), sizeRule(this)];
    const wanted = [this.ownerDocument, ...rules];
    const isCurrent =
      this.shadowRoot?.adoptedStyleSheets?.length &&
      wanted.every((one, index) => one === this.#adopted?.[index]);
    if (!this.shadowRoot || isCurrent) return;
    this.#adopted = wanted;
    adoptSheets(this.shadowRoot, [
      ...this.#sheets.map((sheet) => sheet.cssText),
      ...rules,
    ]);
  }

  #usualName(): string {
    const { scene, name } = this.#drawn();
    return scene.filename ?? safeStem(name.replaceAll('.', '_'));
  }

  #drawn(): Drawing<Values> & { scene: DrawnScene } {
    const { drawing, error } = this.#outcome;
    if (drawing?.scene) return { ...drawing, scene: drawing.scene };
    throw (
      error ??
      new ChartError(
        'not-drawn',
        'There is no chart to export yet. Give it data, and await updateComplete.',
      )
    );
  }
}

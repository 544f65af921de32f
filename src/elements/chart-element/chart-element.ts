import { ReactiveElement, type CSSResult } from '@lit/reactive-element';
import { ChartError } from '../../core/chart-error.js';
import { registryOf, type Chart } from '../../core/charts/chart.js';
import type { Drawing } from '../../core/charts/drawer.js';
import type { CommonOptions } from '../../core/keywords/common-keywords.js';
import type { Spec } from '../../core/keywords/keyword.js';
import { loadPiece } from '../../core/on-demand.js';
import { csvOf } from '../../core/scene/csv.js';
import type { Mark, Scene, View } from '../../core/scene/scene.js';
import { svgDocument } from '../../core/scene/svg/document.js';
import { DrawingController } from './drawing-controller.js';
import { download, exportGround, fileOf } from './exports.js';
import {
  attributeValue,
  claimEarlyProperties,
  defineKeywordProperties,
  PropertyStore,
} from './keyword-properties.js';
import { GrowingPainters, type Painters } from './painting/painters.js';
import { PictureController } from './picture-controller.js';
import { inReadBatch } from './read-batch.js';
import { watchingRule } from './style-controller.js';
import { adoptSheets, chartStyles } from './styles.js';

/** The public contract of all four tags. A tag's own class only names its chart. */
export class ChartElement<
  Values extends CommonOptions = CommonOptions,
  Given extends Spec = Spec,
> extends ReactiveElement {
  protected readonly picture: PictureController<Values>;
  readonly #chart: Chart<Values>;
  readonly #sheets = new Set([chartStyles]);
  readonly #properties = new PropertyStore();
  readonly #drawings: DrawingController<Values>;
  #marks?: { scene: Scene; marks: Mark[] };
  #preparing?: Promise<void>;
  #prepared?: Drawing<Values>;
  #adopted?: readonly [Document, string];

  /** `loadPainters` gives the painters of dense drawings, for a chart that has layers of its own. */
  constructor(chart: Chart<Values>, loadPainters?: () => Promise<Painters>) {
    super();
    this.#chart = chart;
    this.#drawings = new DrawingController(
      this,
      chart,
      this.#properties,
      new GrowingPainters(chart.layers, loadPainters),
      () => {
        this.#drawings.readPage();
        this.requestUpdate();
        this.performUpdate();
      },
    );
    this.picture = new PictureController(this, this.#drawings);
  }

  /** Many keywords at once, in any spelling. A keyword's own property wins over it. */
  get options(): Given | null | undefined {
    return this.#properties.options as Given | undefined;
  }

  set options(options: Given | null | undefined) {
    this.#properties.setOptions(options, registryOf(this.#chart));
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
  get marks(): Mark[] {
    const scene = this.drawing?.scene;
    if (!scene) return [];
    try {
      if (this.#marks?.scene !== scene)
        this.#marks = { scene, marks: scene.marks() };
      return this.#marks.marks;
    } catch (error) {
      // Marks are built on demand, which may call a hook for the first time.
      this.#drawings.fail(error);
      this.requestUpdate();
      return [];
    }
  }

  get error(): ChartError | null {
    return this.#drawings.outcome.error ?? null;
  }

  get warnings(): string[] {
    return [...this.#drawings.outcome.warnings];
  }

  /** A standalone SVG file, with all styles resolved. */
  toSVG(): string {
    const drawn = this.#drawn();
    return svgDocument(drawn.scene, {
      title: drawn.name,
      ground: exportGround(drawn),
      layers: this.#drawings.painters.layers,
      renderer: drawn.options.renderer,
    });
  }

  /** `scale` is the number of the image's pixels to one of the chart's. */
  async toPNG({ scale }: { scale?: number } = {}): Promise<Blob> {
    await this.updateComplete;
    const drawn = this.#drawn();
    const [{ pngOf }, layers] = await Promise.all([
      loadPiece('the PNG painter', () => import('./painting/png.js')),
      this.#drawings.painters.pixelLayers(),
    ]);
    return pngOf(drawn.scene, {
      scale: scale ?? this.saving().scale,
      ground: exportGround(drawn),
      layers,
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
    const drawn = this.#drawn();
    const usualName =
      drawn.scene.filename ?? drawn.name.replace(/[\\/:*?"<>|.]/g, '_');
    const { filename, format } = fileOf(
      name ?? usualName,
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

  override focus(options?: FocusOptions): void {
    this.picture.frame.stage.focus(options);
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
    this.#properties.set(name, value);
    this.requestUpdate();
  }

  protected get drawing(): Drawing<Values> | undefined {
    return this.#drawings.outcome.drawing;
  }

  /** What the reader has set up. */
  protected get view(): View {
    return this.#drawings.view;
  }

  /** Fetches what only a page can use, such as a font, after each drawing. `updateComplete` waits for it. */
  protected prepare?(options: Values): Promise<void>;

  /** For styles that arrive with a piece. */
  protected addStyles(sheet: CSSResult): void {
    this.#sheets.add(sheet);
    this.#adopted = undefined;
    this.#followRegistry();
  }

  /** How `save()` and `toPNG()` work where the caller doesn't say. */
  protected saving(): { extension: string; scale: number } {
    return { extension: 'png', scale: 2 };
  }

  protected override createRenderRoot(): ShadowRoot {
    const root = this.attachShadow({ mode: 'open' });
    root.append(...this.#drawings.probes, this.picture.frame.element);
    return root;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#followRegistry();
  }

  protected override async scheduleUpdate(): Promise<void> {
    if (this.ownerDocument.readyState === 'loading')
      await this.#drawings.markup.parsed();
    this.#followRegistry();
    await inReadBatch(() => this.#drawings.readPage());
    this.performUpdate();
  }

  /** Looks for changes that no observer has reported yet, then waits for files and pieces too. */
  protected override async getUpdateComplete(): Promise<boolean> {
    this.enableUpdating(true);
    this.requestUpdate();
    let prepared: unknown;
    do {
      await super.getUpdateComplete();
      await this.#drawings.waiting;
      await (prepared = this.#preparing);
    } while (
      this.isUpdatePending ||
      this.#drawings.waiting ||
      prepared !== this.#preparing
    );
    return true;
  }

  protected override updated(): void {
    const { drawing } = this;
    if (!drawing || drawing === this.#prepared) return;
    this.#prepared = drawing;
    this.#preparing = this.prepare?.(drawing.options).catch(
      (error: unknown) => {
        if (drawing !== this.drawing) return;
        this.#drawings.fail(error);
        this.requestUpdate();
      },
    );
  }

  /** The keywords can grow, and the element can move to another document. */
  #followRegistry(): void {
    const registry = registryOf(this.#chart);
    defineKeywordProperties(Object.getPrototypeOf(this), registry);
    claimEarlyProperties(this, registry);
    const rule = watchingRule(registry);
    const isCurrent =
      this.#adopted?.[0] === this.ownerDocument && this.#adopted[1] === rule;
    if (
      !this.shadowRoot ||
      (isCurrent && this.shadowRoot.adoptedStyleSheets.length)
    )
      return;
    this.#adopted = [this.ownerDocument, rule];
    adoptSheets(this.shadowRoot, [
      ...Array.from(this.#sheets, (sheet) => sheet.cssText),
      rule,
    ]);
  }

  #drawn(): Drawing<Values> & { scene: Scene } {
    const { drawing, error } = this.#drawings.outcome;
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

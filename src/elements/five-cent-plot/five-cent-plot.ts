import type { plotKeywords } from '../../core/charts/plot/kind-registry.js';
import { plotChart } from '../../core/charts/plot/plot-chart.js';
import type { Options } from '../../core/keywords/keyword.js';
import { isGiven } from '../../core/keywords/options.js';
import { loadPiece } from '../../core/on-demand.js';
import { vectorLayers } from '../../core/scene/pixels/vector-layers.js';
import { ChartElement } from '../chart-element/chart-element.js';
import type {
  KeywordProperties,
  KeywordSpec,
} from '../chart-element/keyword-properties.js';
import type { showToolbar, ToolbarActions } from './toolbar.js';
import { ZoomController } from './zoom-controller.js';

type Keywords = typeof plotKeywords;

export const plot = /* @__PURE__ */ plotChart(vectorLayers);

/** The engineer's everyday plot: lines, points, boxes, histograms and more, grouped by any column. */
export class FiveCentPlot extends ChartElement<
  Options<Keywords>,
  KeywordSpec<Keywords>
> {
  readonly #zoom = new ZoomController(
    this.picture,
    this.picture.frame.stage,
    () => Boolean(this.drawing?.options.zoom),
    () => this.picture.reader.leave(),
  );
  #showToolbar?: typeof showToolbar;

  constructor() {
    super(plot, () => import('./pixel-painters.js'));
  }

  protected override saving(): { extension: string; scale: number } {
    const options = this.drawing?.options;
    const usual = super.saving();
    if (!options) return usual;
    // With figsize, dpi sizes the figure itself, which then needs no scaling.
    const dots = options.figsize ? 1 : options.dpi / 100;
    const scale = isGiven(options, 'dpi') ? dots : usual.scale;
    return { extension: options.save_ext, scale };
  }

  protected override async prepare(options: Options<Keywords>): Promise<void> {
    if (!options.toolbar || this.#showToolbar) return;
    const piece = await loadPiece('the toolbar', () => import('./toolbar.js'));
    this.#showToolbar = piece.showToolbar;
    this.addStyles(piece.toolbarStyles);
    this.#updateToolbar();
    this.requestUpdate();
  }

  protected override updated(): void {
    super.updated();
    this.#updateToolbar();
  }

  #updateToolbar(): void {
    if (!this.#showToolbar) return;
    const { chart } = this.picture.frame;
    const options = this.drawing?.options;
    if (!options?.toolbar && !chart.dataset.toolbar) return;
    if (options?.toolbar) chart.dataset.toolbar = options.toolbar_location;
    else delete chart.dataset.toolbar;
    if (!options?.toolbar) this.#zoom.mode = undefined;
    this.#showToolbar(chart, options?.toolbar ? this.#actions() : undefined);
  }

  #actions(): ToolbarActions {
    const { options, scene } = this.drawing ?? {};
    return {
      zoom: options?.zoom && scene?.zoomAreas?.length ? this.#zoom : undefined,
      setMode: (mode) => {
        this.#zoom.mode = mode;
        this.requestUpdate();
      },
      save: () => void this.save(),
    };
  }
}

export interface FiveCentPlot extends KeywordProperties<Keywords> {}

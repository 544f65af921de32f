import type { Drawing } from '../../core/drawing/drawer.js';
import type { Options } from '../../core/keywords/keyword.js';
import { isGiven } from '../../core/keywords/options.js';
import {
  plot,
  type PlotKeywords,
  type builtInKinds,
} from '../../core/kinds/index.js';
import { ChartElement } from '../chart-element/chart-element.js';
import type {
  KeywordProperties,
  KeywordSpec,
  Spellings,
} from '../chart-element/inputs/keyword-types.js';
import type { PlotMark } from '../chart-element/mark-types.js';
import { beforeFirst } from '../chart-element/reader/before-first.js';
import { showToolbar, toolbarStyles, type ToolbarActions } from './toolbar.js';
import { FIRST_GESTURES, ZoomController } from './zoom-controller.js';

/** Add the name of each kind that you register, with any type: `interface RegisteredKinds { lollipop: true }`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- a page adds to it
export interface RegisteredKinds {}

/** Add the keywords of the kinds that you register, in snake case, each with its type. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- a page adds to it
export interface RegisteredKeywords {}

type Own = RegisteredKeywords & {
  kind: Spellings<keyof typeof builtInKinds | keyof RegisteredKinds> | '';
};

/** The engineer's everyday plot: lines, points, boxes, histograms and more, grouped by any column. */
export class FiveCentPlot extends ChartElement<
  Options<PlotKeywords>,
  KeywordSpec<PlotKeywords, Own>,
  PlotMark
> {
  #zoom?: ZoomController;

  constructor() {
    super(plot, [toolbarStyles]);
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

  protected override firstUpdated(): void {
    beforeFirst(this.picture.frame.chart, FIRST_GESTURES, () =>
      this.#zooming(),
    );
  }

  protected override updated(): void {
    const { chart } = this.picture.frame;
    const options = this.drawing?.options;
    if (!options?.toolbar && !chart.dataset.toolbar) return;
    if (options?.toolbar) chart.dataset.toolbar = options.toolbar_location;
    else delete chart.dataset.toolbar;
    const zoom = this.#zooming();
    if (!options?.toolbar) zoom.mode = undefined;
    const { drawing } = this;
    showToolbar(
      chart,
      drawing?.options.toolbar ? this.#actions(drawing, zoom) : undefined,
    );
  }

  #zooming(): ZoomController {
    return (this.#zoom ??= new ZoomController(
      this.picture,
      this.picture.frame.stage,
      {
        canZoom: () => Boolean(this.drawing?.options.zoom),
        canSelect: () => Boolean(this.drawing?.options.select),
        canBrush: () => this.drawing?.options.select === 'brush',
        brush: (box, isAdding) => this.picture.selection.brush(box, isAdding),
        begin: () => this.picture.reader.leave(),
      },
    ));
  }

  #actions(
    { options, scene, say }: Drawing<Options<PlotKeywords>>,
    zoom: ZoomController,
  ): ToolbarActions {
    return {
      say,
      showTable: () => this.picture.table.open(),
      zoom: options.zoom && scene?.zoomAreas?.length ? zoom : undefined,
      setMode: (mode) => {
        zoom.mode = mode;
        this.requestUpdate();
      },
      save: () => void this.save(),
    };
  }
}

export interface FiveCentPlot extends KeywordProperties<PlotKeywords, Own> {}

import { ChartError, type Warn } from '../chart-error.js';
import type { ShapedData } from '../input/shaping.js';
import type { Table } from '../input/types.js';
import type { LayoutContext } from '../layout/context.js';
import type { Color, Scene, View } from '../scene/scene.js';
import { selectionNodes } from '../scene/selection.js';
import {
  holdsSameRows,
  passingRows,
  shapeOf,
  type CrossFilter,
} from './cross-filter.js';
import { isSame } from './recall.js';
import { chartViewOf, viewFor, type ChartView, type RangeEnd } from './view.js';

type Layout = (data: ShapedData, context: LayoutContext) => Scene;

/** What the reader or the page has set up in one chart: the view, the selection and the filters of other charts. */
export class ReaderState {
  view: View = {};
  /** Indices in the table as given, in order. */
  selection?: Int32Array;
  #asked?: { view: ChartView<RangeEnd>; isQuiet: boolean };
  #scene?: Scene;
  #data?: ShapedData;
  #settings?: { view: unknown[]; limits: unknown[] };
  /** The data and keywords that the colours were last handed out for, with no filter. */
  #coloredFor?: unknown[];

  /** A view that was asked for and is not drawn yet counts as the view. */
  get chartView(): ChartView {
    const asked = this.#asked?.view;
    if (asked && !this.#scene) return structuredClone(asked) as ChartView;
    const view = asked
      ? viewFor(asked, this.#scene, () => undefined)
      : this.view;
    return chartViewOf(view, this.#scene);
  }

  /** What tells the last table from another. Undefined before the first. */
  get tableShape(): string | undefined {
    return this.#data && shapeOf(givenTable(this.#data));
  }

  /** Replaces the view at the next drawing, whose axes it needs. */
  ask(view: ChartView<RangeEnd>, isQuiet = false): void {
    this.#asked = { view, isQuiet };
  }

  /** Other columns drop the whole view, and other limits the zoom. Returns whether anything was dropped. */
  followKeywords(view: unknown[], limits: unknown[]): boolean {
    const [last, before] = [this.#settings, this.view];
    this.#settings = { view, limits };
    if (last && !isSame(view, last.view)) this.view = {};
    else if (last && !isSame(limits, last.limits))
      this.view = { ...before, domains: undefined };
    return (
      this.view !== before &&
      !isSame(
        chartViewOf(before, this.#scene),
        chartViewOf(this.view, this.#scene),
      )
    );
  }

  /** Undefined if the other charts' selections leave no row to draw. */
  layOut(
    data: ShapedData,
    filters: readonly CrossFilter[],
    context: LayoutContext,
    layout: Layout,
  ): Scene | undefined {
    this.#followData(data);
    const draw = filters.length
      ? this.#filtered(data, filters, context, layout)
      : (view: View): Scene => layout(data, { ...context, view });
    const scene = this.#inView(draw, context.warn);
    if (!filters.length) this.#coloredFor = [data, this.#settings?.view];
    this.#scene = scene ?? this.#scene;
    return scene;
  }

  /** The scene with all but the selected rows faded. */
  withSelection(scene: Scene, ground: Color): Scene {
    if (!this.selection) return scene;
    const veil = selectionNodes(scene, this.selection, ground);
    return { ...scene, nodes: [...scene.nodes, ...veil] };
  }

  #followData(data: ShapedData): void {
    const last = this.#data;
    this.#data = data;
    if (!this.selection || !last || last === data) return;
    if (!holdsSameRows(givenTable(last), givenTable(data), this.selection))
      this.selection = undefined;
  }

  /** Each filtered drawing starts from the colours of the whole table, so that they hold still. */
  #filtered(
    data: ShapedData,
    filters: readonly CrossFilter[],
    context: LayoutContext,
    layout: Layout,
  ): (view: View) => Scene | undefined {
    const inputs = [
      data,
      ...filters.flatMap(({ rows, table }) => [rows, table]),
    ];
    const passing = context.remember('cross filter', inputs, {}, () =>
      data.within(passingRows(filters, givenTable(data))),
    );
    const [coloredData, coloredView] = this.#coloredFor ?? [];
    if (coloredData !== data || !isSame(coloredView, this.#settings?.view)) {
      layout(data, context);
      this.#coloredFor = [data, this.#settings?.view];
    }
    return (view) => {
      try {
        const memory = new Map(context.memory);
        return layout(passing, {
          ...context,
          view,
          memory,
          isCrossFiltered: true,
        });
      } catch (error) {
        if (error instanceof ChartError && error.code === 'no-rows')
          return undefined;
        throw error;
      }
    };
  }

  /** An asked view is tried on the last drawing's axes, and drawn again only if the new ones differ. */
  #inView(
    draw: (view: View) => Scene | undefined,
    warn: Warn,
  ): Scene | undefined {
    const asked = this.#asked;
    if (!asked) return draw(this.view);
    const silent: Warn = () => undefined;
    const tried = viewFor(asked.view, this.#scene, silent);
    const scene = draw(tried);
    this.view = viewFor(
      asked.view,
      scene ?? this.#scene,
      asked.isQuiet ? silent : warn,
    );
    this.#asked = undefined;
    return isSame(tried, this.view) ? scene : draw(this.view);
  }
}

/** The table whose rows a selection counts. Undefined for data that is no table. */
export function givenTable(data: ShapedData): Table | undefined {
  try {
    return data.isTable ? data.given() : undefined;
  } catch (error) {
    // A tree's nested objects may pass for rows, and still be no table.
    if (error instanceof ChartError) return undefined;
    throw error;
  }
}

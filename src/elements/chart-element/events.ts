import type { ChartError } from '../../core/chart-error.js';
import type { ChartView } from '../../core/drawing/view.js';
import { plainList } from '../../core/input/lists.js';
import type { Mark, View } from '../../core/scene/scene.js';
import { unionOfRows } from '../../core/scene/selection.js';
import { withGetters } from '../../core/with-getters.js';

interface WithRows {
  /** Indices in the table as given. They are found when first read. */
  readonly rows: number[];
}

/** Each event's `detail`. */
export interface ChartEventDetails<Drawn = Mark> {
  'chart-render': { readonly warnings: readonly string[] };
  /** `mark` is undefined when the reader leaves the marks. */
  'chart-hover': WithRows & { readonly mark?: Drawn };
  'chart-select': WithRows & { readonly mark: Drawn };
  /** The reader has changed the selection. */
  'chart-selection': WithRows;
  /** The reader has changed the view. */
  'chart-view': { readonly view: ChartView };
  /** `mark` is the wedge that was zoomed into, if one was. */
  'chart-zoom': Pick<View, 'root' | 'domains'> & { readonly mark?: Drawn };
  'chart-error': { readonly error: ChartError };
}

export type ChartEventMap<Drawn = Mark> = {
  [Type in keyof ChartEventDetails]: CustomEvent<
    ChartEventDetails<Drawn>[Type]
  >;
};

type Listener<Event> = (this: HTMLElement, event: Event) => unknown;
type TagEvents<Drawn> = Omit<HTMLElementEventMap, keyof ChartEventMap> &
  ChartEventMap<Drawn>;

/** Gives a tag's listeners its own marks. */
export interface ChartListeners<Drawn> {
  addEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: Listener<TagEvents<Drawn>[Type]>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: Listener<TagEvents<Drawn>[Type]>,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

declare global {
  interface GlobalEventHandlersEventMap extends ChartEventMap {}
}

export function withRows<Detail extends object>(
  detail: Detail,
  find: (() => ArrayLike<number>) | undefined,
): Detail & WithRows {
  let rows: number[] | undefined;
  return withGetters(detail, {
    get rows() {
      return (rows ??= plainList(unionOfRows([find?.() ?? []])));
    },
  });
}

export function emit<Type extends keyof ChartEventDetails>(
  element: Element,
  type: Type,
  detail: ChartEventDetails[Type],
): void {
  element.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true }),
  );
}

import type { ChartError } from '../../core/chart-error.js';
import type { Mark, View } from '../../core/scene/scene.js';

/** Each event's `detail`. */
export interface ChartEventDetails {
  'chart-render': { readonly warnings: readonly string[] };
  /** `mark` is undefined when the reader leaves the marks. */
  'chart-hover': { readonly mark?: Mark };
  'chart-select': { readonly mark: Mark };
  /** `mark` is the wedge that was zoomed into, if one was. */
  'chart-zoom': Pick<View, 'root' | 'domains'> & { readonly mark?: Mark };
  'chart-error': { readonly error: ChartError };
}

export type ChartEventMap = {
  [Type in keyof ChartEventDetails]: CustomEvent<ChartEventDetails[Type]>;
};

declare global {
  interface GlobalEventHandlersEventMap extends ChartEventMap {}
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

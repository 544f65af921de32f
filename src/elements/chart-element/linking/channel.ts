// How the charts of one document talk. They use DOM events, since each tag's script has its own copy of this module.
import type { RangeEnd } from '../../../core/drawing/view.js';

/** A place along x: a name, or a value. */
export interface SharedX {
  readonly category?: string;
  readonly value?: number;
  readonly isTime?: boolean;
}

export interface SharedView {
  /** Undefined from a chart that has no x axis, and null when its zoom is reset. */
  readonly x?: {
    readonly ends: readonly [RangeEnd, RangeEnd];
    readonly isTime?: boolean;
  } | null;
  readonly hidden?: readonly string[];
}

export interface SharedPointer {
  readonly x?: SharedX;
  readonly labels?: readonly string[];
}

/** The rows that are selected in a chart, and what tells its table from another. */
export interface SharedSelection {
  readonly rows: Int32Array;
  readonly table?: string;
}

export const NO_ROWS = new Int32Array();

export type Message =
  | { readonly type: 'join'; readonly group: string }
  | ({ readonly type: 'view'; readonly group: string } & SharedView)
  | ({ readonly type: 'pointer'; readonly group: string } & SharedPointer)
  | { readonly type: 'selection' };

/** The property by which a chart offers its `SharedSelection`. */
export const SELECTION = Symbol.for('nickel-charts.selection');

const EVENT = 'nickel-charts-message';

export function send(from: Element, message: Message): void {
  const detail = { from, message };
  from.ownerDocument.dispatchEvent(new CustomEvent(EVENT, { detail }));
}

/** Hears the other charts until the returned function is called. */
export function listen(
  host: Element,
  hear: (message: Message, from: Element) => void,
): () => void {
  const page = host.ownerDocument;
  const listener = (event: Event): void => {
    const { from, message } = (
      event as CustomEvent<{ from: Element; message: Message }>
    ).detail;
    if (from !== host) hear(message, from);
  };
  page.addEventListener(EVENT, listener);
  return () => page.removeEventListener(EVENT, listener);
}

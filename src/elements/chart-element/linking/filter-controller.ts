import type { ReactiveController } from 'lit';
import type { Warn } from '../../../core/chart-error.js';
import type { CrossFilter } from '../../../core/drawing/cross-filter.js';
import { isSame } from '../../../core/drawing/recall.js';
import { quoted } from '../../../core/suggest.js';
import type { Host } from '../host.js';
import { listen, SELECTION, send, type SharedSelection } from './channel.js';

type Source = Element & { readonly [SELECTION]?: SharedSelection };

/** Follows the selections of the charts that `filter_by` names, and tells those that may name this one when it comes and goes. */
export class FilterController implements ReactiveController {
  readonly #host: Host;
  readonly #onChange: () => void;
  #ids: readonly string[] = [];
  #followed: unknown[] = [];
  #stopListening?: () => void;

  constructor(host: Host, onChange: () => void) {
    (this.#host = host).addController(this);
    this.#onChange = onChange;
  }

  hostConnected(): void {
    if (this.#host.closest('[id]')) send(this.#host, { type: 'selection' });
  }

  hostDisconnected(): void {
    this.#stop();
    send(this.#host, { type: 'selection' });
  }

  #stop(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
  }

  /** The selections that narrow the chart now. */
  follow(ids: readonly string[] = [], warn: Warn): CrossFilter[] {
    this.#ids = ids;
    if (!ids.length || !this.#host.isConnected) this.#stop();
    else
      this.#stopListening ??= listen(
        this.#host,
        ({ type }) => type === 'selection' && this.#check(),
      );
    this.#followed = this.#state();

    const page = this.#host.ownerDocument;
    return ids.flatMap((id) => {
      const source = this.#sourceOf(id);
      if (source === this.#host) {
        warn(`filter_by names this chart itself. Give it another chart's id.`);
        return [];
      }
      if (!source && page.readyState === 'loading')
        page.addEventListener('DOMContentLoaded', this.#onChange, {
          once: true,
        });
      else if (!source)
        warn(`filter_by is ${quoted(id)}, but no chart has that id.`);
      const selection = source?.[SELECTION];
      return selection?.rows.length ? { id, ...selection } : [];
    });
  }

  #check(): void {
    if (!isSame(this.#followed, this.#state())) this.#onChange();
  }

  #state(): unknown[] {
    return this.#ids.flatMap((id): unknown[] => {
      const source = this.#sourceOf(id);
      const { rows, table } = source?.[SELECTION] ?? {};
      return rows?.length ? [rows, table] : [Boolean(source)];
    });
  }

  /** The id may be on the chart, or on the `div` that holds it. A chart whose script is still to come counts too. */
  #sourceOf(id: string): Source | undefined {
    const root = this.#host.getRootNode() as Partial<Document>;
    const element =
      root.getElementById?.(id) ?? this.#host.ownerDocument.getElementById(id);
    if (!element) return undefined;
    const isChart = (one: Element): boolean =>
      SELECTION in one || one.localName.includes('-');
    return [element, ...element.children].find(isChart);
  }
}

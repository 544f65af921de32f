import { html, render, type TemplateResult } from 'lit';
import { messageOf } from '../../src/core/chart-error.js';
import type { ChartElement } from '../../src/elements/chart-element/chart-element.js';
import { download } from '../../src/elements/chart-element/export/exports.js';
import type { Draft } from './draft.js';
import { SCRIPT_TAG, snippetOf, type Snippet } from './snippet.js';

/** Milliseconds without a change before the chart is drawn again, so that typing stays quick. */
const PAUSE = 120;

/** The live chart and the ways to take it away. The chart is made from the snippet itself, so the two can't differ. */
export class Result {
  readonly preview = document.createElement('section');
  readonly takeAway = document.createElement('section');
  readonly #draft: Draft;
  readonly #stage = document.createElement('div');
  #snippet?: Snippet;
  #chart?: ChartElement;
  #timer?: number;
  #status = '';

  constructor(draft: Draft) {
    this.#draft = draft;
    this.#stage.className = 'stage';
    this.preview.className = 'preview';
    this.preview.ariaLabel = 'Preview';
    draft.addEventListener('change', () => {
      this.preview.ariaBusy = 'true';
      clearTimeout(this.#timer);
      const timer = (this.#timer = window.setTimeout(
        () => this.#draw(timer),
        PAUSE,
      ));
    });
    this.#show();
  }

  async #draw(timer: number): Promise<void> {
    const { text } = this.#draft.pasted;
    const snippet = snippetOf(this.#draft);
    const chart = document
      .createRange()
      .createContextualFragment(snippet.markup)
      .firstElementChild as ChartElement;
    if (snippet.file) {
      chart.removeAttribute('src');
      chart.setAttribute('data', text);
    }
    if (!text.trim()) chart.replaceChildren();

    // The old chart stays in sight until the new one is drawn behind it.
    this.#stage.append(chart);
    await customElements.whenDefined(chart.localName);
    await chart.updateComplete;
    if (timer !== this.#timer) return chart.remove();
    this.#chart?.remove();
    this.#chart = chart;
    this.#snippet = text.trim() && !chart.error ? snippet : undefined;
    this.preview.ariaBusy = 'false';
    this.#show();
  }

  async #act(action: () => unknown, done: string): Promise<void> {
    try {
      await action();
      this.#show(done);
    } catch (error) {
      this.#show(messageOf(error));
    }
  }

  async #copy(markup: string): Promise<void> {
    this.takeAway.querySelector('textarea')!.select();
    // There is no clipboard on a page that is served without TLS.
    if (!navigator.clipboard)
      throw new Error('Selected. Copy it with the keyboard.');
    await navigator.clipboard.writeText(markup);
  }

  #show(status = ''): void {
    this.#status = status;
    const warnings = (this.#chart?.warnings ?? []).map(
      (warning) => html`<p class="hint">${warning}</p>`,
    );
    render(
      html`${this.#stage}
        <div role="status">${warnings}</div>`,
      this.preview,
    );
    render(this.#takeAwayTemplate(), this.takeAway);
  }

  #takeAwayTemplate(): TemplateResult {
    const { markup = '', file } = this.#snippet ?? {};
    const button = (
      label: string,
      action: () => unknown,
      done: string,
      style = '',
    ): TemplateResult =>
      html`<button
        type="button"
        class=${style}
        ?disabled=${!markup}
        @click=${() => this.#act(action, done)}
      >
        ${label}
      </button>`;
    const saveData = (): void =>
      download(new Blob([this.#draft.pasted.text]), file!, document);
    return html`
      <h2><label for="snippet">Snippet</label></h2>
      <textarea
        id="snippet"
        rows="6"
        wrap="off"
        readonly
        .value=${markup}
      ></textarea>
      <div class="actions">
        ${button('Copy snippet', () => this.#copy(markup), 'Copied.', 'primary')}
        ${button('Save SVG', () => this.#chart!.save('chart.svg'), 'Saved.')}
        ${button('Save PNG', () => this.#chart!.save('chart.png'), 'Saved.')}
        ${file && button(`Save ${file}`, saveData, 'Saved.')}
        <span class="hint" role="status">${this.#status}</span>
      </div>
      <p class="hint">
        Paste it into an HTML block.
        ${file ? `The data is too large to embed: upload ${file}, and set src to its address.` : 'It holds all of your data, every column.'}
        Your site’s template needs <code>${SCRIPT_TAG}</code> once, with the
        library’s <code>dist</code> folder on your server.
      </p>
    `;
  }
}

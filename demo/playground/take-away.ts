import { html, render, type TemplateResult } from 'lit';
import { messageOf } from '../../src/core/chart-error.js';
import { download } from '../../src/elements/chart-element/export/exports.js';
import { publishedForm } from '../steps/published.js';
import type { Steps } from '../steps/steps.js';
import { snippetOf } from './snippet.js';
import { linkTo } from './storage.js';

/** The ways to take the chart away: a snippet, a link or a picture. */
export class TakeAway {
  readonly element = document.createElement('section');
  readonly #steps: Steps;
  #snippet = '';
  /** The file to upload beside the page, where the data is too large to embed. */
  #file?: string;

  constructor(steps: Steps) {
    this.#steps = steps;
    steps.preview.addEventListener('drawn', () => this.#follow());
    this.#show();
  }

  #follow(): void {
    const { draft, preview } = this.#steps;
    const isDrawn = draft.pasted.text.trim() && !preview.chart?.error;
    const file = draft.file?.replace(/\.(xlsx|gz)$/i, '.txt') ?? 'data.txt';
    const form = publishedForm(draft, { src: encodeURIComponent(file) });
    const snippet = isDrawn ? snippetOf(form) : '';
    // A chart that is only drawn at another size leaves "Copied" standing.
    if (snippet === this.#snippet) return;
    this.#snippet = snippet;
    this.#file = form.options.src ? file : undefined;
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

  async #copy(text: string): Promise<void> {
    // There is no clipboard on a page that is served without TLS.
    if (navigator.clipboard) return navigator.clipboard.writeText(text);
    prompt('Copy this with the keyboard.', text);
  }

  #show(status = ''): void {
    const { draft, preview } = this.#steps;
    const file = this.#file;
    const button = (
      label: string,
      action: () => unknown,
      done: string,
      style = '',
    ): TemplateResult =>
      html`<button
        type="button"
        class=${style}
        ?disabled=${!this.#snippet}
        @click=${() => this.#act(action, done)}
      >
        ${label}
      </button>`;
    const copyLink = async (): Promise<void> =>
      this.#copy(await linkTo(draft.work));
    const saveData = (): void =>
      download(new Blob([draft.pasted.text]), file!, document);
    render(
      html`
        <h2><label for="snippet">Take it away</label></h2>
        <div class="actions">
          ${button('Copy snippet', () => this.#copy(this.#snippet), 'Copied. Paste it into an HTML block.', 'primary')}
          ${button('Copy link', copyLink, 'Link copied. Whoever has it sees the data.')}
          ${button('Save PNG', () => preview.chart!.save('chart.png'), 'Saved.')}
          ${button('Save SVG', () => preview.chart!.save('chart.svg'), 'Saved.')}
          ${file && button(`Save ${file}`, saveData, 'Saved.')}
          <span class="hint" role="status">${status}</span>
        </div>
        <textarea
          id="snippet"
          rows="4"
          wrap="off"
          readonly
          .value=${this.#snippet}
        ></textarea>
        <p class="hint">
          ${file ? `The data is too large to embed: save ${file}, and upload it beside your page.` : 'The snippet holds all of your data, every column.'}
          Its last line loads the library from this site. In WordPress, the
          <a href="nickel-charts-wordpress.zip">plugin</a> does that, and has
          these steps in a block.
        </p>
      `,
      this.element,
    );
  }
}

import { html, render, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { messageOf } from '../../src/core/chart-error.js';
import { checkLimit, MAX_BYTES } from '../../src/core/input/limits.js';
import { decodeText } from '../../src/core/input/readers/decode.js';
import { valueOf } from './controls.js';
import type { Draft } from './draft.js';
import { describePasted } from './pasted.js';
import { SAMPLES, sampleText, type Sample } from './samples.js';
import { MAX_EMBEDDED } from './snippet.js';

/** A text area with more than this in it makes the whole page slow. */
const MAX_EDITED = 5 * MAX_EMBEDDED;

/** Takes the data: typed, pasted, dropped, opened, or a sample. */
export class DataStep {
  readonly element = document.createElement('section');
  readonly #draft: Draft;
  #failure?: string;

  constructor(draft: Draft) {
    this.#draft = draft;
    draft.addEventListener('change', () => this.#show());
    // A file that is dropped beside the mark would otherwise replace the page.
    document.addEventListener('dragover', (event) => {
      if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
    });
    document.addEventListener('drop', (event) => {
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      void this.#open(file);
    });
    this.#show();
  }

  async useSample(sample: Sample): Promise<void> {
    const before = this.#draft.pasted;
    try {
      const text = await sampleText(sample);
      // What was pasted in the meantime wins.
      if (this.#draft.pasted === before) this.#draft.useSample(sample, text);
    } catch (error) {
      this.#show(messageOf(error));
    }
  }

  async #open(file: File): Promise<void> {
    try {
      checkLimit(file.size, MAX_BYTES, 'bytes');
      const bytes = new Uint8Array(await file.arrayBuffer());
      this.#draft.setData(decodeText(bytes), file.name);
    } catch (error) {
      this.#show(messageOf(error));
    }
  }

  #openChosen(input: HTMLInputElement): void {
    if (input.files?.length) void this.#open(input.files[0]);
    // The same file can then be opened again, after an edit.
    input.value = '';
  }

  #show(failure?: string): void {
    this.#failure = failure;
    render(this.#template(), this.element);
  }

  #template(): TemplateResult {
    const { pasted } = this.#draft;
    const isShown = pasted.text.length <= MAX_EDITED;
    const sampleButton = (sample: Sample): TemplateResult =>
      html`<button type="button" @click=${() => this.useSample(sample)}>
        ${sample.name}
      </button>`;
    return html`
      <h2><label for="data">Data</label></h2>
      <textarea
        id="data"
        rows="7"
        wrap="off"
        spellcheck="false"
        aria-describedby="data-status"
        placeholder=${isShown ? 'Answer,Votes\nYes,48\nNo,46' : 'The data is too long to show. Paste here to replace it.'}
        .value=${live(isShown ? pasted.text : '')}
        @input=${(event: Event) => this.#draft.setData(valueOf(event))}
      ></textarea>
      <p id="data-status" class="hint" role="status">
        ${this.#failure ?? describePasted(pasted)}
      </p>
      <div class="actions small">
        <label class="button">
          Open or drop a file
          <input
            type="file"
            class="unseen"
            @change=${(event: Event) => this.#openChosen(event.target as HTMLInputElement)}
          />
        </label>
      </div>
      <div class="actions small">
        <span class="hint">Samples</span>${SAMPLES.map(sampleButton)}
      </div>
    `;
  }
}

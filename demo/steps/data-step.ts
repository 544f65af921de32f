import { html, nothing, render, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { messageOf } from '../../src/core/chart-error.js';
import { packingOf } from '../../src/core/input/readers/rare-readers.js';
import { valueOf } from './controls.js';
import type { Draft } from './draft.js';
import { describePasted, editableText } from './pasted.js';
import { MAX_EMBEDDED } from './published.js';

/** A text area with more than this in it makes the whole page slow. */
const MAX_EDITED = 5 * MAX_EMBEDDED;

/** Takes the data: typed, pasted, or from a file. */
export class DataStep {
  readonly element = document.createElement('section');
  readonly #draft: Draft;
  readonly #sources: unknown;
  /** Kept so that another of its sheets can be chosen. */
  #workbook?: { file: string; bytes: Uint8Array; sheet?: string };
  #note?: string;

  /** `sources` are the host's own ways to get a file. */
  constructor(draft: Draft, sources: TemplateResult) {
    this.#draft = draft;
    this.#sources = sources;
    draft.addEventListener('change', () => this.show());
    this.show();
  }

  /** `file` is its name or its address. */
  async open(
    file: string,
    load: () => Promise<Uint8Array>,
    sheet?: string,
  ): Promise<void> {
    try {
      const bytes = await load();
      const notes: string[] = [];
      const isWorkbook = packingOf(bytes) === 'xlsx';
      const text = await editableText(bytes, sheet, (note) => notes.push(note));
      this.#workbook = isWorkbook ? { file, bytes, sheet } : undefined;
      // A workbook's numbers have been written out with a decimal point.
      const isPinned = isWorkbook && /\d\.\d{3}\b/.test(text);
      this.#draft.setData(text, file, {
        sheet,
        ...(isPinned && { decimal: '.' }),
      });
      this.show(notes.join(' '));
    } catch (error) {
      this.show(messageOf(error));
    }
  }

  /** `note` stands under the data until it next changes. */
  show(note?: string): void {
    this.#note = note;
    render(this.#template(), this.element);
  }

  #template(): TemplateResult {
    const { pasted } = this.#draft;
    const isShown = pasted.text.length <= MAX_EDITED;
    return html`
      <h2>Your data</h2>
      <textarea
        name="data"
        aria-label="Your data"
        rows="7"
        wrap="off"
        spellcheck="false"
        placeholder=${isShown ? 'Answer,Votes\nYes,48\nNo,46' : 'The data is too long to show. Paste here to replace it.'}
        .value=${live(isShown ? pasted.text : '')}
        @input=${(event: Event) => this.#draft.setData(valueOf(event))}
      ></textarea>
      <p class="hint data-status" role="status">
        ${describePasted(pasted)}
        ${this.#note ? html`<br />${this.#note}` : nothing}
      </p>
      ${this.#sheetControl()} ${this.#sources}
    `;
  }

  #sheetControl(): TemplateResult | typeof nothing {
    const workbook = this.#workbook;
    if (!workbook || workbook.file !== this.#draft.file) return nothing;
    const choose = (event: Event): Promise<void> =>
      this.open(
        workbook.file,
        async () => workbook.bytes,
        valueOf(event) || undefined,
      );
    return html`<label class="field">
      <span>Sheet</span>
      <input
        name="sheet"
        placeholder="Its name or number"
        .value=${workbook.sheet ?? ''}
        @change=${choose}
      />
    </label>`;
  }
}

export async function fetchBytes(address: string): Promise<Uint8Array> {
  const response = await fetch(address);
  if (!response.ok)
    throw new Error(`${address} did not load (${response.status}).`);
  return new Uint8Array(await response.arrayBuffer());
}

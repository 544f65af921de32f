import { html } from 'lit';
import { messageOf } from '../src/core/chart-error.js';
import { fetchBytes } from '../demo/steps/data-step.js';
import { editableText, textOfRows } from '../demo/steps/pasted.js';
import { Steps } from '../demo/steps/steps.js';
import {
  attributesOf,
  publishedOf,
  type BlockAttributes,
} from './attributes.js';
import { wp } from './wp.js';

const FILE_TYPES = [
  'text/csv',
  'text/tab-separated-values',
  'text/plain',
  'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
];

/** The playground's steps, kept in step with one block's attributes. */
export class BlockSteps {
  readonly #steps = new Steps(
    html`<div class="actions small">
      <button type="button" @click=${() => this.#chooseFile()}>
        Choose a CSV or Excel file
      </button>
    </div>`,
  );
  /** What the steps show, as the block's attributes. */
  #shown?: string;
  #isRestoring = false;

  constructor(
    place: HTMLElement,
    onChange: (attributes: BlockAttributes) => void,
  ) {
    const { draft } = this.#steps;
    this.#steps.showIn(place);
    draft.addEventListener('change', () => {
      if (this.#isRestoring) return;
      const attributes = attributesOf(draft);
      this.#shown = keyOf(attributes);
      onChange(attributes);
    });
  }

  /** Follows the attributes where something else has set them: opening the post, or an undo. */
  async follow(attributes: BlockAttributes): Promise<void> {
    const key = keyOf(attributes);
    if (key === this.#shown) return;
    this.#shown = key;
    const { draft, data: dataStep } = this.#steps;
    const { tag, options, rows } = publishedOf(attributes);
    const { src, data, ...keywords } = options;
    try {
      const file = src?.toString();
      const sheet = file && keywords.sheet?.toString();
      const text = file
        ? await editableText(await fetchBytes(file), sheet, () => undefined)
        : (textOf(data) ?? textOfRows(rows));
      if (key !== this.#shown) return;
      this.#isRestoring = true;
      draft.restore({
        tag,
        text,
        file,
        keywords: file ? { ...keywords, sheet: undefined } : keywords,
      });
      draft.sheet = sheet;
    } catch (error) {
      dataStep.show(messageOf(error));
    } finally {
      this.#isRestoring = false;
    }
  }

  #chooseFile(): void {
    const library = wp.media({
      title: 'Choose a CSV or Excel file',
      library: { type: FILE_TYPES },
      multiple: false,
    });
    library.on('select', () => {
      const address = library.state().get('selection').first().get('url');
      void this.#steps.data.open(address, () => fetchBytes(address));
    });
    library.open();
  }
}

function keyOf({ tag, options, rows }: BlockAttributes): string {
  return JSON.stringify([tag, options, rows]);
}

function textOf(data: unknown): string | undefined {
  return typeof data === 'string' ? data : JSON.stringify(data);
}

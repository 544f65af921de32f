import { html, nothing, render, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { kebabCase } from '../../src/core/keywords/spelling.js';
import { HEADINGS, search } from './choices.js';
import { COMMON_COLUMNS } from './chart-step.js';
import { columnControl, keywordControl, valueOf } from './controls.js';
import type { Draft } from './draft.js';

const MOST_LISTED = 40;

/** Every other keyword, found by its name or its help. */
export class KeywordStep {
  readonly element = document.createElement('section');
  readonly #draft: Draft;
  #query = '';

  constructor(draft: Draft) {
    this.#draft = draft;
    draft.addEventListener('change', () => this.#find(this.#query));
    this.#find('');
  }

  /** Opens the step at one keyword. */
  seek(name: string): void {
    this.element.querySelector('details')!.open = true;
    this.#find(kebabCase(name));
    this.element
      .querySelector<HTMLElement>(`#keyword-${name}, [name=${name}]`)
      ?.focus();
  }

  #find(query: string): void {
    this.#query = query;
    render(this.#template(), this.element);
  }

  #template(): TemplateResult {
    const draft = this.#draft;
    const { all, own, columns } = draft.offer;
    const query = this.#query.trim();
    const rare = columns.filter(({ name }) => !COMMON_COLUMNS.includes(name));
    const found = query ? search(all, query) : [...rare, ...own];
    const listed = found.slice(0, MOST_LISTED);
    const status = query
      ? `${found.length} of ${all.length} settings match`
      : `This chart’s own settings. Search for all ${all.length}`;
    return html`
      <details>
        <summary>More settings</summary>
        <input
          id="search"
          aria-label="Search the settings"
          .value=${this.#query}
          type="search"
          placeholder="legend, font size, grid colour…"
          autocomplete="off"
          @input=${(event: Event) => this.#find(valueOf(event))}
        />
        <p class="hint" role="status">
          ${status}${found.length > listed.length ? `; the first ${listed.length} are listed` : ''}.
        </p>
        <div class="keywords">
          ${repeat(
            listed,
            ({ name }) => name,
            (described) =>
              (columns.includes(described) ? columnControl : keywordControl)(
                draft,
                described,
              ),
          )}
        </div>
      </details>
      ${this.#chosen()}
    `;
  }

  /** What is set and has no control of its own above, so that nothing is set out of sight. */
  #chosen(): TemplateResult | typeof nothing {
    const draft = this.#draft;
    const above = ['kind', ...HEADINGS, ...COMMON_COLUMNS];
    const names = [...draft.keywords.keys()].filter(
      (name) => !above.includes(name),
    );
    if (!names.length) return nothing;
    const button = (name: string): TemplateResult =>
      html`<button
        type="button"
        aria-label="Remove ${kebabCase(name)}"
        @click=${() => draft.setKeyword(name, undefined)}
      >
        <code>${kebabCase(name)}</code> ×
      </button>`;
    return html`<div class="actions small">
      <span class="hint">Set</span>${names.map(button)}
    </div>`;
  }
}

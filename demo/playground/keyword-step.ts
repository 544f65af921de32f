import { html, nothing, render, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { kebabCase } from '../../src/core/keywords/spelling.js';
import { HEADINGS, search } from './choices.js';
import { keywordControl, valueOf } from './controls.js';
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

  #find(query: string): void {
    this.#query = query;
    render(this.#template(), this.element);
  }

  #template(): TemplateResult {
    const draft = this.#draft;
    const { all, own } = draft.offer;
    const query = this.#query.trim();
    const found = query ? search(all, query) : own;
    const listed = found.slice(0, MOST_LISTED);
    const status = query
      ? `${found.length} of ${all.length} keywords match`
      : `This chart’s own keywords. Search for all ${all.length}`;
    return html`
      <h2><label for="search">Keywords</label></h2>
      <input
        id="search"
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
          (described) => keywordControl(draft, described),
        )}
      </div>
      ${this.#chosen()}
    `;
  }

  /** What is set and has no control of its own above, so that nothing is set out of sight. */
  #chosen(): TemplateResult | typeof nothing {
    const draft = this.#draft;
    const above = [
      'kind',
      ...HEADINGS,
      ...draft.offer.columns.map(({ name }) => name),
    ];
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

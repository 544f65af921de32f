import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { PLOT, registries } from '../registries.js';
import { HEADINGS, KINDS } from './choices.js';
import { columnControl, optionsOf, valueOf } from './controls.js';
import type { Draft } from './draft.js';

/** The tag, the kind, the columns and the headings. */
export function chartStep(draft: Draft): TemplateResult {
  const columns = draft.pasted.table ? draft.offer.columns : [];
  return html`
    <h2>Chart</h2>
    <div class="tags" role="radiogroup" aria-label="Tag">
      ${[...registries.keys()].map((tag) => tagControl(draft, tag))}
    </div>
    ${draft.tag === PLOT ? kindControl(draft) : nothing}
    ${columns.map((described) => columnControl(draft, described))}
    ${HEADINGS.map((name) => headingControl(draft, name))}
  `;
}

function tagControl(draft: Draft, tag: string): TemplateResult {
  return html`<label class="button">
    <input
      type="radio"
      class="unseen"
      name="tag"
      value=${tag}
      .checked=${live(tag === draft.tag)}
      @change=${() => draft.setChart(tag)}
    />
    <code>&lt;${tag}&gt;</code>
  </label>`;
}

function kindControl(draft: Draft): TemplateResult {
  return html`<label class="field">
    <code>kind</code>
    <select
      name="kind"
      @change=${(event: Event) => draft.setChart(PLOT, valueOf(event))}
    >
      ${optionsOf(KINDS, draft.kind)}
    </select>
  </label>`;
}

function headingControl(draft: Draft, name: string): TemplateResult {
  return html`<label class="field">
    <code>${name}</code>
    <input
      name=${name}
      autocomplete="off"
      .value=${live(String(draft.keywords.get(name) ?? ''))}
      @input=${(event: Event) => draft.setKeyword(name, valueOf(event))}
    />
  </label>`;
}

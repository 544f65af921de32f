import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { PLOT, registries } from '../registries.js';
import { HEADINGS, KINDS, titleOf } from './choices.js';
import { columnControl, labelOf, valueOf } from './controls.js';
import type { Choice, Draft } from './draft.js';

/** The columns that have a menu in plain sight, where the chart takes them. */
// prettier-ignore
export const COMMON_COLUMNS = ['x', 'y', 'z', 'legend', 'groups', 'wrap', 'path', 'bar', 'label', 'value'];

const TYPES: readonly Choice[] = [
  ...KINDS.map((kind) => ({
    tag: PLOT,
    title: titleOf(kind),
    keywords: { kind },
  })),
  ...[...registries.keys()]
    .filter((tag) => tag !== PLOT)
    .map((tag) => ({ tag, title: titleOf(tag), keywords: {} })),
];

/** The headings, the type of chart, and its columns. */
export function chartStep(draft: Draft): TemplateResult {
  const isGrid = /heatmap|contour|imshow/.test(draft.kind ?? '');
  const names = COMMON_COLUMNS.filter((name) => name !== 'z' || isGrid);
  const columns = names.flatMap((name) =>
    draft.offer.columns.filter(
      (one) => draft.pasted.table && one.name === name,
    ),
  );
  return html`<section>
    <h2>Words and columns</h2>
    ${HEADINGS.map((name) => headingControl(draft, name))} ${typeControl(draft)}
    ${columns.map((described) => columnControl(draft, described))}
  </section>`;
}

/** Every type, also those that have no picture. */
function typeControl(draft: Draft): TemplateResult {
  const nameOf = ({ tag, keywords }: Choice): string =>
    String(keywords.kind ?? tag);
  function choose(event: Event): void {
    const isChosen = (one: Choice): boolean => nameOf(one) === valueOf(event);
    draft.pick([...draft.choices, ...TYPES].find(isChosen)!);
  }
  const option = (type: Choice): TemplateResult =>
    html`<option value=${nameOf(type)} .selected=${live(draft.isPicked(type))}>
      ${type.title}
    </option>`;
  return html`<label class="field">
    <span>Type of chart</span>
    <select name="type" @change=${choose}>
      ${TYPES.map(option)}
    </select>
  </label>`;
}

function headingControl(draft: Draft, name: string): TemplateResult {
  return html`<label class="field">
    <span>${labelOf(name)}</span>
    <input
      name=${name}
      autocomplete="off"
      .value=${live(String(draft.keywords.get(name) ?? ''))}
      @input=${(event: Event) => draft.setKeyword(name, valueOf(event))}
    />
  </label>`;
}

// A form control for a keyword, chosen by the type that it declares.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ValueType } from '../../src/core/keywords/keyword.js';
import { kebabCase } from '../../src/core/keywords/spelling.js';
import { columns } from '../../src/core/keywords/values.js';
import type { Described } from '../../src/server/keyword-guide.js';
import { attributeText } from '../attributes.js';
import type { Draft } from './draft.js';

// prettier-ignore
const LABELS: Readonly<Record<string, string>> = {
  x: 'Across', y: 'Up', z: 'Shade by', legend: 'Colour by', color_by: 'Colour by value', size_by: 'Size by',
  groups: 'Group by', wrap: 'A panel for each', row: 'Rows of panels', col: 'Columns of panels',
  label: 'Parts', value: 'Amounts', bar: 'A bar for each', path: 'Rings',
  title: 'Title', subtitle: 'Subtitle', caption: 'Source or note',
};

/** A keyword in plain words. */
export function labelOf(name: string): string {
  return (
    LABELS[name] ?? name[0].toUpperCase() + name.slice(1).replaceAll('_', ' ')
  );
}

export function valueOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

function optionsOf(
  values: readonly string[],
  chosen: string,
): TemplateResult[] {
  return values.map(
    (value) =>
      html`<option value=${value} .selected=${live(value === chosen)}>
        ${value}
      </option>`,
  );
}

/** A menu of the table's columns. Where the keyword takes several, each choice adds a menu. */
export function columnControl(
  draft: Draft,
  { name, keyword }: Described,
): TemplateResult {
  const chosen = [draft.keywords.get(name) ?? []].flat().map(String);
  const takesMore = keyword.type === columns || !chosen.length;
  const names = [...new Set([...(draft.pasted.table?.names ?? []), ...chosen])];
  const menus = takesMore ? [...chosen, ''] : chosen;
  const choose = (at: number, column: string): void =>
    draft.setKeyword(name, oneOrMany(menus.with(at, column).filter(Boolean)));
  const menu = (column: string, at: number): TemplateResult => html`
    <select
      name=${name}
      class=${at && !column ? 'more' : ''}
      aria-label=${at ? `${labelOf(name)}, column ${at + 1}` : labelOf(name)}
      title=${keyword.help}
      @change=${(event: Event) => choose(at, valueOf(event))}
    >
      <option value="" .selected=${live(!column)}>
        ${at && !column ? 'add' : '–'}
      </option>
      ${optionsOf(names, column)}
    </select>
  `;
  return html`<div class="field">
    <span>${labelOf(name)}</span>
    <div class="inputs">${menus.map(menu)}</div>
  </div>`;
}

function oneOrMany(names: readonly string[]): unknown {
  return names.length === 1 ? names[0] : names;
}

export function keywordControl(
  draft: Draft,
  described: Described,
): TemplateResult {
  const { name, keyword } = described;
  return html`<div class="field keyword">
    <label for="keyword-${name}"><code>${kebabCase(name)}</code></label>
    <div class="inputs">${inputOf(draft, described)}</div>
    <p class="hint" id="help-${name}">${keyword.help}</p>
  </div>`;
}

function inputOf(
  draft: Draft,
  { name, keyword, initial }: Described,
): TemplateResult {
  const { type } = keyword;
  const text = attributeText(draft.keywords.get(name) ?? '', keyword);
  const set = (event: Event): void => draft.setKeyword(name, valueOf(event));
  const usual = initial?.replace(/^"(.*)"$/, '$1');
  const words = wordsOf(type);

  if (type.kind === 'boolean' || type.kind === 'choice') {
    return html`<select
      id="keyword-${name}"
      aria-describedby="help-${name}"
      @change=${set}
    >
      <option value="" .selected=${live(!text)}>
        default${usual ? ` (${usual})` : ''}
      </option>
      ${optionsOf(words, text)}
    </select>`;
  }
  const picker = html`<input
    type="color"
    aria-label="Pick ${kebabCase(name)}"
    .value=${/^#[\da-f]{6}$/i.test(text) ? text : '#888888'}
    @input=${set}
  />`;
  return html`<input
      id="keyword-${name}"
      aria-describedby="help-${name}"
      list=${words.length ? `words-${name}` : nothing}
      title="It must be ${type.expects}."
      placeholder=${usual ?? ''}
      autocomplete="off"
      autocapitalize="off"
      .value=${live(text)}
      @input=${set}
    />
    ${type.kind === 'color' ? picker : nothing}
    ${words.length ? html`<datalist id="words-${name}">${optionsOf(words, '')}</datalist>` : nothing}`;
}

function wordsOf(type: ValueType<unknown, unknown>): readonly string[] {
  if (type.kind === 'boolean') return ['true', 'false'];
  return (
    type.choices ??
    (type.kind === 'either' ? (type.of ?? []).flatMap(wordsOf) : [])
  );
}

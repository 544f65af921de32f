// Searches the keywords of all four tags. The page's address holds the search, so that it can be linked to.
import { html, nothing, render, type TemplateResult } from 'lit';
import {
  camelCase,
  cssProperty,
  kebabCase,
} from '../../src/core/keywords/spelling.js';
import {
  describeKeywords,
  type Described,
} from '../../src/server/keyword-guide.js';
import { registries } from '../registries.js';
import { search } from '../steps/choices.js';

const MOST_LISTED = 100;

/** A keyword that means the same on several tags is listed once. */
const entries = new Map<string, Described & { tags: string[] }>();
for (const [tag, { keywords }] of registries) {
  for (const described of describeKeywords(keywords)) {
    const { name, keyword, initial } = described;
    const key = [name, keyword.help, keyword.type.expects, initial].join();
    if (!entries.has(key)) entries.set(key, { ...described, tags: [] });
    entries.get(key)!.tags.push(tag);
  }
}

const asked = new URLSearchParams(location.search);

function follow(event: Event): void {
  const { name, value } = event.target as HTMLInputElement;
  if (value) asked.set(name, value);
  else asked.delete(name);
  history.replaceState(null, '', `?${asked}`);
  show();
}

function entry({
  name,
  keyword,
  aliases,
  initial,
  tags,
}: Described & { tags: string[] }): TemplateResult {
  const isHook = keyword.type.kind === 'hook';
  const spellings = [
    name,
    camelCase(name),
    keyword.css && cssProperty(name),
    ...aliases.map(kebabCase),
  ];
  const others = [...new Set(spellings)].filter(
    (one) => one && one !== kebabCase(name),
  );
  return html`<div>
    <dt>
      <code>${isHook ? camelCase(name) : kebabCase(name)}</code>
      <span
        >${tags.length === registries.size ? 'every tag' : tags.join(', ')}</span
      >
    </dt>
    <dd>
      ${keyword.help}
      <span>
        Takes ${keyword.type.expects}.
        ${initial ? html`Default: <code>${initial}</code>.` : nothing}
        ${others.length ? html`Also <code>${others.join(', ')}</code>.` : nothing}
      </span>
    </dd>
  </div>`;
}

function show(): void {
  const [query, tag] = [asked.get('q')?.trim() ?? '', asked.get('tag')];
  const all = [...entries.values()].filter(
    ({ tags }) => !tag || tags.includes(tag),
  );
  const found = query ? search(all, query) : all;
  const more =
    found.length > MOST_LISTED ? ` The first ${MOST_LISTED} are listed.` : '';
  const option = (one: string): TemplateResult =>
    html`<option ?selected=${one === tag}>${one}</option>`;
  render(
    html`<div class="actions" role="search" @input=${follow}>
        <input
          type="search"
          name="q"
          aria-label="Search the keywords"
          placeholder="legend, font size, log scale…"
          value=${query}
          autocomplete="off"
        />
        <select name="tag" aria-label="Tag">
          <option value="">All tags</option>
          ${[...registries.keys()].map(option)}
        </select>
      </div>
      <p role="status">${found.length} of ${all.length} keywords.${more}</p>
      <dl>${found.slice(0, MOST_LISTED).map(entry)}</dl>`,
    document.querySelector<HTMLElement>('#reference')!,
  );
}

show();

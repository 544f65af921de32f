// An example as the markup that a person would write, and that markup as a block to copy.
import { format } from 'prettier';
import {
  attributeOf,
  attributeText,
  escapeText,
  startTag,
} from '../../demo/attributes.js';
import { registries } from '../../demo/registries.js';

/** A list or an object that is longer than this reads better as JSON. */
const LONGEST_ATTRIBUTE = 64;

const COPY = `navigator.clipboard.writeText(this.previousElementSibling.textContent).then(() => this.textContent = 'Copied')`;
const COPY_BUTTON = `<button type="button" aria-live="polite" onclick="${escapeText(COPY)}" onblur="this.textContent = 'Copy'">Copy</button>`;

export async function markupOf({ tag, src, spec }) {
  const registry = registries.get(tag);
  const attributes = [];
  const slotted = [];
  for (const [name, value] of Object.entries({
    ...(src && { src }),
    ...spec,
  })) {
    const keyword = registry.get(registry.nameOf(name));
    const isLong =
      typeof value === 'object' &&
      attributeText(value, keyword).length > LONGEST_ATTRIBUTE;
    if (isLong) slotted.push([name, value]);
    else attributes.push(attributeOf(name, value, keyword));
  }
  const children = slotted.length
    ? await jsonChild(Object.fromEntries(slotted))
    : '';
  return `${startTag(tag, attributes)}${children}</${tag}>`;
}

async function jsonChild(spec) {
  const json = JSON.stringify(spec).replaceAll('<', '\\u003c');
  const formatted = await format(json, { parser: 'json', printWidth: 44 });
  const indented = formatted.replace(/^(?=.)/gm, '  ');
  return `\n  <script type="application/json">\n${indented}  </script>\n`;
}

export function markupBlock(markup) {
  const lines = markup
    .split('\n')
    .map((line) => `<span class="line">${coloured(line)}\n</span>`);
  return `<div class="markup"><pre tabindex="0"><code>${lines.join('')}</code></pre>${COPY_BUTTON}</div>`;
}

function coloured(line) {
  return escapeText(line).replace(
    /(?<=&lt;\/?)([\w-]+)|"(?:[^"\\]|\\.)*"(:?)|'[^']*'/g,
    (token, tag, colon) =>
      colon ? token : `<span class="${tag ? 'tag' : 'string'}">${token}</span>`,
  );
}

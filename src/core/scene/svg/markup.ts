import type { SvgElement } from './element.js';

/** What XML can't hold even when escaped: most control characters, lone surrogates and two non-characters. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escaped(text: string): string {
  return text
    .replace(FORBIDDEN, '\ufffd')
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** Older tools don't read `#rrggbbaa` or a bare `href`. */
function attributeMarkup(name: string, value: string): string {
  if ((name === 'fill' || name === 'stroke') && /^#[\da-f]{8}$/.test(value)) {
    const opacity = +(parseInt(value.slice(7), 16) / 255).toFixed(3);
    return ` ${name}="${value.slice(0, 7)}" ${name}-opacity="${opacity}"`;
  }
  return ` ${name === 'href' ? 'xlink:href' : name}="${escaped(value)}"`;
}

/** Well-formed XML, whatever the texts and values hold. */
export function markupOf(element: SvgElement | string): string {
  if (typeof element === 'string') return escaped(element);
  let markup = `<${element.tag}`;
  for (const [name, value] of Object.entries(element.attributes)) {
    if (value !== undefined) markup += attributeMarkup(name, String(value));
  }
  const content = element.children?.map(markupOf).join('');
  return content ? `${markup}>${content}</${element.tag}>` : `${markup}/>`;
}

import { walk, type HtmlElement, type IsShown } from './tree.js';

const BREAKS = /^(br|p|div|li|h\d|td|th|tr|hr)$/;
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const LINKED_MARK = /^[[(]?(\d\d?|[a-z]|[*†‡]+|(note|nb) \d+)[)\]]?$/;

/** An element's text as a person reads it, without hidden parts and footnote marks. */
export function seenText(element: HtmlElement, isShown: IsShown): string {
  let text = '';
  walk(element, (node) => {
    if (typeof node === 'string') text += node;
    else if (!isShown(node)) return false;
    else if (node.name === 'sup') text = withRaised(text, plainText(node));
    else if (
      node.name === 'input' &&
      /^(text|number)$/.test(node.attribute('type') ?? 'text')
    )
      text += node.attribute('value') ?? '';
    else if (!text.trim() || !isFootnoteLink(node)) {
      if (BREAKS.test(node.name)) text += ' ';
      return true;
    }
    return false;
  });
  return text
    .replace(/[\u00ad\u200b\u200e\u200f\u2060]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/(?<=\S) ?\[(\d\d?|note \d+)\]/g, '')
    .trim();
}

export function plainText(element: HtmlElement): string {
  let text = '';
  walk(element, (node) => {
    if (typeof node === 'string') text += node;
    return true;
  });
  return text.trim();
}

function isFootnoteLink(element: HtmlElement): boolean {
  return (
    element.attribute('role') === 'doc-noteref' ||
    (!!element.attribute('href')?.startsWith('#') &&
      LINKED_MARK.test(plainText(element)))
  );
}

/** Raised text is a footnote mark, unless it is a power or ends an ordinal or an abbreviation. */
function withRaised(before: string, raised: string): string {
  const power = raised.replace('−', '-');
  const end = before.slice(-20);
  if (/^[-+]?\d+$/.test(power) && /\d\s?[×x·]\s?10$/.test(end))
    return `${before.replace(/\s?[×x·]\s?10$/, '')}e${power}`;
  if (
    /^-?[123]$/.test(power) &&
    /(^|[^\p{L}])([kcdm]?m|ft|mi|in|s|R|χ)$/u.test(end)
  )
    return (
      before + power.replace('-', '⁻').replace(/\d/, (digit) => RAISED[+digit])
    );
  const isWordEnd =
    /^(st|nd|rd|th|er|re|ème|®|™)$/.test(raised) ||
    (!before.trim() && /^\d{2,3}$/.test(raised));
  return isWordEnd ? before + raised : before;
}

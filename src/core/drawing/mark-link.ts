import { fillTemplate } from '../format/template.js';
import { distinctCells, fieldsOf, type MarkRows } from './mark-fields.js';

/**
 * The address that the keyword `href` gives a mark. Undefined where a cell is empty, where the mark's rows
 * differ in it, and for an address that is not relative, http or https.
 */
export function linkOf(
  template: string,
  subject: MarkRows,
): string | undefined {
  const fields = fieldsOf(template, subject, (table, name) => {
    const cells = distinctCells(table, name, subject.rows, 2);
    return cells.length === 1 ? cells[0] : '';
  });
  // An address takes numbers as they are, with no separators.
  for (const [name, value] of fields)
    if (typeof value === 'number')
      fields.set(name, { value, text: `${value}` });

  const isWhole = /^\{[^{}]*\}$/.test(template.trim());
  let isComplete = true;
  const address = fillTemplate(template, fields, 'en', 'href', (text) => {
    // No escape keeps dots from climbing out of the template's folder.
    if (/^\.{0,2}$/.test(text.trim())) isComplete = false;
    return isWhole
      ? text
      : encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd'));
  }).trim();
  return isComplete && isFollowed(address) ? address : undefined;
}

/** The URL parser decides, since it drops the tabs and line breaks that could hide a scheme. */
export function isFollowed(address: string): boolean {
  try {
    return /^https?:$/.test(new URL(address, 'https://page.invalid').protocol);
  } catch {
    return false;
  }
}

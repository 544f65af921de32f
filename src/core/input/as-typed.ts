/**
 * A name without the typography that editors add: curled quotes, primes, dashes, an ellipsis and a times sign.
 * WordPress changes a page's text and leaves its attributes, so names are compared in this form.
 */
export function asTyped(name: string): string {
  return name
    .replace(/[‘’‚′ʼ]/g, "'")
    .replace(/«\s?|\s?»|[“”„″]|''/g, '"')
    .replace(/[-‐‑–—−]+/g, '-')
    .replaceAll('…', '...')
    .replaceAll('×', 'x')
    .replaceAll('\u00a0', ' ');
}

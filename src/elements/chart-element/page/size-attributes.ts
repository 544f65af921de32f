/** A bare fraction is no length: it is matplotlib's thickness of a bar. */
const LENGTH = /^(?!0\.\d+$)\d+(\.\d+)?(px|%|r?em|v[wh])?$/;

/** Whether an attribute is `width` or `height` with a length, as on an image. */
export function isSizeAttribute(name: string, value: string): boolean {
  return /^(width|height)$/.test(name) && LENGTH.test(value.trim());
}

/** The attributes as a rule of the shadow root, which the page's own CSS overrides. */
export function sizeRule(element: Element): string {
  const declarations = ['width', 'height'].map((name) => {
    const value = element.getAttribute(name)?.trim() ?? '';
    if (!isSizeAttribute(name, value)) return '';
    const limit = name === 'width' ? 'max-width:100%;' : '';
    return `${name}:${value.replace(/\d$/, '$&px')};${limit}`;
  });
  return `:host{${declarations.join('')}}`;
}

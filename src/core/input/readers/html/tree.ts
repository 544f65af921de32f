import { checkLimit, MAX_NESTING } from '../../limits.js';

/** An element as a browser or a library has parsed it. */
export interface HtmlElement {
  /** In lower case. */
  readonly name: string;
  attribute(name: string): string | undefined;
  children(): readonly (HtmlElement | string)[];
}

/** Gives the root of a document. */
export type HtmlParser = (html: string) => HtmlElement;

const NOT_SHOWN = /^(script|style|template|noscript|head|title|svg|select|rt)$/;
/** Classes that sites commonly hide. */
const HIDDEN_CLASSES = [
  'hidden',
  'sr-only',
  'visually-hidden',
  'visuallyhidden',
  'screen-reader-text',
  'sortkey',
];
const HIDING =
  /(^|[;{\s])(display\s*:\s*none|visibility\s*:\s*(hidden|collapse)|font-size\s*:\s*0(px)?\s*(;|$))/i;

export type IsShown = (element: HtmlElement) => boolean;

/** Whether a person sees an element, going by its attributes and by the plain class rules of some CSS. */
export function visibilityUnder(css: string): IsShown {
  const hidden = new Set(HIDDEN_CLASSES);
  // Rules within braces depend on the screen, and the data must not.
  let depth = 0;
  for (const block of css.replace(/\/\*[^]*?(\*\/|$)/g, '').split('}')) {
    const parts = block.split('{');
    if (!depth && parts.length === 2 && HIDING.test(parts[1])) {
      for (const selector of parts[0].split(','))
        hidden.add(
          /^\s*(?:(?:table|td|th)\s+)?[a-z]*\.([\w-]+)\s*$/.exec(
            selector,
          )?.[1] ?? 'hidden',
        );
    }
    depth = Math.max(0, depth + parts.length - 2);
  }
  return (element) => {
    const classes = element.attribute('class') ?? '';
    const isResponsive = /\b(sm|md|lg|xl)[-:]/.test(classes);
    return (
      !NOT_SHOWN.test(element.name) &&
      element.attribute('hidden') === undefined &&
      !HIDING.test(element.attribute('style') ?? '') &&
      (isResponsive || !classes.split(/\s+/).some((name) => hidden.has(name)))
    );
  };
}

export function childElements(parent: HtmlElement): HtmlElement[] {
  return parent.children().filter((child) => typeof child !== 'string');
}

/** Calls `visit` on all that an element holds, in order, and looks inside an element if it gives true. */
export function walk(
  parent: HtmlElement,
  visit: (node: HtmlElement | string) => boolean,
  depth = 0,
): void {
  checkLimit(depth, MAX_NESTING, 'levels of nesting');
  for (const child of parent.children()) {
    if (visit(child) && typeof child !== 'string')
      walk(child, visit, depth + 1);
  }
}

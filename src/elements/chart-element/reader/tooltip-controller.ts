import type { ReactiveController } from 'lit';
import type { Box, Color, Point, Tooltip } from '../../../core/scene/scene.js';
import { build } from '../display/build.js';
import { figureOnScreen, type Stage } from '../host.js';

const GAP = 10;
const MARGIN = 4;

/** Beside a mark larger than this, the tooltip would be far from the pointer. */
const LARGE_MARK = 60;

/** Shows a tooltip in the top layer, where no ancestor clips or transforms it. */
export class TooltipController implements ReactiveController {
  readonly element = build('div', {
    class: 'tooltip',
    part: 'tooltip',
    role: 'tooltip',
    popover: 'manual',
    hidden: '',
  });
  readonly #stage: Stage;
  #anchor?: Box;
  /** A list of series stands to one side, since above the mark it would hide them. */
  #isBeside = false;
  #following?: AbortController;

  constructor(stage: Stage) {
    (this.#stage = stage).host.addController(this);
  }

  hostDisconnected(): void {
    this.hide();
  }

  show(
    { title, color, rows = [], rowColors, currentRow, content }: Tooltip,
    box: Box,
    pointer: Point | undefined,
    { ink, ground }: { ink: Color; ground: Color },
  ): void {
    const { element } = this;
    if (!element.isConnected) return;
    const lines = rows.map(([label, value], at) => {
      const text = (words: string): Node | string =>
        at === currentRow ? build('strong', {}, words) : words;
      return build(
        'p',
        {},
        build(
          'span',
          { dir: 'auto' },
          ...swatchOf(rowColors?.[at]),
          text(label),
        ),
        ' ',
        build('bdi', {}, text(value)),
      );
    });
    element.replaceChildren(...lines);
    if (title) element.prepend(build('b', { dir: 'auto' }, title));
    if (title && color) element.prepend(build('i'));
    if (content) element.replaceChildren(content as Node);
    // Through the style object, since a strict page refuses a style attribute.
    element.style.setProperty('--mark', color ?? '');
    element.style.setProperty('--ink', ink);
    element.style.setProperty('--ground', ground);

    const isLarge = Math.max(box.width, box.height) > LARGE_MARK;
    this.#anchor =
      pointer && isLarge ? { ...pointer, width: 0, height: 0 } : box;
    this.#isBeside = rowColors !== undefined;
    if (!this.#following) this.#open();
    this.#position();
  }

  hide(): void {
    if (!this.#following) return;
    this.#following.abort();
    this.#following = undefined;
    if (this.element.isConnected) this.element.togglePopover?.(false);
    this.element.hidden = true;
    this.element.replaceChildren();
  }

  #open(): void {
    this.element.hidden = false;
    this.element.togglePopover?.(true);
    this.#following = new AbortController();
    this.element.ownerDocument.addEventListener(
      'scroll',
      () => this.#position(),
      {
        capture: true,
        signal: this.#following.signal,
      },
    );
  }

  /** Above the mark, or below where there is no room, and always inside the window. */
  #position(): void {
    const { element } = this;
    const anchor = this.#anchor;
    if (!anchor) return;
    const { x, y, scale } = figureOnScreen(this.#stage.svg);
    const { width, height } = element.getBoundingClientRect();
    const page = element.ownerDocument;
    const right = page.documentElement.clientWidth - width - MARGIN;
    const bottom =
      (page.defaultView?.innerHeight ?? Infinity) - height - MARGIN;
    const above = y + anchor.y * scale - height - GAP;
    const below = y + (anchor.y + anchor.height) * scale + 2 * GAP;
    const left = x + (anchor.x + anchor.width / 2) * scale - width / 2;
    // CSS zoom on an ancestor reaches into the top layer.
    const zoom = element.currentCSSZoom ?? 1;
    const within = (value: number, most: number): string =>
      `${Math.round(Math.max(MARGIN, Math.min(value, most))) / zoom}px`;
    const after = x + (anchor.x + anchor.width) * scale + GAP;
    const before = x + anchor.x * scale - GAP - width;
    const beside = after <= right ? after : before;
    if (this.#isBeside && beside >= MARGIN) {
      const middle = y + (anchor.y + anchor.height / 2) * scale;
      element.style.left = within(beside, right);
      element.style.top = within(middle - height / 2, bottom);
      return;
    }
    element.style.left = within(left, right);
    element.style.top = within(above < MARGIN ? below : above, bottom);
  }
}

function swatchOf(color: Color | undefined): HTMLElement[] {
  if (!color) return [];
  const swatch = build('i');
  swatch.style.setProperty('--mark', color);
  return [swatch];
}

import type { ReactiveController } from 'lit';
import type { Box, Color, Point, Tooltip } from '../../../core/scene/scene.js';
import { build } from '../display/build.js';
import { figureOnScreen, type Stage } from '../host.js';
import { lineageOf } from '../page/css-colors.js';
import { screenBox, zoomOf } from '../page/screen-box.js';
import { isInView } from './in-view.js';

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
  /** Escape has closed it, and it stays closed until the reader moves on. */
  isDismissed = false;
  readonly #stage: Stage;
  #anchor?: Box;
  /** A list of series stands to one side, since above the mark it would hide them. */
  #isBeside = false;
  #isChartGone = false;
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
    if (!element.isConnected || this.isDismissed) return;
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
    this.#isChartGone = false;
    if (this.element.isConnected) this.element.togglePopover?.(false);
    this.element.hidden = true;
    this.element.replaceChildren();
  }

  #open(): void {
    this.element.hidden = false;
    this.element.togglePopover?.(true);
    const { host, svg } = this.#stage;
    const window = host.ownerDocument.defaultView;
    if (!window) return;
    this.#following = new window.AbortController();
    const listening = { capture: true, signal: this.#following.signal };
    const follow = (): void => this.#position();
    // A scroll is heard only in its own shadow root.
    const roots = new Set([...lineageOf(svg)].map((one) => one.getRootNode()));
    for (const root of roots)
      root.addEventListener('scroll', follow, listening);
    // On the document, since pointing gives the chart no focus.
    host.ownerDocument.addEventListener(
      'keydown',
      ({ key }) => {
        if (key !== 'Escape') return;
        this.isDismissed = true;
        this.hide();
      },
      listening,
    );
    // A carousel moves a chart away with no scroll.
    if (!window.IntersectionObserver) return;
    const observer = new window.IntersectionObserver((entries) => {
      this.#isChartGone = !entries.at(-1)?.isIntersecting;
      follow();
    });
    observer.observe(svg);
    listening.signal.addEventListener('abort', () => observer.disconnect());
  }

  /** Above the mark, or below where there is no room, and inside the window for as long as the mark is. */
  #position(): void {
    const { element } = this;
    const anchor = this.#anchor;
    if (!anchor) return;
    const { x, y, scale } = figureOnScreen(this.#stage.svg);
    const onScreen = {
      x: x + anchor.x * scale,
      y: y + anchor.y * scale,
      width: anchor.width * scale,
      height: anchor.height * scale,
    };
    const isSeen =
      !this.#isChartGone &&
      isInView(onScreen, this.#stage.svg.parentElement ?? element);
    element.style.visibility = isSeen ? '' : 'hidden';
    const { width, height } = screenBox(element);
    const page = element.ownerDocument;
    const right = page.documentElement.clientWidth - width - MARGIN;
    const bottom =
      (page.defaultView?.innerHeight ?? Infinity) - height - MARGIN;
    const above = y + anchor.y * scale - height - GAP;
    const below = y + (anchor.y + anchor.height) * scale + 2 * GAP;
    const left = x + (anchor.x + anchor.width / 2) * scale - width / 2;
    // CSS zoom on an ancestor reaches into the top layer.
    const zoom = zoomOf(element);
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

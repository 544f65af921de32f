import type { ReactiveController } from 'lit';
import { isSame } from '../../../core/drawing/recall.js';
import { build } from '../display/build.js';
import type { Host } from '../host.js';

export interface HostSize {
  readonly width: number;
  readonly height?: number;
  /** The exact height of the picture that the chart replaces. */
  readonly room?: number;
  readonly maxHeight?: number;
}

/** The width of a chart that has never been shown. */
const UNSEEN_WIDTH = 640;

/** A wider chart, scaled to an upright sheet, would have text too small to read. */
const PAPER_WIDTH = 960;

const SCROLLBAR_WIDTH = 24;
const FLICKER_TIME = 150;

/** Follows the container's width, and the element's height where CSS gives one. */
export class SizeController implements ReactiveController {
  readonly #host: Host;
  readonly #width = build('div', { class: 'width' });
  readonly #resolvedHeight = build('div', { class: 'resolved-height' });
  readonly #declaredHeight = build('div', { class: 'declared-height' });
  /** As tall as the buttons above and below the picture. */
  readonly #controls = build('div', { class: 'controls-height' });
  /** For the shadow root, ahead of the chart. */
  readonly probes = [
    this.#resolvedHeight,
    this.#declaredHeight,
    this.#controls,
    this.#width,
  ];
  #size: HostSize = { width: UNSEEN_WIDTH };
  #isShown = false;
  #observer?: ResizeObserver;
  #pictureSize?: HostSize;
  #clamp?: { readonly by: string; readonly height: number };
  #before = { width: 0, until: 0 };

  constructor(host: Host) {
    (this.#host = host).addController(this);
  }

  /** Until the chart has been read in its place, there is nothing that a change could make stale. */
  #observe(): void {
    const window = this.#host.ownerDocument.defaultView;
    if (this.#observer || !this.#host.isConnected || !window?.ResizeObserver)
      return;
    this.#observer = new window.ResizeObserver(() => {
      const size = this.#measure();
      // CSS may have changed unnoticed while the chart was hidden.
      if (!size) this.#isShown = false;
      // A frame later: a change of height in here would be reported as a resize loop.
      else if (!isSame(size, this.#size) || !this.#isShown) {
        window.requestAnimationFrame(() => this.#host.requestUpdate());
      }
    });
    for (const one of [...this.probes, this.#host]) this.#observer.observe(one);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  /** A hidden chart keeps its last size. */
  read(): HostSize {
    this.#observe();
    const size = this.#measure();
    this.#isShown = Boolean(size);
    if (!size || this.#flickers(size.width)) return this.#size;
    if (size.width !== this.#size.width) {
      this.#before = { width: this.#size.width, until: performance.now() };
    }
    return (this.#size = size);
  }

  #measure(): HostSize | undefined {
    const width = lengthOf(this.#width, 'width');
    if (!width) return undefined;
    const height = lengthOf(this.#resolvedHeight, 'height');
    const forPicture = (whole: number | undefined): number | undefined =>
      whole && Math.max(1, whole - lengthOf(this.#controls, 'height'));
    if (height && this.#hasOwnHeight())
      return { width, height: forPicture(height) };
    const room = this.#pictureHeight(width);
    return {
      width,
      height: room && Math.floor(room),
      room,
      maxHeight: forPicture(this.#maxHeight()),
    };
  }

  /** The room that `max-height` leaves. An element that is made to scroll has all it wants. */
  #maxHeight(): number | undefined {
    const host = this.#host;
    const style = getComputedStyle(host);
    const { maxHeight, boxSizing } = style;
    if (!/\d/.test(maxHeight) || /auto|scroll/.test(style.overflowY))
      return undefined;
    const edges = [
      'padding-top',
      'padding-bottom',
      'border-top-width',
      'border-bottom-width',
    ]
      .map((name) => parseFloat(style.getPropertyValue(name)) || 0)
      .reduce((sum, edge) => sum + edge);
    const inner = (length: string): number =>
      Math.floor(parseFloat(length) - (boxSizing === 'border-box' ? edges : 0));
    if (!maxHeight.includes('%')) return inner(maxHeight);

    // A percentage shows what it comes to only when the chart overflows it.
    const by = `${maxHeight} of ${host.parentElement?.clientHeight}`;
    if (this.#clamp?.by !== by) {
      const overflows = host.scrollHeight > host.clientHeight + 1;
      this.#clamp = overflows ? { by, height: inner(style.height) } : undefined;
    }
    return this.#clamp?.height;
  }

  /** A chart that came with a picture fills the picture's box, so that nothing moves, until its width changes. */
  #pictureHeight(width: number): number | undefined {
    const picture = this.#host.querySelector(':scope > [slot=picture]');
    if (picture && lengthOf(picture, 'height')) {
      const height = parseFloat(getComputedStyle(picture).height);
      this.#pictureSize = { width, height };
    }
    return this.#pictureSize?.width === width
      ? this.#pictureSize.height
      : undefined;
  }

  /** A cell that only stretches to its row has a height too, but that comes from the chart itself. */
  #hasOwnHeight(): boolean {
    const { aspectRatio, flexGrow } = getComputedStyle(this.#host);
    const parent = this.#host.parentElement;
    const inColumn =
      parent && getComputedStyle(parent).flexDirection.startsWith('column');
    return (
      lengthOf(this.#declaredHeight, 'height') > 0 ||
      aspectRatio !== 'auto' ||
      Boolean(inColumn && Number(flexGrow))
    );
  }

  /** A narrower chart is shorter, which can remove the scrollbar that made it narrower, and so on for ever. */
  #flickers(width: number): boolean {
    const growth = width - this.#size.width;
    return (
      growth > 0 &&
      growth <= SCROLLBAR_WIDTH &&
      width === this.#before.width &&
      performance.now() - this.#before.until < FLICKER_TIME
    );
  }
}

export function onPaper(size: HostSize): HostSize {
  const { width, height } = size;
  if (width <= PAPER_WIDTH) return size;
  return {
    ...size,
    width: PAPER_WIDTH,
    height: height && Math.min(height, PAPER_WIDTH),
  };
}

/** In whole pixels of the element's own, whatever transforms are above it; 0 if it is not shown. */
function lengthOf(element: Element, side: 'width' | 'height'): number {
  const length = getComputedStyle(element)[side];
  const isShown = length.endsWith('px') && element.getClientRects().length > 0;
  return isShown ? Math.floor(parseFloat(length) + 0.05) : 0;
}

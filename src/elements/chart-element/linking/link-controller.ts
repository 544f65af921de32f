import type { Target } from '../../../core/scene/scene.js';
import { build } from '../display/build.js';
import type { ReaderListener } from '../reader/reader-controller.js';

/** Lays a real link over the chart while the reader is on a mark that has one, so that the browser's own ways with links work. */
export class LinkController implements ReaderListener {
  readonly #stage: HTMLElement;
  readonly #target: () => string | undefined;
  #link?: HTMLAnchorElement;

  /** `target` gives the window that links open in. */
  constructor(stage: HTMLElement, target: () => string | undefined) {
    this.#stage = stage;
    this.#target = target;
  }

  visit(target: Target | undefined): void {
    const href = target?.href;
    if (!href) return this.#link?.removeAttribute('href');
    const link = (this.#link ??= this.#newLink());
    link.href = href;
    link.target = this.#target() ?? '';
  }

  choose(target: Target | undefined, event: Event): boolean {
    const link = this.#link;
    if (!link || !target?.href) return false;
    // A finger or a key reaches the mark before the link is there.
    if (event.composedPath().includes(link)) return true;
    const stop = (click: Event): void => click.stopPropagation();
    this.#stage.addEventListener('click', stop);
    link.click();
    this.#stage.removeEventListener('click', stop);
    return true;
  }

  #newLink(): HTMLAnchorElement {
    const link = build('a', {
      class: 'link',
      tabindex: '-1',
      draggable: 'false',
      'aria-hidden': 'true',
    }) as HTMLAnchorElement;
    link.addEventListener('focus', () =>
      this.#stage.focus({ preventScroll: true }),
    );
    this.#stage.append(link);
    return link;
  }
}

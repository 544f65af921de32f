import type { Box } from '../../../core/scene/scene.js';
import { build, setIfNew } from '../display/build.js';
import type { Sheets } from './sheets.js';
import { built, patch, type Shown } from './svg-patch.js';

/** The sheets on screen: an `<svg>`, and where there are canvases, the other sheets after it. */
export class Pile {
  readonly #svg: SVGSVGElement;
  /** Holds all but the bottom sheet. Undefined while there is no canvas. */
  #upper?: HTMLElement;
  #shapes: readonly (readonly Shown[])[] = [];

  constructor(svg: SVGSVGElement) {
    this.#svg = svg;
  }

  /** The SVG sheet over all others. */
  get top(): Element {
    return this.#upper?.lastElementChild ?? this.#svg;
  }

  /** Changes what is on screen into these sheets, and keeps what it can. */
  show({ shapes, canvases }: Sheets, { width, height }: Box): void {
    const svg = this.#svg;
    const viewBox = `0 0 ${width} ${height}`;
    if (viewBox !== svg.getAttribute('viewBox')) {
      svg.setAttribute('viewBox', viewBox);
      svg.setAttribute('width', `${width}`);
      svg.setAttribute('height', `${height}`);
      // Firefox applies CSS zoom twice to the size that the attributes give.
      svg.style.width = `${width}px`;
    }
    const before = this.#shapes;
    this.#shapes = shapes;
    patch(svg, before[0] ?? [], shapes[0]);
    if (!canvases.length) {
      this.#upper?.remove();
      this.#upper = undefined;
      return;
    }

    const upper = (this.#upper ??= this.#newUpper());
    upper.style.aspectRatio = `${width}/${height}`;
    while (upper.childElementCount > 2 * canvases.length)
      upper.lastElementChild!.remove();
    canvases.forEach((holders, at) => {
      if (!upper.children[2 * at]) upper.append(build('div'), this.#newSheet());
      const [board, sheet] = [0, 1].map((one) => upper.children[2 * at + one]);
      const isSame =
        board.childElementCount === holders.length &&
        holders.every((holder, place) => holder === board.children[place]);
      if (!isSame) board.replaceChildren(...holders);
      setIfNew(sheet, 'viewBox', viewBox);
      patch(sheet, before[at + 1] ?? [], shapes[at + 1]);
    });
  }

  #newUpper(): HTMLElement {
    const upper = build('div', { class: 'sheets', 'aria-hidden': 'true' });
    upper.style.cssText =
      'position:absolute;top:0;left:0;width:100%;overflow:hidden;pointer-events:none';
    this.#svg.after(upper);
    return upper;
  }

  #newSheet(): Element {
    const document = this.#svg.ownerDocument;
    const sheet = built(document, { tag: 'svg', attributes: {} }) as SVGElement;
    sheet.style.cssText = 'position:absolute;inset:0;width:100%;height:100%';
    return sheet;
  }
}

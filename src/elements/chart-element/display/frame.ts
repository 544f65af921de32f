import type { Say } from '../../../core/format/words.js';
import type { CommonOptions } from '../../../core/keywords/common-keywords.js';
import type { Outcome } from '../drawing-controller.js';
import { build, setIfNew } from './build.js';
import type { Shell } from './shell.js';

/** What the shadow root shows: the chart and its data table, or else an error, a quiet note, or room for what is loading. */
export class Frame {
  /** The one tab stop. Its role hands the arrow keys to the chart while a screen reader runs. */
  readonly stage = build('div', {
    class: 'stage',
    tabindex: '0',
    role: 'application',
    'aria-roledescription': 'chart',
  });
  /** Holds the stage, and any controls that a tag sets beside it. */
  readonly chart = build('div', { class: 'chart' }, this.stage);
  readonly element: HTMLElement;
  /** Holds the data table for screen readers. */
  readonly table = build('div', { class: 'unseen' });
  readonly #shell: Shell;
  #status?: HTMLElement;

  constructor(shell: Shell, svg: SVGSVGElement) {
    this.#shell = shell;
    this.element = shell.element;
    svg.setAttribute('role', 'img');
    this.stage.append(svg);
  }

  /** Tells a screen reader of a zoom or a hidden series. It must be there some time before it speaks. */
  get status(): HTMLElement {
    return (this.#status ??= this.element.appendChild(
      build('div', { class: 'unseen', role: 'status' }),
    ));
  }

  /** `note` says that the chart waits for its data or its code. */
  wait(note: string | undefined): void {
    setIfNew(this.element, 'aria-busy', `${note !== undefined}`);
    const { waiting } = this.#shell;
    if (note && note !== waiting.textContent) waiting.textContent = note;
  }

  /** The height that the page has set aside, which is held whatever is shown. */
  reserve(height: number | undefined): void {
    this.element.style.setProperty(
      '--room',
      height ? `${height}px` : 'initial',
    );
  }

  /** A chart that can't be laid out within `most` pixels scrolls. */
  limit(height: number, most = Infinity): void {
    this.chart.classList.toggle('too-tall', height > most + 1);
    if (height > most) this.chart.style.setProperty('--most', `${most}px`);
  }

  show(
    { drawing, error }: Outcome<CommonOptions>,
    isWaiting: boolean,
    say: Say,
  ): void {
    const { content, standIn } = this.#shell;
    const isBusy = isWaiting && !drawing?.scene && !error;
    if (drawing?.scene) {
      this.element.style.setProperty('--text-scale', `${drawing.textScale}`);
      const { width, height } = drawing.scene;
      this.stage.style.setProperty('--aspect', `${width / height}`);
      this.stage.style.setProperty('--ink', drawing.ink);
      // Inserting the stage again would take the focus from it.
      if (!this.chart.parentNode)
        content.replaceChildren(this.chart, this.table);
    } else if (isBusy) {
      if (!standIn.parentNode) content.replaceChildren(standIn);
    } else {
      const text = error?.message ?? say('No data');
      const kind: Record<string, string> = error
        ? { part: 'error', role: 'alert', lang: 'en', dir: 'ltr' }
        : { part: 'empty' };
      // An alert is spoken each time it is inserted.
      if (content.textContent === text) return;
      content.replaceChildren(build('p', { class: 'message', ...kind }, text));
    }
  }
}

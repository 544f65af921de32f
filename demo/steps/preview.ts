import { html, render, type TemplateResult } from 'lit';
import { kebabCase } from '../../src/core/keywords/spelling.js';
import type { ChartElement } from '../../src/elements/chart-element/chart-element.js';
import type { Draft } from './draft.js';
import { liveChart, PAUSE } from './live-chart.js';

/** How a message names the keyword that settles it. */
const KEYWORD = /\b[a-z]+(_[a-z]+)+\b|(?<=\b([Ss]et|with) )[a-z]+\b/g;

/** The live chart, with its warnings. It fires `drawn` for each new chart. */
export class Preview extends EventTarget {
  readonly element = document.createElement('section');
  chart?: ChartElement;
  readonly #draft: Draft;
  readonly #seek: (keyword: string) => void;
  readonly #stage = document.createElement('div');
  #timer?: number;

  /** `seek` takes the author to a keyword's control. */
  constructor(draft: Draft, seek: (keyword: string) => void) {
    super();
    this.#draft = draft;
    this.#seek = seek;
    this.#stage.className = 'stage';
    this.element.className = 'preview';
    draft.addEventListener('change', () => {
      this.element.ariaBusy = 'true';
      clearTimeout(this.#timer);
      const timer = (this.#timer = window.setTimeout(
        () => this.#draw(timer),
        PAUSE,
      ));
    });
    this.#show();
  }

  async #draw(timer: number): Promise<void> {
    const { tag, keywords, text } = this.#draft.work;
    const chart = await liveChart(tag, { ...keywords, data: text });
    // The old chart stays in sight until the new one is drawn behind it.
    this.#stage.append(chart);
    await chart.updateComplete;
    if (timer !== this.#timer) return chart.remove();
    this.chart?.remove();
    this.chart = chart;
    this.#show();
    this.dispatchEvent(new Event('drawn'));
    this.element.ariaBusy = 'false';
  }

  #show(): void {
    const { warnings = [], error } = this.chart ?? {};
    const warning = (text: string): TemplateResult =>
      html`<p class="warning">${text} ${this.#remedies(text)}</p>`;
    render(
      html`${this.#stage}
        <div class="actions small">${this.#remedies(error?.message ?? '')}</div>
        <div class="warnings" role="status">${warnings.map(warning)}</div>`,
      this.element,
    );
  }

  /** A button for each setting that a message names. */
  #remedies(message: string): TemplateResult[] {
    const named: string[] =
      message.replace(/"[^"]*"/g, '').match(KEYWORD) ?? [];
    return this.#draft.offer.all
      .filter(({ name }) => named.includes(name))
      .map(
        ({ name }) =>
          html`<button type="button" @click=${() => this.#seek(name)}>
            Set ${kebabCase(name)}
          </button>`,
      );
  }
}

import { html, render, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ChartElement } from '../../src/elements/chart-element/chart-element.js';
import { HEADINGS } from './choices.js';
import type { Choice, Draft } from './draft.js';
import { liveChart, PAUSE } from './live-chart.js';

let groups = 0;

/** The charts that suit the data, each as a small picture of that data. */
export class PictureStep {
  readonly element = document.createElement('section');
  readonly #draft: Draft;
  readonly #group = `picture-${groups++}`;
  #choices: readonly Choice[] = [];
  #pictures = new Map<Choice, ChartElement>();
  #timer?: number;

  constructor(draft: Draft) {
    this.#draft = draft;
    draft.addEventListener('change', () => this.#follow());
    this.element.addEventListener('chart-error', () => this.#show());
    this.#show();
  }

  #follow(): void {
    this.#show();
    if (this.#draft.choices === this.#choices) return;
    this.#choices = this.#draft.choices;
    this.element.ariaBusy = 'true';
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#draw(), 2 * PAUSE);
  }

  async #draw(): Promise<void> {
    const { choices, lasting, pasted } = this.#draft;
    const bare = Object.fromEntries(HEADINGS.map((name) => [name, undefined]));
    const pictures = new Map<Choice, ChartElement>();
    for (const choice of choices) {
      const options = {
        ...lasting,
        ...bare,
        ...choice.keywords,
        data: pasted.text,
      };
      pictures.set(choice, await liveChart(choice.tag, options));
    }
    this.#pictures = pictures;
    this.#show();
    await Promise.all(
      [...pictures.values()].map((chart) => chart.updateComplete),
    );
    if (choices === this.#choices) this.element.ariaBusy = 'false';
  }

  #show(): void {
    const drawn = [...this.#pictures].filter(([, chart]) => !chart.error);
    this.element.hidden = drawn.length === 0;
    render(
      html`<h2>Pick a chart</h2>
        <div class="pictures" role="radiogroup" aria-label="Pick a chart">
          ${drawn.map(([choice, chart]) => this.#card(choice, chart))}
        </div>`,
      this.element,
    );
  }

  #card(choice: Choice, chart: Element): TemplateResult {
    return html`<label class="picture">
      <input
        type="radio"
        class="unseen"
        name=${this.#group}
        value=${choice.keywords.kind ?? choice.tag}
        .checked=${live(this.#draft.isPicked(choice))}
        @change=${() => this.#draft.pick(choice)}
      />
      <span class="thumbnail" inert>${chart}</span>
      ${choice.title}
    </label>`;
  }
}

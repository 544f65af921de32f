import { html, render, type TemplateResult } from 'lit';
import { chartStep } from './chart-step.js';
import { DataStep } from './data-step.js';
import { Draft } from './draft.js';
import { KeywordStep } from './keyword-step.js';
import { PictureStep } from './picture-step.js';
import { Preview } from './preview.js';

/** From cells to a chart, as the playground and the WordPress block both go. */
export class Steps {
  readonly draft = new Draft();
  readonly data: DataStep;
  readonly preview: Preview;
  readonly #pictures = new PictureStep(this.draft);
  readonly #keywords = new KeywordStep(this.draft);

  /** `sources` are the host's own ways to get a file. */
  constructor(sources: TemplateResult) {
    this.data = new DataStep(this.draft, sources);
    this.preview = new Preview(this.draft, (name) => this.#keywords.seek(name));
  }

  /** `ending` stands under the chart. */
  showIn(place: HTMLElement, ending?: Element): void {
    const show = (): unknown =>
      render(
        html`<div class="nickel-steps">
          <div class="controls">
            ${this.data.element}${chartStep(this.draft)}${this.#keywords.element}
          </div>
          <div class="result">
            ${this.#pictures.element}${this.preview.element}${ending}
          </div>
        </div>`,
        place,
      );
    place.classList.add('nickel-place');
    this.draft.addEventListener('change', show);
    show();
  }
}

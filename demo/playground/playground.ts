import { html, render } from 'lit';
import { chartStep } from './chart-step.js';
import { DataStep } from './data-step.js';
import { Draft } from './draft.js';
import { KeywordStep } from './keyword-step.js';
import { Result } from './result.js';
import { SAMPLES } from './samples.js';

const draft = new Draft();
const data = new DataStep(draft);
const keywords = new KeywordStep(draft);
const result = new Result(draft);

function show(): void {
  render(
    html`
      <div class="steps">
        ${data.element}
        <section>${chartStep(draft)}</section>
        ${keywords.element}
      </div>
      <div class="result">${result.preview}${result.takeAway}</div>
    `,
    document.querySelector<HTMLElement>('#playground')!,
  );
}

draft.addEventListener('change', show);
show();
await data.useSample(SAMPLES[0]);

import { html, type TemplateResult } from 'lit';
import { messageOf } from '../../src/core/chart-error.js';
import { checkLimit, MAX_BYTES } from '../../src/core/input/limits.js';
import type { Work } from '../steps/draft.js';
import { Steps } from '../steps/steps.js';
import { SAMPLES, sampleWork, type Sample } from './samples.js';
import { keep, keptWork, linkedWork } from './storage.js';
import { TakeAway } from './take-away.js';

const sampleButton = (sample: Sample): TemplateResult =>
  html`<button type="button" @click=${() => load(sampleWork(sample))}>
    ${sample.name}
  </button>`;

const steps = new Steps(
  html`<div class="actions small">
      <label class="button">
        Open or drop a CSV or Excel file
        <input type="file" class="unseen" @change=${openChosen} />
      </label>
    </div>
    <div class="actions small">
      <span class="hint">Samples</span>${SAMPLES.map(sampleButton)}
    </div>`,
);
const { draft, data } = steps;
/** Looking at a link must not replace the visitor's own kept work. A first change does. */
let isOpeningLink = false;

function open(file: File): Promise<void> {
  return data.open(file.name, async () => {
    checkLimit(file.size, MAX_BYTES, 'bytes');
    return new Uint8Array(await file.arrayBuffer());
  });
}

function openChosen(event: Event): void {
  const input = event.target as HTMLInputElement;
  if (input.files?.length) void open(input.files[0]);
  // The same file can then be opened again, after an edit.
  input.value = '';
}

async function load(coming: Promise<Work>): Promise<void> {
  const before = draft.pasted;
  try {
    const work = await coming;
    // What was pasted in the meantime wins.
    if (draft.pasted === before) draft.restore(work);
  } catch (error) {
    data.show(messageOf(error));
  }
}

async function start(): Promise<void> {
  try {
    const linked = await linkedWork();
    if (!linked)
      return load(Promise.resolve(keptWork() ?? sampleWork(SAMPLES[0])));
    isOpeningLink = true;
    draft.restore(linked);
    isOpeningLink = false;
  } catch (error) {
    data.show(messageOf(error));
  }
}

draft.addEventListener('change', () => {
  if (isOpeningLink) return;
  if (location.hash) history.replaceState(null, '', location.pathname);
  if (!keep(draft.work))
    data.show('This browser can’t keep the work, so a reload would lose it.');
});

// A file that is dropped beside the mark would otherwise replace the page.
document.addEventListener('dragover', (event) => {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
});
document.addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  void open(file);
});
addEventListener('hashchange', start);

steps.showIn(
  document.querySelector<HTMLElement>('#playground')!,
  new TakeAway(steps).element,
);
await start();

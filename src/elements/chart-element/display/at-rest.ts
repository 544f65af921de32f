import { slicesInView } from '../page/draw-queue.js';

/** In milliseconds after the picture's frame. */
const DELAY = 100;

/** The longest that the charts of a page may work before a frame, in milliseconds. Laying out what they built takes several times as long. */
const TURN = 2;

const due = new Set<() => void>();
let isTakingTurns = false;

/** Does some work once the picture is on the screen. New work replaces what has not been done. */
export class AtRest {
  #work?: () => void;
  #cancel?: () => void;

  set(work?: () => void): void {
    this.#work = work;
    due.delete(this.#finish);
    this.#cancel?.();
    if (!work || !globalThis.requestAnimationFrame) return this.#finish();
    const slices = slicesInView();
    this.#cancel = afterFrame(() => {
      due.add(this.#finish);
      if (!isTakingTurns) takeTurn(slices);
    });
  }

  readonly #finish = (): void => {
    const work = this.#work;
    this.#work = undefined;
    work?.();
  };
}

/** Gives a function that calls it off. */
function afterFrame(run: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const frame = requestAnimationFrame(() => (timer = setTimeout(run, DELAY)));
  return () => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
  };
}

/** Where more charts in view have been drawn since `slices`, their pictures go first. */
function takeTurn(slices: number): void {
  const latest = slicesInView();
  const again = (): void => takeTurn(latest);
  isTakingTurns = true;
  if (latest !== slices) return void afterFrame(again);
  const end = performance.now() + TURN;
  isTakingTurns = false;
  for (const finish of due) {
    if (performance.now() > end) {
      isTakingTurns = true;
      return void requestAnimationFrame(again);
    }
    due.delete(finish);
    finish();
  }
}

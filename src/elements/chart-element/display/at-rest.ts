import { isDrawingInView } from '../page/draw-queue.js';

/** In milliseconds after the picture's frame. */
const DELAY = 100;

/** The longest that the charts of a page may hold up one frame, in milliseconds. */
const TURN = 8;

const due = new Set<() => void>();

/** Does some work once the picture is on the screen. New work replaces what has not been done. */
export class AtRest {
  #work?: () => void;
  #timer?: ReturnType<typeof setTimeout>;
  #frame = 0;

  set(work?: () => void): void {
    this.#work = work;
    due.delete(this.#finish);
    clearTimeout(this.#timer);
    globalThis.cancelAnimationFrame?.(this.#frame);
    if (!work || !globalThis.requestAnimationFrame) return this.#finish();
    this.#frame = requestAnimationFrame(() => {
      this.#timer = setTimeout(() => {
        if (due.add(this.#finish).size === 1) takeTurn();
      }, DELAY);
    });
  }

  readonly #finish = (): void => {
    const work = this.#work;
    this.#work = undefined;
    work?.();
  };
}

function takeTurn(): void {
  if (isDrawingInView()) return void setTimeout(takeTurn, DELAY);
  const end = performance.now() + TURN;
  for (const finish of due) {
    if (performance.now() > end) return void requestAnimationFrame(takeTurn);
    due.delete(finish);
    finish();
  }
}

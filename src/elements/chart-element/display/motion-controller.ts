import type { ReactiveController } from 'lit';
import type { Host } from '../host.js';

const DURATION = 300;

/** Plays one short animation at a time, unless the reader prefers none. */
export class MotionController implements ReactiveController {
  readonly #host: Host;
  #cancel?: () => void;
  /** Skips to the end. */
  #stop?: () => void;

  constructor(host: Host) {
    (this.#host = host).addController(this);
  }

  hostDisconnected(): void {
    this.#stop?.();
  }

  /** Calls `step` with an eased progress below 1 on each frame, then `finish`. It cancels the last animation. */
  play(
    step: ((progress: number) => void) | undefined,
    finish: () => void,
  ): void {
    const window = this.#host.ownerDocument.defaultView;
    const isUnwanted =
      !step ||
      !window ||
      window.document.hidden ||
      (window.matchMedia?.('(prefers-reduced-motion)').matches ?? true);
    this.#cancel?.();
    if (isUnwanted) return finish();

    const start = performance.now();
    let frame = 0;
    const advance = (): void => {
      const time = (performance.now() - start) / DURATION;
      if (time >= 1) return this.#stop?.();
      step(time * time * (3 - 2 * time));
      frame = window.requestAnimationFrame(advance);
    };
    this.#cancel = () => {
      window.cancelAnimationFrame(frame);
      this.#cancel = this.#stop = undefined;
    };
    this.#stop = () => {
      this.#cancel?.();
      finish();
    };
    advance();
  }
}

/** Tells the charts of one window when it starts and stops printing. They share its listeners. */
export class Printing {
  static readonly #all = new WeakMap<Window, Printing>();
  readonly listeners = new Set<() => void>();
  readonly #media?: MediaQueryList;
  #isAnnounced = false;

  static of(window: Window): Printing {
    if (!this.#all.has(window)) this.#all.set(window, new Printing(window));
    return this.#all.get(window)!;
  }

  private constructor(window: Window) {
    const tell = (isAnnounced: boolean): void => {
      this.#isAnnounced = isAnnounced;
      for (const listener of [...this.listeners]) listener();
    };
    // jsdom has no media queries. Reading a query's answer keeps it from reporting the change, so there are two.
    this.#media = window.matchMedia?.('print');
    window
      .matchMedia?.('print')
      .addEventListener?.('change', () => tell(this.#isAnnounced));
    window.addEventListener('beforeprint', () => tell(true));
    window.addEventListener('afterprint', () => tell(false));
  }

  get isUnderWay(): boolean {
    return this.#isAnnounced || Boolean(this.#media?.matches);
  }
}

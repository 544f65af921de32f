/** Milliseconds of one layout before it breaks off. */
const LONGEST_RUN = 15;

/** Thrown through a layout to end it. */
export class BrokenOff extends Error {}

/**
 * Lets a long layout run over several tasks. It breaks off between two stages and starts again later,
 * when the stages before are remembered and take next to no time.
 */
export class Breaks {
  /** The stages that the last attempt got through. */
  #reached = 0;

  /** Returns whether `layOut` got to its end. Each attempt gets further than the last. */
  attempt(layOut: (afterStage: () => void) => void): boolean {
    let end = performance.now() + LONGEST_RUN;
    let stage = 0;
    try {
      layOut(() => {
        if (++stage <= this.#reached || performance.now() < end) return;
        this.#reached = stage;
        throw new BrokenOff();
      });
      return true;
    } catch (error) {
      if (error instanceof BrokenOff) return false;
      throw error;
    } finally {
      // A scene may lay more out later, as for an export.
      end = Infinity;
    }
  }
}

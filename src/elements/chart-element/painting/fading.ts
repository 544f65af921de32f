import type { ShownElement } from './svg-patch.js';

/** The opacity of what is not highlighted. */
export const FADED = '0.3';

/** Shows or fades something on screen, given which keys are bright. */
export type Fader = (isBright: (key?: string) => boolean) => void;

/** Fades an element by setting some of its attributes. */
export function fader(
  shown: ShownElement,
  key: string,
  attributes: readonly string[],
): Fader {
  let wasBright = true;
  return (isBright) => {
    if (isBright(key) === wasBright) return;
    wasBright = !wasBright;
    for (const name of attributes) {
      if (wasBright) shown.element?.removeAttribute(name);
      else shown.element?.setAttribute(name, FADED);
    }
  };
}

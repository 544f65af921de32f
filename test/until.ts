import { nextFrame } from '@open-wc/testing';

/** Waits with no deadline but the test's own, so that a slow machine passes too. */
export async function until(isSo: () => unknown) {
  while (!isSo()) await nextFrame();
}

// Engines smooth edges and hint letters in their own ways, so pictures are compared by the mean colours of small squares.
import { WINDOW } from './tabs.js';

/** A square's side, in CSS pixels. */
const SIDE = 8;

/** Two squares differ if a channel does by more than this, out of 255. */
const TOLERANCE = 32;

/** Pictures are alike if no more squares differ than these, and this share of those that have ink. */
const SPARE_SQUARES = 6;
const SPARE_SHARE = 0.01;

/** `decoder` is any tab: it only reads the PNG. */
export async function squaresOf(png, ratio, decoder) {
  const size = [WINDOW.width / SIDE, WINDOW.height / SIDE];
  return Buffer.from(
    await decoder.call('cellsOf', png, ...size, SIDE * ratio),
    'base64',
  );
}

export function compare(actual, expected) {
  let [inked, differing] = [0, 0];
  for (let at = 0; at < expected.length; at += 3) {
    const channels = [at, at + 1, at + 2];
    if (channels.some((channel) => expected[channel] < 250)) inked++;
    if (
      channels.some(
        (channel) => Math.abs(actual[channel] - expected[channel]) > TOLERANCE,
      )
    )
      differing++;
  }
  return {
    inked,
    differing,
    isAlike: differing <= SPARE_SQUARES + SPARE_SHARE * inked,
  };
}

import type { Color } from './scene.js';

/** Red, green and blue from 0 to 255, then alpha from 0 to 1. */
export type Channels = [r: number, g: number, b: number, a: number];

export const WHITE: Color = '#ffffff';
export const NEAR_BLACK: Color = '#16181d';
export const TRANSPARENT: Color = '#00000000';

export function channelsOf(color: Color): Channels {
  const byte = (at: number): number => parseInt(color.slice(at, at + 2), 16);
  return [byte(1), byte(3), byte(5), color.length > 7 ? byte(7) / 255 : 1];
}

export function colorOf(r: number, g: number, b: number, a = 1): Color {
  const alpha = hex(a * 255);
  return `#${hex(r)}${hex(g)}${hex(b)}${alpha === 'ff' ? '' : alpha}`;
}

function hex(channel: number): string {
  const byte = Math.max(0, Math.min(255, Math.round(channel)));
  return (256 + byte).toString(16).slice(1);
}

/** The colour `share` of the way from one to the other. */
export function mix(from: Color, to: Color, share: number): Color {
  const target = channelsOf(to);
  const mixed = channelsOf(from).map(
    (channel, index) => channel + (target[index] - channel) * share,
  );
  return colorOf(...(mixed as Channels));
}

/** Multiplies the colour's own alpha. */
export function withAlpha(color: Color, alpha: number): Color {
  if (alpha === 1) return color;
  const [r, g, b, a] = channelsOf(color);
  return colorOf(r, g, b, a * alpha);
}

/** What a translucent colour looks like on an opaque ground. */
export function over(color: Color, ground: Color): Color {
  if (color.length === 7) return color;
  return mix(ground, color.slice(0, 7), channelsOf(color)[3]);
}

/** Relative luminance, as WCAG defines it. */
export function luminance(color: Color): number {
  const [r, g, b] = channelsOf(color).map((channel) =>
    channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** The WCAG contrast ratio, from 1 to 21. */
export function contrast(a: Color, b: Color): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

export function isLight(color: Color): boolean {
  return luminance(color) > 0.25;
}

/** White or near black, whichever reads on an opaque fill. Where neither has the `least` contrast, black. */
export function inkOn(fill: Color, least = 3): Color {
  const usual = isLight(fill) ? NEAR_BLACK : WHITE;
  return (
    [usual, NEAR_BLACK].find((ink) => contrast(ink, fill) >= least) ?? '#000000'
  );
}

/** The colour, darkened or lightened just enough to read as text on the ground. */
export function readableOn(color: Color, ground: Color, ratio = 4.5): Color {
  const solid = over(color, ground);
  let readable = solid;
  for (let step = 1; step <= 20 && contrast(readable, ground) < ratio; step++) {
    readable = mix(solid, inkOn(ground), step / 20);
  }
  return readable;
}

/** A little over the 4.5:1 that WCAG asks of text, for the tint of a plot area. */
const TEXT_CONTRAST = 4.6;

/** A faint shade of the text colour, moved towards the full `ink` just enough to read on the ground. */
export function legibleOn(ground: Color, faint: Color, ink: Color): Color {
  let color = faint;
  for (let step = 1; step <= 20; step++) {
    if (contrast(over(color, ground), ground) >= TEXT_CONTRAST) break;
    color = mix(faint, ink, step / 20);
  }
  return color;
}

import { isLight, luminance, mix, NEAR_BLACK, WHITE } from './color.js';
import { colorAt } from './colormaps.js';
import type { Color } from './scene.js';

/** How many of the palette's colours stay distinct with each kind of colour blindness. */
export const SAFE_COLORS = 14;

/** Every colour has a contrast of 2 on white and 3 on a dark page, so one palette serves both. */
// prettier-ignore
export const PALETTE: readonly Color[] = [
  '#3076d1', '#e99b22', '#be3f32', '#6ec29e', '#905989', '#daa7ca', '#4a8956',
  '#99b6f6', '#b5802e', '#a8bf6d', '#b45272', '#569ea1', '#e47673', '#9a95f5',
  '#836c5b', '#d2aa94', '#787324', '#1bbff5', '#3e7585', '#978e71',
];

// prettier-ignore
const GRAY_THEME_HUES: readonly Color[] = [
  '#417fdf', '#f6a028', '#bf4038', '#72cfc6', '#724b8a',
  '#c38a8e', '#2e7a61', '#ebdf7b', '#a9b9f5', '#818ea0',
];

/** Ten colours, then a second shade of each. */
export const GRAY_THEME_PALETTE: readonly Color[] = GRAY_THEME_HUES.concat(
  GRAY_THEME_HUES.map((hue) =>
    luminance(hue) < 0.3 ? mix(hue, WHITE, 0.5) : mix(hue, NEAR_BLACK, 0.38),
  ),
);

/** For "Other". */
export const REST_COLOR: Color = '#9b9fa5';

/** The colours of the answers that stand apart from a scale, none of them like its middle. */
export function apartColors(ground: Color): Color[] {
  const slate = isLight(ground) ? '#666d78' : '#a9afb9';
  return [slate, '#978e71', '#905989', '#836c5b', '#787324'];
}

const RAMP_ON_LIGHT = ['#a3bf78', '#4aa59d', '#2f74b3', '#35276f'];
const RAMP_ON_DARK = ['#6a60b8', '#3c95c9', '#68c6ae', '#e6eca0'];

/** The colour at `t`, from 0 to 1, on a ramp that stands out more from the ground as it rises. */
export function rampColor(t: number, ground: Color): Color {
  const colors = isLight(ground) ? RAMP_ON_LIGHT : RAMP_ON_DARK;
  return colorAt({ colors, qualitative: false }, t);
}

/** The colour of one of `count` steps, of which `center` lie before the centre: red, then grey on it, then blue, stronger towards the ends. */
export function divergingColor(
  place: number,
  count: number,
  center: number,
  { ink, ground }: { ink: Color; ground: Color },
): Color {
  const distance = Math.abs(place + 0.5 - center);
  if (distance < 0.5) return mix(ground, ink, 0.2);
  const [hue, side] =
    place + 0.5 < center ? ['#c8433b', center] : ['#2f6db8', count - center];
  const strength = Math.floor(distance + 0.5) / Math.floor(side);
  return mix(hue, WHITE, 0.9 * (1 - strength));
}

/** The contrast that a line needs against a ground. */
export function lineContrastOn(ground: Color): number {
  return isLight(ground) ? 2 : 3;
}

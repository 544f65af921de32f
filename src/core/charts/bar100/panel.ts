import type { Box, SceneNode } from '../../scene/scene.js';
import type { Share } from './shares.js';

/** The percentages at the two ends of the axis. */
export type Domain = readonly [low: number, high: number];

/** The area that the bars fill, on whole pixels. */
export interface Panel extends Box {
  readonly vertical: boolean;
  readonly domain: Domain;
  readonly step: number;
}

/** A panel with the names, totals and axis around it. */
export interface Surrounded {
  readonly panel: Panel;
  readonly nodes: readonly SceneNode[];
  readonly height: number;
}

/** Bars closer than this have no gaps, which could not be even. */
const LEAST_SPACED_STEP = 6;

/** The distance between bars that share a length: whole pixels, so that the gaps are even. */
export function stepFor(count: number, length: number, most: number): number {
  const step = Math.min(most, Math.max(1, length) / count);
  return step < LEAST_SPACED_STEP ? step : Math.floor(step);
}

/** How many bars lie from one text to the next: 1, 2, 3, 4, 5, or a round number. */
export function everyFor(textSize: number, step: number): number {
  const least = Math.ceil(textSize / step) || 1;
  const unit = least > 50 ? 5 * 10 ** Math.floor(Math.log10(least) - 1) : 5;
  return least > 5 ? Math.ceil(least / unit) * unit : least;
}

export function domainOf(shares: readonly (readonly Share[])[]): Domain {
  let [low, high] = [0, 0];
  for (const bar of shares) {
    low = Math.min(low, bar[0]?.from ?? 0);
    high = Math.max(high, bar.at(-1)?.to ?? 0);
  }
  const outward = (end: number): number => Math.ceil(end / 10 - 1e-9) * 10;
  return [0 - outward(-low), low || high ? outward(high) + 0 : 100];
}

/** Whole pixels from the start of the axis. */
export function distanceOf(panel: Panel, percent: number): number {
  const [low, high] = panel.domain;
  const length = panel.vertical ? panel.height : panel.width;
  return Math.round(((percent - low) / (high - low)) * length);
}

/** The box of a stretch of one bar, between two distances from the start of the axis. */
export function barBox(
  panel: Panel,
  bar: number,
  [from, to]: readonly [number, number],
  height: number,
): Box {
  const { step } = panel;
  const isSpaced = step >= LEAST_SPACED_STEP;
  const thickness = isSpaced ? Math.round(step * height) : step;
  const across = bar * step + Math.floor((step - thickness) / 2);
  return panel.vertical
    ? {
        x: panel.x + across,
        y: panel.y + panel.height - to,
        width: thickness,
        height: to - from,
      }
    : {
        x: panel.x + from,
        y: panel.y + across,
        width: to - from,
        height: thickness,
      };
}

/** Gaps are rounded apart from the edges, so that one padding is the same number of pixels everywhere. */
export function segmentBox(panel: Panel, share: Share): Box {
  const [low, high] = panel.domain;
  const scale = (panel.vertical ? panel.height : panel.width) / (high - low);
  const gap = (pad: number): number =>
    pad && Math.max(1, Math.round(pad * scale));
  const start = distanceOf(panel, share.from);
  const end = distanceOf(panel, share.to);
  const from = start + Math.floor(gap(share.padBefore) / 2);
  const to = end - Math.ceil(gap(share.padAfter) / 2);
  // A sliver keeps a pixel rather than vanish into its gaps.
  const sliver = Math.max(start, Math.min(from, end - 1));
  const ends =
    to > from
      ? ([from, to] as const)
      : ([sliver, Math.min(end, sliver + 1)] as const);
  return barBox(panel, share.bar, ends, share.style.height);
}

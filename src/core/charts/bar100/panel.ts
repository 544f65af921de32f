import type { Box, SceneNode } from '../../scene/scene.js';
import type { Share } from './shares.js';

/** The percentages at the two ends of the axis. */
export type Domain = readonly [low: number, high: number];

/** The area that the bars fill, on whole pixels. */
export interface SharePanel extends Box {
  readonly vertical: boolean;
  readonly domain: Domain;
  readonly step: number;
}

/** A panel with the names, totals and axis around it. */
export interface Surrounded {
  readonly panel: SharePanel;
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

/** How many bars lie from one text to the next: up to 6, or a round number. */
export function everyFor(textSize: number, step: number): number {
  const least = Math.ceil(textSize / step) || 1;
  const unit = least > 50 ? 5 * 10 ** Math.floor(Math.log10(least) - 1) : 5;
  return least > 6 ? Math.ceil(least / unit) * unit : least;
}

export function domainOf(shares: readonly Share[]): Domain {
  let low = 0;
  let high = 0;
  for (const { from, to } of shares) {
    low = Math.min(low, from);
    high = Math.max(high, to);
  }
  const outward = (end: number): number => Math.ceil(end / 10 - 1e-9) * 10;
  return [0 - outward(-low), low || high ? outward(high) + 0 : 100];
}

/** Pixels per percent. */
function scaleOf({ domain, vertical, width, height }: SharePanel): number {
  return (vertical ? height : width) / (domain[1] - domain[0]);
}

/** Whole pixels from the start of the axis. */
export function distanceOf(panel: SharePanel, percent: number): number {
  return Math.round((percent - panel.domain[0]) * scaleOf(panel));
}

/** Gaps are rounded apart from the edges, so that one padding is the same number of pixels everywhere. */
function gapOf(panel: SharePanel, pad: number): number {
  return pad && Math.max(1, Math.round(pad * scaleOf(panel)));
}

/** Where a bar's band starts, in sixteenths of a pixel: these add up exactly, so thin bars meet with no seam. */
function bandStart({ step }: SharePanel, bar: number): number {
  return Math.round(bar * step * 16) / 16;
}

export function segmentBox(panel: SharePanel, share: Share): Box {
  const start = distanceOf(panel, share.from);
  const end = distanceOf(panel, share.to);
  let from = start + Math.floor(gapOf(panel, share.padBefore) / 2);
  let to = end - Math.ceil(gapOf(panel, share.padAfter) / 2);
  if (to <= from) {
    // A sliver keeps a pixel rather than vanish into its gaps.
    from = Math.max(start, Math.min(from, end - 1));
    to = Math.min(end, from + 1);
  }

  const first = bandStart(panel, share.bar);
  const band = bandStart(panel, share.bar + 1) - first;
  const isSpaced = panel.step >= LEAST_SPACED_STEP;
  const thickness = isSpaced ? Math.round(band * share.style.height) : band;
  const across = first + Math.floor((band - thickness) / 2);
  const { x, y, height } = panel;
  return panel.vertical
    ? { x: x + across, y: y + height - to, width: thickness, height: to - from }
    : { x: x + from, y: y + across, width: to - from, height: thickness };
}

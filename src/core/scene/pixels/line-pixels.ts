import type { LineLayer } from '../scene.js';
import type { PixelArea } from '../svg/layer-painters.js';
import { dotSize, traceOf } from './line-trace.js';
import { ramp } from './stamp.js';
import { inkOf, OPAQUE, type Surface } from './surface.js';

const TILE_BITS = 4;
const TILE = 1 << TILE_BITS;
const FULL = 255;
/** A thin line hardly ever covers a pixel exactly, and no tile would fill. */
const NEARLY_FULL = 236;

/** The share of a pixel that is inked, from its distance across the line and along it. */
type DashCover = (across: number, along: number) => number;

/** What one line covers, gathered before painting so that a translucent line doesn't darken where it crosses itself. */
export class LineMask {
  private readonly width: number;
  private readonly height: number;
  private readonly covers: Uint8Array;
  private readonly tileColumns: number;
  /** The sum of each tile's covers. A tangled line skips the full tiles. */
  private readonly tiles: Int32Array;
  /** The pixels that have any cover. */
  private readonly covered: Int32Array;
  private count = 0;

  constructor({ width, height }: PixelArea) {
    this.width = width;
    this.height = height;
    this.covers = new Uint8Array(width * height);
    this.covered = new Int32Array(width * height);
    this.tileColumns = Math.ceil(width / TILE);
    this.tiles = new Int32Array(this.tileColumns * Math.ceil(height / TILE));
  }

  /** Covers what lies within `radius` of a segment, which starts `travelled` pixels along the line. */
  segment(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    radius: number,
    dash?: DashCover,
    travelled = 0,
  ): void {
    const reach = radius + 0.5;
    const length = Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
    const unitX = length ? (x1 - x0) / length : 1;
    const unitY = length ? (y1 - y0) / length : 0;
    const top = Math.max(0, Math.ceil(Math.min(y0, y1) - reach - 0.5)) | 0;
    const bottom =
      Math.min(this.height - 1, Math.floor(Math.max(y0, y1) + reach - 0.5)) | 0;
    const leftmost = Math.max(0, Math.ceil(Math.min(x0, x1) - reach - 0.5));
    const rightmost = Math.min(
      this.width - 1,
      Math.floor(Math.max(x0, x1) + reach - 0.5),
    );
    const isFlat = Math.abs(unitY) < 1e-6;
    const slope = isFlat ? 0 : unitX / unitY;
    const spread = isFlat ? Infinity : reach / Math.abs(unitY);

    for (let y = top; y <= bottom; y++) {
      const middle = x0 + (y + 0.5 - y0) * slope - 0.5;
      if (y === top || y % TILE === 0) {
        const last = Math.min(bottom, y | (TILE - 1));
        const end = middle + (last - y) * slope;
        const from = Math.max(leftmost, Math.min(middle, end) - spread);
        const to = Math.min(rightmost, Math.max(middle, end) + spread);
        if (this.isFull(from, to, y)) {
          y = last;
          continue;
        }
      }
      const right = Math.min(rightmost, middle + spread) | 0;
      for (
        let x = Math.max(leftmost, Math.ceil(middle - spread)) | 0;
        x <= right;
        x++
      ) {
        const before = this.covers[y * this.width + x];
        if (before === FULL) continue;
        const along = (x + 0.5 - x0) * unitX + (y + 0.5 - y0) * unitY;
        const beyond = along < 0 ? along : along > length ? along - length : 0;
        let across = Math.abs((x + 0.5 - x0) * unitY - (y + 0.5 - y0) * unitX);
        if (beyond) across = Math.sqrt(across * across + beyond * beyond);
        const cover =
          ((dash ? dash(across, travelled + along) : ramp(radius - across)) *
            FULL +
            0.5) |
          0;
        this.raise(x, y, cover < NEARLY_FULL ? cover : FULL);
      }
    }
  }

  /** A faster `segment` for the upright strokes that make up most of a dense line. */
  upright(x: number, top: number, bottom: number, radius: number): void {
    const first = Math.max(0, Math.round(top)) | 0;
    const end = Math.min(this.height, Math.round(bottom)) | 0;
    for (
      let column = Math.max(0, x - radius) | 0;
      column < Math.min(this.width, x + radius);
      column++
    ) {
      const cover =
        (ramp(radius - Math.abs(column + 0.5 - x)) * FULL + 0.5) | 0;
      // Strokes to the left and the right of a pixel cover different parts of it, so their covers add up.
      for (let y = first; y < end; y++) {
        const before = this.covers[y * this.width + column];
        if (before < FULL)
          this.raise(column, y, Math.min(FULL, before + cover));
      }
    }
    this.segment(x, top, x, top, radius);
    this.segment(x, bottom, x, bottom, radius);
  }

  private raise(x: number, y: number, cover: number): void {
    const at = y * this.width + x;
    const before = this.covers[at];
    if (cover <= before) return;
    if (!before) this.covered[this.count++] = at;
    this.covers[at] = cover;
    this.tiles[(y >> TILE_BITS) * this.tileColumns + (x >> TILE_BITS)] +=
      cover - before;
  }

  private isFull(left: number, right: number, y: number): boolean {
    const start = (y >> TILE_BITS) * this.tileColumns;
    for (
      let column = left >> TILE_BITS;
      column <= right >> TILE_BITS;
      column++
    ) {
      if (this.tiles[start + column] < FULL * TILE * TILE) return false;
    }
    return true;
  }

  /** Paints what is covered, and leaves the mask empty for the next line. */
  flush(surface: Surface, rgb: number, alpha: number): void {
    const { covers, covered, count } = this;
    const strength = ((alpha * OPAQUE * 256) / FULL) | 0;
    for (let index = 0; index < count; index++) {
      const at = covered[index];
      surface.underAt(at, rgb, (covers[at] * strength + 128) >> 8);
      covers[at] = 0;
    }
    this.count = 0;
    if (count) this.tiles.fill(0);
  }
}

function dashCover(
  { dash = [], round }: LineLayer,
  radius: number,
  ratio: number,
): DashCover | undefined {
  const lengths = (dash.length % 2 ? [...dash, ...dash] : dash).map(
    (length) => length * ratio,
  );
  const period = lengths.reduce((sum, length) => sum + length, 0);
  if (!(period > 0)) return undefined;
  return (across, along) => {
    let rest = along - Math.floor(along / period) * period;
    let part = 0;
    while (part < lengths.length - 1 && rest >= lengths[part])
      rest -= lengths[part++];
    const fromEnd = Math.min(rest, lengths[part] - rest);
    const isGap = part % 2 === 1;
    if (round)
      return ramp(radius - (isGap ? Math.hypot(across, fromEnd) : across));
    return ramp(radius - across) * ramp(isGap ? -fromEnd : fromEnd);
  };
}

export function paintLine(
  surface: Surface,
  layer: LineLayer,
  mask: LineMask,
): void {
  const { ratio } = surface.area;
  const { corners, dots } = traceOf(layer, surface.area);
  const { rgb, alpha } = inkOf(layer.stroke);
  for (let at = 0; at < dots.length; at += 2) {
    mask.segment(
      dots[at],
      dots[at + 1],
      dots[at],
      dots[at + 1],
      (dotSize(layer) * ratio) / 2,
    );
  }
  mask.flush(surface, rgb, alpha);

  // A line thinner than a pixel is drawn a pixel wide and fainter.
  const width = (layer.strokeWidth ?? 1) * ratio;
  const radius = Math.max(width, 1) / 2;
  const dash = dashCover(layer, radius, ratio);
  let travelled = 0;
  for (let at = 2; at < corners.length; at += 2) {
    const length = Math.sqrt(
      (corners[at] - corners[at - 2]) ** 2 +
        (corners[at + 1] - corners[at - 1]) ** 2,
    );
    if (Number.isNaN(length)) {
      travelled = 0;
      continue;
    }
    if (!dash && corners[at] === corners[at - 2]) {
      let top = Math.min(corners[at - 1], corners[at + 1]);
      let bottom = Math.max(corners[at - 1], corners[at + 1]);
      for (; corners[at + 2] === corners[at]; at += 2) {
        top = Math.min(top, corners[at + 3]);
        bottom = Math.max(bottom, corners[at + 3]);
      }
      mask.upright(corners[at], top, bottom, radius);
      continue;
    }
    mask.segment(
      corners[at - 2],
      corners[at - 1],
      corners[at],
      corners[at + 1],
      radius,
      dash,
      travelled,
    );
    travelled += length;
  }
  mask.flush(surface, rgb, alpha * Math.min(width, 1));
}

import type { Size } from '../../charts/plot/kind.js';

/** The largest size of these proportions that fits in the offer. */
export function withAspect(offered: Size, width: number, height: number): Size {
  const scale = Math.min(offered.width / width, offered.height / height);
  return {
    width: Math.max(1, Math.round(width * scale)),
    height: Math.max(1, Math.round(height * scale)),
  };
}

import type { AxisName, Limit } from '../keywords/axis-keywords.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';

/** One end's limit for a panel. */
export function limitOf(
  options: FigureOptions,
  keyword: `${AxisName}${'min' | 'max'}`,
  panel: number,
): Limit {
  const limits = options[keyword];
  return limits?.[panel % limits.length] ?? null;
}

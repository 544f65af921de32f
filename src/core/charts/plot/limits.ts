import { ChartError } from '../../chart-error.js';

export const MAX_FIGURES = 100;
export const MAX_PANELS = 400;
export const MAX_LAYERS = 50;
/** Legend values times column pairs. */
export const MAX_SERIES = 2000;
/** Lines in one panel. */
export const MAX_CURVES = 10_000;
/** Ticks on one axis. */
export const MAX_TICKS = 1000;
/** Texts, guide lines or labelled points in one panel. */
export const MAX_NOTES = 1000;

export function refuseOver(
  limit: number,
  count: number,
  what: string,
  fix: string,
): void {
  if (count <= limit) return;
  const written = (value: number): string =>
    Math.ceil(value).toLocaleString('en');
  throw new ChartError(
    'limit',
    `That makes ${written(count)} ${what}, and the limit is ${written(limit)}. ${fix}`,
  );
}

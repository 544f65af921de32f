import { roundSteps } from '../../../guides/ticks/number-ticks.js';
import { isGiven } from '../../../keywords/options.js';
import { extent } from '../../../stats/moments.js';
import type { Range } from '../kind.js';
import type { Axis } from './axis.js';

/** An axis's range, and the step between its ticks if that is fixed. */
export interface TwinRange {
  readonly range: Range;
  readonly step?: number;
}

/** Ranges for an axis and its twin: with level zeros under bars, and with ticks on the same rules where no keyword prevents it. */
export function twinRanges(axes: readonly Axis[]): TwinRange[] | undefined {
  const isMeasured = axes.every(
    ({ type, plan }) =>
      type === 'linear' &&
      !(plan.categories ?? plan.ticks ?? plan.domain) &&
      !plan.time,
  );
  if (!isMeasured) return undefined;
  const level = axes.every(({ plan }) => plan.zero);
  const free = axes.map(({ options, name }) => [
    !options[`${name}min`],
    !options[`${name}max`],
  ]);
  const isOpen = ({ options, name, isRead, measure }: Axis): boolean =>
    options.grid_axis === 'auto' &&
    isRead &&
    measure.type !== 'duration' &&
    !options[`ticks_major_${name}_increment`] &&
    !isGiven(options, `ax_limit_padding_${name}min`) &&
    !isGiven(options, `ax_limit_padding_${name}max`);
  const extents = axes.map(({ spread, plan }) =>
    extent([
      spread.min,
      spread.max,
      ...(plan.include ?? []),
      plan.zero ? 0 : NaN,
    ]),
  );
  const ruled =
    axes.every(isOpen) &&
    free.flat().every(Boolean) &&
    extents.every(([low, high]) => high - low > Math.abs(high) * 1e-9)
      ? onSameRules(
          extents,
          level,
          axes.map(({ isWhole }) => isWhole()),
        )
      : undefined;
  if (ruled || !level) return ruled;
  return withLevelZeros(
    axes.map(({ limits }) => limits),
    free,
  );
}

/** Stretches two ranges so that their zeros are level. `free` says which ends of each may move. */
function withLevelZeros(
  ranges: readonly Range[],
  free: readonly (readonly boolean[])[],
): TwinRange[] | undefined {
  const shares = ranges.map(([low, high]) => -low / (high - low));
  if (shares.some((share) => !(share >= 0 && share <= 1))) return undefined;
  const [below, above] = [Math.max(...shares), 1 - Math.min(...shares)];
  const stretched = [below / (below + above), ...shares].map((share) =>
    ranges.map(([low, high]): TwinRange => {
      const span = Math.max(low && -low / share, high && high / (1 - share));
      return { range: [0 - span * share, span * (1 - share)] };
    }),
  );
  const isAllowed = ({ range }: TwinRange, axis: number): boolean =>
    range.every((end, at) => {
      const moved = Math.abs(end - ranges[axis][at]) / (range[1] - range[0]);
      return Number.isFinite(end) && (free[axis][at] || moved < 1e-9);
    });
  return stretched.find((pair) => pair.every(isAllowed));
}

/** Room past the last rule for a marker, in steps. */
const SPARE = 0.12;

/** Ranges for two sets of values whose round ticks lie on the same rules. `level` keeps their zeros level too. */
function onSameRules(
  extents: readonly Range[],
  level: boolean,
  whole: readonly boolean[],
): TwinRange[] | undefined {
  const choices = [4, 5, 6, 3].flatMap((count) => {
    const starts = level
      ? Array.from({ length: count + 1 }, (_, below) => -below)
      : [undefined];
    return starts.flatMap((start) => {
      const fits = extents.map((extent, at) =>
        covering(extent, count, whole[at], start),
      );
      if (!fits.every((fit) => fit !== undefined)) return [];
      const used = fits.map(
        ({ step }, at) => (extents[at][1] - extents[at][0]) / (step * count),
      );
      return [{ fits, used: used[0] * used[1] * (count < 4 ? 0.8 : 1) }];
    });
  });
  if (!choices.length) return undefined;
  const { fits } = choices.reduce((best, one) =>
    one.used > best.used + 1e-9 ? one : best,
  );
  const standsOnZero = level && extents.every(([low]) => low === 0);
  return fits.map(({ range: [low, high], step }) => ({
    range: [standsOnZero ? 0 : low - SPARE * step, high + SPARE * step],
    step,
  }));
}

/** The least round step of which `count` cover some values, from the `start`-th multiple if that is given. */
function covering(
  [low, high]: Range,
  count: number,
  whole: boolean,
  start?: number,
): Required<TwinRange> | undefined {
  for (const step of roundSteps((high - low) / count)) {
    if (whole && !Number.isInteger(step)) continue;
    const first = start ?? Math.floor(low / step + 1e-9);
    const range = [first * step, (first + count) * step] as const;
    const slack = step * 1e-9;
    if (range[0] <= low + slack && range[1] >= high - slack)
      return { range, step };
  }
  return undefined;
}

import { ChartError, messageOf } from './chart-error.js';

/** Waits for a part of the package that is in a file of its own, with an error that names it if it doesn't come. */
export async function loadModule<Module>(
  what: string,
  load: () => Promise<Module>,
): Promise<Module> {
  try {
    return await load();
  } catch (cause) {
    if (cause instanceof ChartError) throw cause;
    throw new ChartError(
      'load-failed',
      `Could not load ${what} (${messageOf(cause)}). Serve that file beside the library's others.`,
      { cause },
    );
  }
}

/** One promise for all that is still loading, or undefined if nothing is, so that the caller needn't wait a turn. */
export function allPending(
  loads: readonly (Promise<unknown> | undefined)[],
): Promise<unknown> | undefined {
  const pending = loads.filter((load) => load !== undefined);
  return pending.length ? Promise.all(pending) : undefined;
}

/** The error of a layout that was run without the step that loads what it needs. */
export function notPrepared(what: string): ChartError {
  return new ChartError(
    'load-failed',
    `The layout needs ${what}, which has not been loaded. Await drawChart, or the chart's prepare, first.`,
  );
}

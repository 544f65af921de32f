import { ChartError, messageOf } from './chart-error.js';

const pieces = new Map<string, unknown>();

/** Thrown through a layout that needs a piece which is still loading. `drawChart` waits and lays out again. */
export class Loading extends Error {
  override readonly name = 'Loading';
  readonly done: Promise<unknown>;

  constructor(what: string, done: Promise<unknown>) {
    super(`Still loading ${what}. Await drawChart, which waits for it.`);
    this.done = done;
  }

  // On-demand pieces of the classic script carry their own copy of this class.
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === 'Loading';
  }
}

/**
 * A piece of the package that loads when first needed, so that layouts stay synchronous.
 * `what` names it, in the cache and in the message if it fails. A failed load is tried again by the next drawing.
 */
export function onDemand<Piece>(
  what: string,
  load: () => Promise<Piece>,
): Piece {
  if (pieces.has(what)) return pieces.get(what) as Piece;
  const arrival = load();
  // The classic script has the commonest pieces built in.
  if (!(arrival instanceof Promise)) return arrival as Piece;
  const done = loadPiece(what, () => arrival).then((piece) =>
    provide(what, piece),
  );
  // A caller of a bare layout may never wait for it.
  done.catch(() => undefined);
  throw new Loading(what, done);
}

/** Starts loading the piece that `demand` would wait for, so that it arrives along with something else. */
export function preload(demand?: () => unknown): void {
  try {
    demand?.();
  } catch {
    // Still loading, as was the point.
  }
}

/** Hands over a piece that is in the bundle anyway, so that nothing waits for it. */
export function provide(what: string, piece: unknown): void {
  pieces.set(what, piece);
}

/** Loads a piece, with a message that says what to do if that fails. */
export async function loadPiece<Piece>(
  what: string,
  load: () => Promise<Piece>,
): Promise<Piece> {
  try {
    return await load();
  } catch (cause) {
    if (cause instanceof ChartError) throw cause;
    throw new ChartError(
      'load-failed',
      `Could not load ${what} (${messageOf(cause)}). Serve the package's whole dist folder, or use nickel-charts.full.min.js.`,
      { cause },
    );
  }
}

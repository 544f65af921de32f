/** A default that the themes `gray` and `classic` set back. */
export interface Revised<Value> {
  readonly current: Value;
  readonly original: Value;
}

/**
 * Stands wherever a default does: in `look`, `option`, `element`, a kind's `defaults` and `withDefaults`.
 * Either side may be undefined, for no default.
 */
export function revised<const Current, const Original>(
  current: Current,
  original: Original,
): Revised<Current | Original> {
  return { current, original };
}

/** The value of a default, which may be revised. */
export function defaultIn(
  edition: keyof Revised<unknown>,
  initial: unknown,
): unknown {
  const isRevised =
    initial instanceof Object && 'current' in initial && 'original' in initial;
  return isRevised ? initial[edition] : initial;
}

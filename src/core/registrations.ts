interface Shared {
  readonly maps: Map<string, Map<string, unknown>>;
  readonly listeners: Set<() => void>;
}

// On the global object, so that all copies of the library on a page see the same themes, icons and kinds.
function shared(): Shared {
  const holder = globalThis as unknown as Record<symbol, Shared | undefined>;
  return (holder[Symbol.for('nickel-charts')] ??= {
    maps: new Map(),
    listeners: new Set(),
  });
}

/** Everything registered under a topic, such as `themes`, by name. */
export function registered<Value>(topic: string): Map<string, Value> {
  const { maps } = shared();
  if (!maps.has(topic)) maps.set(topic, new Map());
  return maps.get(topic) as Map<string, Value>;
}

/** Registers a value, and has the charts on the page drawn again. */
export function register<Value>(
  topic: string,
  name: string,
  value: Value,
): void {
  registered<Value>(topic).set(name, value);
  for (const listener of shared().listeners) listener();
}

/** Returns the function that stops listening. */
export function onRegistration(listener: () => void): () => void {
  const { listeners } = shared();
  listeners.add(listener);
  return () => listeners.delete(listener);
}

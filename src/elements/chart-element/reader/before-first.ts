/** Calls `prepare` as the first of these events comes in. The listeners that it adds, on the element or inside it, still hear that event. */
export function beforeFirst(
  element: Element,
  types: readonly string[],
  prepare: () => unknown,
): void {
  // Not passive, or the browser would not let those listeners cancel a wheel or a touch.
  const early = { capture: true, passive: false };
  const listener = (): void => {
    for (const type of types)
      element.removeEventListener(type, listener, early);
    prepare();
  };
  for (const type of types) element.addEventListener(type, listener, early);
}

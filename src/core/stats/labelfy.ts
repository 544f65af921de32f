/** `path_length` becomes `Path length`. Other capitals stay, so `GDP_per_head` keeps its own. */
export function labelfy(name: string): string {
  const spaced = String(name).replace(/_+/g, ' ').trim();
  return spaced.replace(/^./u, (first) => first.toUpperCase());
}

/** Each column's entry in `columnLabels`, or else its name made readable. */
export function toLabels(
  columns: readonly string[],
  columnLabels: Readonly<Record<string, string>> = {},
): string[] {
  return columns.map((name) =>
    Object.hasOwn(columnLabels, name) ? columnLabels[name] : labelfy(name),
  );
}

/**
 * A name without the typography that editors add: curled quotes, primes, dashes, an ellipsis and a times sign.
 * WordPress changes a page's text and leaves its attributes, so names are compared in this form.
 */
export function asTyped(name: string): string {
  return name
    .replace(/[‘’‚′ʼ]/g, "'")
    .replace(/«\s?|\s?»|[“”„″]|''/g, '"')
    .replace(/[-‐‑–—−]+/g, '-')
    .replaceAll('…', '...')
    .replaceAll('×', 'x')
    .replaceAll('\u00a0', ' ');
}

/** Gives a name as the labels spell it, where they differ only in typography. */
export function spellerOf(
  labels: readonly unknown[],
): (name: string) => string {
  let spellings: Map<string, string> | undefined;
  return (name) => {
    if (labels.includes(name)) return name;
    spellings ??= new Map(
      labels.flatMap((label) =>
        typeof label === 'string' ? [[asTyped(label), label]] : [],
      ),
    );
    return spellings.get(asTyped(name)) ?? name;
  };
}

/** A map from labels that finds one in any typography. Fill it before it is first read. */
export class LabelMap<Value> extends Map<string, Value> {
  #speller?: (name: string) => string;

  override get(label: string): Value | undefined {
    return super.get(label) ?? super.get(this.#spelled(label));
  }

  override has(label: string): boolean {
    return super.has(label) || super.has(this.#spelled(label));
  }

  #spelled(label: string): string {
    if (typeof label !== 'string') return label;
    return (this.#speller ??= spellerOf([...this.keys()]))(label);
  }
}

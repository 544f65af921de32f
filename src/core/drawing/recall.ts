import { isRecord } from '../input/json.js';
import { sourceOf } from '../keywords/options.js';

type Reading = readonly [name: string, value: unknown, source: unknown];

interface Entry {
  readonly inputs: readonly unknown[];
  readonly readings: readonly Reading[];
  readonly warnings: ReadonlySet<string>;
  readonly result: unknown;
  used: boolean;
}

/** Keeps one chart's parsed data and statistics from one drawing to the next, with the keywords that each depended on. */
export class Recall {
  readonly #entries = new Map<string, Entry>();
  /** The keywords read and warnings given by each computation under way, outermost first. */
  readonly #watching: { names: Set<string>; warnings: Set<string> }[] = [];

  noteKeyword(name: string): void {
    const watching = this.#watching;
    for (let at = 0; at < watching.length; at++) watching[at].names.add(name);
  }

  noteWarning(message: string): void {
    for (const { warnings } of this.#watching) warnings.add(message);
  }

  remember<Result>(
    name: string,
    inputs: readonly unknown[],
    options: object,
    compute: () => Result,
    warn: (message: string) => void,
  ): Result {
    const values = options as Record<string, unknown>;
    const read = (keyword: string): Reading => [
      keyword,
      values[keyword],
      sourceOf(values, keyword),
    ];
    const last = this.#entries.get(name);
    const holds =
      last?.inputs.length === inputs.length &&
      last.inputs.every((input, index) => Object.is(input, inputs[index])) &&
      last.readings.every((reading) => isSame(reading, read(reading[0])));
    if (holds) {
      last.used = true;
      last.warnings.forEach((message) => warn(message));
      return last.result as Result;
    }

    const watch = { names: new Set<string>(), warnings: new Set<string>() };
    this.#entries.delete(name);
    this.#watching.push(watch);
    try {
      const result = compute();
      const readings = [...watch.names].map(read);
      const { warnings } = watch;
      this.#entries.set(name, {
        inputs,
        readings,
        warnings,
        result,
        used: true,
      });
      return result;
    } finally {
      this.#watching.pop();
    }
  }

  forget(): void {
    this.#entries.clear();
  }

  /** Frees what no drawing has asked for since the last sweep. */
  sweep(): void {
    for (const [name, entry] of this.#entries) {
      if (entry.used) entry.used = false;
      else this.#entries.delete(name);
    }
  }
}

/** Keywords are parsed anew for each drawing, so lists and objects are compared by content, to a modest depth. */
export function isSame(a: unknown, b: unknown, depth = 8): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  const left = partsOf(a);
  const right = partsOf(b);
  return (
    depth > 0 &&
    left !== undefined &&
    left.length === right?.length &&
    left.every((part, index) => isSame(part, right[index], depth - 1))
  );
}

function partsOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (value instanceof Map) return [...value].flat();
  return isRecord(value) ? Object.entries(value).flat() : undefined;
}

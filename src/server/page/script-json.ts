import { entriesOf, isRecord, keysOf, tagOf } from '../../core/input/json.js';

/** Thrown for what JSON would lose or change. */
export class NotJson extends Error {}

/** JSON for a script element: keys keep their written order, and no text can close the element. */
export function scriptJson(
  value: unknown,
  replace: (key: string, value: unknown) => unknown = (_, same) => same,
): string {
  const json = JSON.stringify(
    value,
    function (this: Record<string, unknown>, key) {
      // The holder has the value as it was before its toJSON.
      return plain(replace(key, this[key]));
    },
  );
  return json.replaceAll('<', '\\u003c');
}

function plain(value: unknown): unknown {
  if (typeof value === 'function') throw new NotJson('a function');
  if (typeof value === 'bigint') return Number(value);
  if (typeof value !== 'object' || !value || Array.isArray(value)) return value;
  if (ArrayBuffer.isView(value)) return Array.from(value as Float64Array);
  if (tagOf(value) === 'Date') return (value as Date).toJSON();
  if (tagOf(value) === 'Map') {
    const entries = entriesOf(value);
    const keys = entries.map(([key]) => key);
    return inOrder(Object.fromEntries(entries), keys);
  }
  if (!isRecord(value) || 'getChildAt' in value)
    throw new NotJson('an object that JSON has no form for');
  return inOrder(value, keysOf(value));
}

/** An object lists keys such as "2024" first, whatever their order. A proxy need not. */
function inOrder(record: object, keys: readonly string[]): object {
  const isInOrder = Object.keys(record).every((key, at) => key === keys[at]);
  return isInOrder
    ? record
    : new Proxy({ ...record }, { ownKeys: () => [...keys] });
}

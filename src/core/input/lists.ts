export type List = ArrayLike<unknown>;

/** The object behind a Vue proxy, which reads faster and tracks nothing. */
export function unwrap<Value>(value: Value): Value {
  const raw = (value as { __v_raw?: Value } | undefined)?.__v_raw;
  const isProxy = raw && !Object.hasOwn(value as object, '__v_raw');
  return isProxy ? unwrap(raw) : value;
}

export function isList(value: unknown): value is List {
  return (
    Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)
  );
}

/** An ordinary array. Of a typed one, `Array.from` takes several times as long. */
export function plainList(values: ArrayLike<number>): number[] {
  const list = new Array<number>(values.length);
  for (let at = 0; at < list.length; at++) list[at] = values[at];
  return list;
}

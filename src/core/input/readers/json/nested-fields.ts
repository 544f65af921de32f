import { isRecord, keysOf } from '../../json.js';
import { checkLimit, MAX_COLUMNS } from '../../limits.js';

const DEEPEST = 8;

type Fields = Record<string, unknown>;

export interface JsonField {
  /** `stats.hp` for a field within another. */
  readonly name: string;
  cells(): unknown[];
}

/** The fields of some rows, in order of first appearance. A field that holds objects gives way to theirs. */
export function fieldsOf(
  rows: readonly (Fields | undefined)[],
  depth = 0,
): JsonField[] {
  const fields = keysIn(rows).flatMap((key): JsonField[] => {
    const isInherited = key in {};
    const cell = (row?: Fields): unknown =>
      isInherited && row && !Object.hasOwn(row, key) ? null : row?.[key];
    // The first cell is read here and kept, since a proxy is to be read once.
    let first: unknown;
    let start = -1;
    while (first == null && ++start < rows.length) first = cell(rows[start]);
    const cells = (): unknown[] =>
      rows.map((row, at) =>
        at > start ? cell(row) : at === start ? first : null,
      );
    if (depth >= DEEPEST || !isPlainObject(first))
      return [{ name: key, cells }];
    const inner = fieldsOf(
      cells().map((one) => (isRecord(one) ? one : undefined)),
      depth + 1,
    );
    return inner.length
      ? inner.map((field) => ({ ...field, name: `${key}.${field.name}` }))
      : [{ name: key, cells }];
  });
  checkLimit(fields.length, MAX_COLUMNS, 'columns');
  return fields;
}

/** An instance of a class, such as a decimal or a date of some library, is one value. */
function isPlainObject(value: unknown): boolean {
  return (
    isRecord(value) &&
    !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
  );
}

function keysIn(rows: readonly (Fields | undefined)[]): string[] {
  const found = new Set<string>();
  let previous: readonly string[] = [];
  for (const row of rows) {
    if (!row) continue;
    const keys = keysOf(row);
    for (let at = 0; at < keys.length; at++) {
      if (keys[at] !== previous[at]) found.add(keys[at]);
    }
    checkLimit(found.size, MAX_COLUMNS, 'columns');
    previous = keys;
  }
  return [...found];
}

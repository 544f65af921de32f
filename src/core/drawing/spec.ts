import { entriesOf, isRecord } from '../input/json.js';
import { isList } from '../input/lists.js';
import {
  hasTableSchema,
  splitColumns,
} from '../input/readers/json/data-frames.js';
import { registryOf, type Chart } from './chart.js';

/**
 * Whether JSON holds data and keywords together, or is the data itself.
 * `{"data": 3}` is one category called "data", and `{"src": {"core": 1}}` is a tree.
 */
export function isSpec(
  value: unknown,
  chart: Pick<Chart, 'keywords' | 'dataKeywords'>,
): value is Record<string, unknown> {
  if (!isRecord(value)) return false;
  // pandas writes a table under the key `data` too.
  if (
    hasTableSchema(value) ||
    (Array.isArray(value.data) && splitColumns(value))
  )
    return false;
  const registry = registryOf(chart);
  // A capital marks a label: {"Data": {…}, "Design": {…}} is two bars.
  const keywords = entriesOf(value).filter(
    ([key]) => /^[a-z]/.test(key) && registry.nameOf(key),
  );
  // Lists alone are a table's columns, even if they are called x and y.
  const isTable = keywords.every(([, raw]) => isList(raw));
  const isForData = (name: string): boolean =>
    name === 'data' || Boolean(chart.dataKeywords?.includes(name));
  return keywords.some(([key, raw]) => {
    const name = registry.nameOf(key)!;
    if (name === 'src') return typeof raw === 'string';
    if (isForData(name)) return typeof raw !== 'number';
    const mayBeValues = !isTable && isList(raw);
    return (
      mayBeValues && [...registry.read([[key, raw]]).keys()].some(isForData)
    );
  });
}

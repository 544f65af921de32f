import { entriesOf, isRecord } from '../input/json.js';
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
  return entriesOf(value).some(([key, raw]) => {
    // A capital marks a label: {"Data": {…}, "Design": {…}} is two bars.
    const name = /^[a-z]/.test(key) ? registry.nameOf(key) : undefined;
    if (name === 'src') return typeof raw === 'string';
    const holdsData =
      name === 'data' || chart.dataKeywords?.includes(name ?? '');
    return holdsData && typeof raw !== 'number';
  });
}

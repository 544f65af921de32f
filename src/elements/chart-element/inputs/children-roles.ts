import { ChartError } from '../../../core/chart-error.js';
import { registryOf, type Chart } from '../../../core/drawing/chart.js';
import { isSpec } from '../../../core/drawing/spec.js';
import { entriesOf, isRecord } from '../../../core/input/json.js';
import type { Children } from './children.js';

/** Tells the JSON that holds keywords from that which is the data. */
export function sortChildren(
  { json, table, text }: Children,
  chart: Pick<Chart, 'keywords' | 'dataKeywords'>,
  hasOwnData: boolean,
): { specs: object[]; data?: unknown } {
  const mayBeData = !hasOwnData && !table;
  const values = json.map((piece) => {
    try {
      return piece.value();
    } catch (error) {
      // It may be JSON lines. If not, reading it as data gives the same error.
      if (mayBeData && json.length === 1 && error instanceof ChartError)
        return piece.text;
      throw error;
    }
  });
  const hasDataElsewhere =
    !mayBeData ||
    values.some((value) => !isRecord(value) || isSpec(value, chart));
  // Of several objects with no other data, the last is the data.
  const data = hasDataElsewhere
    ? values.find((value) => !isRecord(value))
    : values.at(-1);
  const isKeywordsForText =
    text &&
    isRecord(data) &&
    entriesOf(data).every(([key]) => registryOf(chart).nameOf(key));
  const chosen = isKeywordsForText ? undefined : data;
  return {
    specs: values.filter((value) => value !== chosen).filter(isRecord),
    data: table ?? chosen ?? text,
  };
}
